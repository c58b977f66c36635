package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes what evaluates only one of its parts: {@code ?:}, {@code &&}, {@code ||}, {@code ??} and
 * {@code ?.}.
 */
public final class Choices extends ExpressionPart {
  /** What the links of a chain give, and the test under which they are reached. */
  record Reached(Value condition, Value value) {}

  public Choices(Frame frame) {
    super(frame);
  }

  Value logical(Expr.Binary node, @Nullable JavaType wanted) {
    Supplier<Value> right = () -> expressions().of(node.right(), wanted);
    if (node.operator().equals("??")) {
      return coalesce(node, wanted);
    } else if (node.operator().equals("&&")
        && node.left() instanceof Expr.Binary inner
        && inner.operator().equals("&&")) {
      // Grouped to the right, each test holds for all that follows it.
      Expr rest = new Expr.Binary(node.span(), inner.right(), "&&", node.right());
      return logical(new Expr.Binary(node.span(), inner.left(), "&&", rest), wanted);
    }
    Value first = expressions().of(node.left());
    if (first.type().unboxed().equals(Value.BOOLEAN)) {
      return ofBoolean(first, node.operator().equals("&&"), right, wanted);
    }
    return frame.prelude.holding(
        first,
        Temporaries.nameFor(node.left()),
        left -> {
          Value test = operators().truthy(left);
          if (node.operator().equals("||")) {
            return joins().either(test, () -> present(left), right, wanted);
          } else if (test.constant() != null) {
            return joins().either(test, right, () -> falsy(left), wanted);
          }
          Value second = right.get();
          JavaType both =
              second.isNothing() || second.type().equals(Value.VOID)
                  ? null
                  : (second.is(Library.INT) ? Value.DOUBLE : second.content())
                      .in(NullState.NULLISH);
          return joins().either(test, () -> second, () -> falsy(left, both), wanted);
        });
  }

  /** Java's own operator, where the right side is a boolean too. */
  private Value ofBoolean(
      Value left, boolean and, Supplier<Value> right, @Nullable JavaType wanted) {
    if (left.constant() instanceof Boolean known) {
      return known == and ? right.get() : left;
    }
    Value second = right.get();
    if (!second.type().unboxed().equals(Value.BOOLEAN)) {
      return joins()
          .either(and ? left : Java.not(left), () -> second, () -> Value.constant(!and), wanted);
    }
    return and ? Java.and(left, () -> second) : Java.or(left, () -> second);
  }

  private Value present(Value value) {
    return value.is(Library.OBJECT) && !value.state().wraps() ? value : states().unwrapped(value);
  }

  /** What is left of a value that is falsy: an object is nothing then, and a boolean false. */
  public Value falsy(Value value) {
    return falsy(value, null);
  }

  private Value falsy(Value value, @Nullable JavaType wanted) {
    if (value.type().equals(Value.BOOLEAN)) {
      return Value.constant(false);
    } else if (value.state() == NullState.PLAIN || !operators().isAlwaysTruthy(value.content())) {
      return value;
    }
    return value.state() == NullState.NULLISH
        ? joins().either(states().is(value, true), () -> Value.NULL, () -> Value.UNDEFINED, wanted)
        : value.state() == NullState.NULLABLE ? Value.NULL : Value.UNDEFINED;
  }

  private Value coalesce(Expr.Binary node, @Nullable JavaType wanted) {
    Expr fallback = node.right();
    if (node.left() instanceof Expr.Chain chain) {
      Reached there = open(() -> probe(new Expr.Probe(chain.span(), chain.operand())));
      return joins()
          .either(
              there.condition(), there::value, () -> expressions().of(fallback, wanted), wanted);
    }
    Value left = expressions().of(node.left());
    Value brief =
        isAtHand(fallback)
            ? briefly(left, expressions().of(fallback, left.type().content()))
            : lazily(left, fallback, wanted);
    JavaType hint =
        wanted == null && (fallback instanceof Expr.ObjectOf || fallback instanceof Expr.ArrayOf)
            ? left.type().content()
            : wanted;
    return brief != null
        ? brief
        : frame.prelude.holding(
            left,
            Temporaries.nameFor(node.left()),
            held ->
                joins()
                    .either(
                        states().isThere(held),
                        () -> present(held),
                        () -> expressions().of(fallback, hint),
                        wanted));
  }

  /** Whether evaluating it where it is not needed does no harm, and costs next to nothing. */
  private boolean isAtHand(Expr value) {
    return value instanceof Expr.Constant
        || value instanceof Expr.Read
        || (value instanceof Expr.ArrayOf list && list.elements().isEmpty())
        || (value instanceof Expr.Property it
            && it.owner() instanceof Expr.Read owner
            && frame.valueOf(owner.variable()).state() == NullState.PLAIN
            && plan.formOf(frame.valueOf(owner.variable()).type()) instanceof Form.Data data
            && data.kind() == Form.Kind.VALUE);
  }

