package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Iteration;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Generates the iterators and iterables that are written by hand. */
final class IteratorLiterals extends ExpressionPart {
  IteratorLiterals(Frame frame) {
    super(frame);
  }

  /** An iterator that is written by hand, or what its {@code next} gives. */
  Value of(Expr.ObjectOf node, JavaType type) {
    JavaType item = type.arguments().get(0);
    Map<String, Expr> given = new HashMap<>();
    node.entries().forEach(it -> given.put(it.name(), it.value()));
    if (type.base() == Library.ITERATION) {
      Expr value = given.getOrDefault("value", new Expr.Nothing(node.span(), false));
      Value done =
          operators()
              .condition(given.getOrDefault("done", new Expr.Constant(node.span(), false, null)));
      if (!SideEffects.in(value) || done.constant() != null) {
        return joins()
            .either(
                done,
                () -> Java.callStatic(Effect.READS, type, Iteration.class, "end").withTypes(item),
                () ->
                    Java.callStatic(
                            Effect.READS,
                            type,
                            Iteration.class,
                            "of",
                            expressions().to(value, item))
                        .withTypes(item),
                type);
      }
    } else if (type.base() == Library.ITERATOR
        && given.containsKey("next")
        && Set.of("next", Function.ITERATOR).containsAll(given.keySet())) {
      Value next =
          lambdas()
              .callback(
                  given.get("next"),
                  Signature.plain("", List.of(), JavaType.of(Library.ITERATION, item)),
                  false);
      return Java.callStatic(Effect.OPAQUE, type, JsIterator.class, "from", next).withTypes(item);
    } else if (type.base() == Library.ITERABLE
        && given.keySet().equals(Set.of(Function.ITERATOR))) {
      Value start =
          lambdas()
              .callback(
                  Objects.requireNonNull(given.get(Function.ITERATOR)),
                  Signature.plain("", List.of(), JavaType.of(Library.ITERATOR, item)),
                  false);
      return Java.callStatic(Effect.OPAQUE, type, JsIterator.class, "iterable", start)
          .withTypes(item);
    }
    throw Refusal.ITERATOR_LITERAL.of();
  }
}
