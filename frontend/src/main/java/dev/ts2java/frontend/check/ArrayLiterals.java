package dev.ts2java.frontend.check;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Gives an array literal its type: a tuple where one is expected, and else an array. */
final class ArrayLiterals {
  private final Checker checker;
  private final Types types;

  ArrayLiterals(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Type check(Expression.ArrayLiteral node, Context context) {
    boolean tuple = context.constant() || checker.contexts.wantsTuple(context);
    List<Type.Element> elements = new ArrayList<>();
    boolean afterSpread = false;
    for (Expression element : node.elements()) {
      Context inner = checker.contexts.element(context, elements.size(), afterSpread);
      if (element instanceof Expression.Spread it) {
        afterSpread = true;
        elements.add(spread(it, checker.contexts.element(context, 0, true), tuple));
      } else {
        Type type = checker.contexts.stored(element, inner);
        if (tuple) {
          checker.functions.inferEarly(element, type, inner);
        }
        elements.add(
            new Type.Element(
                tuple ? types.widening.forConstant(type) : type, Type.Occurs.ONCE, null));
      }
    }
    if (tuple) {
      return types.tuples.of(elements, context.constant() && !wantsMutable(context));
    } else if (elements.isEmpty()) {
      Type none =
          checker.strictness.strictNullChecks() ? Type.Intrinsic.NEVER : Type.Intrinsic.UNDEFINED;
      boolean expected = context.type() != null && context.solver() == null;
      return new Type.Array(expected ? none : types.places.of(node, none), false);
    }
    Type item = types.bestUnion.of(elements.stream().map(Type.Element::type).toList());
    return new Type.Array(types.places.of(node, types.widening.forConstant(item)), false);
  }

  private Type.Element spread(Expression.Spread node, Context item, boolean tuple) {
    Type wanted = item.type();
    Context inner = item.expecting(wanted == null ? null : new Type.Array(wanted, true));
    Type type = checker.check(node.operand(), inner);
    boolean isList = types.properties.isList(type);
    return tuple && isList
        ? new Type.Element(type, Type.Occurs.SPREAD, null)
        : new Type.Element(
            checker.iteration.required(type, node.operand(), node.operand().span(), false),
            Type.Occurs.REST,
            null);
  }

  private boolean wantsMutable(Context context) {
    return checker.contexts.ownersIn(context).stream()
        .anyMatch(it -> Tuples.elementsOf(it) != null && !Tuples.isReadonly(it));
  }
}
