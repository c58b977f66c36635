package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Passes the items of a list to parameters that are no rest: {@code f(...xs)} is {@code f(xs[0],
 * xs[1])}.
 */
final class SpreadArguments extends ExpressionPart {
  SpreadArguments(Frame frame) {
    super(frame);
  }

  /** Makes a call with arguments of which only those for a rest parameter are spreads. */
  Value spelledOut(Signature signature, List<Expr> arguments, Function<List<Expr>, Value> call) {
    if (!isNeeded(signature, arguments)) {
      return call.apply(arguments);
    }
    int fixed = fixedIn(signature);
    int first = firstSpread(arguments);
    return frame.prelude.around(
        () -> {
          List<Expr> all = new ArrayList<>();
          for (int i = 0; i < first; i++) {
            Value given = expressions().to(arguments.get(i), signature.parameters().get(i));
            all.add(frame.named(frame.prelude.store("argument", given)));
          }
          Span span = arguments.get(first).span();
          Value items =
              frame.prelude.store("arguments", listOf(arguments.subList(first, arguments.size())));
          Expr list = frame.named(items);
          JavaType item = items.type().arguments().get(0);
          for (int i = first; i < fixed; i++) {
            if (i >= signature.required() && isApart(item, signature.parameters().get(i))) {
              // TypeScript has seen that the tuple ends before this parameter.
              return call.apply(all);
            }
            JavaType parameter = signature.parameters().get(i);
            boolean mayBeMissing =
                parameter.state().admitsUndefined() || parameter.base() == Library.OBJECT;
            all.add(new Expr.Index(span, list, position(span, i - first), mayBeMissing));
          }
          if (signature.rest()) {
            Expr slice = new Expr.Property(span, list, "slice");
            List<Expr> from = List.of(position(span, fixed - first));
            all.add(new Expr.Spread(span, new Expr.Call(span, slice, List.of(), from, null)));
          }
          return call.apply(all);
        });
  }

  /** Whether a call has to spell some of its arguments out. */
  static boolean isNeeded(Signature signature, List<Expr> arguments) {
    return firstSpread(arguments) < Math.min(fixedIn(signature), arguments.size());
  }

  private static int fixedIn(Signature signature) {
    return signature.parameters().size() - (signature.rest() ? 1 : 0);
  }

  private static boolean isApart(JavaType item, JavaType parameter) {
    JavaType own = item.content().unboxed();
    JavaType wanted = parameter.content().unboxed();
    return List.of(Value.STRING, Value.DOUBLE, Value.BOOLEAN).contains(own)
        && wanted.base() instanceof Library
        && wanted.base() != Library.OBJECT
        && wanted.base() != own.base()
        && !(own.equals(Value.DOUBLE) && Value.NULL.typed(wanted).isNumber());
  }

  private static int firstSpread(List<Expr> arguments) {
    int first = 0;
    while (first < arguments.size() && !(arguments.get(first) instanceof Expr.Spread)) {
      first++;
    }
    return first;
  }

  private Value listOf(List<Expr> arguments) {
    return arguments.size() == 1 && arguments.get(0) instanceof Expr.Spread it
        ? iterables().itemsOf(expressions().present(it.operand()))
        : arrays().list(arguments, JavaType.of(Library.LIST, Value.ANY));
  }

  private static Expr position(Span span, int index) {
    return new Expr.Constant(span, (double) index, null);
  }
}
