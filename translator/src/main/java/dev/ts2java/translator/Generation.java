package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.SharedCheck;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FaultAt;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.DynamicTypes;
import dev.ts2java.frontend.lower.LoweringListener;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.report.Review;
import dev.ts2java.frontend.survey.Surveyor;
import dev.ts2java.translator.diff.Revision;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.JavaEmitter;
import dev.ts2java.translator.explain.Translation;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.Planner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a loaded program to Java. To keep going, it does so again, with a throw in the place of
 * each fault. It also starts again where the Java has shown that a type cannot have a class.
 */
final class Generation {
  private record Lowered(Model model, Diagnostics diagnostics) {}

  private final Program program;
  private final Options options;
  private final ModelOptions chosen;
  private final Review review;
  private final Diagnostics checked = new Diagnostics();
  private final List<Diagnostic> faults = new ArrayList<>();
  private final Map<Span, Diagnostic> lessons = new LinkedHashMap<>();

  /** Only an explanation has one, since it keeps the types of the check alive. */
  private final @Nullable Surveyor surveyor;

  /** The first attempt at lowering, which has run beside the check. */
  private @Nullable Supplier<Lowered> early;

  /** A comparison needs the plan of a model, and not the text of its classes. */
  private boolean planIsEnough;

  private Model model = Model.EMPTY;
  private BackEnd.@Nullable Output output;

  Generation(Program program, Options options) {
    this(program, options, false);
  }

  private Generation(Program program, Options options, boolean explains) {
    this.program = program;
    this.options = options;
    this.chosen = ModelChoices.forPlanning(options, program);
    this.review = new Review(program, options.rules.levels);
    SharedCheck shared = new SharedCheck();
    // Lowering needs nothing of the check but its verdict. Types alone take little time, and much
    // memory.
    if (!explains
        && !options.isOn(Option.KEEP_GOING)
        && !ModelChoices.typesOnly(options)
        && Frontend.hasCode(program)) {
      Porting porting = Porting.of(options.pairs(Option.BIND), chosen.blocking());
      Selection selection = ModelChoices.forLowering(options, LoweringListener.NONE);
      early = LargeStack.start(() -> lower(selection, porting, shared));
      WarmUp.beside(program);

    } else {
      shared.abandon();
    }
    Optional<List<Diagnostic>> known = shared.await();
    known.ifPresent(it -> it.forEach(checked::report));
    Typings typings = known.isPresent() ? null : Frontend.check(program, checked);
    this.surveyor = explains && typings != null ? new Surveyor(program, typings) : null;
  }

  /** Keeps going, also for a model that has errors. Null where even that gives no Java. */
  static @Nullable Translation toExplain(
      Program program, Options options, Diagnostics diagnostics) {
    Generation generation = new Generation(program, options, true);
    GeneratedCode code = generation.run(diagnostics);
    if (code == null) {
      return null;
    }
    return new Translation(
        Objects.requireNonNull(generation.surveyor),
        generation.model,
        Objects.requireNonNull(generation.output).plan(),
        generation.output.decisions(),
        code,
        diagnostics.all().stream().filter(Diagnostic::isError).distinct().toList(),
        Stubs.in(generation.model).stream().flatMap(it -> Stream.ofNullable(it.span())).toList());
  }

  /** Null where errors leave nothing to compare. */
  static @Nullable Revision toCompare(Program program, Options options, Diagnostics diagnostics) {
    Generation generation = new Generation(program, options);
    generation.planIsEnough = true;
    BackEnd.Output output = generation.run(diagnostics) == null ? null : generation.output;
    boolean isFile =
        options.inputs.size() == 1
            && options.inputs.get(0).toString().matches("(?s).*\\.[cm]?tsx?");
    return output == null
        ? null
        : new Revision(
            generation.model,
            output.plan(),
            output.classes(),
            isFile ? program.inputs().get(0) : null);
  }

  /** Null where errors leave nothing to write. */
  @Nullable GeneratedCode run(Diagnostics diagnostics) {
    boolean nullChecked = program.strictness().strictNullChecks();
    GeneratedCode code = despiteHiddenErrors(nullChecked, diagnostics);
    if (code == null) {
      return null;
    }
    return nullChecked ? code : JavaEmitter.unmarked(code);
  }

  /** A comment or an option may let code through whose types make no sense. */
  private @Nullable GeneratedCode despiteHiddenErrors(
      boolean nullChecked, Diagnostics diagnostics) {
    try {
      return run(nullChecked, diagnostics);
    } catch (FaultAt fault) {
      Diagnostic refusal = fault.explainedBy(checked.all());
      if (keepsGoing() && add(List.of(refusal))) {
        return despiteHiddenErrors(nullChecked, diagnostics);
      }
      diagnostics.report(refusal);
      return null;
    }
  }

