package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds each point at which code puts a value, or leaves undefined, in a place. */
final class Arrivals {
  private final Typings typings;
  private final Types types;
  private final Findings findings;
  private final Transfers transfers;

  /** In any other file than these, only a null that a type shows is followed. */
  private final Predicate<SourceFile> unchecked;

  Arrivals(Typings typings, Findings findings, List<Node> nodes, Predicate<SourceFile> unchecked) {
    this.unchecked = unchecked;
    this.typings = typings;
    this.types = typings.types();
    this.findings = findings;
    Set<String> assigned = new HashSet<>();
    for (Node node : nodes) {
      if (node instanceof Expression.Binary it
          && Forms.assigns(it.operator())
          && it.left() instanceof Expression.Access target) {
        assigned.add(target.name().text());
      }
    }
    this.transfers = new Transfers(types, findings, assigned);
  }

  /** Spreads come last, since they depend on what the other code puts in optional properties. */
  void find(List<Node> nodes) {
    nodes.forEach(this::visit);
    for (Node node : nodes) {
      if (node instanceof Expression.Spread it
          && outline(it).parentOf(it) instanceof Expression.ObjectLiteral literal) {
        transfers.suspectsAny = isUnchecked(it);
        transfers.spread(typeOf(it.operand()), typeOf(literal));
      }
    }
  }

  private void visit(Node node) {
    transfers.suspectsAny = isUnchecked(node);
    Routine routine = Routine.of(node);
    if (routine != null) {
      results(routine);
    } else if (node instanceof Expression it) {
      if (typings.has(it)) {
        expression(it);
      }
    } else if (node instanceof Declaration.Variable it) {
      start(it.binding(), it.initializer());
    } else if (node instanceof Signature.Parameter it) {
      start(it.binding(), it.initializer());
    } else if (node instanceof Binding.Element it) {
      start(it.target(), it.initializer());
    } else if (node instanceof Member.Property it) {
      field(it);
    } else if (node instanceof Declaration.ClassDeclaration it) {
      overrides(it);
    }
  }

  private void expression(Expression node) {
    if (node instanceof Expression.Call it) {
      arguments(it, it.arguments());
    } else if (node instanceof Expression.New it) {
      arguments(it, it.arguments());
    } else if (isUnchecked(node)) {
      unproven(node);
    }
    if ((node instanceof Expression.Identifier || Forms.isAccess(node))
        && typings.isReplaced(node)) {
      if (outline(node).userOf(node) instanceof Expression.Binary it
          && outline(it).writerOf(it) == null) {
        pass(it.right(), typings.of(node).narrowed());
      } else {
        transfers.pass(typings.assignedTo(node), typings.of(node).narrowed());
      }
    }
  }

  private boolean isUnchecked(Node node) {
    return unchecked.test(node.span().file());
  }

  /** What null checks would have refused, or made the author say. */
  private void unproven(Expression node) {
    if (node instanceof Expression.Identifier it && typings.mayBeUnassigned(it)) {
      transfers.pass(Type.Intrinsic.UNDEFINED, typings.of(it).declared());
    } else if (node instanceof Expression.Cast it && !Forms.isConstAssertion(it)) {
      if (isParsedOrCaught(it.operand())) {
        transfers.passPresent(typings.of(it).narrowed());
      } else {
        transfers.cast(typeOf(it.operand()), typings.of(it).narrowed());
      }
    } else if (node instanceof Expression.Prefix it && it.operator().equals("delete")) {
      if (it.operand() instanceof Expression.Access) {
        transfers.pass(Type.Intrinsic.UNDEFINED, typings.of(it.operand()).declared());
      }
    } else if (node instanceof Expression.ArrayLiteral it) {
      unfilled(it);
    }
  }

  /** An array that is stored, and gets nothing that we can see, holds anything, as in tsc. */
  private void unfilled(Expression.ArrayLiteral literal) {
    Node user = outline(literal).userOf(literal);
    if (types.resolve(typings.of(literal).narrowed()) instanceof Type.Array it
        && it.element() instanceof Sugar.Placed
        && types.members(it.element()).isEmpty()
        && (user instanceof Declaration.Variable
            || user instanceof Member.Property
            || user instanceof Expression.Assignment)) {
      findings.admit(literal, Type.Intrinsic.ANY, Findings.Certainty.SUSPECTED);
    }
  }

