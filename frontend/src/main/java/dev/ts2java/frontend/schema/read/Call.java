package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of a library, with its arguments evaluated. */
final class Call {
  /** An argument, and the expression that it was written as. */
  record Given(Value value, Value.Unknown source) {}

  final String name;
  final Schema.Origin origin;
  final List<TypeNode> typeArguments;
  private final List<Given> arguments;
  private final ConstantEvaluator evaluator;

  Call(
      String name,
      Schema.Origin origin,
      List<TypeNode> typeArguments,
      List<Given> arguments,
      ConstantEvaluator evaluator) {
    this.name = name;
    this.origin = origin;
    this.typeArguments = typeArguments;
    this.arguments = arguments;
    this.evaluator = evaluator;
  }

  Span span() {
    return origin.span();
  }

  int count() {
    return arguments.size();
  }

  /** The same call as a method of its first argument. */
  Call shifted() {
    return new Call(
        name, origin, typeArguments, arguments.subList(Math.min(1, count()), count()), evaluator);
  }

  Call named(String other) {
    return new Call(other, origin, typeArguments, arguments, evaluator);
  }

  Value get(int position) {
    return position < count() ? arguments.get(position).value() : Value.Nothing.UNDEFINED;
  }

  boolean has(int position) {
    return get(position) != Value.Nothing.UNDEFINED;
  }

  /** Plain data or a function; anything else is left for the program to compute. */
  Value computable(int position) {
    Value value = get(position);
    if (value instanceof Value.Closure) {
      // A function is often only there to give each parse an array of its own, as Java's get
      // anyway.
      return Objects.requireNonNullElse(constantResult(value), value);
    }
    return value.isData() || value instanceof Value.Closure || value instanceof Value.Unknown
        ? value
        : arguments.get(position).source();
  }

  Schema schema(int position) {
    return schemaOf(get(position));
  }

  /** What is no schema stands as one that accepts anything, with the refusal. */
  Schema schemaOf(Value value) {
    return value instanceof Schema it
        ? it
        : new Schema.Refused(base(Rule.UNKNOWN), notKnown(value, "a schema"));
  }

  List<Schema> schemas(int position) {
    return items(get(position)).stream().map(this::schemaOf).toList();
  }

  List<Value> items(Value value) {
    if (value instanceof Value.Items it) {
      return it.items();
    }
    throw notKnown(value, "a list");
  }

  Map<String, Value.Entry> entries(Value value) {
    if (value instanceof Value.Entries it) {
      return it.entries();
    }
    throw notKnown(value, "an object");
  }

  /** The options at a position, in their order; none where nothing is passed. */
  Map<String, Value> options(int position) {
    Map<String, Value> options = new LinkedHashMap<>();
    if (has(position)) {
      entries(get(position)).forEach((key, entry) -> options.put(key, entry.value().get()));
      options.values().removeIf(it -> it == Value.Nothing.UNDEFINED);
    }
    return options;
  }

  String text(Value value) {
    if (value instanceof Value.Constant it && it.value() instanceof String text) {
      return text;
    }
    throw notKnown(value, "a string");
  }

  Value number(Value value) {
    if (value instanceof Value.Constant it && it.value() instanceof Double) {
      return value;
    }
    throw notKnown(value, "a number");
  }

  /** A length or a size. */
  Value count(Value value) {
    double number = (Double) ((Value.Constant) number(value)).value();
    if (number != Math.rint(number)) {
      throw new SchemaRefusal(span(), "A length that is no whole number", "Round it.");
    }
    return new Value.Constant(Math.max(Integer.MIN_VALUE, Math.min(number, Integer.MAX_VALUE)));
  }

  /** The values of an array, or those of an enum or an object of constants. */
  List<Value> choices(Value value) {
    List<Value> choices =
        value instanceof Value.Entries it
            ? it.entries().values().stream().map(entry -> entry.value().get()).toList()
            : items(value);
    for (Value choice : choices) {
      if (!(choice instanceof Value.Constant || choice instanceof Value.Nothing)) {
        throw notKnown(choice, "a literal");
      }
    }
    return List.copyOf(choices);
  }

  Value.Regex regex(Value value) {
    if (value instanceof Value.Regex it) {
      return it;
    }
    throw notKnown(value, "a regular expression");
  }

  /** A function that becomes a Java method. */
  Value callback(Value value) {
    if (value instanceof Value.Closure it && (it.routine().async() || it.routine().generator())) {
      throw asynchronous();
    } else if (value instanceof Value.Closure || value instanceof Value.Unknown) {
      return value;
    }
    throw notKnown(value, "a function");
  }

  /** Whether a callback takes a second parameter. */
  static boolean takesContext(Value callback) {
    return callback instanceof Value.Closure it && it.routine().parameters().size() > 1;
  }

  /** The schema with the type that its test proves, where that is a type predicate. */
  static Schema narrowed(Schema schema, Value test) {
    TypeNode proved =
        test instanceof Value.Closure it
                && it.routine().signature().result() instanceof TypeNode.Guard guard
            ? guard.type()
            : null;
    return proved == null ? schema : new Schema.Typed(schema, proved);
  }

