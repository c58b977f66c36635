package dev.ts2java.runtime.json.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that does not fit its type. Its path grows as it travels outwards. Unions throw many, so
 * it has no stack trace, and remember them, so it is immutable.
 */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_$][\\w$]*");

  private final transient List<Line> lines;
  private final String note;
  private final transient @Nullable Step path;

  /**
   * One problem, and its path inside the value that failed. Only a schema finds several.
   *
   * @param discreet the problem without the value that was read
   */
  public record Line(List<Object> path, String problem, String discreet) {}

  /** A property's name or an element's index, and the steps inside it. */
  private record Step(Object key, @Nullable Step inner, int depth) {}

  public Mismatch(String problem) {
    this(problem, null);
  }

  public Mismatch(String problem, @Nullable Throwable cause) {
    // Another library's message may quote the value.
    this(
        List.of(new Line(List.of(), problem, cause == null ? problem : "the value is not valid")),
        "",
        null,
        cause);
  }

  private Mismatch(List<Line> lines, String note, @Nullable Step path, @Nullable Throwable cause) {
    super(lines.get(0).problem(), cause, false, false);
    this.lines = lines;
    this.note = note;
    this.path = path;
  }

  public static Mismatch expected(String expected, String found) {
    return new Mismatch("expected " + expected + ", found " + found);
  }

  /** The same, where what was found is a string, a number or a boolean of the input. */
  public static Mismatch expectedInsteadOf(String expected, Object scalar) {
    String discreet = "expected " + expected;
    Line line = new Line(List.of(), discreet + ", found " + Spelling.of(scalar), discreet);
    return new Mismatch(List.of(line), "", null, null);
  }

  /** Returns a failure with one problem or more. */
  public static Mismatch ofAll(List<Line> lines, Throwable cause) {
    return new Mismatch(lines, "", null, cause);
  }

  /** Returns this failure as the enclosing object or array sees it, given a name or an index. */
  public Mismatch under(Object key) {
    return new Mismatch(lines, note, new Step(key, path, steps() + 1), getCause());
  }

  /** Adds a remark, unless there is one from further inside. */
  public Mismatch noting(String remark) {
    return note.isEmpty() ? new Mismatch(lines, " (" + remark + ")", path, getCause()) : this;
  }

  /** Returns the number of steps in the path of the first problem. */
  public int depth() {
    return steps() + lines.get(0).path().size();
  }

  private int steps() {
    return path == null ? 0 : path.depth();
  }

  /** Returns each problem with its whole path. */
  public List<Line> lines() {
    List<Line> placed = new ArrayList<>();
    for (Line line : lines) {
      List<Object> keys = new ArrayList<>();
      for (Step step = path; step != null; step = step.inner()) {
        keys.add(step.key());
      }
      keys.addAll(line.path());
      placed.add(new Line(keys, line.problem() + note, line.discreet() + note));
    }
    return placed;
  }

  /** Returns the names and indexes that lead to the first problem, the innermost first. */
  public List<Object> pathOutwards() {
    List<Object> keys = new ArrayList<>(lines().get(0).path());
    Collections.reverse(keys);
    return keys;
  }

  /** Returns the path and the problem: {@code $.labels[2].name: expected a string, found null}. */
  public String report() {
    StringJoiner text = new StringJoiner("\n");
    lines().forEach(line -> text.add(spell(line.path()) + ": " + line.problem()));
    return text.toString();
  }

  /** Spells names and indexes as {@code $.labels[2].name}. */
  public static String spell(List<Object> path) {
    StringBuilder text = new StringBuilder("$");
    for (Object key : path) {
      if (key instanceof String name && PLAIN_NAME.matcher(name).matches()) {
        text.append('.').append(name);
      } else {
        text.append('[').append(Spelling.of(key)).append(']');
      }
    }
    return text.toString();
  }
}
