package dev.ts2java.translator.explain;

import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;

/** Names the rule behind a planned type. It reads the type, and decides nothing. */
final class SlotRules {
  private SlotRules() {}

  /** A {@code model}'s property is guarded by its constructor, and is read from JSON. */
  static Rule of(Slot.Target target, Meaning meaning, boolean model, boolean nullChecked) {
    JavaType type = target.type();
    if (meaning.certainty() == Certainty.UNDECIDED) {
      return Rule.UNDECIDED;
    } else if (type == null || type.base() == Library.THROWN) {
      return Rule.NO_VALUE;
    } else if (meaning.certainty() == Certainty.ANYTHING) {
      return Rule.ANY;
    } else if (!nullChecked) {
      return Rule.INFERRED;
    } else if (type.state() == NullState.PLAIN && meaning.certainty() == Certainty.VARIABLE) {
      return Rule.TYPE_PARAMETER;
    }
    return model ? ofModel(type, meaning) : ofCode(type, target.holding(), meaning);
  }

  private static Rule ofModel(JavaType type, Meaning meaning) {
    return switch (type.state()) {
      case PLAIN -> Rule.REQUIRED_PROPERTY;
      case NULLABLE -> Rule.NULLABLE_PROPERTY;
      case OPTIONAL -> meaning.has(State.ABSENT) ? Rule.OPTIONAL_PROPERTY : Rule.UNDEFINED_PROPERTY;
      case NULLABLE_OPTIONAL -> Rule.OPTIONAL_AS_NULL;
      case NULLISH ->
          meaning.certainty() == Certainty.VARIABLE && !meaning.has(State.NULL)
              ? Rule.OPTIONAL_TYPE_PARAMETER
              : Rule.NULLISH_PROPERTY;
    };
  }

  private static Rule ofCode(JavaType type, Slot.Holding holding, Meaning meaning) {
    boolean optional = meaning.has(State.UNDEFINED) || meaning.has(State.ABSENT);
    boolean parameter = holding == Slot.Holding.PARAMETER;
    return switch (type.state()) {
      case PLAIN -> Rule.REQUIRED;
      case NULLABLE ->
          !parameter || !optional
              ? Rule.NULLABLE
              : meaning.has(State.NULL) ? Rule.MERGED_PARAMETER : Rule.OPTIONAL_PARAMETER;
      case OPTIONAL -> Rule.OPTIONAL;
      case NULLABLE_OPTIONAL ->
          parameter ? Rule.OPTIONAL_PARAMETER : optional ? Rule.OPTIONAL_AS_NULL : Rule.LATE_FIELD;
      case NULLISH -> Rule.NULLISH;
    };
  }

  /** Whether the Java has room for a nothing that the TypeScript does not admit. */
  static boolean isWider(Slot.Target target, Meaning meaning, Rule rule) {
    boolean optional = meaning.has(State.UNDEFINED) || meaning.has(State.ABSENT);
    JavaType type = target.type();
    return type != null
        && type.base() != Library.OBJECT
        && meaning.certainty() == Certainty.KNOWN
        && rule != Rule.LATE_FIELD
        && rule != Rule.OPTIONAL_PARAMETER
        && !NullState.admitting(meaning.has(State.NULL), optional).admitsAllOf(target.state());
  }
}
