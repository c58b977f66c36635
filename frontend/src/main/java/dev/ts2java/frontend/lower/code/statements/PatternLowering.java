package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells a destructuring pattern out as one declaration for each name. */
public final class PatternLowering {
  private final CodeLowering code;

  public PatternLowering(CodeLowering code) {
    this.code = code;
  }

  /** The declarations that bind a value. */
  List<Stmt> bind(Binding binding, @Nullable Expr value) {
    if (binding instanceof Binding.Identifier it) {
      return code.hoisting.define(code.outline(it).symbolOf(it), binding.span(), value);
    } else if (value != null && Temporaries.isFixed(value)) {
      return parts(binding, value);
    }
    Variable whole =
        holderFor(
            binding,
            value instanceof Expr.Property it
                ? it.name()
                : value instanceof Expr.Default it && it.value() instanceof Expr.Property inner
                    ? inner.name()
                    : null);
    List<Stmt> all = new ArrayList<>(List.of(new Stmt.Declare(binding.span(), whole, value)));
    all.addAll(parts(binding, new Expr.Read(binding.span(), whole)));
    return all;
  }

  /** A variable for the value that a pattern takes apart, called after its type if nothing else. */
  public Variable holderFor(Binding pattern, @Nullable String name) {
    Type type = code.typings.typeOfPattern(pattern);
    String called =
        name != null
            ? name
            : nameOf(code.types.unions.filter(type, it -> !Unions.isNothing(it)), pattern);
    Node owner =
        code.parentOf(pattern) instanceof Signature.Parameter
            ? code.outline(pattern).containerOf(pattern)
            : null;
    String hint = owner == null ? called : code.expressionTypes.nameOf(owner) + " " + called;
    return code.locals.made(
        called, code.expressionTypes.use(type, hint, pattern), Variable.Trait.INFERRED);
  }

  private String nameOf(Type type, Binding pattern) {
    Symbol symbol =
        type instanceof Structured.Instance it
            ? it.symbol()
            : type instanceof Sugar.Alias it ? it.symbol() : null;
    if (symbol != null && !symbol.isBuiltIn()) {
      return symbol.name().replaceFirst(".+(?=(Options|Config|Settings|Params|Props)$)", "");
    }
    return pattern instanceof Binding.ArrayPattern
        ? (code.types.resolve(type) instanceof Type.Tuple ? "entry" : "items")
        : "options";
  }

