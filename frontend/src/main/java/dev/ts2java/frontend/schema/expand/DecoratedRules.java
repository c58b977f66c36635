package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Turns a decorated class into the chain of rules that the IR has for it. */
final class DecoratedRules {
  private final Expansion expansion;
  private final DecoratedClasses classes;
  private final DecoratorCallbacks callbacks;

  DecoratedRules(Expansion expansion, DecoratedClasses classes) {
    this.expansion = expansion;
    this.classes = classes;
    this.callbacks = new DecoratorCallbacks(expansion);
  }

  /** The rules of a class, given the id of the first constant of a class, which is known last. */
  IntFunction<Argument.Rules> of(DecoratedClass type) {
    // The library lists the issues of a class's own properties before those that it inherits.
    Map<String, List<Argument.Then>> fields = new LinkedHashMap<>();
    type.properties().values().stream()
        .sorted(Comparator.comparing(it -> !it.sources().isEmpty()))
        .forEach(it -> fields.put(it.name(), new Steps(type, it).all()));
    return first -> {
      Argument.Rules rules =
          new Argument.Start(
              Dialect.CLASS_VALIDATOR,
              Rule.DECORATED,
              List.of(new Argument.Literal(type.symbol().name())));
      rules =
          type.excludesAll()
              ? new Argument.Then(rules, Rule.DECORATOR, List.of(new Argument.Literal("exclude")))
              : rules;
      for (Map.Entry<String, List<Argument.Then>> field : fields.entrySet()) {
        Argument.Rules chain = Steps.START;
        for (Argument.Then step : field.getValue()) {
          chain =
              new Argument.Then(
                  chain,
                  step.rule(),
                  step.arguments().stream()
                      .map(
                          it ->
                              it instanceof Argument.Reference other
                                  ? new Argument.Reference(first + other.schema())
                                  : it)
                      .toList());
        }
        rules =
            new Argument.Then(
                rules, Rule.FIELD, List.of(new Argument.Literal(field.getKey()), chain));
      }
      return rules;
    };
  }

  /** The steps of one property, each on its own. */
  private final class Steps {
    static final Argument.Start START =
        new Argument.Start(Dialect.CLASS_VALIDATOR, Rule.UNDECORATED, List.of());

    private final DecoratedClass owner;
    private final DecoratedProperty property;
    private final Hint hint;
    private final List<Argument.Then> steps = new ArrayList<>();

    Steps(DecoratedClass owner, DecoratedProperty property) {
      this.owner = owner;
      this.property = property;
      this.hint = Hint.of(owner.symbol().name()).then(property.name());
    }

    List<Argument.Then> all() {
      property.all(Decorator.Unread.class).forEach(it -> classes.refuse(it.refusal()));
      visibility();
      if (owner.reads(property)) {
        type();
        property
            .all(Decorator.Transform.class)
            .forEach(it -> add("transform", callbacks.ofTransform(it.function(), hint)));
      }
      property.checks().forEach(this::check);
      Expression initializer = property.initializer();
      if (initializer != null && (owner.holds(property) || !property.checks().isEmpty())) {
        initializer(initializer);
      }
      return steps;
    }

    private void add(String method, Argument... arguments) {
      List<Argument> all = new ArrayList<>(List.of(arguments));
      all.add(0, new Argument.Literal(method));
      steps.add(new Argument.Then(START, Rule.DECORATOR, all));
    }

    private void visibility() {
      Decorator.Expose exposed =
          property
              .all(Decorator.Expose.class)
              .filter(Decorator.Expose::reading)
              .reduce((first, last) -> last)
              .orElse(null);
      if (!owner.reads(property) && (exposed != null || !owner.excludesAll())) {
        add("exclude");
      } else if (exposed != null && exposed.key() != null) {
        add("expose", new Argument.Literal(exposed.key()));
      } else if (exposed != null) {
        add("expose");
      }
      if (owner.reads(property) && !owner.writes(property)) {
        steps.add(
            new Argument.Then(
                START, Rule.UNWRITTEN, List.of(new Argument.Literal(property.name()))));
      }
    }

    private void type() {
      Decorator type = property.type();
      Member.Property node = property.declaration();
      if (type != null
          && node.type() instanceof TypeNode.Reference it
          && it.name().get(0).text().matches("Map|Set")) {
        classes.refuse(
            new SchemaRefusal(
                it.span(),
                "@Type on a " + it.name().get(0).text(),
                "Declare the property as an array."));
      } else if (type instanceof Decorator.Coercion it) {
        add("type" + it.type());
      } else if (type instanceof Decorator.OfClass it) {
        constantOf(it.type(), it.span()).ifPresent(constant -> add("type", constant));
        if (it.tag() != null) {
          add("discriminator", new Argument.Literal(it.tag()), new Argument.Literal(it.keepsTag()));
          it.subtypes()
              .forEach(
                  (tag, subtype) ->
                      constantOf(subtype, it.span())
                          .ifPresent(
                              constant -> add("subType", new Argument.Literal(tag), constant)));
        }
      } else if (property.sources().isEmpty()
          && property.has("validateNested")
          && property.all(Decorator.Transform.class).findAny().isEmpty()) {
        expansion.diagnostics.report(
            Problem.NESTED_WITHOUT_TYPE.at(node.name().span(), property.name()));
      }
    }

    private Optional<Argument> constantOf(Symbol symbol, Span place) {
      DecoratedClass type = classes.reader.of(symbol);
      if (type == null) {
        classes.refuse(
            new SchemaRefusal(
                place,
                "The type '" + symbol.name() + "', which is no class with source,",
                "Import the class from its TypeScript source, or convert the value with @Transform."));
      }
      return Optional.ofNullable(type).map(it -> new Argument.Reference(classes.indexOf(it)));
    }

    private void check(Decorator.Check check) {
      add(
          check.method(),
          check.arguments().stream()
              .map(it -> argument(check.method(), it))
              .toArray(Argument[]::new));
      check
          .options()
          .forEach(
              (name, value) -> {
                if (name.equals("each")) {
                  add(name);
                } else {
                  add(name, argument(name, value));
                }
              });
    }

    private Argument argument(String method, Value value) {
      if (value instanceof Value.Closure it && !method.endsWith("Date")) {
        return callbacks.ofCheck(method, it, hint);
      }
      String verb = method.equals("message") ? "messageFor" : method;
      if (value instanceof Value.Unknown it) {
        return new Argument.Code(expansion.callbacks.ofValue(it, verb, hint), Argument.Use.VALUE);
      }
      return value.isData()
          ? expansion.chains.data(value)
          : new Argument.Code(
              expansion.callbacks.ofSupplier(value, verb, hint), Argument.Use.SUPPLIER);
    }

    private void initializer(Expression initializer) {
      Value value = expansion.evaluator.valueOf(initializer, new Frame(null));
      DecoratedClass made =
          initializer instanceof Expression.New it && it.arguments().isEmpty()
              ? classes.reader.named(it.callee())
              : null;
      if (made != null && classes.isRead(made.symbol())) {
        add("initiallyNew", new Argument.Reference(classes.indexOf(made)));
      } else {
        // One that gives its property a type has a function anyway.
        boolean isPlain =
            value instanceof Value.Constant
                || (value.isData() && property.declaration().type() != null);
        add(
            "initially",
            isPlain
                ? expansion.chains.data(value)
                : new Argument.Code(
                    classes.initializerOf(initializer, hint), Argument.Use.SUPPLIER));
      }
    }
  }
}
