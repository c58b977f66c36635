package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.ExtendedCollections;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.SubclassLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers what an object has from the {@code Map}, {@code Set} or {@code Array} that its class
 * extends. Such an object is one of that built-in in Java too, so it is only cast for that.
 */
public final class InheritedMembers {
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("constructor", "toString", "valueOf", "hasOwnProperty");

  /** The methods whose result is their receiver. */
  private static final Set<String> CHAINING =
      Set.of("set", "add", "sort", "reverse", "fill", "copyWithin");

  /** The methods of an array that make their result with its constructor. */
  private static final Set<String> CONSTRUCTING =
      Set.of("map", "filter", "slice", "splice", "concat", "flat", "flatMap");

  private final CodeLowering code;
  private final Types types;

  public InheritedMembers(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  /** An expression, in the type that its place needs; it is a call's result or a receiver. */
  Expr adapted(Expression node, Expr value) {
    if (node instanceof Expression.New it && passesLengthAsItem(it)) {
      throw Refusal.LENGTH_OF_SUBCLASS.of();
    }
    Expr own = node instanceof Expression.Call it ? result(it, value) : value;
    Type base = isUsedAsBuiltIn(node) ? builtInOf(node) : null;
    if (base == null) {
      return own;
    }
    Span span = node.span();
    TypeUse type = code.expressionTypes.use(base, code.expressionTypes.hintFor(node), node);
    if (type.type() instanceof DataType.ListOf
        && code.parentOf(node) instanceof Declaration.Variable) {
      // The rest of a pattern is a plain array.
      return new Expr.ArrayOf(
          span, List.of(new Expr.Spread(span, new Expr.Cast(span, own, type))), type.type());
    }
    return node instanceof Expression.Super
        ? new Expr.Call(
            span,
            new Expr.BuiltIn(span, BuiltIn.INTRINSIC_INHERITED),
            List.of(),
            List.of(new Expr.Self(span, Expr.Self.Of.CLASS)),
            type)
        : new Expr.Cast(span, own, type);
  }

  /** The constructor that such a class inherits takes items, and a number may be none. */
  private boolean passesLengthAsItem(Expression.New node) {
    CallSignature signature = node.arguments().size() == 1 ? code.typings.signatureOf(node) : null;
    return signature != null
        && !types.names.isSource(signature.node().span().file())
        && builtInOf(node) instanceof Type.Array array
        && !(node.arguments().get(0) instanceof Expression.Spread)
        && !types.isAssignable(code.typeOf(node.arguments().get(0)), array.element());
  }

  /** The type of an expression with each such class replaced; null where it has none. */
  private @Nullable Type builtInOf(Expression node) {
    Node owner =
        node instanceof Expression.Super
            ? code.outline(node).around(node, Declaration.ClassDeclaration.class::isInstance)
            : null;
    if (owner instanceof Declaration.ClassDeclaration it) {
      return SubclassLowering.builtInAbove(it, code);
    } else if (!code.typings.has(node)) {
      return null;
    }
    List<Type> own = types.members(types.constraints.baseOf(code.typeOf(node)));
    List<Type> bases =
        own.stream()
            .map(it -> Objects.requireNonNullElse(ExtendedCollections.baseOf(it, types), it))
            .toList();
    return bases.equals(own) ? null : types.unions.of(bases);
  }

  private boolean isUsedAsBuiltIn(Expression node) {
    Node user = code.parentOf(node);
    if (user instanceof Expression.Access it) {
      return node instanceof Expression.Super ? isBuiltIn(it) : isInherited(it);
    } else if (user instanceof Expression.Element it) {
      return it.object() == node
          && (code.builtIns.isSymbol(it.index(), Function.ITERATOR)
              || (code.typings.has(it.index())
                  && types.isAssignable(code.typeOf(it.index()), Type.Intrinsic.NUMBER)));
    } else if (user instanceof Expression.Call || user instanceof Expression.New) {
      CallSignature signature = code.typings.signatureOf((Expression) user);
      return Children.of(user).get(0) != node
          && signature != null
          && !types.names.isSource(signature.node().span().file())
          && !(node instanceof Expression.Spread)
          && isTakenForItems(node);
    }
    return user instanceof Statement.ForOf
        || (user instanceof Expression.Spread
            && !(code.parentOf(user) instanceof Expression.ObjectLiteral))
        || (user instanceof Expression.Yield it && it.delegates())
        || (user instanceof Declaration.Variable it
            && it.binding() instanceof Binding.ArrayPattern);
  }

  private boolean isTakenForItems(Expression argument) {
    return builtInOf(argument) != null
        && types.members(code.typings.expectedOf(argument)).stream()
            .anyMatch(
                it ->
                    it instanceof Type.Array
                        || (it instanceof Structured.Instance wanted
                            && wanted.symbol().isBuiltIn()
                            && wanted.symbol().name().matches("Iterable|ArrayLike|ConcatArray")));
  }

  private boolean isInherited(Expression.Access access) {
    return isBuiltIn(access) && !OF_EVERY_OBJECT.contains(access.name().text());
  }

  private boolean isBuiltIn(Expression.Access access) {
    Property property = code.typings.has(access) ? code.typings.propertyOf(access) : null;
    return property != null && !types.names.isSource(property.origin().span().file());
  }

  private Expr result(Expression.Call node, Expr call) {
    if (!(node.callee() instanceof Expression.Access method) || !isInherited(method)) {
      return call;
    }
    String name = method.name().text();
    Node user = code.outline(node).userOf(node);
    Symbol owner = code.expressions.symbolOf(method.object());
    if (owner != null
        && owner.is(Declaration.ClassDeclaration.class)
        && List.of("from", "of", "fromAsync", "isArray", "groupBy").contains(name)) {
      throw Refusal.INHERITED_STATIC.of(name);
    } else if (user instanceof Statement.Evaluate
        || !(CHAINING.contains(name) || CONSTRUCTING.contains(name))
        || builtInOf(method.object()) == null) {
      return call;
    } else if (CONSTRUCTING.contains(name)) {
      if (!isOnlyRead(node) && !canBeMade(method.object())) {
        throw Refusal.ARRAY_SPECIES.of(name);
      }
      return call;
    }
    Span span = node.span();
    return method.object() instanceof Expression.Super
        ? new Expr.Binary(span, call, ",", new Expr.Self(span, Expr.Self.Of.CLASS))
        : new Expr.Cast(
            span,
            call,
            code.expressionTypes.use(code.typeOf(node), code.expressionTypes.hintFor(node), node));
  }

  /** Whether nothing can see the class of a new array. */
  private boolean isOnlyRead(Expression array) {
    Node user = code.outline(array).userOf(array);
    if (user instanceof Expression.Access it
        && (CONSTRUCTING.contains(it.name().text()) || CHAINING.contains(it.name().text()))) {
      return code.parentOf(it) instanceof Expression.Call next && isOnlyRead(next);
    }
    return user instanceof Expression.Spread
        || user instanceof Statement.ForOf
        || user instanceof Statement.Evaluate
        || user instanceof Expression.Element
        || (user instanceof Expression.Access it && !it.name().text().equals("constructor"));
  }

  /** Whether the runtime can make another array of a receiver's class, or needs none. */
  private boolean canBeMade(Expression receiver) {
    return types.members(types.constraints.baseOf(code.typeOf(receiver))).stream()
        .allMatch(
            it ->
                !(it instanceof Structured.Instance made
                        && made.symbol().typeDeclaration().node()
                            instanceof Declaration.ClassDeclaration node)
                    || SubclassLowering.isMadeByLength(node, code));
  }
}