  private @Nullable GeneratedCode run(boolean nullChecked, Diagnostics diagnostics) {
    boolean keepsGoing = keepsGoing();
    if (keepsGoing) {
      add(review.ofTranslation(checked.all(), List.of()));
    }
    while (true) {
      // What cannot be lowered does not hide what cannot be emitted.
      Lowered attempt =
          keepsGoing || review.allowsLowering(checked.all())
              ? lower()
              : new Lowered(Model.EMPTY, new Diagnostics());
      Diagnostics lowered = attempt.diagnostics();
      model = attempt.model();
      output = model.modules().isEmpty() ? null : BackEnd.run(model, chosen, nullChecked, lowered);
      GeneratedCode code = output == null ? null : output.code();
      List<Diagnostic> found = review.ofTranslation(checked.all(), lowered.all());
      if (!keepsGoing && isHopeless(lowered.all(), found)) {
        found.stream().filter(this::staysRefused).forEach(diagnostics::report);
        return null;
      }
      if (learns(lowered.all()) || (keepsGoing && code != null && add(found))) {
        continue;
      }
      boolean explained =
          found.stream().anyMatch(it -> it.isError() && it.problem() != Problem.NEEDS_UNTRANSLATED);
      Stream.concat(
              faults.stream(),
              found.stream().filter(it -> !explained || it.problem() != Problem.NEEDS_UNTRANSLATED))
          .distinct()
          .forEach(diagnostics::report);
      if (keepsGoing && code != null) {
        Stubs.in(model).forEach(diagnostics::report);
        return code;
      }
      return stops(diagnostics) ? null : code != null ? code : models(diagnostics);
    }
  }

  private Lowered lower() {
    Supplier<Lowered> started = early;
    early = null;
    return started != null
        ? started.get()
        : lower(
            ModelChoices.forLowering(options, surveyor == null ? LoweringListener.NONE : surveyor),
            new Porting(
                options.pairs(Option.BIND),
                List.copyOf(faults),
                List.copyOf(lessons.values()),
                keepsGoing(),
                chosen.blocking()),
            new SharedCheck());
  }

  private Lowered lower(Selection selection, Porting porting, SharedCheck shared) {
    Diagnostics found = new Diagnostics();
    return new Lowered(
        Frontend.model(program, ModelChoices.typesOnly(options), selection, porting, shared, found),
        found);
  }

  private @Nullable GeneratedCode models(Diagnostics diagnostics) {
    Plan plan = Planner.plan(model, chosen);
    plan.remarks().forEach(diagnostics::report);
    output =
        stops(diagnostics)
            ? null
            : planIsEnough ? BackEnd.unprinted(plan) : BackEnd.run(plan, diagnostics);
    return output == null || stops(diagnostics) ? null : output.code();
  }

  private boolean keepsGoing() {
    return surveyor != null || options.isOn(Option.KEEP_GOING);
  }

  private boolean stops(Diagnostics diagnostics) {
    return surveyor == null && diagnostics.hasErrors();
  }

  /**
   * Whether there is something new that the next attempt can get round: a type that needs no class
   * then, or a refusal in an installed file that the program may never reach.
   */
  private boolean learns(List<Diagnostic> found) {
    int known = lessons.size();
    for (Diagnostic it : found) {
      Span place = it.span();
      if (place != null
          && (DynamicTypes.isReason(it)
              || (it.problem() == Problem.UNTRANSLATABLE && place.file().isLibrary()))) {
        lessons.putIfAbsent(place, it);
      }
    }
    return lessons.size() > known;
  }

  /** Each endless type takes an attempt, which is of no use where a refusal ends the run anyway. */
  private boolean isHopeless(List<Diagnostic> lowered, List<Diagnostic> found) {
    return lowered.stream()
            .anyMatch(
                it -> it.problem() == Problem.TYPE_IS_ENDLESS && !lessons.containsKey(it.span()))
        && found.stream().anyMatch(this::staysRefused);
  }

  private boolean staysRefused(Diagnostic found) {
    Span place = found.span();
    return found.problem() == Problem.UNTRANSLATABLE
        && place != null
        && (!place.file().isLibrary() || lessons.containsKey(place));
  }

  /** Whether there is a new error. */
  private boolean add(List<Diagnostic> found) {
    return faults.addAll(
        found.stream().filter(it -> it.isError() && !faults.contains(it)).toList());
  }
}
