package dev.ts2java.translator.passes;

import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Contract;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checks for null where TypeScript takes a value to be there and the Nullness Checker does not. The
 * Checker forgets what it knew of a field at each call, so in {@code if (a.b != null) { f();
 * use(a.b); }} the last {@code a.b} gets {@code Objects.requireNonNull}. A method whose body proves
 * its TypeScript contract gets the annotation for that.
 */
final class InsertNullChecks extends NullnessFlow {
  private final Contracts contracts;

  /** What is known at every way out of the function at hand. */
  private NonNullPaths atExits = NonNullPaths.UNREACHABLE;

  /** The same for the function that has just ended. */
  private NonNullPaths atLastExits = NonNullPaths.UNREACHABLE;

  private InsertNullChecks(Contracts contracts) {
    this.contracts = contracts;
  }

  static UnaryOperator<CodeClass> in(List<CodeClass> classes) {
    Contracts contracts =
        new Contracts(classes, (all, method) -> new InsertNullChecks(all).proves(method));
    return it -> it.rewrite(new InsertNullChecks(contracts));
  }

  private boolean proves(JavaMember.Method method) {
    function(method.parameters(), method.body());
    return !atLastExits.reachable()
        || atLastExits.has(
            method.parameters().get(Objects.requireNonNull(method.contract()).position()).read());
  }

  @Override
  public JavaMember member(JavaMember member) {
    NonNullPaths outer = known;
    // The Checker takes nothing along into the methods of an anonymous class but what a lambda
    // gets.
    known = known.inLambda();
    JavaMember checked = super.member(member);
    known = outer;
    return checked instanceof JavaMember.Method it ? contracts.annotated(it) : checked;
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    NonNullPaths outer = atExits;
    atExits = NonNullPaths.UNREACHABLE;
    List<JavaStmt> checked = super.function(parameters, body);
    atLastExits = atExits;
    atExits = outer;
    return checked;
  }

  @Override
  void leaving(NonNullPaths there) {
    atExits = atExits.meet(there);
  }

