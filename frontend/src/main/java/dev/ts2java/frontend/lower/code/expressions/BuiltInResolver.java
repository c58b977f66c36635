package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the roundabout ways in which libraries reach built-ins: aliases, prototypes and tests for
 * features.
 */
public final class BuiltInResolver {
  private static final Pattern METHOD = Pattern.compile("(\\w+)\\.prototype\\.(\\w+)");

  private static final Set<String> SHARED_BY_PLATFORMS =
      Set.of(
          "TextEncoder",
          "TextDecoder",
          "atob",
          "btoa",
          "console",
          "structuredClone",
          "queueMicrotask",
          "setTimeout",
          "clearTimeout");

  private final CodeLowering code;

  public BuiltInResolver(CodeLowering code) {
    this.code = code;
  }

  /**
   * The qualified name of the built-in that an expression stands for, also through a constant; else
   * null.
   */
  public @Nullable String nameOf(Expression given) {
    Expression node = Forms.withoutAssertions(given);
    if (node instanceof Expression.Access it) {
      if (Forms.withoutAssertions(it.object()) instanceof Expression.Identifier global
          && global.name().equals("globalThis")
          && DynamicLowering.isBuiltInClass(it.name().text())) {
        return it.name().text();
      }
      String owner = nameOf(it.object());
      return owner == null || owner.startsWith("RegExp.$") || callsNewerMethod(it, owner)
          ? null
          : owner.equals("globalThis") ? it.name().text() : owner + "." + it.name().text();
    } else if (node instanceof Expression.Binary it
        && List.of("||", "??").contains(it.operator())
        && isFunction(it.left())) {
      return nameOf(it.left());
    }
    Symbol symbol = code.expressions.symbolOf(node);
    Binding.Identifier variable = symbol == null ? null : symbol.variable();
    return symbol != null && (symbol.isBuiltIn() || isDeclaredAgain(symbol))
        ? symbol.name()
        : variable == null ? null : aliasedBy(variable);
  }

  /** Such a call is left to run time, since code makes it only after a test for the method. */
  private boolean callsNewerMethod(Expression.Access node, String owner) {
    return !List.of("Error", "Object").contains(owner)
        && code.parentOf(node) instanceof Expression.Call call
        && call.callee() == node
        && BuiltIn.named(owner + "." + node.name().text()) == BuiltIn.UNKNOWN
        && isMethodBehindCast(node);
  }

  /** A library that needs no platform's types says {@code declare const TextEncoder: any}. */
  boolean isDeclaredAgain(Symbol symbol) {
    Binding.Identifier name = symbol.variable();
    return name != null
        && SHARED_BY_PLATFORMS.contains(name.name())
        && code.outline(name).isAmbient(name)
        && code.porting.bindings().keySet().stream()
            .noneMatch(it -> (it + ".").startsWith(name.name() + "."));
  }

  /**
   * The built-in function or prototype that a constant names, which then is no variable; else null.
   */
  public @Nullable String aliasedBy(Binding.Identifier name) {
    Outline outline = code.outline(name);
    if (!(outline.declarerOf(name) instanceof Declaration.Variable declarer)
        || !(outline.parentOf(declarer) instanceof Declaration.Variables statement)
        || statement.kind() != Declaration.VariableKind.CONST
        || declarer.initializer() == null
        || outline.isAmbient(statement)
        || Nodes.contains(
            declarer.initializer(),
            it ->
                it instanceof Expression.Identifier use
                    && use.name().equals(name.name())
                    && code.typings.symbolOf(use) == outline.symbolOf(name),
            it -> Routine.of(it) == null)) {
      return null;
    }
    String whole =
        code.types
            .deeper(
                () -> Optional.ofNullable(nameOf(Objects.requireNonNull(declarer.initializer()))))
            .orElse(null);
    if (whole != null
        && outline.parentOf(name) instanceof Binding.Element part
        && outline.parentOf(part) == declarer.binding()) {
      return whole + "." + (part.property() == null ? name.name() : part.property().span().text());
    }
    return whole != null
            && declarer.binding() == name
            && (whole.endsWith(".prototype") || isCallable(code.typings.startingTypeOf(name)))
        ? whole
        : null;
  }

