package dev.ts2java.runtime.json.internal.io;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that does not fit its type. Its path grows as it travels outwards. Unions throw many, so
 * it has no stack trace, and remember them, so it is immutable.
 */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_$][\\w$]*");

  private final String problem;
  private final String note;
  private final transient @Nullable Step path;

  /** A property's name or an element's index, and the steps inside it. */
  private record Step(Object key, @Nullable Step inner, int depth) {}

  public Mismatch(String problem) {
    this(problem, null);
  }

  public Mismatch(String problem, @Nullable Throwable cause) {
    this(problem, "", null, cause);
  }

  private Mismatch(String problem, String note, @Nullable Step path, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.problem = problem;
    this.note = note;
    this.path = path;
  }

  public static Mismatch expected(String expected, String found) {
    return new Mismatch("expected " + expected + ", found " + found);
  }

  /** Returns this failure as the enclosing object or array sees it, given a name or an index. */
  public Mismatch under(Object key) {
    return new Mismatch(problem, note, new Step(key, path, depth() + 1), getCause());
  }

  /** Adds a remark, unless there is one from further inside. */
  public Mismatch noting(String remark) {
    return note.isEmpty() ? new Mismatch(problem, " (" + remark + ")", path, getCause()) : this;
  }

  /** Returns the number of steps in the path. */
  public int depth() {
    return path == null ? 0 : path.depth();
  }

  /** Returns the path and the problem: {@code $.labels[2].name: expected a string, found null}. */
  public String report() {
    StringBuilder text = new StringBuilder("$");
    for (Step step = path; step != null; step = step.inner()) {
      if (step.key() instanceof String name && PLAIN_NAME.matcher(name).matches()) {
        text.append('.').append(name);
      } else {
        text.append('[').append(Spelling.of(step.key())).append(']');
      }
    }
    return text.append(": ").append(problem).append(note).toString();
  }
}
