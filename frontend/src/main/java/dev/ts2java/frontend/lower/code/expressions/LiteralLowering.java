package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.SymbolMembers;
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
    Expr sparse = node instanceof Expression.ArrayLiteral it ? code.holes.lower(it) : null;
    if (sparse != null) {
      return sparse;
    } else if (node instanceof Expression.Regex it) {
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
      return object(it);
    } else if (node instanceof Expression.Spread it) {
      return new Expr.Spread(span, code.expressions.lower(it.operand()));
    } else if (node instanceof Expression.Hole) {
      code.warn(Difference.HOLE_IN_TUPLE, Objects.requireNonNull(code.parentOf(node)).span());
      return new Expr.Nothing(span, false);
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
    if (node instanceof Expression.Meta it && it.keyword().equals("new")) {
      Expr self = DynamicLowering.untyped(new Expr.Self(span, Expr.Self.Of.CLASS));
      if (code.receivers.ownerOf(node) instanceof Member.Constructor) {
        return new Expr.Property(span, self, "constructor");
      }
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

  private Expr object(Expression.ObjectLiteral node) {
    Span span = node.span();
    List<Expr.Entry> entries =
        node.entries().stream().filter(it -> symbolOf(it) == null).map(this::entry).toList();
    DataType type = code.expressionTypes.ofLiteral(node);
    if (node.entries().stream().noneMatch(this::spreadsArray)) {
      return withSymbols(node, new Expr.ObjectOf(span, entries, type));
    }
    // The elements of an array become keys that no type lists.
    Expr whole = withSymbols(node, new Expr.ObjectOf(span, entries, DataType.Scalar.ANYTHING));
    return new Expr.Cast(span, DynamicLowering.untyped(whole), TypeUse.of(type));
  }

  private boolean spreadsArray(Expression.Entry entry) {
    return entry instanceof Expression.Spread it
        && code.types.members(code.typeOf(it.operand())).stream()
            .anyMatch(each -> each instanceof Type.Array || each instanceof Type.Tuple);
  }

  /** The key of an entry, where that is a symbol which no Java member stands for. */
  private @Nullable Expression symbolOf(Expression.Entry entry) {
    PropertyName name =
        entry instanceof Expression.Assignment it
            ? it.name()
            : entry instanceof Expression.MethodEntry it && it.method().role() == Member.Role.METHOD
                ? it.method().name()
                : null;
    Expression key = SymbolMembers.keyOf(name, code);
    return key != null && (entry instanceof Expression.MethodEntry || code.dynamic.isSymbol(key))
        ? key
        : null;
  }

  /** Such entries are added to the object once it is made. */
  private Expr withSymbols(Expression.ObjectLiteral node, Expr.ObjectOf plain) {
    if (node.entries().stream().allMatch(it -> symbolOf(it) == null)) {
      return plain;
    }
    Span span = node.span();
    Variable object = code.locals.made("object", TypeUse.of(plain.type()));
    Expr all = new Expr.Read(span, object);
    for (int i = node.entries().size() - 1; i >= 0; i--) {
      Expression.Entry entry = node.entries().get(i);
      Expression key = symbolOf(entry);
      if (key != null) {
        Expr place =
            DynamicLowering.element(
                entry.span(), new Expr.Read(span, object), code.expressions.lower(key));
        Expr value =
            entry instanceof Expression.Assignment it
                ? code.expressions.lower(it.value())
                : lambda(((Expression.MethodEntry) entry).method(), null);
        all = new Expr.Binary(span, new Expr.Assign(entry.span(), place, "", value), ",", all);
      }
    }
    return new Expr.Let(span, object, plain, all);
  }

  /**
   * Whether a function is an entry of a literal, and so has the literal's Java object as its this.
   */
  boolean isMethodOfLiteral(Node function) {
    Node holder = code.parentOf(function);
    Node entry = holder instanceof Expression.FunctionExpression ? code.parentOf(holder) : holder;
    return entry instanceof Expression.Entry it
        && symbolOf(it) == null
        && code.parentOf(it) instanceof Expression.ObjectLiteral literal
        && code.expressionTypes.hasClass(literal);
  }

  private Expr.Entry entry(Expression.Entry entry) {
    if (entry instanceof Expression.Shorthand it) {
      return new Expr.Entry(it.name().name(), null, code.expressions.lower(it.name()));
    } else if (entry instanceof Expression.Assignment it
        && it.value() instanceof Expression.FunctionExpression value
        && code.receivers.isNeededBy(Routine.of(value.function()))
        && isMethodOfLiteral(value.function())) {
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
                          && isMethodOfLiteral(method)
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
