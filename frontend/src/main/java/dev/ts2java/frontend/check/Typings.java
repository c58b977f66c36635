package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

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

  private final Types types;
  final IdentityHashMap<Expression, Type> narrowed = new IdentityHashMap<>();
  final IdentityHashMap<Expression, Type> declared = new IdentityHashMap<>();
  final IdentityHashMap<Expression, CallSignature> signatures = new IdentityHashMap<>();
  final IdentityHashMap<Expression, Property> properties = new IdentityHashMap<>();

  Typings(Types types) {
    this.types = types;
  }

  /** The expressions of a file, outer ones before those that start at the same place. */
  public List<Typed> in(SourceFile file) {
    return narrowed.keySet().stream()
        .filter(it -> it.span().file() == file)
        .sorted(
            Comparator.comparingInt((Expression it) -> it.span().start())
                .thenComparingInt(it -> -it.span().end()))
        .map(this::of)
        .toList();
  }

  public Typed of(Expression expression) {
    Type type = Objects.requireNonNull(narrowed.get(expression));
    return new Typed(expression, declared.getOrDefault(expression, type), type, nothingIn(type));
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