  @Override
  public Value value(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Unwrap it) {
      return unwrapped(value(it.operand()), it, value.type());
    } else if (code instanceof JavaExpr.Stored it) {
      return wrapped(value(it.operand()), value.type());
    } else if (code instanceof JavaExpr.Call it) {
      return call(value, it);
    } else if (code instanceof JavaExpr.Conditional it) {
      return conditional(value, it);
    } else if (code instanceof JavaExpr.Binary it && it.shortCircuits()) {
      Tested test = test(value);
      known = test.whenTrue().meet(test.whenFalse());
      return test.condition();
    }
    Value checked = super.value(value);
    if (checked.code() instanceof JavaExpr.Assign it) {
      boolean present = it.present() || known.has(it.value());
      known =
          it.target().code() instanceof JavaExpr.Read read
              ? known.afterAssignments(Set.of(read.local()))
              : known.afterCall();
      known = present ? known.with(it.target()) : known;
    } else if (code instanceof JavaExpr.New
        || code instanceof JavaExpr.Anonymous
        || code instanceof JavaExpr.ConstructorCall
        || (code instanceof JavaExpr.Member it && it.stability() == JavaExpr.Stability.UNTRACKED)) {
      known = known.afterCall();
    }
    return checked;
  }

  /** An arm of a switch expression. */
  @Override
  public Value branch(Value value) {
    NonNullPaths start = known;
    Value checked = value(value);
    known = known.meet(start);
    return checked;
  }

  private Value conditional(Value value, JavaExpr.Conditional node) {
    Tested test = test(node.condition());
    known = test.whenTrue();
    Value yes = value(node.whenTrue());
    NonNullPaths afterYes = known;
    known = test.whenFalse();
    Value no = value(node.whenFalse());
    known = known.meet(afterYes);
    return value.written(new JavaExpr.Conditional(test.condition(), yes, no));
  }

  private Value call(Value value, JavaExpr.Call node) {
    Value receiver = value(node.receiver());
    Contract contract = node.contract();
    boolean ofRuntime = isOfRuntime(node);
    Set<AccessPath> asserted = Set.of();
    List<Value> arguments = new ArrayList<>();
    for (Value argument : node.arguments()) {
      if (contract != null
          && contract.proof() == Function.Proof.ASSERTS_TRUTH
          && contract.position() == arguments.size()) {
        Tested test = test(argument);
        known = test.whenTrue().meet(test.whenFalse());
        asserted = test.whenTrue().afterCall().paths();
        arguments.add(test.condition());
      } else if (ofRuntime && argument.code() instanceof JavaExpr.Stored it) {
        Value operand = value(it.operand());
        arguments.add(
            known.has(operand)
                ? operand.typed(operand.type().content().definite())
                : wrapped(operand, argument.type()));
      } else {
        arguments.add(value(argument));
      }
    }
    JavaExpr.Call checked = simplified(node.on(receiver, arguments));
    known =
        (node.effect() == Effect.OPAQUE || node.effect() == Effect.WRITES
                ? known.afterCall()
                : known)
            .with(asserted);
    if (node.is(Objects.class, "requireNonNull")) {
      known = known.with(arguments.get(0));
    } else if (contract != null && contract.proof() != Function.Proof.PREDICATE) {
      known = contracts.apply(checked, known);
    }
    return value.written(checked);
  }

  /** What a call becomes where its one argument is known to be there. */
  private JavaExpr.Call simplified(JavaExpr.Call call) {
    Value sole = call.arguments().size() == 1 ? call.arguments().get(0) : null;
    if (sole == null
        || !known.has(sole)
        || sole.type().content().mayBeNull()
        || sole.is(Library.OBJECT)) {
      return call;
    }
    if (call.is(Optional.class, "ofNullable")
        || call.is(Nullish.class, "ofNullable")
        || call.is(Nullish.class, "ofDefined")) {
      return new JavaExpr.Call(call.receiver(), "of", call.arguments(), call.effect());
    }
    JavaType content = sole.type().content();
    return call.is(Js.class, "string") || call.is(Js.class, "number")
        ? call.on(
            call.receiver(),
            List.of(sole.state().wraps() ? inside(sole, content) : sole.typed(content)))
        : call;
  }

  private static boolean isOfRuntime(JavaExpr.Call call) {
    Class<?> home = call.home();
    return home != null && home.getPackageName().equals(Js.class.getPackageName());
  }

  private static boolean startsInRuntime(Value value) {
    return value.code() instanceof JavaExpr.Call it
        ? isOfRuntime(it) || startsInRuntime(it.receiver())
        : value.code() instanceof JavaExpr.Member member && startsInRuntime(member.owner());
  }

  private Value wrapped(Value operand, JavaType type) {
    return Java.callStatic(type, Optional.class, known.has(operand) ? "of" : "ofNullable", operand);
  }

  private static Value inside(Value wrapper, JavaType type) {
    return wrapper.accessor(type, "orElseThrow", JavaExpr.Stability.ALWAYS);
  }

  private Value unwrapped(Value operand, JavaExpr.Unwrap node, JavaType type) {
    boolean wraps = operand.state().wraps();
    // An Optional is no matter for the Checker: it only gets a message where TypeScript may be
    // wrong.
    if (known.has(operand)
        || (wraps
            && node.trust() == JavaExpr.Trust.NARROWED
            && (!operand.isPath() || operand.isFixed()))) {
      return wraps ? inside(operand, type) : operand.typed(type);
    }
    if (node.trust() == JavaExpr.Trust.NARROWED_TO_VARIABLE) {
      return Java.callStatic(Effect.PURE, type, Js.class, "narrowed", operand).withTypes(type);
    }
    Value place = Value.of(Value.STRING, node.place());
    if (node.trust() == JavaExpr.Trust.CLAIMED_OF_ANY) {
      return Java.callStatic(type, Js.class, "present", operand, place);
    }
    known = (wraps ? known.afterCall() : known).with(operand);
    if (wraps) {
      return operand.call(
          Effect.OPAQUE,
          type,
          "orElseThrow",
          Java.lambda(
              List.of(),
              List.of(
                  new JavaStmt.Return(Java.create(Java.type(NullPointerException.class), place)))));
    }
    Value checked = Java.callStatic(type, Objects.class, "requireNonNull", operand, place);
    // Around a generic call of the runtime, the Checker would infer a nullable type again.
    return startsInRuntime(operand)
        ? checked.withTypes(operand.type().content().definite())
        : checked;
  }

  @Override
  Tested test(Value condition) {
    JavaExpr code = condition.code();
    if (code instanceof JavaExpr.Unary it && it.operator().equals("!")) {
      Tested inner = test(it.operand());
      return new Tested(
          Java.not(inner.condition()),
          /* whenTrue= */ inner.whenFalse(),
          /* whenFalse= */ inner.whenTrue());
    } else if (code instanceof JavaExpr.Binary it && it.shortCircuits()) {
      boolean and = it.operator().equals("&&");
      Tested left = test(it.left());
      known = and ? left.whenTrue() : left.whenFalse();
      Tested right = test(it.right());
      return new Tested(
          condition.written(
              new JavaExpr.Binary(left.condition(), it.operator(), right.condition())),
          and ? right.whenTrue() : left.whenTrue().meet(right.whenTrue()),
          and ? left.whenFalse().meet(right.whenFalse()) : right.whenFalse());
    }
    Value checked = value(condition);
    NonNullPaths whenTrue =
        checked.code() instanceof JavaExpr.Call it && it.contract() != null
            ? contracts.apply(it, known)
            : known;
    Value yes = provedBy(checked.code(), true);
    Value no = provedBy(checked.code(), false);
    return new Tested(
        checked, yes == null ? whenTrue : whenTrue.with(yes), no == null ? known : known.with(no));
  }

  /** The value that is there where a test has an outcome, if any. */
  private static @Nullable Value provedBy(JavaExpr test, boolean outcome) {
    if (test instanceof JavaExpr.Binary it
        && it.right().code() instanceof JavaExpr.Literal literal
        && literal.value() == null) {
      return it.operator().equals(outcome ? "!=" : "==") ? it.left() : null;
    } else if (test instanceof JavaExpr.InstanceOf it) {
      return outcome ? AccessPath.behindOrNull(it.operand()) : null;
    } else if (test instanceof JavaExpr.Call it && it.receiver().state().wraps()) {
      return outcome && (it.name().equals("isPresent") || it.name().equals("hasValue"))
          ? it.receiver()
          : null;
    } else if (test instanceof JavaExpr.Call it && it.arguments().size() == 1) {
      Value argument = it.arguments().get(0);
      if (argument.code() instanceof JavaExpr.Assign) {
        return null; // The Checker applies a method's contract to a variable, but not to its
        // assignment.
      }
      return (outcome
              ? it.is(Js.class, "truthy")
              : it.is(Js.class, "isNothing")
                  || (it.is(Js.class, "isNull") && !argument.state().wraps()))
          ? argument
          : null;
    }
    return null;
  }
}
