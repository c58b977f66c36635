package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An object with {@code [Symbol.asyncIterator]} or with {@code next}, as an async iterator.
 *
 * @param <T> the type of the items
 */
final class AsyncIteratorView<T extends @Nullable Object> extends AsyncIterator<T> implements View {
  private static final JsSymbol START = JsSymbol.wellKnown("Symbol.asyncIterator");

  private final Object source;
  private final Function<@Nullable Object, T> read;
  private final String place;

  AsyncIteratorView(@Nullable Object source, Function<@Nullable Object, T> read, String place) {
    super(Async::end);
    this.source = Casts.present(source, place);
    this.read = read;
    this.place = place;
  }

  static boolean isStart(String key) {
    return key.equals(START.key());
  }

  @Override
  public Object viewed() {
    return source;
  }

  @Override
  AsyncIterator<T> start() {
    return source instanceof AsyncIterator<?>
        ? this
        : new AsyncIteratorView<T>(Dynamic.invoke(source, START.key(), place), read, place);
  }

  @Override
  boolean closes() {
    return source instanceof AsyncIterator<?> || has("return");
  }

  private boolean has(String method) {
    return Members.method(source, method) != null || !Js.isNothing(Js.get(source, method));
  }

  @Override
  CompletableFuture<Iteration<T>> request(Resumption how) {
    if (source instanceof AsyncIterator<?> own) {
      return Promises.<Iteration<@Nullable Object>, Iteration<T>>view(
          Unchecked.<AsyncIterator<@Nullable Object>>cast(own).request(how),
          step -> step.<T>map(read));
    }
    String method = how.kind().name().toLowerCase(Locale.ROOT);
    if (how.kind() != Resumption.Kind.NEXT && !has(method)) {
      return Promises.<Iteration<T>>resolve(how.<T>afterEnd());
    }
    return Promises.<@Nullable Object, Iteration<T>>view(
        Dynamic.promise(Dynamic.invoke(source, method, place, how.value())),
        result -> Iterating.step(result).<T>map(read));
  }
}
