package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills each gap with what leads to no false error. */
public final class GuessedGaps implements Gaps {
  private final Types types;
  private final Conformance conformance;

  public GuessedGaps(Types types) {
    this.types = types;
    this.conformance = new Conformance(types);
  }

  @Override
  public Type unknownName(List<Name> name, Meaning meaning, Scope scope) {
    types.unknownNames.report(name, meaning, scope);
    return Type.Intrinsic.ANY;
  }

  @Override
  public Type unknownVariable(Name name, Scope scope) {
    return unknownName(List.of(name), Meaning.VALUE, scope);
  }

  @Override
  public Type unknownMember(List<Name> name) {
    return Type.Intrinsic.ANY;
  }

  /** The user cannot mend one in an installed package, nor in our own declarations. */
  @Override
  public void fault(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    if (span == null
        || !diagnostic.isError()
        || (!span.file().isTrusted() && types.names.isSource(span.file()))) {
      types.report(diagnostic);
    }
  }

  @Override
  public void loss(Span place, Supplier<Diagnostic> diagnostic) {
    // It only matters where the type becomes Java.
  }

  /** A recursion on variables only goes round because both branches of a condition are read. */
  @Override
  public @Nullable Type recursion(Sugar.Alias alias) {
    return Variables.in(alias).isEmpty() ? null : Type.Intrinsic.ANY;
  }

  /** They include at least those that the variable's constraint has. */
  @Override
  public List<Type> keysWaitingFor(Type.Deferred key) {
    Map<Type.Variable, Type> bases = new HashMap<>();
    Variables.in(key).forEach(it -> bases.put(it, types.constraints.baseOf(it)));
    return types.members(types.substitution.apply(key, bases));
  }

  @Override
  public void mappedKey(Structured.Closure mapped, Type source, Type key) {
    // The source may be one that we declare in part.
  }

  @Override
  public boolean hasKeysOfParts(Structured.Intersection type) {
    return true;
  }

  /** To the program, a type that we declare in part may have any key. */
  @Override
  public boolean hasAnyKey(Type operand, Span place) {
    return isDeclaredInPart(types, operand, place);
  }

  static boolean isDeclaredInPart(Types types, Type operand, Span place) {
    return types.names.isSource(place.file())
        && types.resolve(operand) instanceof Structured.Instance it
        && it.symbol().isPartial();
  }

  @Override
  public boolean inheritsUnknownMembers(Type resolved) {
    Type source = madeFrom(resolved);
    return source != null && types.properties.isIncomplete(types.resolve(source));
  }

  /** What a mapped type maps, or the instances of a class; else null. */
  private @Nullable Type madeFrom(Type resolved) {
    if (resolved instanceof Structured.Closure it && it.node() instanceof TypeNode.Mapped node) {
      Environment.Bound source = types.mapped.parameterOf(node, it.environment);
      return source == null ? null : source.type();
    }
    List<CallSignature> constructors =
        resolved instanceof Structured.OfValue ? types.shapeOf(resolved).constructs() : List.of();
    return constructors.isEmpty() ? null : constructors.get(0).made();
  }

  @Override
  public boolean conforms(Type resolved) {
    return conformance.holds(resolved);
  }

  @Override
  public boolean keepsStandIns() {
    return true;
  }
}
