package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a test as a person would: {@code !(a == b)} as {@code a != b}, {@code !(a != null && b)}
 * as {@code a == null || !b}, and {@code list.size() == 0} as {@code list.isEmpty()}.
 */
final class SimplifyConditions extends TreeRewriter {
  private static final Map<String, String> OPPOSITES =
      Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Unary it && it.operator().equals("!")) {
      return Objects.requireNonNullElse(opposite(it.operand()), value);
    } else if (code instanceof JavaExpr.Binary it) {
      Value simpler = it.operator().equals("&&") ? equality(it) : counted(it);
      return simpler == null ? value : simpler;
    } else if (code instanceof JavaExpr.Call it
        && it.name().equals("equals")
        && it.receiver().type().equals(Value.STRING)
        && "".equals(it.arguments().get(0).constant())) {
      return it.receiver().call(it.effect(), value.type(), "isEmpty");
    } else if (code instanceof JavaExpr.Conditional it
        && it.whenTrue().type().equals(Value.BOOLEAN)
        && it.whenFalse().code() instanceof JavaExpr.Literal otherwise
        && otherwise.value() instanceof Boolean passes) {
      Value test = it.condition();
      return passes
          ? Java.binary(
              Value.BOOLEAN,
              Objects.requireNonNullElse(opposite(test), Java.unary(Value.BOOLEAN, "!", test)),
              "||",
              it.whenTrue())
          : Java.binary(Value.BOOLEAN, test, "&&", it.whenTrue());
    } else if (code instanceof JavaExpr.Conditional it
        && it.condition().code() instanceof JavaExpr.Unary not
        && !(it.whenFalse().code() instanceof JavaExpr.Conditional)) {
      return value.written(
          new JavaExpr.Conditional(
              not.operand(), /* whenTrue= */ it.whenFalse(), /* whenFalse= */ it.whenTrue()));
    }
    return value;
  }

  /** Null where a {@code !} says it best. */
  private static @Nullable Value opposite(Value test) {
    JavaExpr code = test.code();
    if (code instanceof JavaExpr.Unary it && it.operator().equals("!")) {
      return it.operand().type().isPrimitive() ? it.operand() : null;
    } else if (code instanceof JavaExpr.Binary it && it.shortCircuits()) {
      return oppositeOfAll(Presence.operandsOf(test, it.operator()), it.operator().equals("&&"));
    } else if (code instanceof JavaExpr.Binary it && OPPOSITES.containsKey(it.operator())) {
      // NaN fails both a comparison and its opposite.
      return it.operator().equals("==")
              || it.operator().equals("!=")
              || (it.left().is(Library.INT) && it.right().is(Library.INT))
          ? Java.binary(
              Value.BOOLEAN,
              it.left(),
              Objects.requireNonNull(OPPOSITES.get(it.operator())),
              it.right())
          : null;
    }
    return code instanceof JavaExpr.Call it
            && it.receiver().state() == NullState.OPTIONAL
            && (it.name().equals("isPresent") || it.name().equals("isEmpty"))
        ? it.receiver()
            .call(it.effect(), Value.BOOLEAN, it.name().equals("isEmpty") ? "isPresent" : "isEmpty")
        : null;
  }

  private static @Nullable Value oppositeOfAll(List<Value> tests, boolean and) {
    List<Value> opposites = new ArrayList<>();
    int negated = 0;
    for (Value test : tests) {
      Value opposite = opposite(test);
      negated += opposite == null ? 1 : 0;
      opposites.add(opposite == null ? Java.not(test) : opposite);
    }
    boolean testsNull =
        tests.get(0).code() instanceof JavaExpr.Binary it && Syntax.isNull(it.right());
    return negated <= tests.size() / 2 || testsNull
        ? Presence.joined(opposites, and ? "||" : "&&")
        : null;
  }

  /** A literal equals no null, and the Nullness Checker knows that. */
  private static @Nullable Value equality(JavaExpr.Binary and) {
    if (!(and.left().code() instanceof JavaExpr.Binary test)
        || !test.operator().equals("!=")
        || !Syntax.isNull(test.right())
        || !test.left().isPath()) {
      return null;
    }
    return and.right().code() instanceof JavaExpr.Call it
            && it.name().equals("equals")
            && Syntax.same(it.receiver(), test.left())
            && it.arguments().get(0).code() instanceof JavaExpr.Literal literal
            && literal.value() instanceof String
        ? it.arguments().get(0).call(Effect.PURE, Value.BOOLEAN, "equals", test.left())
        : null;
  }

  /** A test of a size or a position that only asks whether there is any. */
  private static @Nullable Value counted(JavaExpr.Binary test) {
    if (!(test.left().code() instanceof JavaExpr.Call call)
        || !(test.right().constant() instanceof Double count)
        || !List.of(Library.STRING, Library.LIST, Library.SET, Library.MAP)
            .contains(call.receiver().type().base())) {
      return null;
    }
    Value owner = call.receiver();
    boolean searches = call.name().equals("indexOf") && call.arguments().size() == 1;
    if (!searches && !call.name().equals(owner.is(Library.STRING) ? "length" : "size")) {
      return null;
    }
    Value some =
        searches
            ? owner.call(call.effect(), Value.BOOLEAN, "contains", call.arguments())
            : Java.not(owner.call(call.effect(), Value.BOOLEAN, "isEmpty"));
    // Without any, a size is 0 and a position is -1.
    return switch (test.operator() + (searches ? count + 1 : count)) {
      case "==0.0", "<=0.0", "<1.0" -> Java.not(some);
      case "!=0.0", ">0.0", ">=1.0" -> some;
      default -> null;
    };
  }
}
