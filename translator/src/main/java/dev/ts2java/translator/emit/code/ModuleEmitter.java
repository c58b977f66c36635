package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.emit.Javadoc;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Builds the class of a module: its variables, its functions, and what runs when it is loaded. */
final class ModuleEmitter {
  private final CodeEmitter program;
  private final JavaClass type;
  private final ModuleCode module;
  private final Scope scope;

  ModuleEmitter(CodeEmitter program, JavaClass type, ModuleCode module, Scope scope) {
    this.program = program;
    this.type = type;
    this.module = module;
    this.scope = scope;
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(type.name().simpleName()).addModifiers(Modifier.FINAL);
    spec.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    module
        .variables()
        .forEach(
            it ->
                Untranslatable.reporting(it.span(), program.diagnostics, () -> field(it))
                    .ifPresent(spec::addField));
    new SchemaEmitter(new Frame(program, type, scope)).addTo(spec, module.schemas());
    for (Function function : module.functions()) {
      Signature signature =
          Objects.requireNonNull(program.plan.function(function.id())).signature();
      Frame frame = new Frame(program, type, scope.with(signature.variables()));
      Untranslatable.reporting(
              function.span(),
              program.diagnostics,
              () -> new MethodEmitter(frame, function, signature).emit(false))
          .ifPresent(spec::addMethods);
    }
    if (module.start() != ModuleCode.Start.MAIN
        && !(module.statements().isEmpty() && module.imports().isEmpty())) {
      spec.addStaticBlock(statements(new Frame(program, type, scope)));
    }
    return module.start() == ModuleCode.Start.ON_LOAD ? spec : withMain(spec);
  }

  private FieldSpec field(Stmt.Declare node) {
    Statics.Field declared = program.statics.of(node.variable());
    JavaType held = declared.type();
    program.decisions.add(Decisions.Holder.of(type, node, declared.name(), held));
    FieldSpec.Builder field =
        FieldSpec.builder(
            declared.late() ? Statics.late(held, false, scope) : scope.type(held),
            declared.name(),
            Modifier.STATIC);
    if (node.variable().is(Variable.Trait.EXPORTED) || program.spansPackages) {
      field.addModifiers(Modifier.PUBLIC);
    }
    if (declared.isFinal()) {
      field.addModifiers(Modifier.FINAL);
    }
    Javadoc.of(node.variable().doc(), List.of(), scope).ifPresent(field::addJavadoc);
    field.addAnnotations(Javadoc.deprecation(node.variable().doc(), scope));
    Frame frame = new Frame(program, type, scope);
    Expr value = module.fields().contains(node) ? node.value() : null;
    if (value != null) {
      field.initializer(Statics.initializer(frame, value, held));
    } else if (held.state().wraps() && !declared.isFinal()) {
      field.initializer(frame.states.nothing(held, false).code());
    }
    return field.build();
  }

  private CodeBlock statements(Frame frame) {
    CodeBlock.Builder code = CodeBlock.builder();
    module
        .imports()
        .forEach(
            it ->
                code.add(
                    "$T.load($T.class);\n",
                    scope.name(Js.class),
                    scope.name(program.plan.plan().get(-1 - it).name())));
    List<Stmt> all = module.statements();
    Stmt waiting = all.stream().filter(Stmt::awaits).findFirst().orElse(null);
    if (waiting == null) {
      return code.add(frame.statements.sequence(all)).build();
    } else if (module.start() != ModuleCode.Start.MAIN) {
      program.diagnostics.report(Refusal.AWAIT_IN_IMPORTED_MODULE.of().said(waiting.span()));
      return code.build();
    }
    return code.add(
            "$L;\n",
            frame
                .continuations
                .run(all, JavaType.of(Library.FUTURE, Value.UNDEFINED.type()), module.file(), false)
                .code())
        .build();
  }

  private TypeSpec.Builder withMain(TypeSpec.Builder spec) {
    Frame frame = new Frame(program, type, scope);
    MethodSpec.Builder main =
        MethodSpec.methodBuilder("main")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addParameter(ArrayTypeName.of(scope.name(String.class)), frame.name("args"));
    if (module.start() != ModuleCode.Start.MAIN) {
      return spec.addMethod(
          main.addJavadoc("Has Java initialise this class, which runs the module's statements.\n")
              .build());
    } else if (!program.demands.has(Demands.Kind.EVENT_LOOP)) {
      return spec.addMethod(main.addCode(statements(frame)).build());
    }
    return spec.addMethod(
        main.addCode("$T.run(() -> {\n$>$L$<});\n", scope.name(EventLoop.class), statements(frame))
            .build());
  }
}
