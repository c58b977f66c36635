package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Flow;
import dev.ts2java.frontend.flow.FlowBuilder;
import dev.ts2java.frontend.flow.FlowGraph;
import dev.ts2java.frontend.flow.Flows;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Guard;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Infers what a function returns, and what that proves of its arguments. */
final class Results {
  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Type> results = new NodeMap<>();
  private final NodeMap<Node, Optional<Guard>> guards = new NodeMap<>();

  Results(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  FlowGraph.Exits exitsOf(Routine routine) {
    return checker.flows.graphOf(routine.node()).exitsOf(routine.node());
  }

  /** The expressions whose values a function returns. */
  List<Expression> returnedBy(Routine routine) {
    return routine.body() instanceof Expression it
        ? List.of(it)
        : exitsOf(routine).returns().stream()
            .flatMap(each -> Stream.ofNullable(each.value()))
            .toList();
  }

  boolean runsOffItsEnd(Routine routine) {
    return routine.body() instanceof Statement
        && checker.flows.reachability.reaches(exitsOf(routine).end());
  }

  boolean mayReturnNothing(Routine routine) {
    return runsOffItsEnd(routine)
        || exitsOf(routine).returns().stream().anyMatch(it -> it.value() == null);
  }

  /** What is expected of the function's result, by its annotation or else by its context. */
  Context expectedOf(Routine routine) {
    Type declared = declaredFor(routine);
    return declared != null ? Context.of(declared) : checker.functions.expectedResult(routine);
  }

  /** The result that is written: for a getter, also as what its setter takes. Else null. */
  @Nullable Type declaredFor(Routine routine) {
    TypeNode annotation = routine.signature().result();
    Routine setter =
        annotation == null && routine.is(Member.Role.GETTER)
            ? checker.classes.accessorFor(routine, Member.Role.SETTER)
            : null;
    if (setter != null && !setter.parameters().isEmpty()) {
      annotation = setter.parameters().get(0).type();
    }
    return annotation == null ? null : checker.evaluate(annotation, routine.signature());
  }

  /** The context of the values after {@code return}. */
  Context returning(Routine routine) {
    Context whole = expectedOf(routine);
    if (whole.type() != null && routine.generator()) {
      return whole.expecting(
          checker.iteration.stepsOf(checker.contexts.expected(whole)).returned());
    }
    return routine.async() ? checker.promises.awaiting(whole) : whole;
  }

  Context yielding(Routine routine, boolean delegates) {
    Context whole = expectedOf(routine);
    return whole.type() == null || delegates
        ? whole
        : whole.expecting(checker.iteration.stepsOf(checker.contexts.expected(whole)).yielded());
  }

  Type inferredFor(Routine routine) {
    Type declared = declaredFor(routine);
    return declared != null
        ? declared
        : checker.once(results, routine.node(), () -> infer(routine));
  }

  private Type infer(Routine routine) {
    Context context = returning(routine);
    Type returned =
        types.places.of(routine.signature(), widened(returned(routine, context), context));
    if (!routine.generator()) {
      return routine.async() ? types.builtIn("Promise", returned) : returned;
    }
    List<Type> yielded =
        exitsOf(routine).yields().stream()
            .map(it -> checker.bodies.yieldedBy(it, routine))
            .toList();
    Type item = widened(types.bestUnion.of(yielded), yielding(routine, false));
    return types.builtIn(
        routine.async() ? "AsyncGenerator" : "Generator", item, returned, Type.Intrinsic.ANY);
  }

  private Type returned(Routine routine, Context context) {
    List<Expression> values = returnedBy(routine);
    boolean returnsNothing = mayReturnNothing(routine);
    if (values.isEmpty()) {
      boolean declared = !FlowBuilder.isClosure(routine.node(), checker.outline(routine.node()));
      Type expected = context.type();
      if (expected != null && routine.async()) {
        expected = checker.promises.awaited(expected);
      }
      if (!returnsNothing && !declared) {
        return Type.Intrinsic.NEVER;
      }
      return expected != null && types.members(expected).contains(Type.Intrinsic.UNDEFINED)
          ? Type.Intrinsic.UNDEFINED
          : Type.Intrinsic.VOID;
    }
    List<Type> all = new ArrayList<>();
    for (Expression value : values) {
      if (!callsItself(value, routine)) {
        reportRecursion(value, routine);
        Type type = checker.check(value, context);
        all.add(routine.async() ? checker.promises.awaited(type) : type);
      }
    }
    all.add(returnsNothing ? Type.Intrinsic.UNDEFINED : Type.Intrinsic.NEVER);
    return types.bestUnion.of(all);
  }

  private void reportRecursion(Expression value, Routine routine) {
    Name name =
        routine.node() instanceof Declaration.FunctionDeclaration it && !routine.async()
            ? it.name()
            : null;
    if (name != null
        && checker.strictness.noImplicitAny()
        && Nodes.contains(
            value,
            it -> it instanceof Expression call && callsItself(call, routine),
            it ->
                it instanceof Expression.Binary
                    || it instanceof Expression.Conditional
                    || it instanceof Expression.ObjectLiteral
                    || it instanceof Expression.Assignment
                    || it instanceof Expression.ArrayLiteral)) {
      checker.report(Problem.UNTYPED_RECURSION.at(name.span(), name.text()));
    }
  }

  private boolean callsItself(Expression value, Routine routine) {
    Symbol symbol =
        Forms.withoutParentheses(value) instanceof Expression.Call call
                && call.callee() instanceof Expression.Identifier it
            ? checker.flows.paths.symbolOf(it)
            : null;
    return symbol != null
        && symbol.declarations().size() == 1
        && symbol.declarations().get(0).node() == routine.node();
  }

  /** One literal alone widens, unless it is expected; a union of them stays. */
  private Type widened(Type type, Context context) {
    if (context.constant() || checker.contexts.keepsLiteral(type, context)) {
      return types.widening.forConstant(types.widening.regular(type));
    }
    boolean wantedSymbol =
        types.resolve(type) instanceof Type.UniqueSymbol it
            && types.members(checker.contexts.expected(context)).contains(it);
    return Primitives.isUnit(types.resolve(type)) && !wantedSymbol
        ? types.widening.forMutable(type)
        : types.widening.forConstant(type);
  }

  @Nullable Guard guardOf(Routine routine) {
    Optional<Guard> guard = guards.putIfAbsent(routine.node(), Optional.empty());
    if (guard == null) {
      guard = checker.flows.loops.afresh(() -> inferGuard(routine));
      guards.put(routine.node(), guard);
    }
    return guard.orElse(null);
  }

  /** tsc's rule: the one result is true exactly where a parameter has a narrower type. */
  private Optional<Guard> inferGuard(Routine routine) {
    List<Expression> values = returnedBy(routine);
    if (values.size() != 1
        || routine.async()
        || routine.generator()
        || runsOffItsEnd(routine)
        || exitsOf(routine).returns().size() > 1
        || !types.resolve(inferredFor(routine)).equals(Type.BOOLEAN)) {
      return Optional.empty();
    }
    List<Signature.Parameter> parameters = routine.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Type proved =
          parameters.get(i).binding() instanceof Binding.Identifier name
                  && !parameters.get(i).rest()
              ? provedOf(name, values.get(0), routine)
              : null;
      if (proved != null) {
        return Optional.of(new Guard(false, i, proved));
      }
    }
    return Optional.empty();
  }

  private @Nullable Type provedOf(Binding.Identifier name, Expression condition, Routine routine) {
    Flows flows = checker.flows;
    Symbol symbol = checker.outline(name).symbolOf(name);
    Type declared = checker.bindings.typeOf(name);
    if (flows.variables.isAssigned(symbol) || types.resolve(declared).equals(Type.BOOLEAN)) {
      return null;
    }
    Query query = new Query(Reference.to(symbol), null, declared, declared, routine.node(), false);
    Flow point =
        routine.body() instanceof Expression
            ? new Flow.Start(null, null)
            : flows.graphOf(name).at(exitsOf(routine).returns().get(0));
    Type proved = flows.typeAt(new Flow.Tested(condition, true, point), query);
    if (types.resolve(proved).equals(types.resolve(declared))) {
      return null;
    }
    return types
            .members(
                flows.typeAt(new Flow.Tested(condition, false, point), query.startingAs(proved)))
            .isEmpty()
        ? proved
        : null;
  }
}
