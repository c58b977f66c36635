package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes what evaluates only one of its parts: {@code ?:}, {@code &&}, {@code ||}, {@code ??} and
 * {@code ?.}.
 */
final class Choices {
  /** What the links of a chain give, and the test under which they are reached. */
  record Reached(Value condition, Value value) {}

  private final Frame frame;

  /** The test so far of the chain that is being written. */
  private Value reached = Value.constant(true);

  Choices(Frame frame) {
    this.frame = frame;
  }

  Value and(Value left, Supplier<Value> right) {
    if (left.constant() instanceof Boolean known) {
      return known ? right.get() : left;
    }
    Set<String> before = frame.known.snapshot();
    Value second = assuming(left.proofs().whenTrue(), right);
    Set<String> proved = frame.known.snapshot();
    frame.known.meet(before);
    return both(left, second, proved);
  }

  private Value both(Value left, Value right, Set<String> known) {
    if (left.constant() != null || Objects.equals(right.constant(), true)) {
      return left.constant() != null ? right : left;
    }
    Set<String> proved = new HashSet<>(left.proofs().whenTrue());
    proved.retainAll(known);
    proved.addAll(right.proofs().whenTrue());
    return frame
        .operators
        .infix(
            Value.BOOLEAN,
            left,
            "&&",
            right.binds() == Binds.AND ? right.binding(Binds.BITS) : right,
            Binds.AND)
        .proving(new Value.Proofs(proved, Set.of()));
  }

  Value or(Value left, Supplier<Value> right) {
    if (left.constant() instanceof Boolean known) {
      return known ? left : right.get();
    }
    Set<String> before = frame.known.snapshot();
    Value second = assuming(left.proofs().whenFalse(), right);
    Set<String> proved = new HashSet<>(left.proofs().whenFalse());
    proved.retainAll(frame.known.snapshot());
    proved.addAll(second.proofs().whenFalse());
    frame.known.meet(before);
    return frame
        .operators
        .infix(Value.BOOLEAN, left, "||", second, Binds.OR)
        .proving(new Value.Proofs(Set.of(), proved));
  }

  private Value assuming(Set<String> proved, Supplier<Value> work) {
    frame.known.add(proved);
    return frame.order.perhaps(work);
  }

  /** One of two values, as the type that is wanted or else as one that holds both. */
  Value either(
      Value condition,
      Supplier<Value> whenTrue,
      Supplier<Value> whenFalse,
      @Nullable JavaType wanted) {
    if (condition.constant() instanceof Boolean known) {
      return (known ? whenTrue : whenFalse).get();
    }
    Set<String> before = frame.known.snapshot();
    Value first = assuming(condition.proofs().whenTrue(), whenTrue);
    return either(condition, first, before, whenFalse, wanted);
  }

  /** The same where the first value has just been written; {@code before} was known at the test. */
  private Value either(
      Value condition,
      Value written,
      Set<String> before,
      Supplier<Value> whenFalse,
      @Nullable JavaType wanted) {
    Set<String> afterFirst = frame.known.snapshot();
    frame.known.restore(before);
    Value other = assuming(condition.proofs().whenFalse(), whenFalse);
    Value first = frame.arrays.beside(written, other);
    Value second = frame.arrays.beside(other, first);
    JavaType type =
        wanted == null
                || (wanted.content().base() == Library.OBJECT && !wanted.state().wraps())
                || !(holds(wanted, first) && holds(wanted, second))
            ? holding(first, second, wanted)
            : wanted;
    Value no = frame.order.perhaps(() -> branch(second, type, first));
    Set<String> afterSecond = frame.known.snapshot();
    frame.known.restore(afterFirst);
    Value yes = frame.order.perhaps(() -> branch(first, type, second));
    frame.known.meet(afterSecond);
    Value choice = conditional(condition, yes, no, type);
    frame.standalone.put(
        choice.code(), conditional(condition, frame.alone(yes), frame.alone(no), type).code());
    return choice;
  }

  private Value conditional(Value condition, Value yes, Value no, JavaType type) {
    return frame.pure(
        type,
        Binds.CONDITIONAL,
        "$L ? $L : $L",
        new Frame.Operand(condition, Binds.OR),
        new Frame.Operand(yes, Binds.OR),
        new Frame.Operand(no, Binds.CONDITIONAL));
  }

