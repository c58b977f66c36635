package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a {@code DisposableStack} or an {@code AsyncDisposableStack}, as a value of type any. */
final class DisposableStacks {
  private final Map<String, @Nullable Object> stack = new LinkedHashMap<>();
  private final boolean waits;
  private final String place;

  /** Null once it is disposed of, or moved. */
  private @Nullable Disposal resources;

  private DisposableStacks(Disposal resources, boolean waits, String place) {
    this.resources = resources;
    this.waits = waits;
    this.place = place;
  }

  static Object create(boolean waits, String place) {
    return new DisposableStacks(new Disposal(), waits, place).withMembers();
  }

  private Object withMembers() {
    define("use", this::use);
    define("adopt", given -> adopt(given.at(0), given.at(1), true));
    define("defer", given -> adopt(Js.UNDEFINED, given.at(0), false));
    define("move", given -> move());
    String name = waits ? "disposeAsync" : "dispose";
    define(name, given -> waits ? disposeAsync() : dispose());
    Extras.put(
        stack,
        JsSymbol.wellKnown(waits ? "Symbol.asyncDispose" : "Symbol.dispose").key(),
        new Extras.Slot(Js.get(stack, name), null, null, false, true));
    Object isDisposed = JsFunction.of(0, none -> resources == null);
    Extras.put(stack, "disposed", new Extras.Slot(null, isDisposed, null, false, false));
    return stack;
  }

  private void define(String name, Function<BuiltInMethods.Given, @Nullable Object> body) {
    Object method = JsFunction.of(0, arguments -> body.apply(new BuiltInMethods.Given(arguments)));
    Extras.put(stack, name, new Extras.Slot(method, null, null, false, true));
  }

  private Disposal open() {
    Disposal held = resources;
    if (held == null) {
      throw new JsError.ReferenceError(place + ": this stack is already disposed");
    }
    return held;
  }

  private @Nullable Object use(BuiltInMethods.Given given) {
    if (waits) {
      open().useAsync(given.at(0), place);
    } else {
      open().use(given.at(0), place);
    }
    return given.at(0);
  }

  private @Nullable Object adopt(@Nullable Object value, @Nullable Object release, boolean passes) {
    List<@Nullable Object> arguments =
        passes
            ? Collections.<@Nullable Object>singletonList(value)
            : new ArrayList<@Nullable Object>();
    open().defer(() -> Calling.call(release, Js.UNDEFINED, place, arguments), waits);
    return value;
  }

  private Object move() {
    Disposal held = open();
    resources = null;
    return new DisposableStacks(held, waits, place).withMembers();
  }

  private Disposal take() {
    Disposal held = resources;
    resources = null;
    return held != null ? held : new Disposal();
  }

  private Object dispose() {
    take().close();
    return Js.UNDEFINED;
  }

  private CompletableFuture<@Nullable Object> disposeAsync() {
    try {
      return take().closeAsync();
    } catch (RuntimeException thrown) {
      return Promises.<@Nullable Object>reject(JsError.caught(thrown));
    }
  }
}
