package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lowers what Java has no static form for, to operations on values of any type: classes as values,
 * prototypes, symbols as keys, and functions with overloads or properties. Each result is cast back
 * to the type that TypeScript gives it, so the code around it stays typed.
 */
public final class DynamicLowering {
  private static final Pattern CLASSES =
      Pattern.compile(
          "Object|Function|Array|String|Number|Boolean|Symbol|BigInt|Date|RegExp|Promise"
              + "|(Weak)?(Map|Set)|(Type|Range|Syntax|Reference|URI|Aggregate)?Error|(Big)?(Int|Uint|Float)\\d+(Clamped)?Array|ArrayBuffer|DataView");

  private static final Pattern SYMBOLS =
      Pattern.compile(
          "Symbol\\.(asyncDispose|asyncIterator|dispose|hasInstance|isConcatSpreadable|iterator|match"
              + "|matchAll|replace|search|species|split|toPrimitive|toStringTag|unscopables)");

  private final CodeLowering code;

  public DynamicLowering(CodeLowering code) {
    this.code = code;
  }

  static boolean isBuiltInClass(String name) {
    return CLASSES.matcher(name).matches();
  }

  public static Expr call(Span span, BuiltIn which, Expr... arguments) {
    return new Expr.Call(span, new Expr.BuiltIn(span, which), List.of(), List.of(arguments), null);
  }

  /** A value whose members are looked up at run time, whatever its type says. */
  public static Expr untyped(Expr value) {
    return value instanceof Expr.Probe it
        ? new Expr.Probe(it.span(), untyped(it.operand()))
        : call(value.span(), BuiltIn.DYNAMIC_VALUE, value);
  }

  /** Whether it reads a member of such a value. */
  static boolean isUntyped(Expr member) {
    Expr owner =
        member instanceof Expr.Property it
            ? it.owner()
            : member instanceof Expr.Index it ? it.owner() : null;
    return (owner instanceof Expr.Probe it ? it.operand() : owner) instanceof Expr.Call call
        && call.callee() instanceof Expr.BuiltIn it
        && it.which() == BuiltIn.DYNAMIC_VALUE;
  }

  /** A value of any type as one of the type of its expression, where that is used. */
  Expr typed(Expression node, Expr value) {
    Node user = code.outline(node).userOf(node);
    if (user instanceof Statement.Evaluate
        || code.outline(node).writerOf(node) != null
        || Forms.isOptionalChain(node)
        || (node instanceof Expression.Access it && it.name().text().equals("prototype"))
        || code.contexts.isCondition(node)
        || code.contexts.takesAnything(node)
        || (user instanceof Expression.Call call && call.callee() == node)
        || code.typings.of(node).nothing().contains(Typings.Nothing.ANY)) {
      return value;
    }
    TypeUse type =
        code.expressionTypes.use(
            code.typeOf(node),
            code.contexts.isTested(node),
            code.expressionTypes.hintFor(node),
            node);
    return type.type() == DataType.Scalar.NOTHING ? value : new Expr.Cast(node.span(), value, type);
  }

  /** Whether some value of an expression is a function or a class that is held as any value. */
  boolean isUntypedFunction(Expression node) {
    return code.typings.has(node)
        && code.types.members(code.typeOf(node)).stream()
            .anyMatch(
                it ->
                    it instanceof Structured
                        && CodeTypes.isUntypedFunction(code.types.shapeOf(it)));
  }

  /** Whether the members of an expression's value are looked up at run time, despite its type. */
  public boolean isUntyped(Expression node) {
    return isUntypedFunction(node)
        || (code.typings.has(node)
            && !(node instanceof Expression.This || node instanceof Expression.Super)
            && code.types.members(code.typeOf(node)).stream()
                .anyMatch(it -> code.lowered.isDynamic(it) || isPrimitiveWithMethods(it)));
  }

  /** A type predicate leaves the likes of {@code number & Codec}, of which there is no value. */
  private boolean isPrimitiveWithMethods(Type type) {
    return type instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(Primitives::isPrimitive)
        && it.parts().stream()
            .filter(part -> part instanceof Structured)
            .flatMap(part -> code.types.shapeOf(part).properties().values().stream())
            .anyMatch(each -> !code.types.shapeOf(each.type()).calls().isEmpty());
  }

