package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Enums;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers the uses of an enum as an object: its keys, its values, and a lookup by either. */
final class EnumObjects {
  private final CodeLowering code;
  private final Symbol symbol;
  private final Span span;
  private final List<Enums.Constant> members;

  private EnumObjects(CodeLowering code, Symbol symbol, Span span) {
    this.code = code;
    this.symbol = symbol;
    this.span = span;
    this.members = List.copyOf(code.types.enums.constantsOf(symbol));
  }

  /** Null where the expression names no enum whose members are all constant. */
  static @Nullable EnumObjects of(Expression name, Span use, CodeLowering code) {
    Symbol symbol = code.expressions.symbolOf(name);
    EnumObjects found =
        symbol != null && symbol.is(Declaration.EnumDeclaration.class)
            ? new EnumObjects(code, symbol, use)
            : null;
    return found != null
            && !found.members.isEmpty()
            && found.members.stream().allMatch(it -> it.value() != null)
        ? found
        : null;
  }

  Expr member(String name) {
    return valueOf(members.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow());
  }

  private DataType type() {
    return code.lowered.values(code.types.references.apply(symbol, List.of()), symbol.name(), span);
  }

  private Expr valueOf(Enums.Constant member) {
    return new Expr.Constant(span, Objects.requireNonNull(member.value()), type());
  }

  private Expr nameOf(Enums.Constant member) {
    return new Expr.Constant(span, member.name(), null);
  }

  /** {@code Object.keys} or {@code Object.values}. */
  Expr listed(boolean keys) {

    return new Expr.ArrayOf(
        span,
        members.stream().map(it -> keys ? nameOf(it) : valueOf(it)).toList(),
        new DataType.ListOf(TypeUse.of(keys ? DataType.Scalar.STRING : type()), 0));
  }

  /** A member by its name, or a name by its number. */
  Expr lookUp(Expression index) {
    Expr key = code.expressions.lower(index);
    boolean byNumber =
        code.types.isAssignable(
            code.types.unions.filter(code.typeOf(index), it -> !Unions.isNothing(it)),
            Type.Intrinsic.NUMBER);
    Variable held =
        code.locals.made(
            "key", TypeUse.of(byNumber ? DataType.Scalar.NUMBER : DataType.Scalar.STRING));
    Expr found = new Expr.Nothing(span, false);
    List<Enums.Constant> order = new ArrayList<>(members);
    if (!byNumber) {
      Collections.reverse(order);
    }
    for (Enums.Constant it : order) {
      Expr sought =
          byNumber ? new Expr.Constant(span, Objects.requireNonNull(it.value()), null) : nameOf(it);
      found =
          new Expr.Conditional(
              span,
              new Expr.Binary(span, new Expr.Read(span, held), "===", sought),
              byNumber ? nameOf(it) : valueOf(it),
              found);
    }
    return new Expr.Let(span, held, key, found);
  }

  static boolean isMember(Expression node, CodeLowering code) {
    return node instanceof Expression.Access it && of(it.object(), it.span(), code) != null;
  }

  boolean isNumeric() {
    return members.stream().anyMatch(it -> it.value() instanceof Double);
  }

  /** The enum as an object. Where its keys are looked at, a numeric one holds its names too. */
  Expr whole(Expression node) {
    List<Expr.Entry> entries = new ArrayList<>();
    Node user = code.outline(node).userOf(node);
    boolean listed =
        user instanceof Statement.ForIn
            || user instanceof Expression.Binary
            || (user instanceof Expression.Call it && code.builtIns.nameOf(it.callee()) != null);
    for (Enums.Constant it : members) {
      entries.add(new Expr.Entry(it.name(), null, valueOf(it)));
      if (listed && it.value() instanceof Double number) {
        entries.add(new Expr.Entry(null, new Expr.Constant(span, number, null), nameOf(it)));
      }
    }
    return new Expr.ObjectOf(
        span,
        entries,
        listed
            ? new DataType.Dictionary(
                DataType.Scalar.STRING,
                isNumeric()
                    ? new TypeUse(DataType.Scalar.ANYTHING, true, false)
                    : TypeUse.of(type()))
            : code.expressionTypes.use(code.typeOf(node), symbol.name() + " members", node).type());
  }
}
