package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Views for a generic container of {@code T | null} whose {@code T} admits undefined. Its items are
 * optionals that may be null, a type that the Nullness Checker lets no code write or infer. So code
 * holds them as {@link Nullish}. It passes a container in as a subclass, whose own type arguments
 * are plain, and takes one out through a reference to its accessor.
 *
 * @param <T> the type of the values
 * @param <O> {@code Optional<T>}
 */
public final class NullableItems<T extends @NonNull Object, O extends @NonNull Object> {
  private final Function<Nullish<T>, @Nullable O> wrap;
  private final Function<@Nullable O, Nullish<T>> unwrap;

  public NullableItems(Function<Nullish<T>, O> wrap, Function<O, Nullish<T>> unwrap) {
    this.wrap = item -> item.isNull() ? null : wrap.apply(item);
    this.unwrap = item -> item == null ? Nullish.<T>ofNull() : unwrap.apply(item);
  }

  /** A list as the generic code has it. */
  public static final class InList<T extends @NonNull Object, O extends @NonNull Object>
      extends ListView<Nullish<T>, @Nullable O> {
    private InList(List<Nullish<T>> list, NullableItems<T, O> items) {
      super(list, items.wrap, items.unwrap);
    }
  }

  /** A map as the generic code has it. */
  public static final class InMap<
          K extends @Nullable Object, T extends @NonNull Object, O extends @NonNull Object>
      extends MapView<K, Nullish<T>, @Nullable O> {
    private InMap(Map<K, Nullish<T>> map, NullableItems<T, O> items) {
      super(map, items.wrap, items.unwrap);
    }
  }

  public InList<T, O> toGeneric(List<Nullish<T>> list) {
    return new InList<T, O>(list, this);
  }

  public <K extends @Nullable Object> InMap<K, T, O> toGeneric(Map<K, Nullish<T>> map) {
    return new InMap<K, T, O>(map, this);
  }

  /** Returns a list of the generic code as all other code has it. */
  public List<Nullish<T>> fromList(Supplier<Object> list) {
    return JsArrays.<@Nullable O, Nullish<T>>view(
        Unchecked.<List<@Nullable O>>cast(list.get()), unwrap, wrap);
  }

  public <K extends @Nullable Object> Map<K, Nullish<T>> fromMap(Supplier<Object> map) {
    return JsMaps.<K, @Nullable O, Nullish<T>>view(
        Unchecked.<Map<K, @Nullable O>>cast(map.get()), unwrap, wrap);
  }
}
