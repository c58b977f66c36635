package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one decorator says of a class or a property. */
public sealed interface Decorator {
  /** The kinds of class-validator's. A subclass's own replace the inherited ones of their kind. */
  enum Group {
    CONSTRAINT,
    DEFINED,
    NESTED,
    CONDITION,
    ALLOWED
  }

  /**
   * One of class-validator's.
   *
   * @param method its name in the runtime, such as {@code isUuid}
   * @param options {@code each}, {@code message} and {@code onlyIf}, by their names there
   */
  record Check(
      Span span, Group group, String method, List<Value> arguments, Map<String, Value> options)
      implements Decorator {
    public Check(Span span, Group group, String method, Value... arguments) {
      this(span, group, method, List.of(arguments), Map.of());
    }
  }

  /** {@code Type} with {@code Number}, {@code String}, {@code Boolean} or {@code Date}. */
  record Coercion(String type) implements Decorator {}

  /** {@code Type} with a class, and with the subtypes that a {@code tag} chooses among. */
  record OfClass(
      Span span, Symbol type, @Nullable String tag, boolean keepsTag, Map<String, Symbol> subtypes)
      implements Decorator {}

  /** {@code Transform}. */
  record Transform(Value.Closure function) implements Decorator {}

  /** {@code Expose}, with the directions that it holds for, and the key that is read. */
  record Expose(boolean reading, boolean writing, @Nullable String key) implements Decorator {}

  /** {@code Exclude}, with the directions that it holds for. */
  record Exclude(boolean reading, boolean writing) implements Decorator {}

  /** One that carries no rule, and perhaps a description. */
  record Note(@Nullable String description) implements Decorator {}

  /** One that could not be read, of a known library or not. */
  record Unread(SchemaRefusal refusal, boolean known) implements Decorator {}
}