  /**
   * The built-in that an expression stands for; unknown for anything but one that is translated.
   */
  public BuiltIn builtInOf(Expression node) {
    String name = nameOf(node);
    return name == null ? BuiltIn.UNKNOWN : BuiltIn.named(name);
  }

  /** Whether a key is a well-known symbol, by the name that the IR has for it. */
  public boolean isSymbol(Node key, String name) {
    return key instanceof PropertyName.Computed
        ? isSymbol(Children.of(key).get(0), name)
        : key instanceof Expression.Access it && name.equals("[" + nameOf(it) + "]");
  }

  private boolean isFunction(Expression node) {
    return nameOf(node) != null && isCallable(code.typeOf(node));
  }

  private boolean isCallable(Type type) {
    return code.types.members(type).stream()
        .anyMatch(it -> it instanceof Structured && code.types.shapeOf(it).isCallable());
  }

  /**
   * The value of a test for a feature: the language's are there, and no platform's is. Null for any
   * other expression.
   */
  public @Nullable Boolean truthOf(Expression given) {
    Expression node = Forms.withoutParentheses(given);
    if (node instanceof Expression.Prefix it && it.operator().equals("!")) {
      Boolean inner = truthOf(it.operand());
      return inner == null ? null : !inner;
    } else if (node instanceof Expression.Binary it
        && List.of("&&", "||").contains(it.operator())) {
      Boolean left = truthOf(it.left());
      return (left == null || left == it.operator().equals("||")) ? left : truthOf(it.right());
    } else if (node instanceof Expression.Binary it
        && List.of("!=", "!==", "==", "===").contains(it.operator())
        && it.right() instanceof Expression.Literal literal
        && it.left() instanceof Expression.Prefix test
        && test.operator().equals("typeof")) {
      String kind = kindOf(test.operand());
      return kind == null ? null : kind.equals(literal.value()) == it.operator().startsWith("=");
    } else if ("Error.captureStackTrace".equals(nameOf(node))) {
      return false;
    }
    return isFunction(node) ? true : null;
  }

  private @Nullable String kindOf(Expression node) {
    String name = nameOf(node);
    if (node instanceof Expression.Access it && isMethodBehindCast(it)) {
      boolean isKnown =
          name == null
              ? BuiltIn.isMember(it.name().text())
              : BuiltIn.named(name) != BuiltIn.UNKNOWN;
      return isKnown ? "function" : "undefined";
    } else if (name != null) {
      return name.equals("Error.captureStackTrace")
          ? "undefined"
          : isFunction(node)
              ? "function"
              : name.contains(".") || List.of("NaN", "Infinity").contains(name) ? null : "object";
    }
    return node instanceof Expression.Identifier && code.foreign.isMissing(node)
        ? "undefined"
        : null;
  }

  /**
   * Whether code reaches for a newer method of a built-in than its types know, as in {@code
   * (Uint8Array as any).fromHex} or {@code ("" as any).isWellFormed}.
   */
  private boolean isMethodBehindCast(Expression.Access node) {
    if (!(Forms.withoutParentheses(node.object()) instanceof Expression.Cast cast)) {
      return false;
    }
    String owner = nameOf(cast);
    Property declared =
        code.typings.has(cast.operand())
            ? code.types.shapeOf(code.typeOf(cast.operand())).properties().get(node.name().text())
            : null;
    return (cast.operand() instanceof Expression.Literal
            || (owner != null && DynamicLowering.isBuiltInClass(owner)))
        && (declared == null || declared.is(Property.Trait.METHOD));
  }