  /**
   * The arguments of a call at run time. An object or the member of a union is first taken as its
   * parameter's type, which may need a view or a wrapper that only the translator knows of.
   */
  List<Expr> arguments(List<Expression> given) {
    List<Expr> all = new ArrayList<>();
    for (Expression it : given) {
      Type expected = code.typings.expectedOf(it);
      List<Type> members =
          code.types.members(code.types.unions.filter(expected, each -> !Unions.isNothing(each)));
      boolean isObject =
          members.size() == 1
              && members.get(0) instanceof Structured
              && !code.types.isGeneric(expected)
              && code.types.shapeOf(members.get(0)).properties().values().stream()
                  .anyMatch(
                      each ->
                          each.is(Property.Trait.METHOD)
                              && code.types.names.isSource(each.origin().span().file()));
      boolean isMember =
          members.stream().map(Primitives::widen).distinct().count() > 1
              && !code.types.isGeneric(expected);
      if ((isObject || isMember) && !(it instanceof Expression.Spread)) {
        all.add(
            new Expr.Cast(
                it.span(),
                code.expressions.lower(it),
                code.expressionTypes.use(expected, code.expressionTypes.hintFor(it), it)));
      } else {
        all.addAll(code.calls.arguments(List.of(it)));
      }
    }
    return all;
  }

  /**
   * Gives up a class as the type of values where an object is passed for one that only has some of
   * its members. That is a type error, which a comment has hidden.
   */
  void noteOtherClass(Expression argument) {
    if (!code.outline(argument).tree().directives().isEmpty()
        && code.typings.has(argument)
        && code.types.resolve(code.typings.expectedOf(argument))
            instanceof Structured.Instance wanted
        && wanted.symbol().typeDeclaration().node() instanceof Declaration.ClassDeclaration type
        && type.name() != null
        && type.typeParameters().isEmpty()
        && !wanted.symbol().isBuiltIn()
        && code.types.resolve(code.typeOf(argument)) instanceof Structured.Instance given
        && !code.types.isAssignable(given, wanted)) {
      Span place = argument.span();
      code.diagnostics.report(
          Problem.CLASS_IS_DYNAMIC.at(
              type.name().span(),
              wanted.symbol().name(),
              place.file().name() + ":" + place.line(),
              given.symbol().name()));
    }
  }

  /** A built-in that is used as a value and is no function to call; null for any other. */
  @Nullable Expr builtIn(Expression node, String name) {
    Span span = node.span();
    Node user = code.outline(node).userOf(node);
    String owner = name.endsWith(".prototype") ? name.substring(0, name.lastIndexOf('.')) : name;
    if (name.startsWith("RegExp.$") && name.matches("RegExp\\.\\$[1-9]")) {
      double group = name.charAt(name.length() - 1) - '0';
      return call(span, BuiltIn.DYNAMIC_LAST_MATCH, new Expr.Constant(span, group, null));
    } else if (name.startsWith("Symbol.")
        && !name.matches("Symbol\\.(for|keyFor|prototype)\\b.*")) {
      // A program may declare others, such as Symbol.observable, which the language does not have.
      return SYMBOLS.matcher(name).matches()
          ? call(span, BuiltIn.DYNAMIC_SYMBOL, new Expr.Constant(span, name, null))
          : new Expr.Nothing(span, false);
    } else if (name.equals("console") && !(user instanceof Expression.Access)) {
      return call(span, BuiltIn.DYNAMIC_CLASS, new Expr.Constant(span, name, null));
    } else if (!isBuiltInClass(owner)
        || (user instanceof Expression.Call it && Forms.withoutParentheses(it.callee()) == node)
        || (user instanceof Expression.New it && Forms.withoutParentheses(it.callee()) == node)
        || (owner.equals(name) && isExpectedToBeCalled(node))) {
      return null;
    }
    Expr type = call(span, BuiltIn.DYNAMIC_CLASS, new Expr.Constant(span, owner, null));
    return owner.equals(name) ? type : new Expr.Property(span, type, "prototype");
  }

  private boolean isExpectedToBeCalled(Expression node) {
    return code.types.members(code.typings.expectedOf(node)).stream()
        .anyMatch(
            it ->
                it instanceof Structured
                    && !code.types.shapeOf(it).calls().isEmpty()
                    && !CodeTypes.isUntypedFunction(code.types.shapeOf(it)));
  }

