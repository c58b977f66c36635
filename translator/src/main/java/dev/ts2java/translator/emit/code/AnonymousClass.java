package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one literal of an object type with methods. */
final class AnonymousClass {
  private final Frame frame;
  private final JavaType type;
  private final Form.Data data;
  private final List<CodeBlock> fields = new ArrayList<>();
  private final List<CodeBlock> methods = new ArrayList<>();
  private final Map<String, Expr> setters = new HashMap<>();

  AnonymousClass(Frame frame, JavaType type, Form.Data data) {
    this.frame = frame;
    this.type = type;
    this.data = data;
  }

  /** Whether a member of a literal is one that a record could not hold. */
  static boolean needsObject(Expr member) {
    return Stream.of(Function.Trait.GETTER, Function.Trait.SETTER, Function.Trait.USES_THIS)
        .anyMatch(it -> is(member, it));
  }

  private static boolean is(Expr member, Function.Trait trait) {
    return member instanceof Expr.Lambda it && it.function().is(trait);
  }

  Value of(Expr.ObjectOf node) {
    if (node.entries().stream().anyMatch(it -> it.name() == null)
        || frame.places.othersOf(type) != null) {
      throw Refusal.SPREAD_BESIDE_METHODS.of();
    }
    return frame.order.afterStatements(
        () -> {
          Map<String, Expr> given = new HashMap<>();
          for (Expr.Entry it : node.entries()) {
            String key = Objects.requireNonNull(it.name());
            (is(it.value(), Function.Trait.SETTER) ? setters : given)
                .put(key, captured(key, it.value()));
          }
          frame.literals.push(type);
          try {
            frame.scoped(() -> members(given));
          } finally {
            frame.literals.pop();
          }
          return frame.made(
              type,
              "new $T() {\n$>$L$L$L$<}",
              type,
              CodeBlock.join(fields, ""),
              fields.isEmpty() ? "" : "\n",
              CodeBlock.join(methods, "\n"));
        });
  }

  /** The class can only read what never changes. */
  private Expr captured(String key, Expr value) {
    Form.Accessor accessor = frame.places.accessorOf(type, key);
    return Temporaries.isFixed(value) && !(value instanceof Expr.Self)
        ? value
        : frame.named(
            frame.order.first(
                "initial " + key,
                () ->
                    frame.expressions.of(
                        value, accessor == null ? null : frame.places.typeOf(accessor, type))));
  }

  private boolean members(Map<String, Expr> given) {
    for (Form.Accessor accessor : data.declared()) {
      property(accessor, given.getOrDefault(accessor.key(), new Expr.Nothing(frame.place, false)));
    }
    for (Form.Method method : data.methods()) {
      Signature signature = Signature.of(method).with(frame.plan.bindings(type));
      Expr function = given.get(method.key());
      if (function == null) {
        throw Refusal.MISSING_METHOD.of(method.key());
      }
      method(signature, frame.lambdas.functionFor(function, signature));
    }
    return true;
  }

  private void property(Form.Accessor accessor, Expr given) {
    JavaType held = frame.places.typeOf(accessor, type);
    if (needsObject(given) || setters.containsKey(accessor.key())) {
      computed(accessor, given, held);
      return;
    }
    Value value = frame.expressions.to(given, held);
    String name = frame.name(accessor.name());
    boolean written = data.changes().written().contains(accessor.key());
    CodeBlock key =
        name.equals(accessor.key())
            ? CodeBlock.of("")
            : frame.code("@$T($L)\n", frame.scope.keyAnnotation(), Value.constant(accessor.key()));
    fields.add(
        frame.code("$Lprivate $L$T $L = $L;\n", key, written ? "" : "final ", held, name, value));
    method(
        Signature.plain(accessor.name(), List.of(), held),
        List.of(),
        frame.code("return $L;\n", name));
    if (written) {
      method(
          Signature.plain(frame.plan.plan().setterOf(type, accessor.name()), List.of(held), null),
          List.of(name),
          frame.code("this.$1L = $1L;\n", name));
    }
  }

  /**
   * A property with accessors. A function that needs its object is made when it is read, since the
   * object is made by then.
   */
  private void computed(Form.Accessor accessor, Expr given, JavaType held) {
    methods.add(frame.code("@$T($L)", frame.scope.keyAnnotation(), Value.constant(accessor.key())));
    method(
        Signature.plain(accessor.name(), List.of(), held),
        given instanceof Expr.Lambda it && is(given, Function.Trait.GETTER)
            ? it.function()
            : Function.returning(List.of(), given));
    Signature setter =
        Signature.plain(frame.plan.plan().setterOf(type, accessor.name()), List.of(held), null);
    if (!data.changes().written().contains(accessor.key())) {
      return;
    } else if (setters.get(accessor.key()) instanceof Expr.Lambda it) {
      method(setter, it.function());
    } else {
      method(
          setter,
          List.of(frame.uniqueName("value")),
          frame.code(
              "throw new $T($L);\n",
              UnsupportedOperationException.class,
              frame.addedCheck(Check.WRITE)));
    }
  }

  private void method(Signature signature, Function function) {
    FunctionBody body = frame.inside(() -> FunctionBody.of(frame, function, signature, false));
    method(signature, body.parameters(), body.code());
  }

  private void method(Signature signature, List<String> names, CodeBlock body) {
    List<CodeBlock> parameters =
        IntStream.range(0, names.size())
            .mapToObj(i -> frame.code("$T $L", signature.parameters().get(i), names.get(i)))
            .toList();
    List<CodeBlock> variables =
        signature.variables().stream()
            .map(it -> frame.code("$L extends $T", it, Value.ANY))
            .toList();
    JavaType result = signature.result();
    methods.add(
        frame.code(
            "@$T\npublic $L$T $L($L) {\n$>$L$<}\n",
            Override.class,
            variables.isEmpty() ? "" : frame.code("<$L> ", variables),
            result == null ? TypeName.VOID : result,
            signature.name(),
            parameters,
            body));
  }
}
