package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds null, absence or both to another type. */
final class NullStateCodec implements Codec {
  /** How Java holds the state. */
  enum Holder {
    /** As the value itself, or null. */
    BARE,
    OPTIONAL,
    NULLISH
  }

  private final Holder holder;
  private final Codec content;
  private final boolean nullable;
  private final boolean optional;

  NullStateCodec(Holder holder, Codec content, boolean nullable, boolean optional) {
    this.holder = holder;
    this.content = content;
    this.nullable = nullable;
    this.optional = optional;
  }

  @Override
  public boolean admits(Kind kind) {
    return (nullable && kind == Kind.NULL) || content.admits(kind);
  }

  @Override
  public boolean holdsNull() {
    return nullable || content.holdsNull();
  }

  @Override
  public String expected() {
    if (!nullable || content.holdsNull()) {
      return content.expected();
    }
    List<Object> literals = content.literals();
    return literals != null && literals.isEmpty() ? "null" : content.expected() + " or null";
  }

  @Override
  public @Nullable Object read(Input in) {
    if (nullable && in.kind() == Kind.NULL) {
      return wrap(null);
    }
    return wrap(content.read(in));
  }

  @Override
  public boolean admitsAbsence() {
    return optional || content.admitsAbsence();
  }

  @Override
  public @Nullable Object readAbsent() {
    if (!optional) {
      return content.admitsAbsence() ? content.readAbsent() : Codec.super.readAbsent();
    }
    return switch (holder) {
      case BARE -> null;
      case OPTIONAL -> Optional.empty();
      case NULLISH -> Nullish.absent();
    };
  }

  @Override
  public boolean isAbsent(@Nullable Object value) {
    Object inside = unwrap(value);
    if (inside != null) {
      return content.isAbsent(inside);
    }
    return value instanceof Nullish<?> nullish ? nullish.isAbsent() : !nullable;
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    Object inside = unwrap(value);
    if (inside != null) {
      content.write(inside, out);
    } else if (holdsNull()) {
      out.scalar(null);
    } else {
      throw unwritable(null);
    }
  }

  @Override
  public @Nullable List<Object> literals() {
    return content.literals();
  }

  @Override
  public boolean namesAllProperties() {
    return content.namesAllProperties();
  }

  @Override
  public Map<String, Codec> properties() {
    return content.properties();
  }

  @Override
  public boolean isUntyped() {
    return content.isUntyped();
  }

  private @Nullable Object wrap(@Nullable Object value) {
    return switch (holder) {
      case BARE -> value;
      case OPTIONAL -> Optional.ofNullable(value);
      case NULLISH -> Nullish.<Object>ofNullable(value);
    };
  }

  private @Nullable Object unwrap(@Nullable Object value) {
    if (holder == Holder.BARE) {
      return value;
    }
    if (holder == Holder.OPTIONAL && value instanceof Optional<?> wrapper) {
      return wrapper.isPresent() ? wrapper.get() : null;
    }
    if (holder == Holder.NULLISH && value instanceof Nullish<?> wrapper) {
      return wrapper.orNull();
    }
    throw Mismatch.expected(
        holder == Holder.OPTIONAL ? "an Optional" : "a Nullish",
        value == null ? "null" : "an instance of " + value.getClass().getName());
  }
}
