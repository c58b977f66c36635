package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the literals that have parts: arrays, objects, templates and functions. */
public final class LiteralLowering {
  private final CodeLowering code;

  public LiteralLowering(CodeLowering code) {
    this.code = code;
  }

  Expr lower(Expression node) {
    Span span = node.span();
    if (node instanceof Expression.Regex it) {
      return builtIn(
          span,
          BuiltIn.INTRINSIC_REGEX_LITERAL,
          it.flags().isEmpty() ? List.of(it.pattern()) : List.of(it.pattern(), it.flags()),
          null);
    } else if (node instanceof Expression.Literal it) {
      return builtIn(span, BuiltIn.GLOBAL_BIGINT, List.of(it.value().toString()), null);
    } else if (node instanceof Expression.ArrayLiteral it
        && it.elements().isEmpty()
        && code.arrays.mayGetHoles(it)
        && code.expressionTypes.ofLiteral(it) instanceof DataType.ListOf list) {
      return builtIn(span, BuiltIn.INTRINSIC_SPARSE, List.of(), TypeUse.of(list));
    } else if (node instanceof Expression.ArrayLiteral it) {
      return new Expr.ArrayOf(
          span, code.calls.arguments(it.elements()), code.expressionTypes.ofLiteral(it));
    } else if (node instanceof Expression.ObjectLiteral it) {
      return new Expr.ObjectOf(
          span,
          it.entries().stream().map(this::entry).toList(),
          code.expressionTypes.ofLiteral(it));
    } else if (node instanceof Expression.Spread it) {
      return new Expr.Spread(span, code.expressions.lower(it.operand()));
    } else if (node instanceof Expression.Tagged it) {
      return code.calls.tagged(it);
    } else if (node instanceof Expression.Template it) {
      return template(it, it.texts());
    } else if (node instanceof Expression.Arrow || node instanceof Expression.FunctionExpression) {
      boolean passed =
          code.outline(node).userOf(node) instanceof Expression.Call it
              && it.callee() != node
              && !(it.callee() instanceof Expression.Parenthesized)
              && takesFunctions(it, node);
      return lambda(
          node instanceof Expression.FunctionExpression it ? it.function() : node,
          passed || code.parentOf(node) instanceof Expression.New
              ? null
              : code.expressionTypes
                  .use(code.typeOf(node), code.expressionTypes.hintFor(node), node)
                  .type());
    }
    throw refusal(node);
  }

  private static Expr builtIn(
      Span span, BuiltIn which, List<String> texts, @Nullable TypeUse result) {
    return new Expr.Call(
        span,
        new Expr.BuiltIn(span, which),
        List.of(),
        texts.stream().<Expr>map(it -> new Expr.Constant(span, it, null)).toList(),
        result);
  }

  private static Untranslatable refusal(Expression node) {
    if (node instanceof Expression.ClassExpression) {
      return Refusal.CLASS_EXPRESSION.of();
    } else if (node instanceof Expression.Hole) {
      return Refusal.ARRAY_HOLE.of();
    } else if (node instanceof Expression.Instantiation) {
      return Refusal.INSTANTIATION.of();
    }
    return node instanceof Expression.Jsx
        ? Refusal.JSX.of()
        : node instanceof Expression.Meta
            ? Refusal.IMPORT_META.of(node.span().text())
            : Refusal.MODULE_EXPRESSION.of();
  }

  public Expr lambda(Node function, @Nullable DataType type) {
    return new Expr.Lambda(
        function.span(),
        code.functions.lower(
            Objects.requireNonNull(Routine.of(function)), -1, "lambda", Set.of(), Doc.NONE),
        type);
  }

