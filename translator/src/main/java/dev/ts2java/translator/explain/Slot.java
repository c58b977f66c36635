package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A property, a parameter or a result.
 *
 * @param written its type as the source has it; null where that is inferred or computed
 * @param lowered the type that the plan was made from
 */
record Slot(
    Kind kind,
    String symbol,
    Span span,
    @Nullable String written,
    Meaning meaning,
    @Nullable TypeUse lowered,
    @Nullable Target java,
    Rule rule,
    List<String> notes) {
  /** How the Java holds it. */
  enum Holding {
    ACCESSOR,
    FIELD,
    PARAMETER,
    RESULT
  }

  /**
   * Its place in the Java.
   *
   * @param member the accessor, field or method; empty for a constructor, and null for a lambda
   * @param name that of the parameter, or else of the member
   * @param position that of the parameter
   * @param type null for {@code void}
   */
  record Target(
      JavaClass owner,
      Holding holding,
      @Nullable String member,
      String name,
      int position,
      @Nullable JavaType type,
      boolean mutable) {
    NullState state() {
      return type == null ? NullState.PLAIN : type.state();
    }
  }

  /** Its states in a few words, as the summary counts them. */
  String states() {
    boolean optional = meaning.has(State.ABSENT) || meaning.has(State.UNDEFINED);
    return switch (meaning.certainty()) {
      case UNDECIDED -> "undecided";
      case ANYTHING -> "anything";
      case KNOWN, VARIABLE ->
          rule == Rule.NO_VALUE || meaning.admits().isEmpty()
              ? "no value"
              : meaning.has(State.NULL)
                  ? optional ? "optional and nullable" : "nullable"
                  : optional
                      ? "optional"
                      : meaning.certainty() == Certainty.VARIABLE ? "generic" : "required";
    };
  }

  /** Such as {@code absent, undefined or a value}. */
  String admits() {
    List<String> states =
        meaning.admits().stream()
            .sorted()
            .map(it -> it == State.VALUE ? "a value" : it.name().toLowerCase(Locale.ROOT))
            .toList();
    return (states.isEmpty()
            ? "nothing"
            : String.join(", ", states).replaceFirst(", (?!.*,)", " or "))
        + switch (meaning.certainty()) {
          case UNDECIDED -> "; the rest cannot be decided";
          case VARIABLE -> ", and what the type argument admits";
          case KNOWN, ANYTHING -> "";
        };
  }
}
