package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.schema.internal.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The decorators of one property, in the order of the source, and its initializer. */
public record Property(List<Decorator> decorators) {
  public static final Property PLAIN = new Property(List.of());

  /** One thing that is said of a property. */
  public sealed interface Decorator {}

  /** A constraint. */
  public record Check(Constraint constraint) implements Decorator {}

  /** Takes the object and the value, and says whether the constraints apply. */
  public record Condition(BiPredicate<Instance, @Nullable Object> holds) implements Decorator {}

  /** {@code Allow}, which refuses nothing. */
  public record Allowed() implements Decorator {}

  /** Takes the value, and the object that it was read from. */
  public record Transform(BiFunction<@Nullable Object, Object, ? extends @Nullable Object> function)
      implements Decorator {}

  /** {@code Type} with a primitive or a date, for a value that is not null. */
  public record Coercion(Function<Object, Object> function) implements Decorator {}

  /** {@code Type} with a class. */
  public record OfClass(Supplier<ClassNode> type) implements Decorator {}

  /** The property that chooses among the subtypes. */
  public record Discriminator(String name, boolean kept) implements Decorator {}

  /** The class for one value of the discriminator. */
  public record Subtype(String tag, Supplier<ClassNode> type) implements Decorator {}

  /** {@code Expose}: the property is set even where the JSON lacks it. */
  public record Exposed(@Nullable String key) implements Decorator {}

  /** The property is never read. */
  public record Excluded() implements Decorator {}

  /** The initializer. */
  public record Initial(Preset value) implements Decorator {}

  public Property with(Decorator decorator) {
    List<Decorator> more = new ArrayList<>(decorators);
    more.add(decorator);
    return new Property(List.copyOf(more));
  }

  /** Changes the constraint that came last. */
  public Property changeLast(String method, UnaryOperator<Constraint> change) {
    int last = decorators.size() - 1;
    if (last < 0 || !(decorators.get(last) instanceof Check check)) {
      throw new IllegalArgumentException(method + "() must follow a constraint");
    }
    return new Property(decorators.subList(0, last))
        .with(new Check(change.apply(check.constraint())));
  }

  <D extends @NonNull Decorator> @Nullable D first(Class<D> kind) {
    for (Decorator decorator : decorators) {
      if (kind.isInstance(decorator)) {
        return kind.cast(decorator);
      }
    }
    return null;
  }

  /** Returns whether class-validator knows of the property. */
  boolean isValidated() {
    return first(Check.class) != null
        || first(Condition.class) != null
        || first(Allowed.class) != null;
  }
}
