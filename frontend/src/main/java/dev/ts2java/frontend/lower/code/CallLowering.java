package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Set;

/** Lowers calls and {@code new}. */
final class CallLowering {
  /** The built-ins whose result has a type that their arguments do not show. */
  private static final Set<String> MAKING =
      Set.of(
          "map",
          "flatMap",
          "flat",
          "filter",
          "concat",
          "reduce",
          "reduceRight",
          "fill",
          "then",
          "catch",
          "Array.from",
          "Object.fromEntries",
          "Object.assign",
          "Object.values",
          "Object.entries",
          "Promise.resolve",
          "Promise.reject",
          "Promise.all",
          "Promise.race",
          "Promise.any");

  private final CodeLowering code;
  private final Types types;

  CallLowering(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  Expr call(Expression.Call node) {
    String text = node.callee().span().text();
    EnumObjects listed =
        text.matches("Object\\.(keys|values)") && node.arguments().size() == 1
            ? EnumObjects.of(node.arguments().get(0), node.span(), code)
            : null;
    if (listed != null) {
      return listed.listed(text.endsWith("keys"));
    }
    Expr callee = code.expressions.receiverOf(node);
    CallSignature signature = code.typings.signatureOf(node);
    boolean builtIn = signature == null || !types.names.isSource(signature.node().span().file());
    String hint = code.typed.hintFor(node);
    List<TypeUse> typeArguments =
        builtIn || signature == null
            ? List.of()
            : signature.typeArguments().stream().map(it -> code.typed.use(it, hint, node)).toList();
    TypeUse result =
        builtIn
                && signature != null
                && MAKING.contains(
                    callee instanceof Expr.Property it
                        ? it.name()
                        : callee instanceof Expr.BuiltIn it ? it.name() : "")
            ? code.typed.use(resultOf(node, signature), hint, node)
            : null;
    return new Expr.Call(
        node.span(),
        callee,
        typeArguments,
        arguments(node.arguments()),
        result,
        builtIn && node.arguments().stream().anyMatch(this::givesPromise));
  }

  /** A new array is made as the one that is expected, since Java's lists are invariant. */
  private Type resultOf(Expression.Call node, CallSignature signature) {
    Type own = types.signatures.open(signature).result();
    Type expected =
        types.unions.filter(
            code.typings.expectedOf(node),
            it ->
                it instanceof Type.Array && !code.typed.isOpen(it) && types.isAssignable(own, it));
    return types.resolve(own) instanceof Type.Array && types.members(expected).size() == 1
        ? expected
        : own;
  }

  Expr construct(Expression.New node) {
    Expr callee = code.expressions.lower(node.callee());
    Type own = code.typeOf(node);
    Type expected =
        types.unions.filter(
            code.typings.expectedOf(node),
            it ->
                it instanceof Structured.Instance wanted
                    && own instanceof Structured.Instance made
                    && wanted.symbol() == made.symbol()
                    && types.isAssignable(own, it));
    TypeUse type =
        code.typed.use(
            types.members(expected).size() == 1 ? expected : own, code.typed.hintFor(node), node);
    if (callee instanceof Expr.BuiltIn it) {
      return new Expr.Call(
          node.span(),
          new Expr.BuiltIn(it.span(), "new " + it.name()),
          List.of(),
          arguments(node.arguments()),
          type);
    } else if (callee instanceof Expr.ClassName it
        && type.type() instanceof DataType.Defined made
        && made.definition() == it.definition()) {
      return new Expr.New(node.span(), made, arguments(node.arguments()));
    }
    throw new Untranslatable(
        "'new' with a class that is chosen at run time",
        "Name the class, or pass a function that makes the object.");
  }

  private List<Expr> arguments(List<Expression> arguments) {
    return arguments.stream().map(code.expressions::lower).toList();
  }

  private boolean givesPromise(Expression callback) {
    Type type =
        callback instanceof Expression.Spread
            ? Type.Intrinsic.ANY
            : types.resolve(code.typeOf(callback));
    return type instanceof Structured
        && types.shapeOf(type).calls().stream()
            .flatMap(it -> types.members(types.signatures.open(it).result()).stream())
            .anyMatch(
                it ->
                    it instanceof Structured.Instance made
                        && made.symbol() == types.names.builtIn("Promise"));
  }
}