  /**
   * Beside a primitive, Java would unbox the other branch; beside a double, it widens by itself.
   */
  private Value branch(Value value, JavaType type, Value other) {
    boolean whole = type.equals(Value.DOUBLE) && !other.is(Library.DOUBLE) && value.isNumber();
    Value converted = frame.coercions.to(value, whole ? type.boxed() : type);
    boolean unboxes =
        type.has(JavaType.Flag.NULLABLE)
            && type.content().unboxed().isPrimitive()
            && value.state() == NullState.PLAIN
            && other.state() != NullState.PLAIN
            && !other.isNothing();
    return frame.lambdas.isBare(converted)
        ? frame.lambdas.cast(converted)
        : unboxes ? frame.query(type, "$T.valueOf($L)", type.content(), converted) : converted;
  }

  /** What is wanted may be only a hint: a caller may go on to test the value. */
  private static boolean holds(JavaType type, Value value) {
    return !value.isNothing()
        || (type.mayBeNull() && type.state() == NullState.PLAIN)
        || type.content().state() != NullState.PLAIN
        || (value.state() == NullState.NULLABLE
            ? type.state().admitsNull()
            : type.state() != NullState.PLAIN);
  }

  private JavaType holding(Value first, Value second, @Nullable JavaType wanted) {
    if (first.type().equals(Value.NEVER)
        || second.type().equals(Value.NEVER)
        || first.type().equals(second.type())) {
      return first.type().equals(Value.NEVER) ? second.type() : first.type();
    }
    JavaType content =
        wanted != null && wanted.content().base() != Library.OBJECT
            ? wanted.content().unboxed()
            : first.isNothing()
                ? second.content()
                : second.isNothing() ? first.content() : common(first, second);
    if (content.base() == Library.OBJECT || content.base() == Library.VOID) {
      return Value.ANY;
    }
    boolean isNull = first.state().admitsNull() || second.state().admitsNull();
    boolean undefined = first.state().admitsUndefined() || second.state().admitsUndefined();
    return (content.base() == Library.INT ? Value.DOUBLE : content)
        .in(NullState.admitting(isNull, undefined));
  }

  private JavaType common(Value first, Value second) {
    if (first.isNumber() && second.isNumber()) {
      return Value.DOUBLE;
    }
    for (List<Value> pair : List.of(List.of(first, second), List.of(second, first))) {
      JavaType wide = pair.get(1).content();
      Object constant = pair.get(0).constant();
      if (frame.plan.isSubtype(pair.get(0).content().definite(), wide.definite())
          || (constant != null
              && frame.plan.formOf(wide) instanceof Form.Enumeration it
              && it.members().stream().anyMatch(each -> each.value().equals(constant)))) {
        return pair.get(0).type().mayBeNull() && pair.get(0).state() == NullState.PLAIN
            ? pair.get(0).type()
            : wide;
      }
    }
    return Value.ANY;
  }

  Value logical(Expr.Binary node, @Nullable JavaType wanted) {
    Supplier<Value> right = () -> frame.expressions.of(node.right(), wanted);
    if (node.operator().equals("??")) {
      return coalesce(node, wanted);
    } else if (node.operator().equals("&&")
        && node.left() instanceof Expr.Binary inner
        && inner.operator().equals("&&")) {
      // Grouped to the right, each test holds for all that follows it.
      Expr rest = new Expr.Binary(node.span(), inner.right(), "&&", node.right());
      return logical(new Expr.Binary(node.span(), inner.left(), "&&", rest), wanted);
    }
    boolean early = frame.order.isUntouched();
    Value first = frame.expressions.of(node.left());
    if (first.type().unboxed().equals(Value.BOOLEAN)) {
      return ofBoolean(first, node.operator(), right, wanted);
    }
    Order.Held left = frame.order.holdJustWritten(first, Temporaries.nameFor(node.left()), early);
    Value test = frame.operators.truthy(left.first());
    if (node.operator().equals("||")) {
      return either(test, () -> present(left.again()), right, wanted);
    } else if (test.constant() != null) {
      return either(test, right, () -> falsy(left.again()), wanted);
    }
    Set<String> before = frame.known.snapshot();
    Value second = assuming(test.proofs().whenTrue(), right);
    JavaType both =
        second.isNothing() || second.type().equals(Value.VOID)
            ? null
            : (second.is(Library.INT) ? Value.DOUBLE : second.content()).in(NullState.NULLISH);
    return either(test, second, before, () -> falsy(left.again(), both), wanted);
  }

