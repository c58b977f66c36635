package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the type of an expression that is data: literals, references, and casts of them. */
final class Initializers {
  /** How much of a literal its type keeps. */
  enum Mode {
    /** As in {@code let}: a literal widens to its primitive. */
    WIDENED,
    /** As in {@code const}: a literal stays, but those inside an object or array widen. */
    CONSTANT,
    /** As under {@code as const}. */
    FROZEN
  }

  private final Types types;
  private final DataLiterals literals;

  Initializers(Types types) {
    this.types = types;
    this.literals = new DataLiterals(types, this);
  }

  Type typeOf(Expression expression, Mode mode, Environment at) {
    Object value = literalValue(expression);
    if (value != null) {
      return widened(Evaluator.literal(value), mode);
    } else if (expression instanceof Expression.Null) {
      return Intrinsic.NULL;
    } else if (expression instanceof Expression.Parenthesized it) {
      return typeOf(it.inner(), mode, at);
    } else if (expression instanceof Expression.Satisfies it) {
      return literals.satisfying(it.operand(), types.evaluator.evaluate(it.type(), at), mode, at);
    } else if (expression instanceof Expression.NonNull it) {
      return types.unions.map(
          typeOf(it.operand(), mode, at),
          member -> Unions.isNothing(types.resolve(member)) ? Intrinsic.NEVER : member);
    } else if (expression instanceof Expression.Conditional it) {
      return types.unions.of(
          List.of(typeOf(it.whenTrue(), mode, at), typeOf(it.whenFalse(), mode, at)));
    } else if (expression instanceof Expression.Cast it) {
      return it.type().span().text().equals("const")
          ? typeOf(it.operand(), Mode.FROZEN, at)
          : types.evaluator.evaluate(it.type(), at);
    } else if (expression instanceof Expression.Template it) {
      return mode == Mode.WIDENED ? Intrinsic.STRING : template(it, mode, at);
    } else if (expression instanceof Expression.ArrayLiteral it) {
      return literals.array(it, Intrinsic.UNKNOWN, inner(mode), at);
    } else if (expression instanceof Expression.ObjectLiteral it) {
      return literals.object(it, Intrinsic.UNKNOWN, inner(mode), mode == Mode.FROZEN, at);
    } else if (expression instanceof Expression.New it) {
      return types.constructors.instanceOf(it.callee(), it.typeArguments(), at);
    } else if (expression instanceof Expression.Regex) {
      return types.references.apply(types.names.builtIn("RegExp"), List.of());
    } else if (expression instanceof Expression.Arrow it) {
      return function(it.signature(), it.body(), at);
    } else if (expression instanceof Expression.FunctionExpression it) {
      return function(it.function().signature(), it.function().body(), at);
    } else if (expression instanceof Expression.Call it) {
      return call(it, mode, at);
    } else if (expression instanceof Expression.Binary it) {
      return arithmetic(it, at);
    } else if (expression instanceof Expression.Element it) {
      Type found =
          types.keys.access(
              typeOf(it.object(), Mode.CONSTANT, at), typeOf(it.index(), Mode.CONSTANT, at));
      return found != null ? found : types.values.uninferred(it.span());
    }
    List<Name> name = Names.qualifiedName(expression);
    return name == null ? types.values.uninferred(expression.span()) : reference(name, mode, at);
  }

  static Mode inner(Mode mode) {
    return mode == Mode.FROZEN ? mode : Mode.WIDENED;
  }

  private static @Nullable Object literalValue(Expression expression) {
    if (expression instanceof Expression.Prefix it
        && it.operator().equals("-")
        && it.operand() instanceof Expression.Literal operand) {
      return operand.value() instanceof Double number
          ? (Object) (-number)
          : operand.value() instanceof BigInteger number ? number.negate() : null;
    }
    return expression instanceof Expression.Literal it ? it.value() : null;
  }

  private Type widened(Type literal, Mode mode) {
    if (mode != Mode.WIDENED) {
      return literal;
    }
    return literal instanceof Type.EnumLiteral it
        ? types.references.apply(it.owner(), List.of())
        : Primitives.widen(literal);
  }

  /** The literal type of an enum's member, or of a constant with no annotation, widens too. */
  private Type reference(List<Name> name, Mode mode, Environment at) {
    Type type = types.values.typeOf(name, at);
    Symbol symbol = types.names.lookUp(name, Meaning.VALUE, at.scope());
    boolean fresh =
        symbol == null
            ? types.resolve(type) instanceof Type.EnumLiteral
            : types.values.widens(symbol);
    return fresh ? widened(types.resolve(type), mode) : type;
  }

  private Type template(Expression.Template node, Mode mode, Environment at) {
    Type type =
        types.templates.of(
            node.texts(),
            node.holes().stream().map(hole -> typeOf(hole, Mode.CONSTANT, at)).toList());
    return mode == Mode.FROZEN || type instanceof Type.Literal ? type : Intrinsic.STRING;
  }

  private Type function(Signature signature, @Nullable Node body, Environment at) {
    return types.signatures.typeOf(List.of(new CallSignature(signature, at, null, body)));
  }

  /**
   * {@code Symbol()}, {@code Object.freeze(…)}, and a function with one signature that is not
   * generic.
   */
  private Type call(Expression.Call node, Mode mode, Environment at) {
    String callee = node.callee().span().text();
    if (callee.equals("Symbol") || callee.equals("Symbol.for")) {
      return mode == Mode.CONSTANT ? Keys.symbolAt(node.span()) : Intrinsic.SYMBOL;
    }
    if (callee.equals("Object.freeze") && node.arguments().size() == 1) {
      Expression frozen = node.arguments().get(0);
      if (frozen instanceof Expression.ObjectLiteral it) {
        return literals.object(it, Intrinsic.UNKNOWN, Mode.CONSTANT, true, at);
      }
      return types.tuples.readonly(typeOf(frozen, Mode.CONSTANT, at));
    }
    List<Name> name = Names.qualifiedName(node.callee());
    Symbol symbol = name == null ? null : types.names.lookUp(name, Meaning.VALUE, at.scope());
    List<CallSignature> calls =
        symbol == null ? List.of() : types.shapeOf(types.values.typeOf(symbol, List.of())).calls();
    return calls.size() == 1 && calls.get(0).node().typeParameters().isEmpty()
        ? types.signatures.open(calls.get(0)).result()
        : types.values.uninferred(node.span());
  }

  private Type arithmetic(Expression.Binary node, Environment at) {
    if (!Set.of("+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>")
        .contains(node.operator())) {
      return types.values.uninferred(node.span());
    }
    List<Type> sides =
        List.of(typeOf(node.left(), Mode.WIDENED, at), typeOf(node.right(), Mode.WIDENED, at));
    for (Type primitive : List.of(Intrinsic.NUMBER, Intrinsic.BIGINT)) {
      if (sides.stream().allMatch(side -> types.isAssignable(side, primitive))) {
        return primitive;
      }
    }
    return node.operator().equals("+") ? Intrinsic.STRING : types.values.uninferred(node.span());
  }
}
