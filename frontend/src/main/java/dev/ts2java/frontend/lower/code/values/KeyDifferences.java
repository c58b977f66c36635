package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Warns where code lists keys that the Java class of an object does not keep as JavaScript does.
 */
public final class KeyDifferences {
  private final CodeLowering code;
  private final Set<Symbol> listedClasses = new HashSet<>();
  private final List<Expression.Access> deleted = new ArrayList<>();

  public KeyDifferences(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Statement.ForIn it) {
      list(it.object(), true);
    } else if (node instanceof Expression.Binary it && it.operator().equals("in")) {
      list(it.right(), false);
    } else if (node instanceof Expression.Call it
        && !it.arguments().isEmpty()
        && it.callee() instanceof Expression.Access method
        && method.object() instanceof Expression.Identifier owner
        && owner.name().equals("Object")) {
      switch (method.name().text()) {
        case "keys", "values", "entries" -> list(it.arguments().get(0), true);
        case "hasOwn" -> list(it.arguments().get(0), false);
        default -> {}
      }
    } else if (Forms.operandOf("delete", node) instanceof Expression.Access it) {
      deleted.add(it);
    }
  }

  private void list(Expression object, boolean all) {
    for (Type it : casesOf(object)) {
      if (it instanceof Structured.Instance made
          && made.symbol().is(Declaration.ClassDeclaration.class)) {
        listedClasses.add(made.symbol());
      } else if (all && it instanceof Structured && !code.lowered.isDynamic(it) && hasMethod(it)) {
        code.warn(Difference.METHODS_AS_KEYS, object.span());
      }
    }
  }

  private List<Type> casesOf(Expression value) {
    return code.typings.has(value)
        ? code.types.members(code.types.constraints.baseOf(code.typeOf(value)))
        : List.of();
  }

  private boolean hasMethod(Type type) {
    return code.types.shapeOf(type).properties().values().stream()
        .anyMatch(
            it ->
                it.is(Property.Trait.METHOD)
                    && !it.is(Property.Trait.OPTIONAL)
                    && !(it.key() instanceof Type.UniqueSymbol)
                    && code.types.names.isSource(it.origin().span().file()));
  }

  public void report() {
    for (Expression.Access field : deleted) {
      if (casesOf(field.object()).stream()
          .anyMatch(
              it ->
                  it instanceof Structured.Instance made
                      && listedClasses.contains(made.symbol()))) {
        code.warn(Difference.DELETED_FIELD, field.span());
      }
    }
  }
}
