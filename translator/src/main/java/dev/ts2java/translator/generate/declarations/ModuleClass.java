package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.analysis.values.Guards;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.ProgramContext;
import dev.ts2java.translator.generate.context.StaticFields;
import dev.ts2java.translator.generate.statements.Functions;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Generates the class of a module: its variables, its functions, and what runs when it is loaded.
 */
public final class ModuleClass {
  private final ProgramContext program;
  private final JavaClass type;
  private final ModuleCode module;

  public ModuleClass(ProgramContext program, JavaClass type, ModuleCode module) {
    this.program = program;
    this.type = type;
    this.module = module;
  }

  public CodeClass generate() {
    List<JavaMember> all =
        new ArrayList<>(
            List.of(
                new JavaMember.Method(
                    JavaMember.Heading.of(Modifier.PRIVATE), null, "", List.of(), List.of())));
    all.addAll(program.locks.declare(type, program.spansPackages));
    Set<Stmt.Declare> inPlace = Collections.newSetFromMap(new IdentityHashMap<>());
    inPlace.addAll(module.fields());
    module
        .variables()
        .forEach(
            it ->
                Untranslatable.reporting(
                        it.span(), program.diagnostics, () -> field(it, inPlace.contains(it)))
                    .ifPresent(all::add));
    all.addAll(new SchemaConstants(frame()).of(module.schemas()));
    for (Function function : module.functions()) {
      Untranslatable.reporting(
              function.span(),
              program.diagnostics,
              () ->
                  new Overloads(frame(), function, program.placed(function.id()).signature())
                      .generate())
          .ifPresent(all::addAll);
    }
    if (module.start() != ModuleCode.Start.MAIN
        && !(module.statements().isEmpty() && module.imports().isEmpty())) {
      all.add(new JavaMember.Initializer(true, statements()));
    }
    if (module.start() != ModuleCode.Start.ON_LOAD) {
      all.add(main());
    }
    all.addAll(program.viewsIn(type).values());
    return new CodeClass(
        type.id(), List.of(), Set.of(Modifier.FINAL), List.of(), null, List.of(), all);
  }

  private Frame frame() {
    return new Frame(program, type);
  }

  private JavaMember field(Stmt.Declare node, boolean inPlace) {
    StaticFields.Field declared = program.statics.of(node.variable());
    JavaType held = declared.type();
    program.decisions.add(Decisions.Holder.of(type, node, declared.name(), held));
    JavaMember.Heading heading = JavaMember.Heading.of(Modifier.STATIC).with(node.variable().doc());
    heading =
        node.variable().is(Variable.Trait.EXPORTED) || program.spansPackages
            ? heading.with(Modifier.PUBLIC)
            : heading;
    return new JavaMember.Field(
        declared.isFinal() ? heading.with(Modifier.FINAL) : heading,
        List.of(),
        Local.named(declared.name(), declared.late() ? held.content() : held),
        null,
        declared.late(),
        new Fields(frame()).initializer(inPlace ? node.value() : null, held, declared.isFinal()));
  }

  private List<JavaStmt> statements() {
    List<JavaStmt> loads =
        module.imports().stream()
            .<JavaStmt>map(
                it ->
                    new JavaStmt.Evaluate(
                        Java.callStatic(
                            Effect.WRITES,
                            Value.VOID,
                            Js.class,
                            "load",
                            Java.classLiteral(program.plan.plan().get(-1 - it).type()))))
            .toList();
    Stmt waiting = module.statements().stream().filter(Stmt::awaits).findFirst().orElse(null);
    if (waiting == null || program.blocking) {
      Frame frame = frame();
      Guards.Guard guard = program.facts.values().guards().ofModule(module.file(), type.id());
      return Java.concat(
          loads, program.locks.around(guard, frame.statements(module.statements()), frame));
    }
    Value done = new Functions(frame()).topLevel(module.statements(), module.file());
    if (module.start() != ModuleCode.Start.MAIN) {
      program.diagnostics.report(Difference.AWAIT_IN_IMPORTED_MODULE.at(waiting.span()));
      Value start = Java.lambda(List.of(), List.of(new JavaStmt.Return(done)));
      done = Java.callStatic(Effect.WRITES, Value.VOID, EventLoop.class, "load", start);
    }
    return Java.concat(loads, Java.discard(done));
  }

  private JavaMember main() {
    JavaMember.Heading heading = JavaMember.Heading.of(Modifier.PUBLIC, Modifier.STATIC);
    List<Local> parameters = List.of(Local.temporary("args", Java.type(String[].class)));
    if (module.start() != ModuleCode.Start.MAIN) {
      return new JavaMember.Method(
          heading.with("Has Java initialise this class, which runs the module's statements."),
          null,
          "main",
          parameters,
          List.of());
    }
    List<JavaStmt> body = statements();
    return new JavaMember.Method(
        heading,
        null,
        "main",
        parameters,
        program.facts.values().startsEventLoop(-1 - type.id())
            ? Java.discard(
                Java.callStatic(
                    Effect.WRITES,
                    Value.VOID,
                    EventLoop.class,
                    "run",
                    Java.lambda(List.of(), body)))
            : body);
  }
}