  public List<Stmt> parts(Binding pattern, Expr value) {
    List<Stmt> all = new ArrayList<>();
    List<Node> elements = Children.of(pattern);
    Expr whole =
        pattern instanceof Binding.ArrayPattern it && isIterated(it)
            ? taken(it, value, all)
            : value;
    List<Expr> computed = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Binding.Element element = (Binding.Element) elements.get(i);
      Expression fallback = element.initializer();
      Span span = element.span();
      if (element.rest()) {
        all.addAll(bind(element.target(), rest(pattern, whole, element, i)));
        for (Expr key : computed) {
          Expr rest = new Expr.Read(span, code.locals.of((Binding.Identifier) element.target()));
          all.add(
              new Stmt.Evaluate(
                  span, new Expr.Unary(span, "delete", new Expr.Index(span, rest, key, false))));
        }
      } else if (!(element.target() instanceof Binding.Hole)) {
        boolean tested =
            fallback != null
                || (element.target() instanceof Binding.Identifier it
                    && (code.locals.of(it).type().optional()
                        || code.locals.of(it).type().type() == DataType.Scalar.ANYTHING));
        Expr key =
            pattern instanceof Binding.ArrayPattern
                ? new Expr.Constant(span, (double) i, null)
                : computedKey(element, elements, all);
        if (key != null && pattern instanceof Binding.ObjectPattern) {
          computed.add(key);
        }
        Expr part =
            key != null
                ? new Expr.Index(
                    span, whole, key, tested || pattern instanceof Binding.ObjectPattern)
                : code.functionValues.taken(
                    new Expr.Property(span, whole, nameOf(element)),
                    code.typings.typeOfPattern(pattern),
                    element);
        all.addAll(code.awaits.around(() -> bind(element.target(), defaulted(element, part))));
      }
    }
    return all;
  }

  private Expr defaulted(Binding.Element element, Expr part) {
    Expression fallback = element.initializer();
    return fallback == null
        ? part
        : code.awaits.withDefault(
            element.span(),
            part,
            fallback,
            () ->
                element.target() instanceof Binding.Identifier name
                    ? code.typings.startingTypeOf(name)
                    : code.typings.typeOfPattern(element.target()));
  }

  private Expr rest(Binding pattern, Expr whole, Binding.Element element, int position) {
    Span span = element.span();
    Type whose =
        element.target() instanceof Binding.Identifier name
            ? code.typings.startingTypeOf(name)
            : code.typings.typeOfPattern(element.target());
    DataType type =
        element.target() instanceof Binding.Identifier name
            ? code.locals.of(name).type().type()
            : code.expressionTypes.use(whose, "rest", element).type();
    if (pattern instanceof Binding.ObjectPattern it) {
      return new Expr.Without(
          span,
          whole,
          it.elements().subList(0, position).stream()
              .filter(each -> !isComputed(each))
              .map(this::nameOf)
              .toList(),
          type);
    } else if (code.types.resolve(whose) instanceof Type.Tuple tuple
        && tuple.elements().stream().noneMatch(Type.Element::repeats)) {
      return new Expr.ArrayOf(
          span,
          IntStream.range(0, tuple.elements().size())
              .<Expr>mapToObj(
                  i ->
                      new Expr.Index(
                          span,
                          whole,
                          new Expr.Constant(span, (double) (position + i), null),
                          false))
              .toList(),
          type);
    }
    Expr items =
        new Expr.Call(
            span,
            new Expr.Property(span, whole, "slice"),
            List.of(),
            List.of(new Expr.Constant(span, (double) position, null)),
            null);
    return code.types.resolve(whose) instanceof Type.Tuple
        ? new Expr.Cast(span, items, TypeUse.of(type))
        : items;
  }

  void evaluate(@Nullable PropertyName name, List<Stmt> statements) {
    Expr key = code.literals.effectOf(name);
    if (key != null) {
      statements.add(new Stmt.Evaluate(key.span(), key));
    }
  }

  private boolean isComputed(Binding.Element element) {
    return element.property() instanceof PropertyName.Computed it
        && code.literals.textOf(it) == null;
  }

  /** A key that is only known at run time, else null. A rest reads it again, after the defaults. */
  private @Nullable Expr computedKey(
      Binding.Element element, List<Node> elements, List<Stmt> statements) {
    PropertyName name = element.property();
    if (name == null || !isComputed(element)) {
      evaluate(name, statements);
      return null;
    }
    Expression written = (Expression) Children.of(name).get(0);
    Expr key = code.awaits.into(statements, () -> code.expressions.lower(written));
    boolean steady =
        Temporaries.isFixed(key)
            || !((Binding.Element) elements.get(elements.size() - 1)).rest()
            || elements.stream().noneMatch(code.literals::mayAct);
    if (steady) {
      return key;
    }
    Variable held =
        code.locals.made(
            "key",
            code.expressionTypes.use(code.typeOf(written), "key", written),
            Variable.Trait.INFERRED);
    statements.add(new Stmt.Declare(written.span(), held, key));
    return new Expr.Read(written.span(), held);
  }

  private String nameOf(Binding.Element element) {
    PropertyName name = element.property();
    return name != null
        ? code.literals.nameOf(name)
        : ((Binding.Identifier) element.target()).name();
  }

  /**
   * Whether a pattern takes apart what has no indexes, or a string, whose indexes are not its
   * characters.
   */
  private boolean isIterated(Binding.ArrayPattern pattern) {
    return code.types.members(code.typings.typeOfPattern(pattern)).stream()
        .allMatch(
            it ->
                Primitives.isPrimitive(it)
                    || (it instanceof Structured
                        && code.types.shapeOf(it).indexes().isEmpty()
                        && !code.types.shapeOf(it).properties().containsKey("0")));
  }

  private Expr taken(Binding.ArrayPattern pattern, Expr source, List<Stmt> statements) {
    Span span = pattern.span();
    double count =
        pattern.elements().stream().anyMatch(Binding.Element::rest)
            ? Double.POSITIVE_INFINITY
            : pattern.elements().size();
    Variable items =
        code.locals.made(
            "first items",
            new TypeUse(DataType.Scalar.ANYTHING, true, false),
            Variable.Trait.INFERRED);
    statements.add(
        new Stmt.Declare(
            span,
            items,
            new Expr.Call(
                span,
                new Expr.BuiltIn(span, BuiltIn.INTRINSIC_TAKE),
                List.of(),
                List.of(source, new Expr.Constant(span, count, null)),
                null)));
    return new Expr.Read(span, items);
  }
}
