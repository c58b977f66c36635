package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a function expression its type, and its parameters theirs from the context. */
final class Functions {
  /** The signature that was expected of a function when it was first checked. */
  private record Expectation(Context context, @Nullable Callable signature) {}

  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Expectation> expectations = new NodeMap<>();
  private final NodeMap<Node, Context> inPlace = new NodeMap<>();
  private final NodeMap<Node, Type> functions = new NodeMap<>();
  private final NodeMap<Node, Type> given = new NodeMap<>();
  private final NodeMap<Node, Type> parameters = new NodeMap<>();
  private final NodeMap<Node, Boolean> sensitive = new NodeMap<>();

  Functions(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Routine routineOf(Signature signature) {
    return Objects.requireNonNull(Routine.of(checker.parentOf(signature)));
  }

  /**
   * Whether the node's type needs a context: it holds a function whose parameters have no types.
   */
  boolean needsContext(Node node) {
    Boolean needs = sensitive.get(node);
    if (needs == null) {
      needs = findsNeed(node);
      sensitive.put(node, needs);
    }
    return needs;
  }

  private boolean findsNeed(Node node) {
    Routine routine = Routine.of(node);
    if (routine != null) {
      Node body = routine.body();
      return routine.signature().typeParameters().isEmpty()
          && (routine.parameters().stream().anyMatch(it -> it.type() == null)
              || (body != null && !(node instanceof Expression.Arrow) && usesThis(body))
              || (routine.signature().result() == null
                  && checker.results.returnedBy(routine).stream().anyMatch(this::needsContext)));
    }
    boolean passesOn =
        node instanceof Expression.Parenthesized
            || node instanceof Expression.FunctionExpression
            || node instanceof Expression.ObjectLiteral
            || node instanceof Expression.ArrayLiteral
            || node instanceof Expression.Assignment
            || node instanceof Expression.MethodEntry
            || node instanceof Expression.Conditional
            || (node instanceof Expression.Binary it
                && (it.operator().equals("||") || it.operator().equals("??")));
    return passesOn && Children.of(node).stream().anyMatch(this::needsContext);
  }

  private static boolean usesThis(Node body) {
    return Nodes.contains(
        body,
        Expression.This.class::isInstance,
        it -> !Outline.isContainer(it) || it instanceof Expression.Arrow);
  }

  /** As in tsc, the first context that does not skip a function settles its parameters. */
  Type check(Node function, Context context) {
    Type type = functions.get(function);
    if (type != null) {
      return type;
    } else if (context.skipping() && needsContext(function)) {
      return Solver.PENDING;
    }
    Routine routine = Objects.requireNonNull(Routine.of(function));
    CallSignature wanted = checker.contexts.signatureFor(routine, context);
    Callable expected = wanted == null ? null : types.signatures.open(wanted);
    expectations.put(function, new Expectation(context, expected));
    if (expected != null) {
      give(routine, expected, context.solver());
    }
    type =
        types.signatures.typeOf(
            List.of(
                new CallSignature(routine.signature(), types.environments.at(function), null)
                    .with(CallSignature.Trait.IMPLEMENTED, true)
                    .with(CallSignature.Trait.BIVARIANT, function instanceof Member)));
    List<Property> added = checker.expandos.of(function);
    if (!added.isEmpty()) {
      type =
          types.intersections.of(
              List.of(type, Structured.OfValue.literal(added, List.of(), List.of(type))));
    }
    functions.put(function, type);
    checker.bodies.later(function);
    return type;
  }

  /** A function that is called where it is written takes its types from the call. */
  void calledInPlace(Expression.Call call, Context context) {
    Routine routine = Routine.inside(call.callee());
    if (routine == null) {
      return;
    }
    inPlace.put(routine.node(), new Context(context.type(), context.solver(), false, false));
    List<Signature.Parameter> all = routine.parameters();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).type() == null && all.get(i).initializer() == null) {
        boolean passed = i < call.arguments().size() && !all.get(i).rest();
        given.putIfAbsent(
            all.get(i),
            passed
                ? types.widening.forMutable(checker.check(call.arguments().get(i), Context.UNTYPED))
                : Type.Intrinsic.ANY);
      }
    }
  }

  /** Gives a parameter its type, whatever context its function meets later. */
  void settle(Signature.Parameter parameter, Type type) {
    given.putIfAbsent(parameter, type);
  }

  private void give(Routine routine, Callable expected, @Nullable Solver solver) {
    List<Signature.Parameter> all = routine.parameters();
    for (int i = 0; i < all.size() && solver != null && needsContext(routine.node()); i++) {
      Type wanted = expected.at(i);
      if (all.get(i).type() != null && wanted != null && !all.get(i).rest()) {
        solver.infer(typeOf(all.get(i)), wanted);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).type() == null) {
        give(all.get(i), i, expected, solver);
      }
    }
  }

  private void give(
      Signature.Parameter parameter, int position, Callable expected, @Nullable Solver solver) {
    Type whole = expected.wholeRest();
    Type type = parameter.rest() ? expected.from(position) : expected.at(position);
    if (solver != null
        && whole != null
        && !parameter.rest()
        && position >= expected.fixed().size()) {
      // The function itself may yet say what a rest of which nothing is known is.
      Type all = solver.knowsAllOf(whole) ? solver.fixing(whole) : solver.guessed(whole);
      type =
          types.keys.access(all, new Type.Literal((double) (position - expected.fixed().size())));
    }
    if (type != null) {
      settle(parameter, solver == null ? type : solver.fixing(type));
    }
  }

  /** A generic function that is passed on takes its type arguments from what it will be given. */
  Type fitted(Type type, Context context) {
    Solver solver = context.solver();
    if (solver == null || context.type() == null) {
      return type;
    }
    CallSignature generic = types.signatures.soleSignatureOf(type);
    CallSignature wanted =
        generic == null || !generic.isGeneric()
            ? null
            : types.signatures.soleSignatureOf(
                checker.facts.present(Objects.requireNonNull(context.type())));
    if (generic == null || wanted == null || wanted.isGeneric()) {
      return type;
    } else if (context.skipping()) {
      return Solver.PENDING;
    }
    Callable taken = types.signatures.open(wanted);
    Type given =
        taken.fixed().isEmpty() ? taken.parameters() : types.tuples.of(taken.fixed(), false);
    if (!solver.knowsAllOf(given)) {
      // Where tsc would make the result generic, we leave it untyped.
      return types.signatures.typeOf(List.of(types.signatures.withAny(generic)));
    }
    CallSignature known =
        Objects.requireNonNull(
            types.signatures.soleSignatureOf(
                solver.soFar(checker.facts.present(Objects.requireNonNull(context.type())))));
    return types.signatures.typeOf(
        List.of(Solver.fitted(types, generic, types.signatures.open(known))));
  }

  /** Lets what follows in an object or a tuple learn from a function that has just been checked. */
  void inferEarly(Node part, Type type, Context context) {
    Solver solver = context.solver();
    Type expected = context.type();
    if (solver != null && expected != null && !context.skipping() && needsContext(part)) {
      solver.infer(type, expected);
    }
  }

  /** The type of a parameter, without the {@code undefined} of a {@code ?}. */
  Type typeOf(Signature.Parameter parameter) {
    TypeNode annotation = parameter.type();
    return checker.once(
        parameters,
        parameter,
        () -> annotation != null ? checker.evaluate(annotation, parameter) : infer(parameter));
  }

  private Type infer(Signature.Parameter parameter) {
    Type expected = given.get(parameter);
    Expression initializer = parameter.initializer();
    if (expected != null) {
      return initializer == null
          ? expected
          : withFallback(expected, checker.check(initializer, Context.of(expected)));
    } else if (initializer != null
        && Forms.isNothing(initializer)
        && isBehindOverloads(parameter)) {
      // Callers see only the overloads, which may pass anything here.
      return Type.Intrinsic.ANY;
    } else if (initializer != null) {
      Type value =
          types.widening.forMutable(
              checker.check(
                  initializer, checker.patterns.contextOf(parameter.binding(), initializer)));
      return types.places.of(
          parameter,
          checker.patterns.padded(
              parameter.binding(),
              Forms.isEmptyArray(initializer) ? new Type.Array(Type.Intrinsic.ANY, false) : value));
    }
    if (types.places.takesArguments(parameter)) {
      return types.places.of(parameter, Type.Intrinsic.NEVER);
    }
    Routine routine = routineOf((Signature) Objects.requireNonNull(checker.parentOf(parameter)));
    if (routine.is(Member.Role.SETTER)) {
      Routine getter = checker.classes.accessorFor(routine, Member.Role.GETTER);
      return getter == null ? Type.Intrinsic.ANY : checker.results.inferredFor(getter);
    }
    if (checker.strictness.noImplicitAny() && !isExpected(routine)) {
      checker.patterns.reportImplicitAny(parameter);
    }
    return parameter.rest()
        ? new Type.Array(Type.Intrinsic.ANY, false)
        : checker.patterns.impliedBy(parameter.binding());
  }

  private boolean isBehindOverloads(Signature.Parameter parameter) {
    return routineOf((Signature) Objects.requireNonNull(checker.parentOf(parameter))).node()
            instanceof Declaration.FunctionDeclaration it
        && types.names.outlineOf(it).symbolOf(it).declarations(it.getClass()).size() > 1;
  }

  private Type withFallback(Type expected, Type fallback) {
    Type widened = types.widening.forMutable(fallback);
    return !types.isAssignable(fallback, expected) && types.isAssignable(expected, widened)
        ? widened
        : expected;
  }

  private boolean isExpected(Routine routine) {
    Expectation expectation = expectations.get(routine.node());
    return expectation != null && expectation.context().type() != null;
  }

  /** What the context of a function expression expects it to return. */
  Context expectedResult(Routine routine) {
    Expectation expectation = expectations.get(routine.node());
    if (expectation == null || expectation.context().type() == null) {
      return inPlace.getOrDefault(routine.node(), Context.NONE);
    }
    Callable signature = expectation.signature();
    return signature == null
        ? Context.UNTYPED
        : checker.contexts.within(
            new Context(null, expectation.context().solver(), false, false), signature.result());
  }

  /** The arguments that the context passes, where it has one type for them all. */
  Type expectedArguments(Signature signature) {
    Expectation expectation = expectations.get(routineOf(signature).node());
    Callable expected = expectation == null ? null : expectation.signature();
    Type all = expected == null || !expected.fixed().isEmpty() ? null : expected.wholeRest();
    Solver solver = expectation == null ? null : expectation.context().solver();
    return all == null ? Type.Intrinsic.ANY : solver == null ? all : solver.guessed(all);
  }

  @Nullable Type expectedThis(Routine routine) {
    Expectation expectation = expectations.get(routine.node());
    Callable signature = expectation == null ? null : expectation.signature();
    Type self = signature == null ? null : signature.self();
    Solver solver = expectation == null ? null : expectation.context().solver();
    return self == null || solver == null ? self : solver.fixing(self);
  }
}