  /** A stand-in for the value that is being parsed. */
  Value.Unknown unknownValue() {
    return arguments.get(0).source();
  }

  /** Calls a function now. */
  Value result(Value function, Value... given) {
    return evaluator.functions.apply(function, List.of(given), unknownValue());
  }

  /** What a function gives whatever it is called with; null where that is not plain data. */
  @Nullable Value constantResult(Value function) {
    Value result = result(function, unknownValue(), unknownValue());
    return result.isData() ? result : null;
  }

  /** A schema that is built on first use. */
  Schema lazy(Supplier<Value> target) {
    return new Schema.Lazy(origin, evaluator.later(origin, () -> schemaOf(target.get())));
  }

  Schema base(Rule kind, Value... given) {
    return new Schema.Base(origin, kind, List.of(given));
  }

  /** The instances of the class that the call names, of which only dates have a form in JSON. */
  Schema instance() {
    if (get(0) instanceof Value.Unknown it
        && "Date".equals(evaluator.builtInName(it.expression()))) {
      return base(Rule.DATE);
    }
    throw noJson();
  }

  Schema oneOf(List<Value> choices) {
    return new Schema.Base(origin, choices.size() == 1 ? Rule.LITERAL : Rule.ONE_OF, choices);
  }

  Schema compound(Rule kind, Schema... parts) {
    return compound(kind, List.of(parts));
  }

  Schema compound(Rule kind, List<Schema> parts) {
    return new Schema.Compound(origin, kind, parts, null);
  }

  Schema.Struct struct(Value shape, Schema.Others others) {
    return new Schema.Struct(origin, fields(shape), others);
  }

  List<Schema.Field> fields(Value shape) {
    List<Schema.Field> fields = new ArrayList<>();
    entries(shape)
        .forEach(
            (key, entry) ->
                fields.add(
                    new Schema.Field(
                        key,
                        entry.span(),
                        entry.doc(),
                        entry.deferred() ? lazy(entry.value()) : schemaOf(entry.value().get()))));
    return fields;
  }

  /** The schema with the output type that the call names, where that can be said outside it. */
  Schema typedByArgument(Schema schema) {
    return typeArguments.isEmpty() ? schema : new Schema.Typed(schema, typeArguments.get(0));
  }

  Schema step(Schema schema, Rule rule, Value... given) {
    return schema.then(rule, span(), given);
  }

  Schema pattern(Schema schema, Value.Regex regex) {
    Value pattern = new Value.Constant(regex.pattern());
    return regex.flags().isEmpty()
        ? step(schema, Rule.PATTERN, pattern)
        : step(schema, Rule.PATTERN, pattern, new Value.Constant(regex.flags()));
  }

  /** A format by its library's name for it. */
  Schema format(Schema schema, String format, Map<String, Value> options) {
    FormatTable.require(this, format, options.keySet());
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    options.forEach(
        (key, value) -> {
          if (!value.isData()) {
            throw notKnown(value, "an option");
          }
          entries.put(key, new Value.Entry(span(), null, value));
        });
    return options.isEmpty()
        ? step(schema, Rule.FORMAT, new Value.Constant(format))
        : step(schema, Rule.FORMAT, new Value.Constant(format), new Value.Entries(entries));
  }

  /** Applies a check or an action; one that could not be read leaves its refusal. */
  Schema apply(Schema schema, Value action) {
    try {
      if (action instanceof Value.Action it) {
        return it.rule().apply(schema);
      }
      Schema next = schemaOf(action);
      return next instanceof Schema.Refused it
              && it.inner() instanceof Schema.Base base
              && base.kind() == Rule.UNKNOWN
          ? it.around(schema)
          : step(schema, Rule.PIPE, next);
    } catch (SchemaRefusal refusal) {
      return new Schema.Refused(schema, refusal);
    }
  }

  SchemaRefusal unknown() {
    return unknown("'" + name + "'");
  }

  SchemaRefusal unknown(String what) {
    return new SchemaRefusal(
        span(),
        "The schema rule " + what,
        "Say the same with a refinement or a transform, whose code is translated.");
  }

  SchemaRefusal asynchronous() {
    return new SchemaRefusal(
        span(),
        "An asynchronous rule",
        "Reading JSON cannot wait. Take the rule out of the schema, and call it after parsing.");
  }

  SchemaRefusal noJson() {
    return new SchemaRefusal(
        span(),
        "The schema '" + name + "', whose values JSON cannot hold,",
        "Leave the property out of the schema that Java reads, or give it an unknown value.");
  }

  SchemaRefusal notKnown(Value value, String wanted) {
    return value instanceof Value.Unknown it
        ? new SchemaRefusal(
            it.expression().span(),
            SchemaRefusal.quoted(it.expression().span())
                + ", "
                + wanted
                + " that is only known when the program runs,",
            "Build it from literals, constants, and functions that only build schemas.")
        : new SchemaRefusal(
            span(),
            "This use of '" + name + "', which is not given " + wanted + ",",
            "Pass it " + wanted + ".");
  }
}
