package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.View;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Builds the views that a class's code needs, as records nested in it. */
final class Views {
  private final CodeEmitter program;
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Map<Integer, List<TypeSpec>> built = new HashMap<>();

  Views(CodeEmitter program) {
    this.program = program;
  }

  List<TypeSpec> in(JavaClass owner) {
    return built.getOrDefault(owner.id(), List.of());
  }

  /** The record that shows a value of one type as one of another. */
  String nameOf(Frame user, JavaType source, JavaType target) {
    List<Object> key = List.of(user.owner.id(), source, target);
    String name = names.get(key);
    if (name == null) {
      String wanted = simple(user, source) + "As" + simple(user, target);
      name = wanted;
      for (int i = 2; names.containsValue(name); i++) {
        name = wanted + i;
      }
      names.put(key, name);
      TypeSpec view = build(user, name, source, target);
      built.computeIfAbsent(user.owner.id(), id -> new ArrayList<>()).add(view);
    }
    return name;
  }

  private static String simple(Frame frame, JavaType type) {
    return frame.nameOf(type.boxed()).replaceAll("@\\w+|\\W", "");
  }

  private TypeSpec build(Frame user, String name, JavaType source, JavaType target) {
    List<String> variables =
        Stream.concat(Generics.in(source), Generics.in(target)).distinct().toList();
    Scope scope = user.scope.with(variables);
    Form.Data data = (Form.Data) program.plan.classOf(target).form();
    TypeSpec.Builder spec =
        TypeSpec.recordBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .addTypeVariables(scope.declare(variables))
            .recordConstructor(
                MethodSpec.constructorBuilder()
                    .addParameter(scope.type(source.boxed()), "viewed")
                    .build())
            .addSuperinterface(scope.type(target))
            .addSuperinterface(scope.name(View.class));
    Span span = user.place;
    Variable viewed = program.variable("viewed");
    Expr object = new Expr.Read(span, viewed);
    BiConsumer<Signature, Function> add =
        (signature, function) -> {
          Frame frame = new Frame(program, user.owner, scope);
          frame.literals.push(target);
          frame.bind(viewed, frame.local(frame.name("viewed"), source.boxed()), true);
          spec.addMethod(MethodEmitter.overriding(frame, function, signature));
        };
    for (Form.Accessor accessor : data.declared()) {
      JavaType type = user.places.typeOf(accessor, target);
      Expr property = new Expr.Property(span, object, accessor.key());
      Form.Constant constant = accessor.constant();
      Expr value =
          constant != null
              ? constantOf(constant, span)
              : user.program.members.method(source, accessor.key(), null, false) != null
                  ? forwarding(user, property, type)
                  : user.places.has(source, accessor.key())
                      ? property
                      : new Expr.Nothing(span, false);
      add.accept(
          Signature.plain(accessor.name(), List.of(), type), Function.returning(List.of(), value));
      if (data.changes().written().contains(accessor.key())) {
        Variable given = program.variable(accessor.name());
        add.accept(
            Signature.plain(
                program.plan.plan().setterOf(target, accessor.name()), List.of(type), null),
            Function.returning(
                List.of(given), new Expr.Assign(span, property, "", new Expr.Read(span, given))));
      }
    }
    for (Form.Method method : data.methods()) {
      List<Variable> parameters =
          method.parameters().stream().map(it -> program.variable(it.name())).toList();

      add.accept(
          Signature.of(method).with(program.plan.bindings(target)),
          Lambdas.forwarding(
              parameters, method.rest(), new Expr.Property(span, object, method.key())));
    }
    return spec.build();
  }

  private static Expr constantOf(Form.Constant constant, Span span) {
    Object value = constant.value();
    return value == null ? new Expr.Nothing(span, true) : new Expr.Constant(span, value, null);
  }

  /** A method where a property with a function is expected. */
  private Expr forwarding(Frame user, Expr method, JavaType wanted) {
    Signature signature = user.lambdas.signatureOf(wanted.content());
    List<Variable> parameters =
        signature == null
            ? List.of()
            : signature.parameters().stream().map(it -> program.variable("it")).toList();
    return new Expr.Lambda(
        method.span(),
        Lambdas.forwarding(parameters, signature != null && signature.rest(), method),
        null);
  }
}
