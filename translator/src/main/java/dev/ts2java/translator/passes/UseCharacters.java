package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares the code of a character with a character literal, as in {@code text.charAt(i) == '/'},
 * and leaves out the cast of a {@code char} where Java widens it by itself.
 */
final class UseCharacters extends TreeRewriter {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");

  /** The variables that start as the code of a character. */
  private final Set<Local> codes = new HashSet<>();

  @Override
  public JavaStmt statement(JavaStmt given) {
    if (given instanceof JavaStmt.Declare it
        && it.value() != null
        && isCode(Objects.requireNonNull(it.value()))) {
      codes.add(it.local());
      return it.local().type().isPrimitive()
          ? Heads.with(it, bare(value(Objects.requireNonNull(it.value()))))
          : super.statement(given);
    }
    return super.statement(given);
  }

  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    if (value.code() instanceof JavaExpr.Binary it
        && !value.is(Library.STRING)
        && !it.shortCircuits()) {
      boolean compares = COMPARISONS.contains(it.operator()) && isCode(it.left());
      return value.written(
          new JavaExpr.Binary(
              bare(it.left()), it.operator(), compares ? spelled(it.right()) : bare(it.right())));
    }
    if (value.code() instanceof JavaExpr.Cast it && value.type().equals(Value.DOUBLE)) {
      return value.written(new JavaExpr.Cast(it.type(), passed(it.operand())));
    }
    if (value.code() instanceof JavaExpr.Assign it
        && !it.operator().isEmpty()
        && it.target().type().isPrimitive()) {
      return value.written(
          new JavaExpr.Assign(it.target(), it.operator(), passed(it.value()), it.present()));
    }
    // No generated method has an overload for a char.
    if (value.code() instanceof JavaExpr.Call it
        && it.typeArguments().isEmpty()
        && it.receiver().type().base() instanceof JavaType.Own
        && it.receiver().type().arguments().isEmpty()) {
      return value.written(
          it.on(it.receiver(), it.arguments().stream().map(UseCharacters::passed).toList()));
    }
    Value unit =
        value.code() instanceof JavaExpr.Call it && it.name().equals("equals")
            ? unitIn(it.receiver())
            : null;
    return unit != null
            && ((JavaExpr.Call) value.code()).arguments().get(0).constant() instanceof String text
            && text.length() == 1
            && !Character.isSurrogate(text.charAt(0))
        ? Java.binary(Value.BOOLEAN, unit, "==", Java.literal(unit.type(), text.charAt(0)))
        : value;
  }

  private static Value passed(Value argument) {
    return argument.type().equals(Value.INT) ? bare(argument) : argument;
  }

  /** The {@code char} in {@code String.valueOf(c)}; null for any other value. */
  private static @Nullable Value unitIn(Value text) {
    return text.code() instanceof JavaExpr.Call it
            && it.is(String.class, "valueOf")
            && isChar(it.arguments().get(0))
        ? it.arguments().get(0)
        : null;
  }

  private static boolean isChar(Value value) {
    return value.type().equals(Java.type(char.class));
  }

  private boolean isCode(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Call it) {
      return it.is(JsStrings.class, "charCodeAt")
          || (it.is(Js.class, "int32") && isCode(it.arguments().get(0)));
    } else if (code instanceof JavaExpr.Binary it) {
      // As where a letter is made lower case.
      return it.operator().equals("|") && isCode(it.left());
    }
    return isChar(bare(value)) || (code instanceof JavaExpr.Read it && codes.contains(it.local()));
  }

  private static Value bare(Value value) {
    return value.code() instanceof JavaExpr.Cast it
            && it.type().base() == Library.INT
            && isChar(it.operand())
        ? it.operand()
        : value;
  }

  private static Value spelled(Value number) {
    return number.code() instanceof JavaExpr.Literal it
            && it.value() instanceof Integer code
            && ((code >= ' ' && code <= '~') || code == '\n' || code == '\r' || code == '\t')
        ? Java.literal(number.type(), (char) (int) code)
        : bare(number);
  }
}
