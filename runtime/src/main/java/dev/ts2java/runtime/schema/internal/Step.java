package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A check or a change of a value that a node has parsed.
 *
 * @param flaw what a built-in check reports, with {@code argument}
 * @param format the library's name of the format that it checks
 * @param paths for valibot's {@code partialCheck}, the only places whose issues hold it back
 */
public record Step(
    Role role,
    Action action,
    @Nullable Flaw flaw,
    @Nullable Object argument,
    @Nullable Message message,
    List<Object> path,
    boolean aborts,
    @Nullable String format,
    @Nullable List<List<Object>> paths) {
  /** What a dialect needs to know to say whether a step runs after an issue. */
  public enum Role {
    CHECK,
    /** A check of a length or a size. */
    SIZE,
    /** A change that keeps the type, such as trimming. */
    EDIT,
    TRANSFORM,
    PIPE,
    /** The schema after a function that prepares its input. */
    PREPROCESSED;

    /** Returns whether the value may have another type afterwards. */
    public boolean replaces() {
      return this == TRANSFORM || this == PIPE || this == PREPROCESSED;
    }
  }

  /** What a step does. */
  public interface Action {
    /**
     * Adds any findings, and returns the value for the next step.
     *
     * @param value a stored value
     * @param flawed whether the value has findings already
     */
    @Nullable Object apply(@Nullable Object value, Run run, boolean flawed);
  }

  public static Step of(Role role, Action action) {
    return new Step(role, action, null, null, null, List.of(), false, null, null);
  }

  /** Returns a step that reports a flaw where a bare value fails a test. */
  public static Step check(
      Role role, Flaw flaw, @Nullable Object argument, Predicate<@Nullable Object> test) {
    Action action =
        (value, run, flawed) -> {
          Object bare = Values.bare(value);
          if (!test.test(bare)) {
            run.flag(flaw, bare, argument);
          }
          return value;
        };
    return new Step(role, action, flaw, argument, null, List.of(), false, null, null);
  }

  public static Step pipe(Node next) {
    Action action = (value, run, flawed) -> next.parse(Values.bare(value), run);
    return new Step(Role.PIPE, action, null, next, null, List.of(), false, null, null);
  }

  Step worded(Message words) {
    return new Step(role, action, flaw, argument, words, path, aborts, format, paths);
  }

  public Step at(List<Object> keys) {
    return new Step(role, action, flaw, argument, message, keys, aborts, format, paths);
  }

  Step ofFormat(String name) {
    return new Step(role, action, flaw, argument, message, path, aborts, name, paths);
  }

  public Step aborting() {
    return new Step(role, action, flaw, argument, message, path, true, format, paths);
  }

  public Step partial(List<List<Object>> only) {
    if (!(action instanceof CodeSteps.Call<?> call)) {
      throw new IllegalArgumentException("partial() must follow a refinement");
    }
    return new Step(role, call.fillingGaps(), flaw, argument, message, path, aborts, format, only);
  }

  /** Returns whether a finding is at, above or below one of a partial check's paths. */
  boolean isHeldBackBy(Finding finding) {
    if (paths == null) {
      return true;
    }
    List<Object> keys = finding.keys();
    return paths.stream().anyMatch(wanted -> overlap(wanted, keys));
  }

  private static boolean overlap(List<Object> wanted, List<Object> keys) {
    for (int index = 0; index < Math.min(wanted.size(), keys.size()); index++) {
      Object key = keys.get(index);
      if (!wanted.get(index).equals(key)
          && !(wanted.get(index).equals("$") && key instanceof Integer)) {
        return false;
      }
    }
    return true;
  }
}
