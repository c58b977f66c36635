package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A property of a decorated class.
 *
 * @param sources the classes that it has its type from; none where the class declares it
 * @param optional whether it has a question mark, or one from {@code PartialType}
 * @param checks those that apply, in the order of the source
 * @param bequeathed the checks that a subclass inherits, which include those that were replaced
 * @param others class-transformer's decorators and the rest, the inherited ones first
 */
public record DecoratedProperty(
    String name,
    Member.Property declaration,
    List<DecoratedClass> sources,
    boolean optional,
    @Nullable Expression initializer,
    List<Decorator.Check> checks,
    List<Decorator.Check> bequeathed,
    List<Decorator> others) {

  public <D extends Decorator> Stream<D> all(Class<D> kind) {
    return Stream.concat(checks.stream(), others.stream()).filter(kind::isInstance).map(kind::cast);
  }

  /** The {@code Type} that applies: a {@code Coercion}, an {@code OfClass}, or null. */
  public @Nullable Decorator type() {
    return others.stream()
        .filter(it -> it instanceof Decorator.Coercion || it instanceof Decorator.OfClass)
        .reduce((first, last) -> last)
        .orElse(null);
  }

  public boolean has(String method) {
    return checks.stream().anyMatch(it -> it.method().equals(method));
  }

  /** As a subclass has it, which does not declare it again. */
  public DecoratedProperty inheritedFrom(DecoratedClass source) {
    return new DecoratedProperty(
        name, declaration, List.of(source), optional, initializer, bequeathed, bequeathed, others);
  }

  /** As a mapped type has it, which takes over the checks that apply. */
  public DecoratedProperty copiedFrom(DecoratedClass source) {
    return new DecoratedProperty(
        name, declaration, List.of(source), optional, initializer, checks, checks, others);
  }

  /** As {@code PartialType} has it, which adds its condition only beside other checks. */
  public DecoratedProperty partial(Decorator.Check condition) {
    List<Decorator.Check> all =
        checks.isEmpty() || has(condition.method()) ? checks : joined(List.of(condition), checks);
    return new DecoratedProperty(name, declaration, sources, true, initializer, all, all, others);
  }

  /** As {@code IntersectionType} has one that two classes declare. */
  public DecoratedProperty and(DecoratedProperty later) {
    List<Decorator.Check> all = joined(later.checks, checks).stream().distinct().toList();
    boolean transforms = later.all(Decorator.Transform.class).findAny().isPresent();
    return new DecoratedProperty(
        name,
        declaration,
        joined(sources, later.sources),
        optional && later.optional,
        initializer != null ? initializer : later.initializer,
        all,
        all,
        joined(
            others.stream()
                .filter(it -> !(transforms && it instanceof Decorator.Transform))
                .toList(),
            later.others));
  }

  /** This declaration in a class that has inherited the property. */
  public DecoratedProperty over(DecoratedProperty inherited) {
    List<Decorator.Check> kept =
        inherited.bequeathed.stream()
            .filter(it -> checks.stream().noneMatch(own -> own.group() == it.group()))
            .toList();
    return new DecoratedProperty(
        name,
        declaration,
        sources,
        optional,
        declaration.modifiers().has(Modifiers.Keyword.DECLARE)
            ? inherited.initializer
            : initializer,
        joined(kept, checks),
        joined(checks, inherited.bequeathed),
        joined(inherited.others, others));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
