package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Guesses nothing: a gap stays one, and is reported where a type first needs it. */
public final class ReportedGaps implements Gaps {
  private final Types types;
  private final Map<String, Type> unknown = new HashMap<>();

  private final Runnable onGap;

  public ReportedGaps(Types types) {
    this(types, () -> {});
  }

  /** Runs {@code onGap} wherever {@link GuessedGaps} may give another answer. */
  public ReportedGaps(Types types, Runnable onGap) {
    this.types = types;
    this.onGap = onGap;
  }

  private <T> T gap(T answer) {
    onGap.run();
    return answer;
  }

  private boolean gapIf(boolean isOne, boolean answer) {
    return isOne ? gap(answer) : answer;
  }

  @Override
  public Type unknownName(List<Name> name, Meaning meaning, Scope scope) {
    return unknownMember(name);
  }

  /** Lowering refuses such a name, or calls what is bound to it. */
  @Override
  public Type unknownVariable(Name name, Scope scope) {
    return gap(Type.Intrinsic.ANY);
  }

  @Override
  public Type unknownMember(List<Name> name) {
    onGap.run();
    return unknown.computeIfAbsent(
        References.joined(name),
        text -> {
          Span first = name.get(0).span();
          Span whole =
              new Span(first.file(), first.start(), name.get(name.size() - 1).span().end());
          types.report(Problem.UNKNOWN_TYPE.at(whole, text));
          return new Structured.Unknown(text);
        });
  }

  /** The user cannot mend one in an installed package, so there it is a warning. */
  @Override
  public void fault(Diagnostic diagnostic) {
    onGap.run();
    Span span = diagnostic.span();
    types.report(
        span != null && diagnostic.isError() && span.file().isTrusted()
            ? Problem.LIBRARY_TYPE_FAULT.at(span, diagnostic.message())
            : diagnostic);
  }

  @Override
  public void loss(Span place, Supplier<Diagnostic> diagnostic) {
    if (!place.file().isLibrary()) {
      types.report(diagnostic.get());
    }
  }

  @Override
  public @Nullable Type recursion(Sugar.Alias alias) {
    onGap.run();
    return null;
  }

  @Override
  public List<Type> keysWaitingFor(Type.Deferred key) {
    return gap(List.of(key));
  }

  /** Constraints are not checked, but a misspelt key in a {@code Pick} must not pass in silence. */
  @Override
  public void mappedKey(Structured.Closure mapped, Type source, Type key) {
    Sugar.Alias alias = types.references.aliasOf(mapped);
    Span use = alias == null ? null : alias.writtenAt;
    String name = Keys.propertyName(key);
    if (use != null && name != null && types.keys.access(source, key) == null) {
      types.report(Problem.KEY_NOT_FOUND.at(use, name));
    }
  }

  @Override
  public boolean hasKeysOfParts(Structured.Intersection type) {
    return !types.isGeneric(type) || gap(false);
  }

  @Override
  public boolean hasAnyKey(Type operand, Span place) {
    return gapIf(GuessedGaps.isDeclaredInPart(types, operand, place), false);
  }

  @Override
  public boolean inheritsUnknownMembers(Type resolved) {
    return gapIf(
        resolved instanceof Structured.OfValue
            || (resolved instanceof Structured.Closure it && it.node() instanceof TypeNode.Mapped),
        false);
  }

  /** A class that does not is the check's to report. */
  @Override
  public boolean conforms(Type resolved) {
    return gapIf(Conformance.isInDoubt(resolved), true);
  }

  @Override
  public boolean keepsStandIns() {
    return gap(false);
  }
}
