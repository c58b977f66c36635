package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.flow.Operands;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers narrowing about the assignments and calls that it passes. */
final class FlowOperands implements Operands {
  private final Checker checker;
  private final NodeMap<Node, Type> assigned = new NodeMap<>();
  private final NodeMap<Node, List<CallSignature>> effectful = new NodeMap<>();

  FlowOperands(Checker checker) {
    this.checker = checker;
  }

  @Override
  public Type typeOf(Expression expression) {
    Type known = checker.typings.narrowed.get(expression);
    return known != null ? known : checker.check(expression);
  }

  @Override
  public Type assignedTo(Node target) {
    Type type = assigned.get(target);
    if (type == null) {
      type =
          target instanceof Expression it
              ? checker.assignments.valueFor(it)
              : checker.bindings.valueFor((Binding) target);
      if (checker.flows.loops.provisional() == null) {
        assigned.put(target, type);
      }
    }
    return type;
  }

  @Override
  public @Nullable Callable effectsOf(Expression.Call call) {
    List<CallSignature> signatures = effectful.get(call);
    if (signatures == null) {
      signatures = candidatesFor(call);
    }
    if (signatures.isEmpty()) {
      return null;
    }
    boolean plain = signatures.size() == 1 && !signatures.get(0).isGeneric();
    List<CallSignature> chosen = plain ? signatures : checker.calls.chosenBy(call);
    List<Callable> proving =
        chosen.stream()
            .filter(it -> hasEffects(it, stands(call)))
            .map(checker.types.signatures::open)
            .toList();
    // In a union, a member that is always false proves nothing and spoils nothing.
    long idle =
        chosen.stream()
            .filter(it -> checker.types.signatures.open(it).result().equals(Type.FALSE))
            .count();
    return proving.isEmpty() || proving.size() + idle < chosen.size()
        ? null
        : proving.stream().reduce(Callable::orProving).orElseThrow();
  }

  /** The callee's signatures, where one of them may prove something or never return. */
  private List<CallSignature> candidatesFor(Expression.Call call) {
    boolean stands = stands(call);
    if (!stands && !Forms.isOptionalChain(call)) {
      checker.nulls.reportAgain(call.callee(), typeOf(call.callee()));
    }
    Type callee =
        stands ? writtenTypeOf(call.callee()) : checker.facts.present(typeOf(call.callee()));
    List<CallSignature> all =
        checker.types.properties.ownersIn(callee).stream()
            .flatMap(it -> checker.types.shapeOf(it).calls().stream())
            .toList();
    List<CallSignature> candidates =
        all.stream().anyMatch(it -> hasEffects(it, stands)) ? all : List.of();
    if (stands || checker.flows.loops.provisional() == null) {
      effectful.put(call, candidates);
    }
    return candidates;
  }

  /** Whether its result is not used. */
  private boolean stands(Expression.Call call) {
    Node user = checker.parentOf(call);
    return user instanceof Statement.Evaluate
        || (user instanceof Expression.Binary it && it.operator().equals(",") && it.left() == call);
  }

  private boolean hasEffects(CallSignature signature, boolean stands) {
    TypeNode result = signature.node().result();
    if (!stands) {
      return checker.types.signatures.open(signature).guard() != null;
    }
    return result instanceof TypeNode.Guard
        || (result != null
            && checker.types.signatures.open(signature).result() == Type.Intrinsic.NEVER);
  }

  /** As in tsc, a statement only has effects where each name in its callee has a written type. */
  private Type writtenTypeOf(Expression callee) {
    Expression name = Forms.withoutParentheses(callee);
    if (name instanceof Expression.This) {
      return checker.receivers.declaredThis(name);
    } else if (name instanceof Expression.Super) {
      return checker.check(name);
    } else if (name instanceof Expression.Access it) {
      Property property =
          checker.types.properties.find(
              checker.types.resolve(writtenTypeOf(it.object())), it.name().text());
      return property == null || property.is(Property.Trait.INFERRED)
          ? Type.Intrinsic.ANY
          : property.type();
    }
    Symbol symbol =
        name instanceof Expression.Identifier it ? checker.flows.paths.symbolOf(it) : null;
    return symbol != null && isAnnotated(symbol)
        ? checker.types.values.typeOf(symbol)
        : Type.Intrinsic.ANY;
  }

  private boolean isAnnotated(Symbol symbol) {
    Node declarer = checker.flows.variables.declarerOf(symbol);
    return declarer == null || Bindings.annotationOf(declarer) != null;
  }
}
