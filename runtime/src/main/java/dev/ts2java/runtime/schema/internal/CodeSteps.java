package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Steps that call the author's code, with the value as the Java type that it takes. */
public final class CodeSteps {
  /** The result of a transform that has given up, which no type but Object holds. */
  private static final Object NEVER = new Object();

  private CodeSteps() {}

  /** What is done with the converted argument. */
  interface Body<T extends @Nullable Object> {
    @Nullable Object apply(T argument, @Nullable Object value, Run run);
  }

  /**
   * Converts the argument and calls the code. A library may call it with a flawed value that does
   * not have its type, which Java cannot; the call is then left out.
   */
  record Call<T extends @Nullable Object>(Target type, boolean fillsGaps, Body<T> body)
      implements Step.Action {
    Call<T> fillingGaps() {
      return new Call<T>(type, true, body);
    }

    @Override
    public @Nullable Object apply(@Nullable Object value, Run run, boolean flawed) {
      if (value == NEVER) {
        return value;
      }
      Object argument;
      try {
        argument =
            fillsGaps && flawed
                ? run.conversion().applyFillingGaps(type, value)
                : run.conversion().apply(type, value);
      } catch (Mismatch failure) {
        if (!flawed) {
          run.unfit(failure, value);
        }
        return value;
      }
      // A record that holds all of the value stands for it from here on, and is not made again.
      boolean standsIn =
          !flawed
              && value instanceof Fields
              && argument instanceof Record
              && run.conversion().wasExact();
      return body.apply(Unchecked.<T>cast(argument), standsIn ? argument : value, run);
    }
  }

  public static <T extends @Nullable Object> Step refine(Target type, Predicate<T> test) {
    Body<T> body =
        (argument, value, run) -> {
          if (!test.test(argument)) {
            run.flag(Flaw.REFINEMENT, Values.bare(value), null);
          }
          return value;
        };
    return Step.of(Step.Role.CHECK, new Call<T>(type, false, body));
  }

  public static <T extends @Nullable Object> Step superRefine(
      Target type, BiConsumer<T, Consumer<@Nullable Object>> test) {
    Body<T> body =
        (argument, value, run) -> {
          try {
            test.accept(argument, issue -> add(issue, value, false, run));
          } catch (GivenUp early) {
            // The issues that it has added are its result.
          }
          return value;
        };
    return Step.of(Step.Role.CHECK, new Call<T>(type, false, body));
  }

  public static <T extends @Nullable Object> Step transform(
      Target type, Function<T, ? extends @Nullable Object> function) {
    Body<T> body = (argument, value, run) -> function.apply(argument);
    return Step.of(Step.Role.TRANSFORM, new Call<T>(type, false, body));
  }

  public static <T extends @Nullable Object> Step transformChecking(
      Target type, BiFunction<T, Consumer<@Nullable Object>, ? extends @Nullable Object> function) {
    Body<T> body =
        (argument, value, run) -> {
          int mark = run.mark();
          try {
            Object result = function.apply(argument, issue -> add(issue, value, true, run));
            return result == null && run.mark() > mark ? NEVER : result;
          } catch (GivenUp early) {
            return run.mark() > mark ? NEVER : null;
          }
        };
    return Step.of(Step.Role.TRANSFORM, new Call<T>(type, false, body));
  }

  private static void add(
      @Nullable Object issue, @Nullable Object value, boolean inTransform, Run run) {
    Object bare = Values.bare(issue);
    Map<?, ?> given = bare != null && Values.isObject(bare) ? Values.properties(bare) : Map.of();
    Object text = bare instanceof String ? bare : Values.property(given, "message");
    Object code = Values.property(given, "code");
    Object input =
        given.containsKey("input") ? Values.property(given, "input") : Values.bare(value);
    Object goesOn = Values.property(given, "continue");
    Severity severity;
    if (Js.truthy(Values.property(given, "fatal")) || Boolean.FALSE.equals(goesOn)) {
      severity = Severity.ABORT;
    } else if (Boolean.TRUE.equals(goesOn)) {
      severity = Severity.CONTINUE;
    } else {
      severity = run.dialect().severityOfAdded(inTransform, bare instanceof String);
    }
    String name = code instanceof String it ? it : run.dialect().codeOfAdded(inTransform);
    List<?> path = Values.items(Values.property(given, "path"));
    run.add(
        Finding.of(new Fault(Flaw.CUSTOM, input, name), severity, null)
            .worded(text instanceof String message ? new Message.Fixed(message) : null)
            .underAll(path == null ? List.of() : Values.path(path)));
  }
}