  /** A call that means something plainer, or nothing, in Java; else null. */
  @Nullable Expr call(Expression.Call node) {
    String name = Objects.requireNonNullElse(nameOf(node.callee()), "");
    List<Expression> given = node.arguments();
    Span span = node.span();
    if (name.equals("Error.captureStackTrace")
        || (name.equals("Object.setPrototypeOf") && restoresPrototype(node))) {
      return new Expr.Nothing(span, false);
    } else if (name.equals("Object.create")
        && given.size() == 1
        && given.get(0) instanceof Expression.Null) {
      return new Expr.ObjectOf(span, List.of(), DataType.Scalar.ANYTHING);
    } else if (name.equals("Object.setPrototypeOf")) {
      throw Refusal.PROTOTYPE_CALL.of();
    } else if (name.equals("Object") && given.size() == 1) {
      return new Expr.Binary(
          span,
          DynamicLowering.untyped(code.expressions.lower(given.get(0))),
          "??",
          new Expr.ObjectOf(span, List.of(), DataType.Scalar.ANYTHING));
    }
    if (name.equals("Object.prototype.toString.apply") && given.size() == 1) {
      return Expr.intrinsic(span, BuiltIn.INTRINSIC_TAG, code.expressions.lower(given.get(0)));
    } else if (!name.endsWith(".call") || given.isEmpty()) {
      return null;
    }
    Matcher method = METHOD.matcher(name.substring(0, name.lastIndexOf('.')));
    if (!method.matches()) {
      return null;
    }
    Expr owner = code.expressions.lower(given.get(0));
    return name.equals("Object.prototype.toString.call")
        ? Expr.intrinsic(span, BuiltIn.INTRINSIC_TAG, owner)
        : new Expr.Call(
            span,
            new Expr.Property(span, owner, method.group(2)),
            List.of(),
            code.calls.arguments(given.subList(1, given.size())),
            code.expressionTypes.result(code.typeOf(node), "items", node));
  }

  /** What a subclass of Error did for compilers to ES5, and which changes nothing. */
  private boolean restoresPrototype(Expression.Call node) {
    Node owner = code.outline(node).around(node, Declaration.ClassDeclaration.class::isInstance);
    return owner != null
        && code.outline(node).containerOf(node) instanceof Member.Constructor
        && node.arguments().size() == 2
        && node.arguments().get(0) instanceof Expression.This
        && isOwnPrototype(node.arguments().get(1), owner);
  }

  /** The prototype of a class, also through a constant or as the parent of an empty object. */
  private boolean isOwnPrototype(Expression given, Node owner) {
    Expression node = Forms.withoutAssertions(given);
    Symbol symbol = node instanceof Expression.Identifier ? code.expressions.symbolOf(node) : null;
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    if (symbol != null
        && name != null
        && code.parentOf(name) instanceof Declaration.Variable variable
        && variable.initializer() != null
        && variable.span().end() <= given.span().start()
        && code.locals.usesOf(symbol).stream()
            .allMatch(it -> code.outline(it).writerOf(it) == null)) {
      return isOwnPrototype(variable.initializer(), owner);
    } else if (node instanceof Expression.Call it
        && it.arguments().size() == 1
        && "Object.create".equals(nameOf(it.callee()))) {
      return isOwnPrototype(it.arguments().get(0), owner);
    }
    return node instanceof Expression.Access it
        && it.name().text().equals("prototype")
        && (it.object() instanceof Expression.Meta meta
            ? meta.keyword().equals("new")
            : code.expressions.symbolOf(it.object()) == code.outline(owner).symbolOf(owner));
  }

  /** {@code this.constructor.name}, {@code new.target.name} or the name of a class; else null. */
  @Nullable Expr className(Expression.Access node) {
    Span span = node.span();
    Symbol symbol = code.expressions.symbolOf(node.object());
    if (!node.name().text().equals("name")) {
      return null;
    } else if (node.object() instanceof Expression.Access it
        && it.name().text().equals("constructor")) {
      return Expr.intrinsic(span, BuiltIn.INTRINSIC_CLASS_NAME, code.expressions.receiverOf(it));
    } else if (node.object() instanceof Expression.Meta it && it.keyword().equals("new")) {
      return Expr.intrinsic(
          span, BuiltIn.INTRINSIC_CLASS_NAME, new Expr.Self(span, Expr.Self.Of.CLASS));
    }
    Property own = code.typings.propertyOf(node);
    return symbol != null
            && !symbol.isBuiltIn()
            && symbol.is(Declaration.ClassDeclaration.class)
            && (own == null || !code.types.names.isSource(own.origin().span().file()))
        ? new Expr.Constant(span, ClassLowering.nameOf(symbol), null)
        : null;
  }
}