  /** A class of the program. The runtime could not give it the variables that it has captured. */
  public Expr classValue(Symbol symbol, DataType.Defined type, Span span) {
    if (code.closures.has(symbol)) {
      return new Expr.Read(span, code.closures.variableOf(symbol));
    } else if (!ClassLowering.isMadeAsWritten(symbol, code)) {
      throw Refusal.CLASS_AS_VALUE.of();
    }
    return call(span, BuiltIn.DYNAMIC_CLASS, new Expr.ClassName(span, type.definition()));
  }

  /** {@code new} with a class that is chosen at run time. */
  Expr construct(Expression.New node, Expr type) {
    Span span = node.span();
    Expr arguments =
        new Expr.ArrayOf(span, arguments(node.arguments()), new DataType.ListOf(TypeUse.ANY, 0));
    return typed(node, call(span, BuiltIn.REFLECT_CONSTRUCT, type, arguments));
  }

  /** {@code instanceof} with such a class. */
  Expr isInstance(Expression.Binary node, Expr value) {
    Span span = node.span();
    return new Expr.Cast(
        span,
        call(span, BuiltIn.DYNAMIC_IS_INSTANCE, value, code.expressions.lower(node.right())),
        DataTypes.BOOLEAN);
  }

  /** Whether a key is a symbol for certain. */
  public boolean isSymbol(Expression key) {
    List<Type> members = code.types.members(code.typeOf(key));
    return !members.isEmpty()
        && members.stream()
            .allMatch(it -> it == Type.Intrinsic.SYMBOL || it instanceof Type.UniqueSymbol);
  }

  /** {@code owner[key]}, where the key may be a symbol or one that the owner's type lacks. */
  public static Expr element(Span span, Expr owner, Expr key) {
    return new Expr.Index(span, untyped(owner), key, true);
  }

  /**
   * Refuses a property that JavaScript gives a built-in object and the runtime does not. A lookup
   * at run time would take it for one that the program may have added, and find nothing.
   */
  void refuseIfMissing(Expression.Access node) {
    Property property = code.typings.propertyOf(node);
    String name = node.name().text();
    if (property == null
        || property.is(Property.Trait.METHOD)
        || name.equals("constructor")
        || isIndicesOfMatch(node)
        || code.types.names.isSource(property.origin().span().file())) {
      return;
    }
    for (Type it : code.types.members(code.typeOf(node.object()))) {
      String owner =
          it instanceof Structured.Instance made && made.symbol().isBuiltIn()
              ? made.symbol().name()
              : "";
      if ((isBuiltInClass(owner) || owner.startsWith("RegExp"))
          && !BuiltIn.isMember(name)
          && !owner.matches("Object|Function|.*Error|.*Constructor")) {
        throw Refusal.ofBuiltIn(owner + "." + name);
      }
    }
  }

  /** No Java type has the {@code indices} of a match, so they and their groups are looked up. */
  boolean isIndicesOfMatch(Expression.Access node) {
    Property property = code.typings.propertyOf(node);
    return node.name().text().equals("indices")
        && property != null
        && !code.types.names.isSource(property.origin().span().file());
  }

  /** Whether an access goes through a cast to a property that the operand's own type lacks. */
  boolean isUndeclared(Expression.Access node) {
    Expression owner = Forms.withoutParentheses(node.object());
    if (!(owner instanceof Expression.Cast cast)
        || !code.typings.has(cast.operand())
        || !code.typings.of(cast).nothing().contains(Typings.Nothing.ANY)) {
      return false;
    }
    return code.types.members(code.typeOf(cast.operand())).stream()
        .anyMatch(
            it ->
                (it instanceof Type.Array
                        || Primitives.isPrimitive(it)
                        || (it instanceof Structured.Instance made && made.symbol().isBuiltIn()))
                    && !Unions.isNothing(it)
                    && isUnknownTo(it, node.name().text()));
  }

  private boolean isUnknownTo(Type type, String name) {
    Property declared = code.types.shapeOf(type).properties().get(name);
    return declared == null || (declared.is(Property.Trait.METHOD) && !BuiltIn.isMember(name));
  }
}
