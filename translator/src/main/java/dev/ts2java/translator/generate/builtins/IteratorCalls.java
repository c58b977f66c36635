package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;

/** Generates the methods of iterators, and the properties of their results. */
final class IteratorCalls extends ExpressionPart {
  IteratorCalls(Frame frame) {
    super(frame);
  }

  Value method(Value owner, String name, List<Expr> arguments) {
    boolean async = owner.is(Library.ASYNC_ITERATOR);
    Value iterator =
        async
            ? owner
            : iterables()
                .start(shapes.itemOf(owner.type()) != null ? owner : iterables().itemsOf(owner));
    BuiltIn which = BuiltIn.method(BuiltIn.Owner.ITERATOR, name);
    if (name.equals(Function.ITERATOR)) {
      return iterator;
    } else if (which.owner() != BuiltIn.Owner.ITERATOR) {
      throw Refusal.ITERATOR_HELPER.of(name);
    }
    JavaType step = JavaType.of(Library.ITERATION, iterator.type().arguments().get(0));
    Expr given = arguments.isEmpty() ? new Expr.Nothing(frame.place, false) : arguments.get(0);

    Value[] passed =
        which == BuiltIn.ITERATOR_NEXT && arguments.isEmpty()
            ? new Value[0]
            : new Value[] {
              which == BuiltIn.ITERATOR_THROW
                  ? expressions().thrown(given)
                  : expressions().to(given, Value.ANY)
            };
    Value request =
        iterator.call(
            Effect.WRITES,
            async ? JavaType.of(Library.FUTURE, step) : step,
            which == BuiltIn.ITERATOR_NEXT
                ? name
                : which == BuiltIn.ITERATOR_THROW ? "raise" : "finish",
            passed);
    return async && frame.program.blocking ? new BlockingCalls(frame).asked(request) : request;
  }

  /** {@code done} or {@code value}. */
  Value property(Value step, BuiltIn which) {
    JavaType item = step.type().arguments().get(0);
    return which == BuiltIn.ITERATION_DONE
        ? step.call(Effect.PURE, Value.BOOLEAN, "done")
        : frame.program.facts.values().mayHoldGeneratorResult(frame.place)
            ? step.call(Effect.READS, Value.ANY, "value")
            : elements()
                .element(
                    step.call(Effect.READS, JavaType.of(Library.LIST, item), "item"),
                    Value.constant(0.0),
                    true);
  }
}
