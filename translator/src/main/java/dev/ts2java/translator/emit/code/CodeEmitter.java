package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.analysis.ProgramFacts;
import dev.ts2java.translator.analysis.TypeFacts;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.emit.Deprecations;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.JavaEmitter;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Planner;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a program with its code, and holds what the parts of one attempt at that share. */
public final class CodeEmitter {
  final CodePlan plan;
  final Demands demands;

  /** The demands that the plan meets. */
  final Demands planned;

  /** Whether TypeScript has proved that the values which the code uses are there. */
  final boolean nullChecked;

  final Diagnostics diagnostics = new Diagnostics();
  final LineMarks marks = new LineMarks();
  final ClassMembers members;
  final TypeFacts facts;
  final Statics statics;
  final Views views = new Views(this);
  final Decisions decisions;

  /** The places of the run-time checks that TypeScript does not have. */
  final Set<Span> checks = new HashSet<>();

  /** For a condition, the one that says its opposite without a {@code !}. */
  final IdentityHashMap<Value, Value> opposites = new IdentityHashMap<>();

  /** The methods that bindings ask of the user's classes. */
  final Map<String, List<String>> bound = new TreeMap<>();

  /** The lines that have a warning of {@code any}. */
  final Set<Object> warned = new HashSet<>();

  /** Whether lowering has refused something, whose uses are then no further faults. */
  boolean incomplete;

  /** Whether the code is in more than one package. */
  final boolean spansPackages;

  private int variables;

  private CodeEmitter(CodePlan plan, TypeFacts facts, Demands demands, boolean nullChecked) {
    this.nullChecked = nullChecked;
    this.plan = plan;
    this.decisions = new Decisions(plan.plan());
    this.demands = demands;
    this.planned = demands.copy();
    this.members = new ClassMembers(plan);
    this.facts = facts;
    this.statics = new Statics(plan);
    this.spansPackages =
        plan.plan().classes().values().stream()
                .filter(it -> it.form() instanceof Form.Statics || plan.codeOf(it.id()) != null)
                .map(it -> it.name().packageName())
                .distinct()
                .count()
            > 1;
  }

  /** Code shows what its types need, such as a setter; it is written again until they have it. */
  public static GeneratedCode emit(
      Model model,
      ModelOptions options,
      boolean nullChecked,
      Consumer<Decisions> decided,
      Diagnostics diagnostics) {
    TypeFacts facts = ProgramFacts.of(model).types();
    Set<Integer> nameless = new HashSet<>();
    Demands demands = new Demands();
    while (true) {
      CodeEmitter emitter =
          new CodeEmitter(
              Planner.planCode(model, options, facts, Set.copyOf(nameless)),
              facts,
              demands,
              nullChecked);
      emitter.incomplete = diagnostics.hasErrors();
      GeneratedCode code = JavaEmitter.emit(emitter.plan.plan(), emitter::classOf);

      List<JavaClass> unused =
          demands.size() == emitter.planned.size()
              ? UnusedClasses.in(code, emitter.plan.plan(), model)
              : List.of();
      if (!nameless.addAll(unused.stream().map(JavaClass::id).toList())
          && demands.size() == emitter.planned.size()) {
        decided.accept(emitter.decisions);
        emitter.diagnostics.all().forEach(diagnostics::report);
        emitter.plan.plan().remarks().forEach(diagnostics::report);
        Set<String> coded =
            emitter.plan.plan().classes().values().stream()
                .filter(it -> it.id() < 0 || emitter.plan.codeOf(it.id()) != null)
                .map(UnusedClasses::pathOf)
                .collect(Collectors.toSet());
        Set<String> dropped =
            unused.stream().map(UnusedClasses::pathOf).collect(Collectors.toSet());
        return new GeneratedCode(
            Deprecations.excused(code.sources(), coded).stream()
                .filter(it -> !dropped.contains(it.path()))
                .map(it -> coded.contains(it.path()) ? emitter.marks.resolved(it) : it)
                .toList(),
            code.types(),
            code.modules(),
            emitter.checks.size(),
            emitter.bound);
      }
    }
  }

  /** A variable that the source does not have; its type is that of what it is bound to. */
  Variable variable(String name) {
    return variable(name, DataType.Scalar.ANYTHING);
  }

  Variable variable(String name, DataType type, Variable.Trait... traits) {
    return new Variable(--variables, name, TypeUse.of(type), Set.of(traits), Doc.NONE);
  }

  private TypeSpec.Builder classOf(JavaClass type, Scope scope) {
    ModuleCode module = plan.modules().get(type.id());
    TypeSpec.Builder spec =
        module == null
            ? new ClassCodeEmitter(
                    this, type, Objects.requireNonNull(plan.codeOf(type.id())), scope)
                .emit()
            : new ModuleEmitter(this, type, module, scope).emit();
    return spec.addTypes(views.in(type));
  }
}
