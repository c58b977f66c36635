package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Dump;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.passes.Pass;
import dev.ts2java.frontend.passes.Passes;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.translator.analysis.ProgramFacts;
import dev.ts2java.translator.analysis.TypeFacts;
import dev.ts2java.translator.analysis.types.ModuleGroups;
import dev.ts2java.translator.analysis.values.ValueFacts;
import dev.ts2java.translator.emit.BoundMethods;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.JavaEmitter;
import dev.ts2java.translator.generate.CodeGenerator;
import dev.ts2java.translator.generate.context.ProgramContext;
import dev.ts2java.translator.generate.data.ClassDeclarations;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.passes.NameLocals;
import dev.ts2java.translator.passes.TreePasses;
import dev.ts2java.translator.passes.UnusedClasses;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.Planner;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes a model to Java. Each step runs once, and reads only those before it. */
final class BackEnd {
  /** The Java, with what an explanation needs to know of it. */
  record Output(GeneratedCode code, Plan plan, Decisions decisions, List<CodeClass> classes) {}

  private static final String GENERATE = "generate";
  private static final String NAME_LOCALS = "name-locals";

  private BackEnd() {}

  /** For a model without code. */
  static Output run(Plan plan, Diagnostics diagnostics) {
    return new Output(
        JavaEmitter.emit(
            plan,
            Set.of(),
            new ClassDeclarations(plan, List.of())::of,
            LargeStack::map,
            diagnostics),
        plan,
        new Decisions(),
        List.of());
  }

  /** The same without any Java text. */
  static Output unprinted(Plan plan) {
    return new Output(
        new GeneratedCode(List.of(), List.of(), List.of()), plan, new Decisions(), List.of());
  }

  /** Code that is refused is reported, and left out. */
  static Output run(
      Model model, ModelOptions options, boolean nullChecked, Diagnostics diagnostics) {
    Dump.complainUnless(
        Stream.of(
                Stream.of(Passes.LOWER),
                Passes.ALL.stream().map(Pass::name),
                Stream.of(GENERATE),
                TreePasses.ALL.stream().map(TreePasses.Pass::name),
                Stream.of(NAME_LOCALS))
            .flatMap(it -> it)
            .toList());

    Supplier<ModuleGroups> groups = LargeStack.start(() -> new ModuleGroups(model));
    Supplier<TypeFacts> typing = LargeStack.start(() -> TypeFacts.of(model, groups));
    // The plan needs only the facts of types, and those of values need them only at their end.
    Supplier<ValueFacts> values =
        LargeStack.start(
            () -> ValueFacts.of(model, file -> typing.get().isDynamicIn(file), options.blocking()));
    TypeFacts types = typing.get();
    CodePlan plan = Planner.planCode(model, options, types);
    // Across packages, Java has every function public.
    ProgramFacts facts =
        new ProgramFacts(
            types,
            plan.spansPackages()
                ? ValueFacts.of(model, file -> true, options.blocking())
                : values.get());
    ProgramContext program =
        new ProgramContext(
            model, plan, facts, new CodeGenerator(), nullChecked, diagnostics.hasErrors());
    List<CodeClass> classes =
        TreePasses.run(
            dumped(GENERATE, CodeGenerator.classesOf(program, LargeStack::map), plan.plan()),
            plan,
            LargeStack::map,
            (pass, improved) -> dumped(pass, improved, plan.plan()));
    Supplier<List<JavaExpr.Place>> checks =
        LargeStack.start(() -> classes.stream().flatMap(it -> it.checks().stream()).toList());
    Set<Integer> unused = UnusedClasses.in(classes, plan.plan(), model, LargeStack::map);
    Plan named = plan.named(unused);
    LargeStack.map(classes, it -> NameLocals.in(it, named));
    dumped(NAME_LOCALS, classes, named);
    program.diagnostics.all().forEach(diagnostics::report);
    named.remarks().forEach(diagnostics::report);
    GeneratedCode code =
        JavaEmitter.emit(
            named, unused, new ClassDeclarations(named, classes)::of, LargeStack::map, diagnostics);
    return new Output(
        new GeneratedCode(
            code.sources(),
            code.types(),
            code.modules(),
            program.decisions.addChecks(checks.get()),
            BoundMethods.declarations(program.bound, named)),
        named,
        program.decisions,
        classes);
  }

  private static List<CodeClass> dumped(String pass, List<CodeClass> classes, Plan plan) {
    Dump.after(
        pass,
        () ->
            JavaEmitter.textOf(
                classes.stream().map(it -> plan.get(it.id())).toList(),
                new ClassDeclarations(plan, classes)::of,
                plan));
    return classes;
  }
}