  /** Java's own operator, where the right side is a boolean too. */
  private Value ofBoolean(
      Value left, String operator, Supplier<Value> right, @Nullable JavaType wanted) {
    boolean and = operator.equals("&&");
    if (left.constant() instanceof Boolean known) {
      return known == and ? right.get() : left;
    }
    Set<String> before = frame.known.snapshot();
    Value test = and ? left : frame.operators.not(left);
    Value second = assuming(test.proofs().whenTrue(), right);
    if (!second.type().unboxed().equals(Value.BOOLEAN)) {
      return either(test, second, before, () -> Value.constant(!and), wanted);
    }
    Set<String> proved = frame.known.snapshot();
    frame.known.meet(before);
    return and
        ? both(left, second, proved)
        : frame.operators.infix(Value.BOOLEAN, left, "||", second, Binds.OR);
  }

  private Value present(Value value) {
    return value.is(Library.OBJECT) && !value.state().wraps()
        ? value
        : frame.states.unwrapped(value);
  }

  /** What is left of a value that is falsy: an object is nothing then, and a boolean false. */
  Value falsy(Value value) {
    return falsy(value, null);
  }

  private Value falsy(Value value, @Nullable JavaType wanted) {
    if (value.type().equals(Value.BOOLEAN)) {
      return Value.constant(false);
    } else if (value.state() == NullState.PLAIN
        || !frame.operators.isAlwaysTruthy(value.content())) {
      return value;
    }
    return value.state() == NullState.NULLISH
        ? either(frame.states.is(value, true), () -> Value.NULL, () -> Value.UNDEFINED, wanted)
        : value.state() == NullState.NULLABLE ? Value.NULL : Value.UNDEFINED;
  }

  private Value coalesce(Expr.Binary node, @Nullable JavaType wanted) {
    Supplier<Value> right = () -> frame.expressions.of(node.right(), wanted);
    if (node.left() instanceof Expr.Chain chain) {
      Set<String> before = frame.known.snapshot();
      Reached there = open(() -> probe(new Expr.Probe(chain.span(), chain.operand())));
      return there.condition().constant() != null
          ? there.value()
          : either(there.condition(), there.value(), before, right, wanted);
    }
    boolean early = frame.order.isUntouched();
    Value left = frame.expressions.of(node.left());
    Value brief =
        isAtHand(node.right())
            ? briefly(left, frame.expressions.of(node.right(), left.type().content()))
            : lazily(left, node.right(), wanted);
    return brief != null
        ? brief
        : orElse(
            frame.order.holdJustWritten(left, Temporaries.nameFor(node.left()), early),
            wanted != null
                ? right
                : () ->
                    frame.expressions.of(
                        node.right(),
                        node.right() instanceof Expr.ObjectOf
                                || node.right() instanceof Expr.ArrayOf
                            ? left.type().content()
                            : null),
            wanted);
  }

  /** Whether evaluating it where it is not needed does no harm, and costs next to nothing. */
  private boolean isAtHand(Expr value) {
    return value instanceof Expr.Constant
        || value instanceof Expr.Read
        || (value instanceof Expr.ArrayOf list && list.elements().isEmpty())
        || (value instanceof Expr.Property it
            && it.owner() instanceof Expr.Read owner
            && frame.valueOf(owner.variable()).state() == NullState.PLAIN
            && frame.plan.formOf(frame.valueOf(owner.variable()).type()) instanceof Form.Data data
            && data.kind() == Form.Kind.VALUE);
  }

  private Value orElse(Order.Held left, Supplier<Value> right, @Nullable JavaType wanted) {
    return either(frame.states.isThere(left.first()), () -> present(left.again()), right, wanted);
  }

