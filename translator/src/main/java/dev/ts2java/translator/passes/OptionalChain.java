package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A chain of calls on an {@code Optional}, in the making. Each step gives a longer chain, or null
 * where Java or the Nullness Checker would take it otherwise than the code that it replaces.
 *
 * @param optional the chain so far
 * @param subject what the replaced code unwraps to get the value of the chain
 * @param canDefer whether an expression may stand in a lambda
 */
record OptionalChain(Value optional, Value subject, CodePlan plan, Predicate<Value> canDefer) {
  /** The most nodes of an expression that reads better as a lambda than under a test. */
  private static final int BRIEF = 14;

  /** The chain that a test of an {@code Optional} starts. */
  static @Nullable OptionalChain startedBy(Value test, CodePlan plan, Predicate<Value> canDefer) {
    Value tested = Presence.testedBy(test);
    if (tested == null
        || tested.state() != NullState.OPTIONAL
        || tested.type().content().state() != NullState.PLAIN) {
      return null;
    }
    return tested.code() instanceof JavaExpr.Assign it
        ? new OptionalChain(it.value(), it.target(), plan, canDefer)
        : tested.repeatable() ? new OptionalChain(tested, tested, plan, canDefer) : null;
  }

  private JavaType content() {
    return optional.type().content();
  }

  boolean isIn(Value code) {
    return Syntax.count(code, it -> Syntax.same(it, subject)) > 0;
  }

  private boolean isContent(Value code) {
    return Presence.unwraps(code, subject) && code.type().boxed().equals(content());
  }

  /** The chain that is empty too where a further test fails. */
  @Nullable OptionalChain where(Value test) {
    Value inner =
        test.code() instanceof JavaExpr.Binary it
                && it.operator().equals("!=")
                && Syntax.isNull(it.right())
            ? it.left()
            : Presence.testedBy(test);
    boolean assigns = inner != null && inner.code() instanceof JavaExpr.Assign;
    if (inner == null || !(assigns || inner.repeatable())) {
      Value lambda = lambda(test);
      return lambda == null ? null : then("filter", optional.type(), lambda, subject);
    }
    Value read = inner.code() instanceof JavaExpr.Assign it ? it.value() : inner;
    Value next = inner.code() instanceof JavaExpr.Assign it ? it.target() : inner;
    return read.state() == NullState.OPTIONAL
        ? flatMapped(read, next)
        : mapped(read.state() == NullState.NULLISH ? Presence.orNull(read) : read, next);
  }

  private @Nullable OptionalChain flatMapped(Value code, Value next) {
    Value lambda = code.type().content().state() == NullState.PLAIN ? lambda(code) : null;
    return lambda == null ? null : then("flatMap", code.type(), lambda, next);
  }

  private @Nullable OptionalChain mapped(Value code, Value next) {
    JavaType result = code.type().content().boxed();
    Value lambda =
        result.state() == NullState.PLAIN
                && !(code.is(Library.INT) || code.is(Library.LONG) || code.isNothing())
                && !(code.is(Library.OBJECT) || code.isLambda())
                && code.type().content().equals(code.type().content().bare())
                && !Types.hasVariables(result)
            ? lambda(code)
            : null;
    if (lambda == null) {
      return null;
    }
    OptionalChain longer = then("map", result.in(NullState.OPTIONAL), lambda, next);
    return Types.hasNoSubtypes(result, plan)
            || (code.code() instanceof JavaExpr.Member && result.base() instanceof Library)
        ? longer
        : new OptionalChain(longer.optional.withTypes(result), next, plan, canDefer);
  }

  private OptionalChain then(String name, JavaType type, Value lambda, Value next) {
    boolean writes = Interference.of(((JavaExpr.Lambda) lambda.code()).body()).writes;
    Effect effect = writes ? Effect.WRITES : name.equals("map") ? Effect.READS : Effect.OPAQUE;
    return new OptionalChain(optional.call(effect, type, name, lambda), next, plan, canDefer);
  }

  /** A lambda that gives some code for the value of the chain. */
  private @Nullable Value lambda(Value code) {
    Local each = Local.temporary("it", content());
    Value body =
        Syntax.replacing(it -> Presence.unwraps(it, subject) ? each.read().typed(it.type()) : null)
            .value(code);
    int uses = Syntax.count(body, it -> Syntax.isRead(it, each));
    return uses > 0
            && !isIn(body)
            && Syntax.count(body, it -> true) <= BRIEF
            && Syntax.count(body, it -> it.code() instanceof JavaExpr.Conditional) == 0
            && canDefer.test(body)
            && (subject.isFixed() || !Interference.of(List.of(new JavaStmt.Evaluate(code))).writes)
        ? Java.lambda(List.of(each), List.of(new JavaStmt.Return(body)))
        : null;
  }

