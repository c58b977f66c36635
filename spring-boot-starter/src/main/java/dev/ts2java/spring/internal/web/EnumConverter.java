package dev.ts2java.spring.internal.web;

import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Literals;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts between text and generated enums, by their TypeScript values. */
final class EnumConverter implements ConditionalGenericConverter {
  /** An enum that takes unknown values is a record. */
  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(
        new ConvertiblePair(String.class, Enum.class),
        new ConvertiblePair(String.class, Record.class),
        new ConvertiblePair(Enum.class, String.class),
        new ConvertiblePair(Record.class, String.class));
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    return EnumKeys.handles(source.getType()) || EnumKeys.handles(target.getType());
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object value, TypeDescriptor source, TypeDescriptor target) {
    if (!(value instanceof String text)) {
      return value == null ? null : EnumKeys.name(value);
    }
    // Spring takes an empty parameter for a missing one.
    if (text.isEmpty() && !Literals.ofEnum(target.getType()).contains("")) {
      return null;
    }
    try {
      return EnumKeys.constant(target.getType(), text);
    } catch (Mismatch unknown) {
      throw new IllegalArgumentException(unknown.lines().get(0).discreet(), unknown);
    }
  }
}