  private void start(Binding binding, @Nullable Expression initializer) {
    Node holder = outline(binding).parentOf(binding);
    boolean looped =
        holder instanceof Declaration.Variable
            && outline(holder).parentOf(holder) instanceof Statement statement
            && Forms.loopTarget(outline(holder).parentOf(statement)) == statement;
    if (initializer != null && !looped) {
      pass(
          initializer,
          binding instanceof Binding.Identifier it
              ? typings.declaredTypeOf(it)
              : typings.typeOfPattern(binding));
    }
  }

  private void field(Member.Property field) {
    Expression initializer = field.initializer();
    if (initializer != null) {
      Type type = typings.typeOfField(field);
      pass(initializer, field.optional() ? types.unions.orUndefined(type) : type);
    } else if (isUnchecked(field) && typings.mayBeUnassigned(field)) {
      transfers.pass(Type.Intrinsic.UNDEFINED, typings.typeOfField(field));
    }
  }

  private void arguments(Expression call, List<Expression> arguments) {
    CallSignature signature = typings.signatureOf(call);
    for (int i = 0; signature != null && i < arguments.size(); i++) {
      Callable callable = types.signatures.open(signature);
      Type wanted = callable.at(i);
      if (arguments.get(i) instanceof Expression.Spread it) {
        transfers.pass(typeOf(it.operand()), callable.from(i));
      } else if (wanted != null) {
        pass(arguments.get(i), wanted);
      }
    }
  }

  private void results(Routine routine) {
    if (routine.body() == null
        || routine.generator()
        || routine.node() instanceof Member.Constructor) {
      return;
    }
    Type result = typings.resultOf(routine);
    Type wanted =
        routine.async()
                && types.resolve(result) instanceof Structured.Instance it
                && it.arguments().size() == 1
            ? it.arguments().get(0)
            : result;
    if (typings.mayReturnNothing(routine)) {
      transfers.pass(Type.Intrinsic.UNDEFINED, wanted);
    }
    for (Expression value : typings.returnedBy(routine)) {
      if (isParsedOrCaught(value)) {
        transfers.passPresent(wanted);
      } else {
        transfers.pass(routine.async() ? typings.awaited(typeOf(value)) : typeOf(value), wanted);
      }
      // What an index misses cannot be seen to be tested once it has left the function.
      if (!(routine.node() instanceof Expression.Arrow) && isLookUp(value)) {
        transfers.pass(Type.Intrinsic.UNDEFINED, wanted);
      }
    }
  }

  private void overrides(Declaration.ClassDeclaration node) {
    List<Type> variables =
        List.copyOf(types.parameters.variables(node.typeParameters(), types.environments.at(node)));
    Type own = types.resolve(types.references.apply(outline(node).symbolOf(node), variables));
    if (own instanceof Structured.Instance instance) {
      for (Type base : types.supertypesOf(instance)) {
        transfers.inherit(own, types.resolve(base));
      }
    }
  }

  private void pass(Expression value, Type target) {
    if (isParsedOrCaught(value)) {
      transfers.passPresent(target);
      return;
    }
    transfers.pass(typeOf(value), target);
    if (isLookUp(value)
        && !(Forms.withoutParentheses(value) instanceof Expression.Element it
            && types.properties.isList(typeOf(it.object())))
        && outline(value).userOf(value) instanceof Expression.Call call
        && call.callee() instanceof Expression.Identifier) {
      transfers.pass(Type.Intrinsic.UNDEFINED, target);
    }
  }

  /** A whole JSON document and a caught error are any, and yet hardly ever nothing. */
  private boolean isParsedOrCaught(Expression given) {
    Expression value = Forms.withoutParentheses(given);
    if (value instanceof Expression.Call it) {
      return it.callee().span().text().equals("JSON.parse");
    }
    Symbol symbol = value instanceof Expression.Identifier it ? typings.symbolOf(it) : null;
    Binding.Identifier name = symbol == null || symbol.isBuiltIn() ? null : symbol.variable();
    return name != null && outline(name).declarerOf(name) instanceof Statement.Catch;
  }

  private boolean isLookUp(Expression value) {
    return Forms.withoutParentheses(value) instanceof Expression.Element it
        && isUnchecked(it)
        && typings.has(it)
        && typings.readsIndex(it);
  }

  /** A cast to any does not hide a null. */
  private Type typeOf(Expression value) {
    if (Forms.withoutParentheses(value) instanceof Expression.Cast it
        && Forms.isNothing(it.operand())) {
      return typeOf(it.operand());
    }
    return typings.has(value) ? typings.of(value).narrowed() : Type.Intrinsic.NEVER;
  }

  private Outline outline(Node node) {
    return types.names.outlineOf(node);
  }
}
