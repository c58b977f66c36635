package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the uses of what has no TypeScript source, to calls of the Java that the user has bound to
 * it.
 */
public final class ForeignCalls {
  private final CodeLowering code;

  public ForeignCalls(CodeLowering code) {
    this.code = code;
  }

  /** Whether it is a name of a platform, which nothing declares and nothing is bound to. */
  boolean isMissing(Expression node) {
    Symbol symbol = code.expressions.symbolOf(node);
    String name = node.span().text();
    return (symbol == null
            || (symbol == Symbol.UNTYPED
                && !code.types.names.isImported(name, code.outline(node).scopeOf(node))))
        && !List.of("undefined", "arguments").contains(name)
        && code.porting.bindings().keySet().stream()
            .noneMatch(it -> (it + ".").startsWith(name + "."));
  }

  /**
   * What an expression is called in a binding, such as {@code fetch} or {@code fs.readFileSync};
   * null where it has source.
   */
  private @Nullable String nameOf(Expression node) {
    if (node instanceof Expression.Access it) {
      String owner = code.builtIns.nameOf(it) != null ? null : nameOf(it.object());
      return owner == null ? null : owner + "." + it.name().text();
    } else if (!(node instanceof Expression.Identifier it)
        || List.of("undefined", "arguments").contains(it.name())
        || code.schemas.read(node) != null) {
      return null;
    }
    Symbol symbol = code.expressions.symbolOf(node);
    Span place = symbol == null ? null : symbol.place();
    boolean declared =
        symbol == null
            || place == null
            || (!symbol.isBuiltIn()
                && !code.builtIns.isDeclaredAgain(symbol)
                && !symbol.is(Declaration.EnumDeclaration.class)
                && (code.types.names.isAmbient(place.file())
                    || (!symbol.declarations().isEmpty()
                        && symbol.declarations().stream()
                            .allMatch(each -> code.outline(each.node()).isAmbient(each.node())))));
    return declared ? node.span().text() : null;
  }

  /** The parts of {@code new Blob([text])}, whose size is the usual way to count UTF-8 bytes. */
  private @Nullable List<Expression> textsOfBlob(Expression node) {
    return Forms.withoutParentheses(node) instanceof Expression.New made
            && "Blob".equals(nameOf(made.callee()))
            && !code.porting.bindings().containsKey("Blob")
            && made.arguments().size() == 1
            && made.arguments().get(0) instanceof Expression.ArrayLiteral parts
            && parts.elements().stream()
                .allMatch(
                    it ->
                        code.typings.has(it)
                            && code.types.isAssignable(code.typeOf(it), Type.Intrinsic.STRING))
        ? parts.elements()
        : null;
  }

  private Expr byteCount(List<Expression> texts, Span span) {
    Expr encoder =
        new Expr.Call(
            span,
            new Expr.BuiltIn(span, BuiltIn.NEW_TEXT_ENCODER),
            List.of(),
            List.of(),
            TypeUse.of(DataType.Scalar.TEXT_ENCODER));
    Expr bytes =
        new Expr.Call(
            span,
            new Expr.Property(span, encoder, "encode"),
            List.of(),
            List.of(new Expr.Template(span, code.calls.arguments(texts))),
            null);
    return new Expr.Property(span, bytes, "length");
  }

  /**
   * A call or a read of a bound name; null for any other expression. A name that is not bound is
   * refused.
   */
  @Nullable Expr lower(Expression node) {
    if (node instanceof Expression.Access it
        && it.name().text().equals("size")
        && textsOfBlob(it.object()) != null) {
      return byteCount(Objects.requireNonNull(textsOfBlob(it.object())), node.span());
    }
    Expression named = node instanceof Expression.Call it ? it.callee() : node;
    String name = nameOf(named);
    String method = name == null ? null : code.porting.bindings().get(name);
    if (name == null
        || EnumObjects.isMember(named, code)
        || (method == null
            && code.porting.bindings().keySet().stream()
                .anyMatch(it -> name.startsWith(it + ".")))) {
      return null;
    } else if (method == null
        && node instanceof Expression.Access
        && name.matches("process\\.env\\.\\w+")
        && code.outline(node).writerOf(node) == null) {
      Span span = node.span();
      return DynamicLowering.call(
          span,
          BuiltIn.DYNAMIC_ENVIRONMENT,
          new Expr.Constant(span, name.replaceFirst(".*\\.", ""), null));
    } else if (method == null) {
      throw Refusal.NO_SOURCE.of(name, name.replaceFirst(".*\\.", ""));
    }
    List<Expression> given = node instanceof Expression.Call it ? it.arguments() : List.of();
    CallSignature signature = code.typings.signatureOf(node);
    String hint = name.replaceFirst(".*\\.", "");
    List<Function.Parameter> parameters = new ArrayList<>();
    if (signature == null) {
      given.forEach(
          it ->
              parameters.add(
                  new Function.Parameter(
                      code.locals.made(
                          "value",
                          code.expressionTypes.use(code.typeOf(it), hint + " argument", it)),
                      false,
                      false)));
    } else {
      parameters.addAll(
          code.functionValues.parametersOf(code.types.signatures.open(signature), node));
    }
    Span span = node.span();
    TypeUse result =
        code.expressionTypes.result(
            signature == null
                ? code.typings.of(node).declared()
                : code.types.signatures.open(signature).result(),
            hint + " result",
            node);
    Function declared =
        new Function(
            -1, method, List.of(), parameters, result, null, List.of(), Set.of(), Doc.NONE, span);
    return new Expr.Call(
        span, new Expr.Foreign(span, declared), List.of(), code.calls.arguments(given), null);
  }
}