  /** A default that is at hand, and of the same type, needs no test. */
  private @Nullable Value briefly(Value left, Value fallback) {
    JavaType content = left.type().content();
    if (left.state() == NullState.PLAIN
        || left.isNothing()
        || states().isDynamic(left)
        || states().isDynamic(fallback)
        || fallback.state() != NullState.PLAIN
        || !joins().common(left, fallback).equals(left.content())) {
      return null;
    }
    Value other = coercions().targeted(coercions().to(fallback, content.boxed()));
    return left.type().has(JavaType.Flag.NULLABLE)
        ? Java.callStatic(content, Objects.class, "requireNonNullElse", left, other)
        : left.call(Effect.READS, content, "orElse", other);
  }

  /** Where no nothing is wanted, a default that a lambda can make needs no test either. */
  private @Nullable Value lazily(Value left, Expr fallback, @Nullable JavaType wanted) {
    JavaType content = left.type().content();
    if (!left.state().wraps()
        || states().isDynamic(left)
        || (frame.constructing && Operands.any(fallback, Expr.Self.class::isInstance))
        || wanted == null
        || !wanted.boxed().equals(content)
        || Operands.any(
            fallback,
            it ->
                it instanceof Expr.Lambda
                    || (it instanceof Expr.Read read
                        && read.variable().is(Variable.Trait.REASSIGNED)
                        && !read.variable().is(Variable.Trait.STATIC)
                        && !Frame.needsCell(read.variable())))) {
      return null;
    }
    Value supplier =
        lambdas()
            .lambda(
                Function.returning(List.of(), fallback),
                Signature.plain("", List.of(), content),
                false);
    return left.call(Effect.WRITES, content, "orElseGet", supplier);
  }

  /** A default replaces undefined, but not null. */
  public Value withDefault(Expr.Default node, @Nullable JavaType wanted) {

    Value given = expressions().of(node.value());
    Supplier<Value> fallback =
        () -> expressions().of(node.fallback(), wanted != null ? wanted : given.type().content());
    if (!given.state().admitsUndefined() && !states().isDynamic(given)) {
      return given;
    }
    if (given.state() == NullState.NULLISH
        && !states().isDynamic(given)
        && node.fallback() instanceof Expr.Nothing it
        && it.isNull()) {
      return states().restated(given, NullState.NULLABLE);
    }
    Value brief =
        given.state().admitsNull()
            ? null
            : isAtHand(node.fallback())
                ? briefly(given, fallback.get())
                : lazily(given, node.fallback(), wanted);
    if (brief != null) {
      return brief;
    }
    NullState left = given.state().admitsNull() ? NullState.NULLABLE : NullState.PLAIN;
    return frame.prelude.holding(
        given,
        Temporaries.nameFor(node.value()),
        value -> {
          Supplier<Value> own =
              () -> states().isDynamic(given) ? value : states().restated(value, left);
          return given.state() == NullState.NULLISH
              ? joins().either(states().is(value, false), fallback, own, wanted)
              : joins().either(Java.not(states().is(value, false)), own, fallback, wanted);
        });
  }

  Value chain(Expr.Chain node, @Nullable JavaType wanted) {
    Reached there = open(() -> expressions().of(node.operand()));
    return there.value().type().equals(Value.VOID) && there.condition().constant() == null
        ? Java.after(
            Java.choose(there.condition(), () -> Java.discard(there.value()), List::of),
            Value.UNDEFINED)
        : joins().either(there.condition(), there::value, () -> Value.UNDEFINED, wanted);
  }

  /** Whether a chain is not cut short, and a test of its end holds. */
  Value whereReached(Supplier<Value> test) {
    Reached there = open(test);
    return Java.and(there.condition(), there::value);
  }

  /** Generates the links of a chain. */
  Reached open(Supplier<Value> links) {
    Value outer = frame.reached;
    frame.reached = Value.constant(true);
    try {
      Value value = links.get();
      return new Reached(frame.reached, value);
    } finally {
      frame.reached = outer;
    }
  }

  /**
   * The variable that holds the value is the first thing that its test reads, and so stays in scope
   * for the rest of the chain.
   */
  Value probe(Expr.Probe node) {
    Value value = expressions().of(node.operand());
    if (states().isCertain(value)) {
      return value;
    }
    List<Value> held = new ArrayList<>();
    Value test =
        frame.prelude.holding(
            value,
            Temporaries.nameFor(node.operand()),
            it -> {
              held.add(it);
              return states().isThere(it);
            });
    frame.reached = Java.and(frame.reached, () -> test);
    return present(held.get(0));
  }
}
