package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the array literals that have holes, or that a {@code delete} makes some in. */
public final class ArrayHoles {
  private final CodeLowering code;
  private final Set<Node> deletedFrom = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Expression> untraced = new ArrayList<>();

  public ArrayHoles(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (Forms.operandOf("delete", node) instanceof Expression.Element it && isArray(it.object())) {
      Expression origin = originOf(it.object());
      if (origin != null && hasRoom(origin)) {
        deletedFrom.add(origin);
      } else {
        untraced.add(it.object());
      }
    }
  }

  private boolean isArray(Expression value) {
    return code.typings.has(value)
        && code.types.members(code.typeOf(value)).stream().anyMatch(Type.Array.class::isInstance);
  }

  private boolean hasRoom(Expression origin) {
    return origin instanceof Expression.ArrayLiteral
        || (origin instanceof Expression.New it
            && it.arguments().size() == 1
            && "Array".equals(code.builtIns.nameOf(it.callee())));
  }

  /** Where the origin of an array is not known, it may be any literal of its type. */
  private boolean mayBeDeletedFrom(Expression.ArrayLiteral node) {
    return deletedFrom.contains(node)
        || untraced.stream()
            .map(it -> code.expressionTypes.use(code.typeOf(it), "items", it).type())
            .anyMatch(
                it ->
                    it.equals(code.expressionTypes.ofLiteral(node))
                        || (it instanceof DataType.ListOf list
                            && (list.element().type() instanceof DataType.Variable
                                || DataTypes.isAny(list.element().type()))));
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

  /** Warns of a {@code delete} in an array that may be a list without room for a hole. */
  public void checkDelete(Expression.Element element) {
    if (Nodes.indexOf(untraced, element.object()) >= 0) {
      code.warn(Difference.DELETE_IN_ARRAY, element.span());
    }
  }

  /** Null for a literal that is a plain list or a tuple. */
  public @Nullable Expr lower(Expression.ArrayLiteral node) {
    int end =
        node.elements().stream().map(Expression.Hole.class::isInstance).toList().lastIndexOf(true);
    if ((end < 0 && !mayBeDeletedFrom(node))
        || !(code.expressionTypes.ofLiteral(node) instanceof DataType.ListOf list)) {
      return null;
    }
    Span span = node.span();
    boolean measures =
        node.elements().stream().limit(end + 1L).anyMatch(Expression.Spread.class::isInstance);
    Map<Variable, Expr> held = new LinkedHashMap<>();
    List<Expr> holes = new ArrayList<>();
    List<Expr> items = new ArrayList<>();
    List<Expr> lengths = new ArrayList<>();
    for (Expression it : node.elements()) {
      if (it instanceof Expression.Hole) {
        Expr singles =
            new Expr.Constant(
                it.span(), (double) (items.size() - lengths.size() + holes.size()), null);
        holes.add(
            lengths.stream().reduce(singles, (sum, more) -> new Expr.Binary(span, sum, "+", more)));
        continue;
      }
      for (Expr item : code.calls.arguments(List.of(it))) {
        // The position of a hole after a spread needs its length, so the items are evaluated first.
        boolean spreads = item instanceof Expr.Spread;
        if (!measures || Temporaries.isFixed(item)) {
          items.add(item);
          continue;
        }
        Variable variable = code.locals.made(spreads ? "items" : "item", TypeUse.ANY);
        held.put(variable, spreads ? new Expr.ArrayOf(span, List.of(item), list) : item);
        Expr read = new Expr.Read(span, variable);
        items.add(spreads ? new Expr.Spread(span, read) : read);
        if (spreads) {
          lengths.add(new Expr.Property(span, read, "length"));
        }
      }
    }
    items.add(0, new Expr.ArrayOf(span, holes, DataTypes.listOf(DataTypes.NUMBER).type()));
    return Temporaries.around(
        held,
        new Expr.Call(
            span,
            new Expr.BuiltIn(span, BuiltIn.INTRINSIC_HOLES),
            List.of(),
            items,
            TypeUse.of(list)));
  }
}