  /** Whether the chain has a value for which a last test holds. */
  @Nullable Value holds(Value test) {
    JavaExpr code = test.code();
    if (isContent(test) && test.is(Library.BOOLEAN)) {
      return optional.call(Effect.READS, Value.BOOLEAN.boxed(), "orElse", Value.constant(false));
    } else if (code instanceof JavaExpr.Call it
        && it.name().equals("equals")
        && isContent(it.receiver())
        && it.arguments().get(0).code() instanceof JavaExpr.Literal) {
      return it.arguments()
          .get(0)
          .call(Effect.READS, Value.BOOLEAN, "equals", Presence.orNull(optional));
    } else if (code instanceof JavaExpr.Binary it
        && it.operator().equals("==")
        && isContent(it.left())
        && it.right().constant() != null
        && plan.formOf(content()) instanceof Form.Enumeration) {
      return Java.binary(Value.BOOLEAN, Presence.orNull(optional), "==", it.right());
    }
    OptionalChain longer = where(test);
    return longer == null ? null : longer.optional.call(Effect.READS, Value.BOOLEAN, "isPresent");
  }

  /** One value where the chain has one, and else another. */
  @Nullable Value choose(Value there, Value otherwise, JavaType type) {
    if (type.state() == NullState.OPTIONAL) {
      OptionalChain end = asOptional(there);
      return end == null || !end.optional.type().equals(type) ? null : end.or(otherwise);
    } else if (type.state().wraps()) {
      return null;
    }
    OptionalChain end;
    if (isContent(there)) {
      end = this;
    } else if (there.code() instanceof JavaExpr.Call it
        && it.name().equals("orElse")
        && it.receiver().state() == NullState.OPTIONAL
        && Syntax.same(it.arguments().get(0), otherwise)) {
      end = flatMapped(it.receiver(), it.receiver());
    } else {
      end = !there.type().mayBeNull() || Syntax.isNull(otherwise) ? mapped(there, there) : null;
    }
    return end == null || !end.content().equals(type.content().definite())
        ? null
        : end.orElse(otherwise, type);
  }

  private @Nullable OptionalChain asOptional(Value there) {
    if (Syntax.same(there, subject) && subject.state() == NullState.OPTIONAL) {
      return this;
    } else if (there.code() instanceof JavaExpr.Call it && it.is(Optional.class, "of")) {
      Value inside = it.arguments().get(0);
      return isContent(inside) ? this : mapped(inside, inside);
    }
    return null;
  }

  private @Nullable Value or(Value otherwise) {
    return Presence.isEmpty(otherwise)
        ? optional
        : canDefer.test(otherwise)
            ? optional.call(effectOf(otherwise), optional.type(), "or", supplier(otherwise))
            : null;
  }

  /**
   * The value of the chain where its last step gives an {@code Optional}, and it has no default.
   */
  @Nullable Value flatten(Value there, JavaType type) {
    OptionalChain end = there.type().equals(type) ? flatMapped(there, there) : null;
    return end == null ? null : end.optional;
  }

  private @Nullable Value orElse(Value given, JavaType type) {
    boolean widens = given.is(Library.INT) || given.is(Library.LONG);
    if (widens && !content().unboxed().equals(Value.DOUBLE)) {
      return null;
    }
    Value other =
        !widens
            ? given
            : given.constant() != null
                ? Java.literal(Value.DOUBLE, given.constant())
                : Java.cast(Value.DOUBLE, given);
    boolean isAtHand =
        (other.repeatable() || isEmptyCollection(other))
            && Syntax.count(
                    given,
                    it ->
                        it.code() instanceof JavaExpr.Unwrap || it.code() instanceof JavaExpr.Cast)
                == 0
            && (other.isFixed()
                || isEmptyCollection(other)
                || other.code() instanceof JavaExpr.Literal
                || !writes());
    if (isAtHand) {
      return optional.call(Effect.READS, type.boxed(), "orElse", other);
    }
    return !other.type().mayBeNull() && !other.isLambda() && canDefer.test(other)
        ? optional.call(effectOf(other), type.boxed(), "orElseGet", supplier(other))
        : null;
  }

  private static boolean isEmptyCollection(Value value) {
    return value.code() instanceof JavaExpr.New it
        && it.arguments().isEmpty()
        && it.type().base() instanceof JavaType.Platform;
  }

  private boolean writes() {
    return Interference.of(List.of(new JavaStmt.Evaluate(optional))).writes;
  }

  private static Effect effectOf(Value deferred) {
    return Interference.of(List.of(new JavaStmt.Evaluate(deferred))).writes
        ? Effect.WRITES
        : Effect.OPAQUE;
  }

  private static Value supplier(Value value) {
    return Java.lambda(List.of(), List.of(new JavaStmt.Return(value)));
  }
}