  /** A default that is at hand, and of the same type, needs no test. */
  private @Nullable Value briefly(Value left, Value fallback) {
    JavaType content = left.type().content();
    if (left.state() == NullState.PLAIN
        || left.isNothing()
        || frame.states.isDynamic(left)
        || frame.states.isDynamic(fallback)
        || fallback.state() != NullState.PLAIN
        || !common(left, fallback).equals(left.content())) {
      return null;
    }
    Value other = frame.declarations.targeted(frame.coercions.to(fallback, content.boxed()));
    return left.type().has(JavaType.Flag.NULLABLE)
        ? frame.callStatic(content, Objects.class, "requireNonNullElse", left, other)
        : frame.queryOn(content, left, "orElse", other);
  }

  /** Where no nothing is wanted, a default that a lambda can make needs no test either. */
  private @Nullable Value lazily(Value left, Expr fallback, @Nullable JavaType wanted) {
    JavaType content = left.type().content();
    if (!left.state().wraps()
        || frame.states.isDynamic(left)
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
                        && !Declarations.needsCell(read.variable())))) {
      return null;
    }
    Value supplier =
        frame.lambdas.lambda(
            Function.returning(List.of(), fallback),
            Signature.plain("", List.of(), content),
            false);
    return frame.callOn(content, left, "orElseGet", supplier);
  }

  /** A default replaces undefined, but not null. */
  Value withDefault(Expr.Default node, @Nullable JavaType wanted) {
    boolean early = frame.order.isUntouched();
    Value given = frame.expressions.of(node.value());
    Supplier<Value> fallback =
        () ->
            frame.expressions.of(node.fallback(), wanted != null ? wanted : given.type().content());
    if (!given.state().admitsUndefined() && !frame.states.isDynamic(given)) {
      return given;
    }
    if (given.state() == NullState.NULLISH
        && !frame.states.isDynamic(given)
        && node.fallback() instanceof Expr.Nothing it
        && it.isNull()) {
      return frame.states.restated(given, NullState.NULLABLE);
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
    Order.Held value = frame.order.holdJustWritten(given, Temporaries.nameFor(node.value()), early);
    NullState left = given.state().admitsNull() ? NullState.NULLABLE : NullState.PLAIN;
    Supplier<Value> own =
        () ->
            frame.states.isDynamic(given)
                ? value.again()
                : frame.states.restated(value.again(), left);
    return given.state() == NullState.NULLISH
        ? either(frame.states.is(value.first(), false), fallback, own, wanted)
        : either(frame.operators.not(frame.states.is(value.first(), false)), own, fallback, wanted);
  }

  Value chain(Expr.Chain node, @Nullable JavaType wanted) {
    Set<String> before = frame.known.snapshot();
    Reached there = open(() -> frame.expressions.of(node.operand()));
    if (there.value().type().equals(Value.VOID) && there.condition().constant() == null) {
      frame.known.meet(before);
      return frame.order.afterStatements(
          () -> {
            frame.order.precede(
                frame.code("if ($L) {\n$>$L;\n$<}\n", there.condition(), there.value()));
            return Value.UNDEFINED;
          });
    }
    return there.condition().constant() != null
        ? there.value()
        : either(there.condition(), there.value(), before, () -> Value.UNDEFINED, wanted);
  }

  /** Whether a chain is not cut short, and a test of its end holds. */
  Value whereReached(Supplier<Value> test) {
    Set<String> before = frame.known.snapshot();
    Reached there = open(test);
    Set<String> proved = frame.known.snapshot();
    frame.known.meet(before);
    return both(there.condition(), there.value(), proved);
  }

  /** Writes the links of a chain, with what their tests prove still known afterwards. */
  Reached open(Supplier<Value> links) {
    Value outer = reached;
    reached = Value.constant(true);
    try {
      Value value = frame.order.chained(links);
      return new Reached(reached, value);
    } finally {
      reached = outer;
    }
  }

  Value probe(Expr.Probe node) {
    boolean early = frame.order.isUntouched();
    Value value = frame.expressions.of(node.operand());
    if (frame.states.isCertain(value)) {
      return value;
    }
    Order.Held held =
        frame.order.holdJustWritten(value, Temporaries.nameFor(node.operand()), early);
    Value test = frame.states.isThere(held.first());
    reached = both(reached, test, frame.known.snapshot());
    frame.known.add(test.proofs().whenTrue());
    frame.order.cutShort();
    return present(held.again());
  }
}
