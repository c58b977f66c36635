package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A library's formats by name, each with the options that it takes. */
public final class Formats {
  private final String library;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private record Entry(List<String> options, Function<Options, Step> step) {}

  /** The options that a format was given. A null or undefined one counts as left out. */
  public record Options(String format, Map<String, ?> given) {
    public @Nullable Object get(String name) {
      Object value = Values.bare(given.get(name));
      return Values.isUndefined(value) ? null : value;
    }

    public boolean flag(String name) {
      return Js.truthy(get(name));
    }

    public @Nullable String text(String name) {
      return typed(name, String.class);
    }

    public @Nullable JsRegExp regex(String name) {
      return typed(name, JsRegExp.class);
    }

    public int number(String name, int otherwise) {
      Double number = typed(name, Double.class);
      return number == null ? otherwise : number.intValue();
    }

    private <T extends @NonNull Object> @Nullable T typed(String name, Class<T> type) {
      Object value = get(name);
      if (value != null && !type.isInstance(value)) {
        throw wrong(name);
      }
      return value == null ? null : type.cast(value);
    }

    public IllegalArgumentException wrong(String name) {
      return new IllegalArgumentException(
          "The option " + name + " of the format " + format + " cannot be " + get(name));
    }
  }

  public Formats(String library) {
    this.library = library;
  }

  /** Adds a format, with the names of its options between spaces. */
  public Formats add(String name, String options, Function<Options, Step> step) {
    entries.put(name, new Entry(options.isEmpty() ? List.of() : List.of(options.split(" ")), step));
    return this;
  }

  public Formats add(String name, Step step) {
    return add(name, "", options -> step);
  }

  public Step step(String name, Map<String, ?> options) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw new IllegalArgumentException(
          library + " has no format " + name + "; it has " + String.join(", ", entries.keySet()));
    }
    for (String option : options.keySet()) {
      if (!entry.options().contains(option)) {
        throw new IllegalArgumentException(
            "The format "
                + name
                + " of "
                + library
                + " has no option "
                + option
                + "; it has "
                + entry.options());
      }
    }
    return entry.step().apply(new Options(name, options)).ofFormat(name);
  }
}
