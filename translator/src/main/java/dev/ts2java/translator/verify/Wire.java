package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lines between {@link Verifier} and a child JVM: a tag and fields, in ASCII so that no locale
 * matters. Lines without a tag are the JVM's own.
 */
enum Wire {
  /** To the child: the path and text of a file to check. */
  SOURCE,
  /** To the child: the same for a file that only declares what others use. */
  CONTEXT,
  /** From the child: a file's path, then classes that it {@linkplain Uses uses}. */
  USES,
  /** From the child: the path of a file that it has checked. */
  PROGRESS,
  /** From the child: path, line, message, then the enclosing declarations from the inside out. */
  ERROR,
  /** From the child: as {@link #ERROR}. */
  WARNING,
  /** From the child: whether javac succeeded. */
  DONE;

  String line(List<String> fields) {
    return prefix()
        + fields.stream()
            .map(field -> Base64.getEncoder().encodeToString(field.getBytes(UTF_8)))
            .collect(joining(" "));
  }

  boolean tags(String line) {
    return line.startsWith(prefix());
  }

  static boolean isTagged(String line) {
    return Arrays.stream(values()).anyMatch(tag -> tag.tags(line));
  }

  static List<String> fields(String line) {
    Stream<String> encoded = Arrays.stream(line.split(" ", -1)).skip(1);
    return encoded.map(field -> new String(Base64.getDecoder().decode(field), UTF_8)).toList();
  }

  private String prefix() {
    return "ts2java:" + name() + " ";
  }
}
