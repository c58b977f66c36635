package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.MethodSpec;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the calls that lowering makes up, and those of the user's own Java. */
final class Intrinsics {
  private final Frame frame;
  private final Expr.Call node;

  Intrinsics(Frame frame, Expr.Call node) {
    this.frame = frame;
    this.node = node;
  }

  /** Null where the built-in is one of the language's. */
  @Nullable Value call(BuiltIn which) {
    return switch (which) {
      case INTRINSIC_REFUSED ->
          frame.made(
              JavaType.of(Library.THROWN),
              "new $T($L)",
              UnsupportedOperationException.class,
              operand());
      case INTRINSIC_TAG ->
          frame.callStatic(Value.STRING, Js.class, "tagOf", frame.states.stored(operand()));
      case INTRINSIC_CLASS_NAME -> className();
      case INTRINSIC_TAKE -> take();
      default -> new DynamicCalls(frame, node).genericCopy();
    };
  }

  private Value operand() {
    return frame.expressions.of(node.arguments().get(0));
  }

  private Value take() {
    Value source = frame.expressions.present(node.arguments().get(0));
    JavaType item = frame.sequences.itemOf(source.type());
    if (item == null || source.is(Library.LIST)) {
      return frame.arrays.itemsOf(source);
    }
    frame.loops.noteCall();
    return frame.callStatic(
        JavaType.of(Library.LIST, item),
        JsIterator.class,
        "take",
        source,
        frame.expressions.of(node.arguments().get(1)));
  }

  private Value className() {
    Value owner = frame.places.ownerOf(new Expr.Property(node.span(), node.arguments().get(0), ""));
    return owner.type().base() instanceof JavaType.Own it && frame.plan.codeOf(it.id()) != null
        ? frame.made(Value.STRING, "$LgetClass().getSimpleName()", frame.calls.before(owner))
        : frame.callStatic(Value.STRING, Dynamic.class, "className", owner);
  }

  /** Every optional parameter is passed, so that one Java method serves all calls. */
  Value foreign(Function declared) {
    String name = declared.name();
    int dot = name.lastIndexOf('.');
    if (!SourceVersion.isName(name) || !name.matches("(.+\\.)\\p{Lu}[^.]*\\.[^.]+")) {
      throw Refusal.MALFORMED_BINDING.of(name);
    }
    Signature own = frame.plan.signatureOf(declared, name.substring(dot + 1), false);
    Signature full =
        new Signature(
            own.name(),
            List.of(),
            own.parameters(),
            own.parameters().size(),
            own.rest(),
            own.result());
    List<String> known =
        frame.program.bound.computeIfAbsent(name.substring(0, dot), key -> new ArrayList<>());
    String declaration = declarationOf(full);
    if (!known.contains(declaration)) {
      known.add(declaration);
    }
    return new Invocations(frame)
        .invoke(
            frame.code("$L.", name.substring(0, dot)),
            full,
            null,
            List.of(),
            node.arguments(),
            null);
  }

  /** What the Java expects of the method, as that of a stand-in which has no body. */
  private String declarationOf(Signature signature) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(signature.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.NATIVE);
    List<JavaType> types = new ArrayList<>(signature.parameters());
    for (int i = 0; i < types.size(); i++) {
      method.addParameter(frame.scope.type(types.get(i)), "argument" + i);
    }
    JavaType result = signature.result();
    if (result != null) {
      method.returns(frame.scope.type(result));
      types.add(result);
    }
    return method
        .addTypeVariables(
            frame.scope.declare(types.stream().flatMap(Generics::in).distinct().toList()))
        .build()
        .toString();
  }
}
