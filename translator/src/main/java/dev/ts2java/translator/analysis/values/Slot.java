package dev.ts2java.translator.analysis.values;

import org.jspecify.annotations.Nullable;

/** A place inside a value. */
record Slot(Kind kind, String name) {
  enum Kind {
    FIELD,
    ITEM,
    ANY_FIELD,
    ARGUMENT,
    ANY_ARGUMENT,
    RESULT
  }

  static final Slot ITEM = new Slot(Kind.ITEM, "");
  static final Slot ANY_FIELD = new Slot(Kind.ANY_FIELD, "");
  static final Slot ANY_ARGUMENT = new Slot(Kind.ANY_ARGUMENT, "");
  static final Slot RESULT = new Slot(Kind.RESULT, "");

  static Slot field(String name) {
    return new Slot(Kind.FIELD, name);
  }

  static Slot argument(int position) {
    return new Slot(Kind.ARGUMENT, Integer.toString(position));
  }

  /** The slot that may be this one, as a computed key may be any field's name. */
  @Nullable Slot wider() {
    return switch (kind) {
      case FIELD ->
          !name.isEmpty() && (Character.isDigit(name.charAt(0)) || name.charAt(0) == '-')
              ? ITEM
              : ANY_FIELD;
      case ITEM -> ANY_FIELD;
      case ARGUMENT -> ANY_ARGUMENT;
      case ANY_FIELD, ANY_ARGUMENT, RESULT -> null;
    };
  }

  boolean isWithin(Slot other) {
    Slot wider = wider();
    return wider != null && (wider.equals(other) || wider.isWithin(other));
  }

  boolean isArgument() {
    return kind == Kind.ARGUMENT || kind == Kind.ANY_ARGUMENT;
  }

  boolean isData() {
    return !isArgument() && kind != Kind.RESULT;
  }
}
