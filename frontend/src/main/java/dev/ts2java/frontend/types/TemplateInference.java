package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Intrinsic;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;

/** Pairs the pieces of a string with the holes of a template. */
final class TemplateInference {
  private final Types types;
  private final BiConsumer<Type, Type> infer;

  TemplateInference(Types types, BiConsumer<Type, Type> infer) {
    this.types = types;
    this.infer = infer;
  }

  void toTemplate(Type source, Type.Template pattern) {
    List<Type> pieces = types.templates.split(source, pattern);
    for (int i = 0; i < pattern.holes().size(); i++) {
      Type hole = pattern.holes().get(i);
      if (pieces != null || pattern.texts().stream().allMatch(String::isEmpty)) {
        infer.accept(pieces == null ? Intrinsic.NEVER : parsed(pieces.get(i), hole), hole);
      }
    }
  }

  /** For {@code infer N extends number} and the like, the value that the text spells. */
  private Type parsed(Type piece, Type hole) {
    if (!(hole instanceof Type.Variable variable)
        || !(Primitives.valueOf(piece) instanceof String text)) {
      return piece;
    }
    Type constraint = types.parameters.constraintOf(variable);
    if (types.isAssignable(piece, constraint)) {
      return piece;
    }
    Double number = Primitives.canonicalNumber(text);
    for (Type option : types.members(constraint)) {
      Object value =
          option == Intrinsic.NULL
              ? "null"
              : option == Intrinsic.UNDEFINED ? "undefined" : Primitives.valueOf(option);
      if (value != null && Primitives.text(value).equals(text)) {
        return option;
      } else if (option == Intrinsic.NUMBER && number != null) {
        return new Type.Literal(number);
      } else if (option == Intrinsic.BIGINT && text.matches("0|-?[1-9]\\d*")) {
        return new Type.Literal(new BigInteger(text));
      }
    }
    return piece;
  }
}