  private Expr template(Expression.Template node, List<String> texts) {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      if (!texts.get(i).isEmpty()) {
        parts.add(new Expr.Constant(node.span(), texts.get(i), null));
      }
      if (i < node.holes().size()) {
        parts.add(code.expressions.lower(node.holes().get(i)));
      }
    }
    return new Expr.Template(node.span(), parts);
  }

  /** A template with its texts as they are written. */
  Expr raw(Expression.Template node) {
    String source = node.span().file().text();
    List<String> texts = new ArrayList<>();
    int start = node.span().start() + 1;
    for (Expression hole : node.holes()) {
      texts.add(source.substring(start, source.lastIndexOf("${", hole.span().start() - 1)));
      start = source.indexOf('}', hole.span().end()) + 1;
    }
    texts.add(source.substring(start, node.span().end() - 1));
    return template(node, texts.stream().map(it -> it.replaceAll("\\r\\n?", "\n")).toList());
  }

  private Expr.Entry entry(Expression.Entry entry) {
    if (entry instanceof Expression.Shorthand it) {
      return new Expr.Entry(it.name().name(), null, code.expressions.lower(it.name()));
    } else if (entry instanceof Expression.Assignment it
        && it.value() instanceof Expression.FunctionExpression value
        && code.receivers.isNeededBy(Routine.of(value.function()))) {
      Function method =
          code.functions.lower(
              Objects.requireNonNull(Routine.of(value.function())),
              -1,
              "lambda",
              Set.of(Function.Trait.USES_THIS),
              Doc.NONE);
      return new Expr.Entry(nameOf(it.name()), null, new Expr.Lambda(it.span(), method, null));
    } else if (entry instanceof Expression.Assignment it) {
      return it.name() instanceof PropertyName.Computed computed && textOf(computed) == null
          ? new Expr.Entry(
              null,
              code.expressions.lower((Expression) Children.of(computed).get(0)),
              code.expressions.lower(it.value()))
          : named(it);
    } else if (entry instanceof Expression.MethodEntry it) {
      Member.Method method = it.method();
      Set<Function.Trait> traits =
          method.role() == Member.Role.GETTER
              ? Set.of(Function.Trait.GETTER)
              : method.role() == Member.Role.SETTER
                  ? Set.of(Function.Trait.SETTER)
                  : Nodes.contains(method, Expression.This.class::isInstance, any -> true)
                      ? Set.of(Function.Trait.USES_THIS)
                      : Set.of();
      return new Expr.Entry(
          nameOf(method.name()),
          null,
          new Expr.Lambda(
              it.span(),
              code.functions.lower(
                  Objects.requireNonNull(Routine.of(method)), -1, "lambda", traits, Doc.NONE),
              null));
    }
    return new Expr.Entry(
        null, null, code.expressions.lower(((Expression.Spread) entry).operand()));
  }

  private Expr.Entry named(Expression.Assignment entry) {
    Expr key = effectOf(entry.name());
    Expr value = code.expressions.lower(entry.value());
    return new Expr.Entry(
        nameOf(entry.name()),
        null,
        key == null ? value : new Expr.Binary(entry.span(), key, ",", value));
  }

  /**
   * A computed name whose type says what it is still has to be evaluated where it calls or assigns;
   * else null.
   */
  public @Nullable Expr effectOf(@Nullable PropertyName name) {
    return name instanceof PropertyName.Computed && mayAct(name)
        ? code.expressions.lower((Expression) Children.of(name).get(0))
        : null;
  }

  public boolean mayAct(Node node) {
    return Nodes.contains(
        node,
        it ->
            it instanceof Expression.Call
                || it instanceof Expression.New
                || (it instanceof Expression && code.outline(it).writerOf(it) != null),
        it -> true);
  }

  public String nameOf(PropertyName name) {
    String text = textOf(name);
    if (text == null) {
      throw Refusal.COMPUTED_NAME.of();
    }
    return text;
  }

  public @Nullable String textOf(PropertyName name) {
    if (code.builtIns.isSymbol(name, Function.ITERATOR)) {
      return Function.ITERATOR;
    }
    // A property of a value may only be there once that value is narrowed.
    Type key =
        name instanceof PropertyName.Computed it
                && it.expression() instanceof Expression.Access access
                && code.typings.has(access)
                && Keys.wellKnown(Names.qualifiedName(access)) == null
            ? code.types.resolve(code.typeOf(access))
            : code.types.values.keyOf(name, code.types.environments.at(name));
    String text = Keys.propertyName(key);
    return text == null || (name instanceof PropertyName.Computed && !text.equals(Keys.label(text)))
        ? null
        : text;
  }

  /** Whether a call says which function type it wants; one that takes any value does not. */
  private boolean takesFunctions(Expression.Call call, Expression argument) {
    CallSignature signature = code.typings.signatureOf(call);
    return signature != null
        && (!code.types.names.isSource(signature.node().span().file())
            || (signature.typeArguments().isEmpty()
                && code.types.members(code.typings.expectedOf(argument)).stream()
                    .anyMatch(Structured.class::isInstance)));
  }
}
