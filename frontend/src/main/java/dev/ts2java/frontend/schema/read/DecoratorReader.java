package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps the calls of class-validator, class-transformer and their companions to decorators. */
final class DecoratorReader implements Reader {
  private final ConstantEvaluator evaluator;

  DecoratorReader(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** What an expression after an {@code @} stands for. */
  List<Decorator> read(Expression decorator) {
    return evaluator.within(
        decorator.span().file(),
        () -> decoratorsOf(evaluator.evaluate(decorator, new Frame(null)), decorator.span()));
  }

  private List<Decorator> decoratorsOf(Value value, Span span) {
    List<Decorator> known =
        value instanceof Value.Decorators it
            ? it.all()
            : value instanceof Schema.Refused it
                ? List.of(new Decorator.Unread(it.refusal(), true))
                : value instanceof Value.Closure it ? appliedBy(it, span) : null;
    return known != null
        ? known
        : List.of(
            new Decorator.Unread(
                new SchemaRefusal(
                    span,
                    "The decorator " + SchemaRefusal.quoted(span) + ", which may be a rule,",
                    "Use those of class-validator and class-transformer, or a function that only applies them."),
                false));
  }

  /** What a function of the program registers or applies; null where it does anything else. */
  private @Nullable List<Decorator> appliedBy(Value.Closure function, Span span) {
    Node body = function.routine().body();
    List<Decorator> all = new ArrayList<>();
    for (Node step :
        body instanceof Statement.Block it ? it.statements() : Stream.ofNullable(body).toList()) {
      Node done =
          step instanceof Statement.Evaluate it
              ? it.expression()
              : step instanceof Statement.Return it ? it.value() : step;
      if (!(done instanceof Expression.Call call)) {
        return null;
      }
      Value callee = evaluator.evaluate(call.callee(), function.frame());
      if (!((callee instanceof Value.Export ? evaluator.evaluate(call, function.frame()) : callee)
          instanceof Value.Decorators applied)) {
        return null;
      }
      all.addAll(0, decoratorsOf(applied, span));
    }
    return all;
  }

  @Override
  public Value function(Call call) {
    try {
      return new Value.Decorators(decoratorsOf(call));
    } catch (SchemaRefusal refusal) {
      return new Value.Decorators(List.of(new Decorator.Unread(refusal, true)));
    }
  }

  @Override
  public @Nullable Value method(Schema schema, Call call) {
    return null;
  }

  @Override
  public @Nullable Value property(Schema schema, String name) {
    return null;
  }

  private List<Decorator> decoratorsOf(Call call) {
    if (call.name.startsWith(DecoratorLibraries.NOTE)) {
      return List.of(new Decorator.Note(descriptionIn(call)));
    } else if (call.name.equals("applyDecorators")) {
      // These apply from the first, and written ones from the last.
      List<Decorator> all = new ArrayList<>();
      for (int i = 0; i < call.count(); i++) {
        Span span = call.get(i) instanceof Value.Unknown it ? it.expression().span() : call.span();
        all.addAll(0, decoratorsOf(call.get(i), span));
      }
      return all;
    }
    return List.of(
        switch (call.name) {
          case "Type" -> type(call);
          case "Transform" -> transform(call);
          case "Expose", "Exclude" -> visibility(call);
          case "Validate", "ValidateBy", "registerDecorator" ->
              new CustomConstraints(evaluator, call).read();
          default -> new DecoratorChecks(call).read();
        });
  }

  private static @Nullable String descriptionIn(Call call) {
    for (int i = 0; i < call.count(); i++) {
      Value.Entry entry =
          call.get(i) instanceof Value.Entries it ? it.entries().get("description") : null;
      if (entry != null
          && entry.value().get() instanceof Value.Constant it
          && it.value() instanceof String text) {
        return text;
      }
    }
    return null;
  }

  /** Options that depend on what a caller passes to the library are refused. */
  static Map<String, Value> optionsOf(Call call, Value given) {
    Map<String, Value> options = new LinkedHashMap<>();
    if (!(given instanceof Value.Nothing)) {
      call.entries(given).forEach((name, entry) -> options.put(name, entry.value().get()));
    }
    options.values().removeIf(Value.Nothing.class::isInstance);
    for (String name : List.of("groups", "since", "until")) {
      if (options.containsKey(name)) {
        throw new SchemaRefusal(
            call.span(),
            "The option '" + name + "'",
            "Reading JSON has no groups or versions. Declare a class for each, with PickType or OmitType.");
      }
    }
    return options;
  }

  static boolean isOn(Call call, Map<String, Value> options, String name) {
    Value value = options.getOrDefault(name, Value.Nothing.UNDEFINED);
    if (value instanceof Value.Unknown) {
      throw call.notKnown(value, "an option");
    }
    return ConstantOperators.isTruthy(value);
  }

  private static boolean holdsFor(
      Call call, Map<String, Value> options, String only, String other) {
    return isOn(call, options, only) || !isOn(call, options, other);
  }

  private static Decorator transform(Call call) {
    if (!holdsFor(call, optionsOf(call, call.get(1)), "toClassOnly", "toPlainOnly")) {
      throw whileWriting(call, "A transform");
    }
    return new Decorator.Transform(DecoratorChecks.function(call, call.get(0)));
  }

  private static Decorator visibility(Call call) {
    Map<String, Value> options = optionsOf(call, call.get(0));
    boolean reading = holdsFor(call, options, "toClassOnly", "toPlainOnly");
    boolean writing = holdsFor(call, options, "toPlainOnly", "toClassOnly");
    Value name = options.get("name");
    if (name != null && !reading) {
      throw whileWriting(call, "A name");
    }
    return call.name.equals("Exclude")
        ? new Decorator.Exclude(reading, writing)
        : new Decorator.Expose(reading, writing, name == null ? null : call.text(name));
  }

  private static SchemaRefusal whileWriting(Call call, String what) {
    return new SchemaRefusal(
        call.span(),
        what + " that only applies while writing",
        "Writing JSON runs no rule. Declare a class for what is written, and fill it in code.");
  }

  private Decorator type(Call call) {
    if (!(call.get(0) instanceof Value.Closure function)
        || !function.routine().parameters().isEmpty()) {
      throw new SchemaRefusal(
          call.span(),
          "A type that is chosen while reading",
          "Name one class, as in @Type(() => Address), or give a discriminator.");
    }
    Symbol type = classOf(call, call.result(function));
    if (type.isBuiltIn() && type.name().matches("Number|String|Boolean|Date|Object|Array")) {
      return type.name().matches("Object|Array")
          ? new Decorator.Note(null)
          : new Decorator.Coercion(type.name());
    }
    Map<String, Value> options = call.options(1);
    Map<String, Value> tagged =
        optionsOf(call, options.getOrDefault("discriminator", Value.Nothing.UNDEFINED));
    Map<String, Symbol> subtypes = new LinkedHashMap<>();
    for (Value each : call.items(tagged.getOrDefault("subTypes", new Value.Items(List.of())))) {
      Map<String, Value> subtype = optionsOf(call, each);
      subtypes.putIfAbsent(
          call.text(subtype.getOrDefault("name", Value.Nothing.UNDEFINED)),
          classOf(call, subtype.getOrDefault("value", Value.Nothing.UNDEFINED)));
    }
    Value tag = tagged.get("property");
    return new Decorator.OfClass(
        call.span(),
        type,
        tag == null ? null : call.text(tag),
        isOn(call, options, "keepDiscriminatorProperty"),
        subtypes);
  }

  private Symbol classOf(Call call, Value value) {
    Symbol symbol =
        value instanceof Value.Unknown it
            ? evaluator.uses.symbolOf(ConstantEvaluator.bare(it.expression()))
            : null;
    if (symbol == null) {
      throw call.notKnown(value, "a class");
    }
    return symbol;
  }
}
