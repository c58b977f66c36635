package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the analyses of values have found. A fact rests on the code that can reach its place, and
 * never on a type that some other code has too.
 */
public final class ValueFacts {
  private final IntegerRanges ranges;
  private final Set<Span> resizedLoops;
  private final Set<Integer> thrownValueHolders;
  private final Set<Span> comparedFunctions;
  private final Set<Span> comparedObjects;
  private final Set<Span> generatorResults;
  private final Set<Integer> startingEventLoop;
  private final Construction construction;
  private final Guards guards;
  private final Set<Span> firstWaits;
  private final boolean callsBoundPromises;
  private final CollectionFacts collections;

  private ValueFacts(Declarations declarations, Predicate<SourceFile> isOpen) {
    References references = new References(declarations.model);
    FlowBuilder flow = FlowBuilder.build(declarations);
    ValueGraph graph = flow.graph;
    Exposure exposure = new Exposure(graph.crossings, references);
    CallGraph calls = new CallGraph(graph, exposure);

    resizedLoops = Resizes.loopsIn(graph, declarations, exposure, calls);
    collections = new CollectionFacts(flow, references, exposure, calls, resizedLoops);
    thrownValueHolders = ThrownValues.holdersIn(graph, exposure, calls);
    comparedFunctions = FunctionIdentity.placesIn(graph, exposure);
    comparedObjects = FunctionIdentity.placesOfObjectsIn(graph);
    generatorResults = GeneratorResults.readsIn(graph, exposure);
    startingEventLoop = references.startingEventLoop();
    construction = new Construction(declarations);
    callsBoundPromises = declarations.tasks != null && declarations.tasks.callsBound();
    firstWaits = declarations.tasks == null ? Set.of() : FirstWaits.in(declarations.model);
    guards = SharedState.guardsOf(flow.state, calls, references, declarations);
    ranges = new IntegerRanges(declarations, isOpen);
  }

  public static ValueFacts of(Model model) {
    return of(model, file -> false, false);
  }

  /**
   * A file is open where the runtime or Java code may find what is private in it. Where code is
   * {@code blocking}, an async function is a plain method.
   */
  public static ValueFacts of(Model model, Predicate<SourceFile> isOpen, boolean blocking) {
    return new ValueFacts(new Declarations(model, blocking ? new TaskUses(model) : null), isOpen);
  }

  /**
   * It is narrower than a double only for an index, a counter, bits, or a constant that is computed
   * from those.
   */
  public Range rangeOf(Variable variable) {
    return ranges.of(variable.id());
  }

  /** The same for the result of a function. */
  public Range rangeOf(Function function) {
    return ranges.ofResult(function);
  }

  /** The same for a field of a class. */
  public Range rangeOf(int definition, String field) {
    return ranges.of(ranges.privates.nameOf(definition, field));
  }

  /** Whether a read of an element or a character finds one, if its index is an int. */
  public boolean isInBounds(Expr read) {
    return ranges.inBounds.contains(read.span());
  }

  public CollectionFacts collections() {
    return collections;
  }

  /** Whether an {@code await} in a plain method may be where a task lets its caller go on. */
  public boolean isFirstWait(Span await) {
    return firstWaits.contains(await);
  }

  /** Whether a plain method of the user's own Java stands for an async function. */
  public boolean callsBoundPromises() {
    return callsBoundPromises;
  }

  /** Whether an expression gives an object that may be compared by identity, or holds one. */
  public boolean mayBeCompared(Span place) {
    return comparedObjects.contains(place);
  }

  /** What makes the code safe on several threads. */
  public Guards guards() {
    return guards;
  }

  /** Whether the length or the order of the loop's list may change before the loop ends. */
  public boolean mayResizeWhileIterated(Stmt.Each loop) {
    return resizedLoops.contains(loop.span());
  }

  /**
   * Whether the variable of a catch clause, or a rejection handler's parameter, may hold what is no
   * error.
   */
  public boolean mayHoldThrownValue(Variable variable) {
    return thrownValueHolders.contains(variable.id());
  }

  /**
   * Whether an expression, a declaration or a return gives a function that may be compared, or a
   * value with such a function in it.
   */
  public boolean isComparedByIdentity(Span function) {
    return comparedFunctions.contains(function);
  }

  /**
   * Whether a read of {@code .value} at a place, or around it, may see what a generator has
   * returned.
   */
  public boolean mayHoldGeneratorResult(Span read) {
    return generatorResults.stream().anyMatch(it -> read.contains(it) || it.contains(read));
  }

  /** Whether a module's statements, or code that they can reach, are async or set a timer. */
  public boolean startsEventLoop(int modulePosition) {
    return startingEventLoop.contains(modulePosition);
  }

  /**
   * Whether a class has to be final, so that its constructor can pass {@code this} on once the
   * fields are assigned.
   */
  public boolean isFinalClass(int definition) {
    return construction.isFinalClass(definition);
  }

  /**
   * False where {@code this} is passed on, and the Nullness Checker cannot take its object to be
   * made.
   */
  public boolean isComplete(Expr.Self self) {
    return construction.isComplete(self);
  }

  /**
   * Whether a method, an accessor or a field's accessor of a class, or of a relative, can be called
   * while its object is made.
   */
  public boolean isCalledEarly(int definition, String key, boolean setter) {
    return construction.isCalledEarly(definition, key, setter);
  }
}
