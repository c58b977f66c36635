package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the array literals that have holes, or that a {@code delete} makes some in. */
public final class ArrayHoles {
  private final CodeLowering code;
  private final Set<Node> deletedFrom = Collections.newSetFromMap(new IdentityHashMap<>());

  public ArrayHoles(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    Expression origin =
        Forms.operandOf("delete", node) instanceof Expression.Element it
            ? originOf(it.object())
            : null;
    if (origin != null) {
      deletedFrom.add(origin);
    }
  }

  /** The first value of a constant, or of a readonly field of this; null for any other place. */
  private @Nullable Expression originOf(Expression array) {
    Symbol symbol = code.expressions.symbolOf(array);
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    if (name != null && code.parentOf(name) instanceof Declaration.Variable it) {
      return code.parentOf(it) instanceof Declaration.Variables all
              && all.kind() == Declaration.VariableKind.CONST
          ? it.initializer()
          : null;
    }
    Node owner = code.outline(array).around(array, Declaration.ClassDeclaration.class::isInstance);
    if (array instanceof Expression.Access access
        && access.object() instanceof Expression.This
        && owner instanceof Declaration.ClassDeclaration type) {
      for (Member member : type.members()) {
        if (member instanceof Member.Property it
            && it.modifiers().has(Modifiers.Keyword.READONLY)
            && it.name().span().text().equals(access.name().text())) {
          return it.initializer();
        }
      }
    }
    return null;
  }

  /** Refuses a {@code delete} in an array that may be a list without room for a hole. */
  public void checkDelete(Expression.Element element) {
    Expression array = element.object();
    if (!code.typings.has(array)
        || code.types.members(code.typeOf(array)).stream()
            .noneMatch(Type.Array.class::isInstance)) {
      return;
    }
    Expression origin = originOf(array);
    if (!(origin instanceof Expression.ArrayLiteral
        || (origin instanceof Expression.New it
            && it.arguments().size() == 1
            && "Array".equals(code.builtIns.nameOf(it.callee()))))) {
      throw Refusal.DELETE_ELEMENT.of();
    }
  }

  /** Null for a literal that is a plain list or a tuple. */
  public @Nullable Expr lower(Expression.ArrayLiteral node) {
    List<Expr> holes = new ArrayList<>();
    List<Expression> items = new ArrayList<>();
    for (Expression it : node.elements()) {
      if (!(it instanceof Expression.Hole)) {
        items.add(it);
      } else if (items.stream().anyMatch(Expression.Spread.class::isInstance)) {
        throw Refusal.ARRAY_HOLE.of();
      } else {
        holes.add(new Expr.Constant(it.span(), (double) (items.size() + holes.size()), null));
      }
    }
    if ((holes.isEmpty() && !deletedFrom.contains(node))
        || !(code.expressionTypes.ofLiteral(node) instanceof DataType.ListOf list)) {
      return null;
    }
    Span span = node.span();
    List<Expr> arguments = new ArrayList<>();
    arguments.add(new Expr.ArrayOf(span, holes, DataTypes.listOf(DataTypes.NUMBER).type()));
    arguments.addAll(code.calls.arguments(items));
    return new Expr.Call(
        span,
        new Expr.BuiltIn(span, BuiltIn.INTRINSIC_HOLES),
        List.of(),
        arguments,
        TypeUse.of(list));
  }
}
