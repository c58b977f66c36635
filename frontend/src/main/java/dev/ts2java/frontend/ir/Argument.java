package dev.ts2java.frontend.ir;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Rule} is given. */
public sealed interface Argument {
  /** A String, a Double, a Boolean, a BigInteger, or null. */
  record Literal(@Nullable Object value) implements Argument {}

  /** {@code undefined}. */
  record Undefined() implements Argument {}

  /** A regular expression in JavaScript's syntax. */
  record Regex(String pattern, String flags) implements Argument {}

  /** An array. */
  record Items(List<Argument> items) implements Argument {}

  /** An object, in the order of its keys. */
  record Entries(Map<String, Argument> entries) implements Argument {}

  /** A function of a module, which {@link SchemaCode#functions} finds by its key. */
  record Code(String key, Use use) implements Argument {}

  /** How a function serves a rule. */
  enum Use {
    /** The rule calls it with the value, or with the issue that it reports. */
    CALLBACK,
    /** It gives a default, each time that one is needed. */
    SUPPLIER,
    /** It gives the argument, once. */
    VALUE
  }

  /** The rules for a value, as a chain of steps. */
  sealed interface Rules extends Argument {}

  /** The first step of a chain. */
  record Start(Dialect dialect, Rule rule, List<Argument> arguments) implements Rules {}

  /** A further step. */
  record Then(Rules before, Rule rule, List<Argument> arguments) implements Rules {}

  /** The rules of a {@link SchemaCode}, by its id. */
  record Reference(int schema) implements Rules {}

  /** Visits it and all that is inside it. */
  default void forEach(Consumer<Argument> visitor) {
    Argument first = this;
    for (; first instanceof Then it; first = it.before()) {
      visitor.accept(it);
      it.arguments().forEach(part -> part.forEach(visitor));
    }
    visitor.accept(first);
    Collection<Argument> parts =
        first instanceof Start it
            ? it.arguments()
            : first instanceof Items it
                ? it.items()
                : first instanceof Entries it ? it.entries().values() : List.of();
    parts.forEach(part -> part.forEach(visitor));
  }
}
