package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One property, whose type is evaluated on first use. Compared by identity. */
public final class Property {
  /** What is said of a property besides its type. */
  public enum Trait {
    OPTIONAL,
    READONLY,
    /** Declared with method syntax. */
    METHOD,
    /** A class's method or accessor: it is on the prototype, and no data. */
    BEHAVIOUR,
    /** Its value is an object literal inside another. */
    WRITTEN_LITERAL,
    /** An object literal lacks it, and another in the same union has it. */
    OF_SIBLING,
    /** Its type is inferred from code. */
    INFERRED,
    /** A subclass has to declare it. */
    ABSTRACT,
    /** Private or protected. */
    HIDDEN,
    /** Hidden from all but subclasses, which may declare it again. */
    PROTECTED
  }

  /**
   * Where a property was written. Mapped types and intersections pass it on.
   *
   * @param doc its JSDoc comment
   * @param fromKeys whether a mapped type made it from a key, so that the span is that type's
   */
  public record Origin(Span span, @Nullable Span doc, boolean fromKeys) {
    public Origin(Span span, @Nullable Span doc) {
      this(span, doc, false);
    }
  }

  private final Type key;
  private final String name;
  private final Set<Trait> traits;
  private final Origin origin;
  private final Lazy<Type> type;

  /** What its setter takes, where it has a getter too. */
  @Nullable Lazy<Type> written;

  Property(Type key, Set<Trait> traits, Origin origin, Lazy<Type> type) {
    this.key = key;
    this.name = Objects.requireNonNull(Keys.propertyName(key));
    this.traits = traits;
    this.origin = origin;
    this.type = type;
  }

  /** What {@code keyof} gives for it: a literal or a unique symbol. */
  public Type key() {
    return key;
  }

  public String name() {
    return name;
  }

  /** Whether it is a {@code #name}, which belongs to its class alone and overrides nothing. */
  public boolean hasPrivateName() {
    return is(Trait.HIDDEN) && name().startsWith("#");
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Origin origin() {
    return origin;
  }

  /** Its type, without the {@code undefined} that being optional adds. */
  public Type type() {
    return type.get();
  }

  public static Set<Trait> traits(boolean optional, boolean readonly) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (optional) {
      traits.add(Trait.OPTIONAL);
    }
    if (readonly) {
      traits.add(Trait.READONLY);
    }
    return traits;
  }

  public static Property of(Type key, Set<Trait> traits, Origin origin, Type type) {
    return new Property(key, traits, origin, Lazy.of(type));
  }

  /** One whose type is inferred on first use; where that needs the type itself, it is any. */
  public static Property inferred(Type key, Set<Trait> traits, Origin origin, Supplier<Type> type) {
    return new Property(key, traits, origin, Lazy.inferred(type));
  }

  /** What may be assigned to it. */
  public Type writeType() {
    return written == null ? type() : written.get();
  }

  Property map(UnaryOperator<Type> change) {
    return inferred(key, traits, origin, () -> change.apply(type()));
  }

  boolean isBeingEvaluated() {
    return type.isComputing();
  }
}
