package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Gives the types of calls, of {@code new} and of tagged templates. */
final class Calls {
  private final Checker checker;
  private final Types types;

  private final NodeMap<Node, List<CallSignature>> chosen = new NodeMap<>();

  /** How many calls are being resolved inside one another. */
  private int nesting;

  Calls(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Type call(Expression.Call node, Context context) {
    boolean constructs = node.callee() instanceof Expression.Super;
    checker.functions.calledInPlace(node, context);
    Type result =
        checker.chains.link(
            node,
            callee ->
                context.skipping() && makesFunction(callee)
                    ? Solver.PENDING
                    : resolve(
                        site(node, node.callee(), node.typeArguments(), node.arguments(), context),
                        callee,
                        constructs));
    return constructs ? Type.Intrinsic.VOID : result;
  }

  /**
   * A generic call that returns a function waits, as a callback does, for the arguments before it.
   */
  private boolean makesFunction(Type callee) {
    return types.shapeOf(callee).calls().stream()
        .anyMatch(
            it ->
                it.isGeneric()
                    && it.node().result() != null
                    && !types.isGeneric(types.signatures.open(it).result())
                    && !types.shapeOf(types.signatures.open(it).result()).calls().isEmpty());
  }

  Type construct(Expression.New node, Context context) {
    Type callee = checker.nulls.required(node.callee(), checker.check(node.callee()));
    return resolve(
        site(node, node.callee(), node.typeArguments(), node.arguments(), context), callee, true);
  }

  Type tagged(Expression.Tagged node, Context context) {
    Type tag = checker.check(node.tag());
    CallSite site = site(node, node.tag(), node.typeArguments(), node.template().holes(), context);
    site.arguments()
        .add(
            0,
            new CallSite.Argument(node.template(), types.builtIn("TemplateStringsArray"), false));
    return resolve(site, tag, false);
  }

  private CallSite site(
      Expression node,
      Expression callee,
      List<TypeNode> typeArguments,
      List<Expression> written,
      Context context) {
    List<CallSite.Argument> arguments = new ArrayList<>();
    for (Expression argument : written) {
      if (argument instanceof Expression.Spread it) {
        spread(it, arguments);
      } else {
        arguments.add(new CallSite.Argument(argument, null, false));
      }
    }
    return new CallSite(
        node,
        callee,
        typeArguments,
        checker.annotations.checked(typeArguments, node),
        arguments,
        context);
  }

  /** A tuple that is spread gives an argument for each of its elements. */
  private void spread(Expression.Spread node, List<CallSite.Argument> arguments) {
    Context asTuple =
        node.operand() instanceof Expression.ArrayLiteral
            ? Context.of(types.tuples.of(List.of(), false))
            : Context.NONE;
    Type type = checker.check(node.operand(), asTuple);
    if (types.resolve(type) instanceof Type.Tuple tuple) {
      for (Type.Element it : tuple.elements()) {
        Type value =
            it.occurs() == Type.Occurs.SPREAD
                ? it.type()
                : it.repeats() ? new Type.Array(it.type(), false) : types.tuples.valueOf(it);
        arguments.add(new CallSite.Argument(node, value, it.repeats()));
      }
    } else {
      boolean isList = types.properties.isList(type);
      Type list =
          isList || checker.isAny(type)
              ? type
              : new Type.Array(
                  checker.iteration.required(type, node.operand(), node.operand().span(), false),
                  false);
      arguments.add(new CallSite.Argument(node, list, true));
    }
  }

  /** A union is called as each of its members is. */
  private Type resolve(CallSite site, Type callee, boolean constructs) {
    List<List<CallSignature>> members = new ArrayList<>();
    for (Type owner : types.properties.ownersIn(callee)) {
      Shape shape = types.shapeOf(owner);
      List<CallSignature> signatures = constructs ? shape.constructs() : shape.calls();
      if (signatures.isEmpty()) {
        if (!types.constraints.isUncertain(callee)) {
          reportUncallable(site, owner, constructs);
        }
        return untyped(site);
      } else if (site.node() instanceof Expression.New
          && signatures.get(0).is(CallSignature.Trait.ABSTRACT)) {
        checker.report(Problem.ABSTRACT_CONSTRUCTED.at(site.node().span()));
      }
      members.add(signatures);
    }
    if (members.isEmpty()) {
      return untyped(site);
    }
    List<CallSite> sites =
        members.size() == 1 ? List.of(site) : new UnionCalls(checker, site).sitesFor(members);
    List<CallSignature> all = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      all.add(choose(sites.get(i), members.get(i)));
    }
    chosen.put(site.node(), all);
    checker.typings.signatures.put(site.node(), all.get(all.size() - 1));
    return types.unions.of(all.stream().map(it -> types.signatures.open(it).result()).toList());
  }

  private CallSignature choose(CallSite site, List<CallSignature> signatures) {
    if (signatures.size() == 1 && !site.typeArguments().isEmpty()) {
      checker.annotations.meetConstraints(
          site.writtenTypes(),
          site.typeArguments(),
          types.signatures.variablesOf(signatures.get(0)));
    }
    try {
      return new Overloads(checker, site, ++nesting).choose(signatures);
    } finally {
      nesting--;
    }
  }

  /** The signature that a call has chosen of each member of its callee. */
  List<CallSignature> chosenBy(Expression.Call call) {
    checker.check(call);
    return chosen.getOrDefault(call, List.of());
  }

  private void reportUncallable(CallSite site, Type owner, boolean constructs) {
    boolean open =
        checker.isAny(owner)
            || types.properties.isIncomplete(owner)
            || (types.properties.isFunction(types.resolve(types.constraints.baseOf(owner)))
                && (!types.shapeOf(owner).isCallable() || constructs));
    if (!open) {
      Problem uncallable =
          types.shapeOf(owner).constructs().isEmpty() ? Problem.NOT_CALLABLE : Problem.NEEDS_NEW;
      checker.report(
          (constructs ? Problem.NOT_CONSTRUCTABLE : uncallable)
              .at(site.name(), checker.text(owner)));
    }
  }

  private Type untyped(CallSite site) {
    for (CallSite.Argument argument : site.arguments()) {
      if (argument.known() == null) {
        checker.check(argument.node(), Context.UNTYPED);
      }
    }
    return Type.Intrinsic.ANY;
  }
}
