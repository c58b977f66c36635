package dev.ts2java.runtime.json.internal;

import com.fasterxml.jackson.annotation.ObjectIdGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Stops a mapper that lacks our module from treating a generated type as a bean.
 *
 * <p>An id generator is the only code that the annotations common to Jackson 2 and 3 can make a
 * mapper run. Enums are written as beans to reach it. They are never read as beans, so there the
 * name of a type that they cannot be read as carries the advice.
 */
public final class MissingModule extends ObjectIdGenerator<String> {
  /** What is missing, and the way out. */
  public static final String MESSAGE =
      "the ts2java module is not registered: call findAndRegisterModules() on a Jackson 2 mapper,"
          + " or findAndAddModules() on a Jackson 3 builder";

  private static final long serialVersionUID = 1;

  /** Always fails. */
  public MissingModule() {
    throw failure();
  }

  /** Named for the message in which Jackson refuses to read an enum as this class. */
  public interface CallFindAndRegisterModulesOrFindAndAddModules {}

  @Override
  public Class<?> getScope() {
    throw failure();
  }

  @Override
  public boolean canUseFor(ObjectIdGenerator<?> other) {
    throw failure();
  }

  @Override
  public ObjectIdGenerator<String> forScope(Class<?> scope) {
    throw failure();
  }

  @Override
  public ObjectIdGenerator<String> newForSerialization(@Nullable Object context) {
    throw failure();
  }

  @Override
  public IdKey key(@Nullable Object key) {
    throw failure();
  }

  @Override
  public String generateId(@Nullable Object bean) {
    throw failure();
  }

  private static IllegalStateException failure() {
    return new IllegalStateException(MESSAGE);
  }
}
