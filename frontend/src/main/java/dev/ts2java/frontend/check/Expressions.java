package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.types.Evaluator;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Gives each kind of expression to the part that knows it, and remembers the answers. */
final class Expressions {
  private final Checker checker;
  private final Types types;

  /** The expressions whose type is final: it is the same in any later context. */
  private final NodeMap<Node, Type> settled = new NodeMap<>();

  Expressions(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Type check(Expression node, Context context) {
    if (context.type() != null) {
      checker.typings.contexts.put(node, context);
    }
    IdentityHashMap<Node, Type> provisional = checker.flows.loops.provisional();
    Type type = settled.get(node);
    if (type == null && provisional != null) {
      type = provisional.get(node);
    }
    if (type != null) {
      return type;
    }
    type = compute(node, context);
    if (type.equals(Solver.PENDING)) {
      return type;
    } else if (!followsContext(node)) {
      if (provisional == null) {
        settled.put(node, type);
      } else {
        provisional.put(node, type);
      }
    }
    if (provisional == null) {
      checker.typings.note(node, type);
    }
    return type;
  }

  /** As in tsc, a call keeps what it made of the first context that it met. */
  private static boolean followsContext(Expression node) {
    return node instanceof Expression.ObjectLiteral
        || node instanceof Expression.ArrayLiteral
        || node instanceof Expression.Conditional
        || node instanceof Expression.Parenthesized
        || node instanceof Expression.Template
        || node instanceof Expression.NonNull
        || Forms.operandOf("await", node) != null
        || (node instanceof Expression.Binary it
            && (Forms.shortCircuits(it.operator()) || it.operator().equals(",")));
  }

  private Type compute(Expression node, Context context) {
    if (node instanceof Expression.Identifier it) {
      return checker.identifiers.check(it);
    } else if (node instanceof Expression.Literal it) {
      return types.widening.fresh(Evaluator.literal(it.value()));
    } else if (node instanceof Expression.Access it) {
      return checker.accesses.property(it);
    } else if (node instanceof Expression.Element it) {
      return checker.accesses.element(it);
    } else if (node instanceof Expression.Call it) {
      return checker.calls.call(it, context);
    } else if (node instanceof Expression.New it) {
      return checker.calls.construct(it, context);
    } else if (node instanceof Expression.Tagged it) {
      return checker.calls.tagged(it, context);
    } else if (node instanceof Expression.Binary it) {
      return checker.operators.binary(it, context);
    } else if (node instanceof Expression.Prefix it) {
      return checker.operators.prefix(it, context);
    } else if (node instanceof Expression.Postfix it) {
      return checker.operators.numeric(it.operand());
    } else if (node instanceof Expression.ObjectLiteral it) {
      return checker.objects.check(it, context);
    } else if (node instanceof Expression.ArrayLiteral it) {
      return checker.arrays.check(it, context);
    } else if (node instanceof Expression.Arrow it) {
      return checker.functions.check(it, context);
    } else if (node instanceof Expression.FunctionExpression it) {
      return checker.functions.check(it.function(), context);
    } else if (node instanceof Expression.NonNull it) {
      return checker.chains.asserted(it, context);
    } else if (node instanceof Expression.Parenthesized it) {
      return check(it.inner(), context);
    } else if (node instanceof Expression.This) {
      return checker.receivers.checkThis(node);
    } else if (node instanceof Expression.Super) {
      return checker.receivers.checkSuper(node);
    } else if (node instanceof Expression.Yield it) {
      return checker.bodies.checkYield(it);
    }
    return simple(node, context);
  }

  private Type simple(Expression node, Context context) {
    if (node instanceof Expression.Null) {
      return Type.Intrinsic.NULL;
    } else if (node instanceof Expression.Hole) {
      return Type.Intrinsic.UNDEFINED;
    } else if (node instanceof Expression.Regex) {
      return types.builtIn("RegExp");
    } else if (node instanceof Expression.Template it) {
      return template(it, context);
    } else if (node instanceof Expression.Conditional it) {
      checker.operators.condition(it.condition());
      return types.bestUnion.of(
          List.of(check(it.whenTrue(), context), check(it.whenFalse(), context)));
    } else if (node instanceof Expression.Cast it) {
      return cast(it, context);
    } else if (node instanceof Expression.Satisfies it) {
      Type wanted = checker.annotations.checked(it.type(), it);
      Type type = check(it.operand(), Context.of(wanted));
      checker.mismatches.require(
          it.operand(), type, wanted, it.type().span(), Problem.NOT_SATISFIED);
      return type;
    } else if (node instanceof Expression.ClassExpression it) {
      checker.bodies.later(it.declaration());
      return types.values.typeOf(checker.outline(it).symbolOf(it.declaration()));
    } else if (node instanceof Expression.Instantiation it) {
      return types.values.instantiated(
          checker.check(it.operand()), checker.annotations.checked(it.typeArguments(), it));
    } else if (node instanceof Expression.ImportCall it) {
      return imported(it);
    } else if (node instanceof Expression.Jsx it) {
      return new Markup(checker).check(it);
    } else if (node instanceof Expression.Spread it) {
      checker.check(it.operand());
    }
    return Type.Intrinsic.ANY;
  }

  private Type template(Expression.Template node, Context context) {
    List<Type> holes = node.holes().stream().map(checker::check).toList();
    boolean known =
        holes.stream()
            .allMatch(
                it -> it instanceof Sugar.Fresh && Primitives.valueOf(types.resolve(it)) != null);
    boolean isKey =
        checker.outline(node).userOf(node) instanceof Expression.Element it
            && it.index().span().contains(node.span());
    boolean wanted =
        context.constant()
            || isKey
            || checker.contexts.keepsLiteral(types.widening.fresh(new Type.Literal("")), context);
    if (!known && !wanted) {
      return Type.Intrinsic.STRING;
    }
    Type pattern =
        types.templates.of(
            node.texts(),
            holes.stream()
                .map(
                    it ->
                        checker.facts.mayBe(it, member -> !Primitives.isPrimitive(member))
                            ? Type.Intrinsic.STRING
                            : it)
                .toList());
    return known && pattern instanceof Type.Literal ? types.widening.fresh(pattern) : pattern;
  }

  private Type cast(Expression.Cast node, Context context) {
    if (Forms.isConstAssertion(node)) {
      return types.widening.regular(
          check(node.operand(), new Context(context.type(), context.solver(), false, true)));
    }
    Type target = checker.annotations.checked(node.type(), node);
    Type source = check(node.operand(), Context.of(target));
    if (checker.operators.areApart(types.widening.base(source), types.widening.base(target))
        || checker.operators.seemApart(node, types.widening.base(source), target)
        || castsNothingAway(source, target)) {
      checker.report(
          Problem.CAST_CANNOT_HOLD.at(node.span(), checker.text(source), checker.text(target)));
    }
    return target;
  }

  private boolean castsNothingAway(Type source, Type target) {
    return Unions.isNullish(types.resolve(source))
        && !types.isGeneric(target)
        && !types.members(target).isEmpty()
        && !types.fits(source, target, Relation.COMPARABLE);
  }

  /** What a module assigns with {@code export =} is its default export too. */
  private Type namespaceOf(Name specifier) {
    Symbol module = types.names.module(specifier);
    Type own = types.values.typeOf(module);
    Symbol assigned =
        types.names.assignsExports(module)
            ? types.names.assignedOrSelf(module, Meaning.VALUE)
            : null;
    if (assigned == null) {
      return own;
    }
    Property fallback =
        Property.of(
            new Type.Literal("default"),
            Set.of(),
            new Property.Origin(specifier.span(), null),
            types.values.typeOf(assigned));
    return types.intersections.of(
        List.of(own, Structured.OfValue.literal(List.of(fallback), List.of(), List.of())));
  }

  private Type imported(Expression.ImportCall node) {
    node.arguments().forEach(checker::check);
    Type module =
        !node.arguments().isEmpty()
                && node.arguments().get(0) instanceof Expression.Literal it
                && it.value() instanceof String text
            ? namespaceOf(new Name(it.span(), text))
            : Type.Intrinsic.ANY;
    return types.builtIn("Promise", module);
  }
}
