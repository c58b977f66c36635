package dev.ts2java.conformance.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An error, as far as tsc and we must agree on it. */
public record Mark(int line, String code) {
  private static final Pattern COMMENT = Pattern.compile(" // (TS\\d+(?: TS\\d+)*)$");

  /** The errors that a file's comments announce: one for each code in {@code // TS2322 TS2532}. */
  public static List<Mark> in(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = COMMENT.matcher(lines.get(i));
      if (comment.find()) {
        for (String code : comment.group(1).split(" ", -1)) {
          marks.add(new Mark(i + 1, code));
        }
      }
    }
    return marks;
  }
}
