package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.generate.expressions.Invocations;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.LinkedHashSet;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Writes the calls that lowering makes up, and those of the user's own Java. */
final class Intrinsics extends ExpressionPart {
  private final Expr.Call node;

  Intrinsics(Frame frame, Expr.Call node) {
    super(frame);
    this.node = node;
  }

  /** Null where the built-in is one of the language's. */
  @Nullable Value call(BuiltIn which) {
    return switch (which) {
      case INTRINSIC_REFUSED ->
          Java.create(Java.type(UnsupportedOperationException.class), operand())
              .typed(JavaType.of(Library.THROWN));
      case INTRINSIC_TAG ->
          Java.callStatic(Value.STRING, Js.class, "tagOf", states().stored(operand()));
      case INTRINSIC_CLASS_NAME -> className();
      case INTRINSIC_SAME_CLASS ->
          Java.callStatic(
              Value.BOOLEAN,
              Dynamic.class,
              "sameClass",
              expressions().stored(node.arguments().get(0)),
              expressions().stored(node.arguments().get(1)));
      case INTRINSIC_AWAIT ->
          new BlockingCalls(frame).await(node.span(), node.arguments().get(0), node.valueType());
      case INTRINSIC_TAKE -> take();
      case INTRINSIC_INHERITED ->
          places()
              .ownerOf(new Expr.Property(node.span(), node.arguments().get(0), ""))
              .call(Effect.READS, plan.of(node.valueType().type()), "inherited");
      default -> new DynamicCalls(frame, node).genericCopy();
    };
  }

  private Value operand() {
    return expressions().of(node.arguments().get(0));
  }

  private Value take() {
    Value source = expressions().present(node.arguments().get(0));
    JavaType item = shapes.itemOf(source.type());
    if (item == null || source.is(Library.LIST)) {
      return iterables().itemsOf(source);
    }
    return Java.callStatic(
        JavaType.of(Library.LIST, item),
        JsIterator.class,
        "take",
        source,
        expressions().of(node.arguments().get(1)));
  }

  private Value className() {
    Value owner = places().ownerOf(new Expr.Property(node.span(), node.arguments().get(0), ""));
    return owner.type().base() instanceof JavaType.Own it
            && plan.codeOf(it.id()) != null
            && !members.names.hasRenamedClass(owner.type())
        ? owner
            .call(Effect.OPAQUE, Java.type(Class.class), "getClass")
            .call(Effect.OPAQUE, Value.STRING, "getSimpleName")
        : Java.callStatic(Value.STRING, Dynamic.class, "className", owner);
  }

  /** Every optional parameter is passed, so that one Java method serves all calls. */
  Value foreign(Function declared) {
    String name = declared.name();
    int dot = name.lastIndexOf('.');
    if (!SourceVersion.isName(name) || !name.matches("(.+\\.)\\p{Lu}[^.]*\\.[^.]+")) {
      throw Refusal.MALFORMED_BINDING.of(name);
    }
    Signature own = plan.signatureOf(declared, name.substring(dot + 1), false);
    Signature full =
        new Signature(
            own.name(),
            List.of(),
            own.parameters(),
            own.parameters().size(),
            own.rest(),
            own.result(),
            own.blocks());
    frame
        .program
        .bound
        .computeIfAbsent(name.substring(0, dot), key -> new LinkedHashSet<>())
        .add(full);
    return new Invocations(frame)
        .invoke(
            Java.classOf(
                JavaType.of(
                    new JavaType.Foreign(
                        JavaName.parse(name.substring(0, dot)), DataType.Scalar.ANYTHING))),
            full,
            null,
            List.of(),
            node.arguments(),
            null);
  }
}
