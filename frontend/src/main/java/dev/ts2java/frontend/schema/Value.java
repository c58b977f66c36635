package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Routine;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an expression is worth before the program runs. */
public sealed interface Value
    permits Schema,
        Value.Constant,
        Value.Nothing,
        Value.Regex,
        Value.Items,
        Value.Entries,
        Value.Closure,
        Value.Adapter,
        Value.Payload,
        Value.Action,
        Value.Decorators,
        Value.Export,
        Value.Module,
        Value.Unknown {
  /** A String, a Double, a Boolean or a BigInteger, which may be a member of an enum. */
  record Constant(Object value, @Nullable EnumMember member) implements Value {
    public Constant(Object value) {
      this(value, null);
    }
  }

  /** A member of an enum, by its name. */
  record EnumMember(Symbol enumeration, String name) {}

  /** The two kinds of nothing. */
  enum Nothing implements Value {
    NULL,
    UNDEFINED
  }

  /** A regular expression. */
  record Regex(String pattern, String flags) implements Value {}

  /** An array. A function that builds a schema may still add to it. */
  record Items(List<Value> items) implements Value {}

  /** An object, in the order of its keys. A function that builds a schema may still add to it. */
  record Entries(Map<String, Entry> entries) implements Value {}

  /**
   * A property of an object.
   *
   * @param deferred whether it is a getter, which may name the constant that is being evaluated
   */
  record Entry(Span span, @Nullable Span doc, Supplier<Value> value, boolean deferred) {
    public Entry(Span span, @Nullable Span doc, Value value) {
      this(span, doc, () -> value, false);
    }
  }

  /** A function with the variables around it; {@code declared} where a module has it by name. */
  record Closure(Routine routine, Frame frame, @Nullable Symbol declared) implements Value {}

  /**
   * A callback that a library would wrap around the author's.
   *
   * @param source an arrow function, in which {@code $0} and {@code $1} are the author's callbacks
   * @param ofItems whether those take the items of the value, and not the value itself
   */
  record Adapter(Span span, String source, List<Value> callbacks, boolean ofItems)
      implements Value {}

  /** A callback with one parameter, which holds both the {@code value} and the {@code issues}. */
  record Payload(Closure callback) implements Value {}

  /** A rule that waits for its schema, as in valibot's pipe or zod's check. */
  record Action(UnaryOperator<Schema> rule) implements Value {}

  /** The decorators that one stands for, in the order in which they would be written. */
  record Decorators(List<Decorator> all) implements Value {}

  /** What a schema library exports, by a path such as {@code iso.date}; empty for the library. */
  record Export(Dialect dialect, String path) implements Value {}

  /** A module or a namespace of the program. */
  record Module(Symbol symbol) implements Value {}

  /** An expression that only running the program would tell the value of. */
  record Unknown(Expression expression, Frame frame) implements Value {}

  /** Whether it is plain data throughout. */
  default boolean isData() {
    if (this instanceof Items it) {
      return it.items().stream().allMatch(Value::isData);
    } else if (this instanceof Entries it) {
      return it.entries().values().stream()
          .allMatch(entry -> !entry.deferred() && entry.value().get().isData());
    }
    return this instanceof Constant || this instanceof Nothing || this instanceof Regex;
  }
}
