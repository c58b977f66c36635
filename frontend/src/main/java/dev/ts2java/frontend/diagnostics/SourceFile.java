package dev.ts2java.frontend.diagnostics;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file, whose line ends are all {@code \n}. Compared by identity. */
public final class SourceFile {
  public static final String STANDARD_INPUT = "<stdin>";

  private final Path path;
  private final boolean standardInput;
  private final boolean library;
  private final boolean skipsCheck;
  private final String text;
  private final int linesBefore;
  private final int columnsBefore;
  private volatile int @Nullable [] lineStarts;

  public SourceFile(Path path, String text) {
    this(path, text, false, false, 0, 0);
  }

  private SourceFile(
      Path path,
      String text,
      boolean standardInput,
      boolean skipsCheck,
      int linesBefore,
      int columnsBefore) {
    this.skipsCheck = skipsCheck;
    this.linesBefore = linesBefore;
    this.columnsBefore = columnsBefore;
    this.path = path;
    this.standardInput = standardInput;
    this.library = !standardInput && isInstalled(path);
    this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Text that is in no file, but is read and resolves its imports as if it were in this one. */
  public static SourceFile standardInput(Path path, String text) {
    return new SourceFile(path, text, true, false, 0, 0);
  }

  /**
   * What is known of one line of a file that is too large to keep.
   *
   * @param path null for standard input
   * @param column where the text starts in its line
   */
  public static SourceFile excerpt(@Nullable Path path, int line, int column, String text) {
    return new SourceFile(
        path == null ? Path.of("").toAbsolutePath() : path,
        text,
        path == null,
        false,
        line - 1,
        column - 1);
  }

  /** This text as a declaration file under {@code skipLibCheck}. */
  public SourceFile skippingCheck() {
    return new SourceFile(path, text, standardInput, true, linesBefore, columnsBefore);
  }

  /** Whether {@code skipLibCheck} applies to it. */
  public boolean skipsCheck() {
    return skipsCheck;
  }

  /** Whether a fault in it only costs the types that it affects, and fails no run. */
  public boolean isTrusted() {
    return skipsCheck || isLibrary();
  }

  public boolean isStandardInput() {
    return standardInput;
  }

  public Path path() {
    return path;
  }

  /** Its own name with accents composed, since macOS may store them apart and Linux does not. */
  public String name() {
    return Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC);
  }

  public String text() {
    return text;
  }

  /** Whether it belongs to an installed package, which the user cannot be asked to correct. */
  public boolean isLibrary() {
    return library;
  }

  private static boolean isInstalled(Path path) {
    for (Path part : path) {
      if (part.toString().equals("node_modules")) {
        return true;
      }
    }
    return false;
  }

  /** The line that holds an offset, counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return linesBefore + (found >= 0 ? found + 1 : -found - 1);
  }

  /** The column of an offset in UTF-16 units, counted from 1. */
  public int columnOf(int offset) {
    return columnsBefore + offset - lineStarts()[lineOf(offset) - linesBefore - 1] + 1;
  }

  /** The text of a line, without its end. */
  public String line(int line) {
    int[] starts = lineStarts();
    int next = line - linesBefore;
    return text.substring(
        starts[next - 1], next < starts.length ? starts[next] - 1 : text.length());
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public String toString() {
    return standardInput ? STANDARD_INPUT : path.toString();
  }
}
