package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The typed form of checked code: what each expression of the syntax tree is. */
public final class Typings {
  /** What a value may be besides a value. {@code ANY} stands alone, for any and unknown. */
  public enum Nothing {
    NULL,
    UNDEFINED,
    ANY
  }

  /**
   * One expression.
   *
   * @param declared the type of the variable or property that it reads; else its own
   * @param narrowed its type at this place
   */
  public record Typed(Expression expression, Type declared, Type narrowed, Set<Nothing> nothing) {}

  private final Checker checker;
  private final Types types;
  final NodeMap<Expression, Context> contexts = new NodeMap<>();
  final NodeMap<Expression, Type> narrowed = new NodeMap<>();
  final NodeMap<Expression, Type> declared = new NodeMap<>();
  final NodeMap<Expression, CallSignature> signatures = new NodeMap<>();
  final NodeMap<Expression, Property> properties = new NodeMap<>();

  private final Map<SourceFile, List<Expression>> byFile = new HashMap<>();
  private final IdentityHashMap<Type, Set<Nothing>> nothings = new IdentityHashMap<>();

  Typings(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  public Types types() {
    return types;
  }

  void note(Expression expression, Type type) {
    if (narrowed.put(expression, type) == null) {
      byFile.computeIfAbsent(expression.span().file(), key -> new ArrayList<>()).add(expression);
    }
  }

  /** The expressions of a file, outer ones before those that start at the same place. */
  public List<Typed> in(SourceFile file) {
    return expressionsIn(file).stream()
        .sorted(
            Comparator.comparingInt((Expression it) -> it.span().start())
                .thenComparingInt(it -> -it.span().end()))
        .map(this::of)
        .toList();
  }

  /** The expressions of a file, in the order in which they were checked. */
  public List<Expression> expressionsIn(SourceFile file) {
    return List.copyOf(byFile.getOrDefault(file, List.of()));
  }

  public Typed of(Expression expression) {
    Type type = narrowed.get(expression);
    if (type == null) {
      throw Refusal.UNDECIDED_TYPE.of();
    }
    Set<Nothing> nothing = nothings.get(type);
    if (nothing == null) {
      nothing = nothingIn(type);
      nothings.put(type, nothing);
    }
    return new Typed(expression, declared.getOrDefault(expression, type), type, nothing);
  }

  /** The type that the place of an expression expects; unknown where it expects none. */
  public Type expectedOf(Expression expression) {
    Context context = contexts.getOrDefault(expression, Context.NONE);
    Solver solver = context.solver();
    Type expected = checker.contexts.expected(context);
    return solver == null ? expected : solver.guessed(expected);
  }

  public @Nullable Symbol symbolOf(Expression.Identifier name) {
    return checker.flows.paths.symbolOf(name);
  }

  /** The property that an access reads, where it is one that is declared. */
  public @Nullable Property propertyOf(Expression access) {
    return properties.get(access);
  }

  /** The overload that a call means, instantiated. */
  public @Nullable CallSignature signatureOf(Expression call) {
    return signatures.get(call);
  }

  /** Whether the options make what an index reads possibly undefined. */
  public boolean isUnchecked(Expression.Element access) {
    return checker.strictness.noUncheckedIndexedAccess() && !properties.containsKey(access);
  }

  /** The declared type of a variable; that of a parameter once its default is applied. */
  public Type startingTypeOf(Binding.Identifier name) {
    Type declared = checker.bindings.typeOf(name);
    return checker.parentOf(name) instanceof Signature.Parameter it
        ? checker.bindings.withDefault(declared, it)
        : declared;
  }

  /** Whether a variable has no declared type, and takes that of what is assigned to it. */
  public boolean evolves(Declaration.Variable variable) {
    return checker.bindings.evolves(variable);
  }

  public Type typeOfPattern(Binding pattern) {
    return checker.patterns.typeOf(pattern);
  }

  public Type typeOfField(Member.Property field) {
    TypeNode annotation = field.type();
    return annotation == null ? checker.classes.typeOf(field) : checker.evaluate(annotation, field);
  }

  public Type resultOf(Routine routine) {
    TypeNode annotation = routine.signature().result();
    return annotation != null
        ? checker.evaluate(annotation, routine.signature())
        : routine.body() == null ? Type.Intrinsic.ANY : checker.results.inferredFor(routine);
  }

  /** Whether the expression has been checked, which one in a type or a pattern has not. */
  public boolean has(Expression expression) {
    return narrowed.containsKey(expression);
  }

  public Type declaredTypeOf(Binding.Identifier name) {
    return checker.bindings.typeOf(name);
  }

  /** Whether an access reads an element or an index signature, and so no declared property. */
  public boolean readsIndex(Expression access) {
    return !properties.containsKey(access);
  }

  /** Whether an assignment, a pattern or a loop puts a new value there. */
  public boolean isReplaced(Expression target) {
    return Assignments.replaces(checker.outline(target).writerOf(target));
  }

  public Type assignedTo(Expression target) {
    return checker.assignments.valueFor(target);
  }

  public boolean mayBeUnassigned(Expression.Identifier read) {
    return checker.identifiers.mayBeUnassigned(read);
  }

  public boolean mayBeUnassigned(Member.Property field) {
    return checker.classes.staysUnassigned(field);
  }

  public List<Expression> returnedBy(Routine routine) {
    return checker.results.returnedBy(routine);
  }

  /** Whether it has a bare {@code return}, or runs off its end. */
  public boolean mayReturnNothing(Routine routine) {
    return checker.results.mayReturnNothing(routine);
  }

  public Type awaited(Type type) {
    return checker.promises.awaited(type);
  }

  /** Whether the code names something that nothing declares. */
  public boolean metUnknownNames() {
    return types.unknownNames.wereMet();
  }

  private Set<Nothing> nothingIn(Type type) {
    Type resolved = types.resolve(type);
    if (resolved == Type.Intrinsic.ANY || resolved == Type.Intrinsic.UNKNOWN) {
      return Set.of(Nothing.ANY);
    }
    return types.constraints.casesOf(type).stream()
        .filter(Unions::isNothing)
        .map(it -> it == Type.Intrinsic.NULL ? Nothing.NULL : Nothing.UNDEFINED)
        .collect(Collectors.toUnmodifiableSet());
  }
}
