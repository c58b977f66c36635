package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;

/** Makes a tuple with a rest from an array, or from another tuple. */
final class RestTuples extends ConversionPart {
  RestTuples(Frame frame) {
    super(frame);
  }

  Value from(Value source, JavaType target, Form.Tuple tuple) {
    return frame.prelude.around(
        () -> {
          Expr list = frame.named(frame.prelude.store("items", iterables().itemsOf(source)));
          int rest =
              tuple.items().stream().map(Form.Accessor::role).toList().indexOf(Form.Role.REST);
          int after = tuple.items().size() - rest - 1;
          Span span = frame.place;
          List<Expr> all = new ArrayList<>();
          for (int i = 0; i < tuple.items().size(); i++) {
            Expr position = i <= rest ? number(i) : fromEnd(list, tuple.items().size() - i);
            all.add(
                i == rest
                    ? new Expr.Spread(
                        span,
                        new Expr.Call(
                            span,
                            new Expr.Property(span, list, "slice"),
                            List.of(),
                            after == 0 ? List.of(position) : List.of(position, number(-after)),
                            null))
                    : new Expr.Index(
                        span,
                        list,
                        position,
                        tuple.items().get(i).type().state().admitsUndefined()));
          }
          return expressions().of(new Expr.ArrayOf(span, all, DataType.Scalar.ANYTHING), target);
        });
  }

  private Expr number(double value) {
    return new Expr.Constant(frame.place, value, null);
  }

  private Expr fromEnd(Expr list, int count) {
    Span span = frame.place;
    return new Expr.Binary(span, new Expr.Property(span, list, "length"), "-", number(count));
  }
}
