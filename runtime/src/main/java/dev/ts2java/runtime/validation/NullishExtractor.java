package dev.ts2java.runtime.validation;

import dev.ts2java.runtime.Nullish;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Lets a validator see the value in a {@link Nullish}. It is found as a service. Internal. */
public final class NullishExtractor implements ValueExtractor<Nullish<@ExtractedValue ?>> {
  /** For the service loader. */
  public NullishExtractor() {}

  @Override
  public void extractValues(Nullish<?> nullish, ValueReceiver receiver) {
    receiver.value(null, nullish.orNull());
  }
}
