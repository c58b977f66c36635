package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.LibraryUses;
import dev.ts2java.frontend.syntax.tree.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Turns each constant's schema into the chain of rules that the IR has for it. */
final class RuleChains {
  private final Expansion expansion;

  /** The arguments that are code, by their rule and position. */
  private final IdentityHashMap<Schema.Step, Map<Integer, Argument>> code = new IdentityHashMap<>();

  /** The keys of the functions that compute an argument from names of the program. */
  private final Set<String> readingVariables = new HashSet<>();

  private final Map<Constant, Argument.Rules> done = new LinkedHashMap<>();
  private final Deque<Constant> open = new ArrayDeque<>();

  RuleChains(Expansion expansion) {
    this.expansion = expansion;
  }

  /** Makes the functions that one part of a schema needs, and has its own parts walked. */
  void prepare(Schema schema, Hint hint, BiConsumer<Schema, Hint> walk) {
    if (schema instanceof Schema.Layer it) {
      walk.accept(it.inner(), hint);
      if (it instanceof Schema.Refused refused) {
        expansion.refuse(refused.refusal());
      } else if (it instanceof Schema.Step step) {
        prepareArguments(step, hint, walk);
      }
    } else if (schema instanceof Schema.Lazy it) {
      walk.accept(it.target().get(), hint);
    } else if (schema instanceof Schema.Struct it) {
      it.fields().forEach(field -> walk.accept(field.schema(), hint.then(field.name())));
      Stream.ofNullable(it.others().schema())
          .forEach(rest -> walk.accept(rest, hint.then("value")));
    } else if (schema instanceof Schema.Tuple it) {
      Stream.concat(it.items().stream(), Stream.ofNullable(it.others().schema()))
          .forEach(item -> walk.accept(item, hint.item()));
    } else if (schema instanceof Schema.Compound it) {
      boolean union =
          Set.of(Rule.UNION, Rule.XOR, Rule.DISCRIMINATED_UNION, Rule.INTERSECTION)
              .contains(it.kind());
      it.parts().forEach(part -> walk.accept(part, union ? hint.member(part, it) : hint.item()));
    }
  }

  private void prepareArguments(Schema.Step step, Hint hint, BiConsumer<Schema, Hint> walk) {
    Map<Integer, Argument> own = new HashMap<>();
    boolean isDefault = step.rule().effect() == Rule.Effect.WRAPS;
    for (int i = 0; i < step.arguments().size(); i++) {
      Value argument = step.arguments().get(i);
      if (argument instanceof Schema it) {
        walk.accept(it, hint);
      } else if (expansion.callbacks.hasCallback(step)) {
        own.put(i, new Argument.Code(expansion.callbacks.of(step, hint), Argument.Use.CALLBACK));
      } else if (isDefault && expansion.callbacks.isCallable(argument)) {
        own.put(
            i,
            new Argument.Code(
                expansion.callbacks.ofSupplier(argument, "default", hint), Argument.Use.SUPPLIER));
      } else if (argument instanceof Value.Unknown it) {
        String verb =
            isDefault ? "default" : step.rule() == Rule.MESSAGE ? "messageFor" : "limitOf";
        String key = expansion.callbacks.ofValue(it, verb, hint);
        if (namesProgram(it.expression())) {
          readingVariables.add(key);
        }
        own.put(i, new Argument.Code(key, Argument.Use.VALUE));
      } else if (!argument.isData()) {
        expansion.refuse(
            new SchemaRefusal(
                step.span(),
                "This argument, which is no plain data,",
                "Pass a literal or a constant."));
      }
    }
    code.put(step, own);
  }

  private boolean namesProgram(Expression expression) {
    return LibraryUses.identifiersIn(expression)
        .map(expansion.evaluator::symbolOf)
        .anyMatch(it -> it != null && !it.isBuiltIn());
  }

  /** Each constant with its rules, after those of its own file that it names. */
  Map<Constant, Argument.Rules> finish(List<Constant> constants) {
    constants.stream()
        .sorted(
            Comparator.comparingInt(it -> it.source == null ? Integer.MAX_VALUE : it.span.start()))
        .forEach(this::define);
    return done;
  }

  private void define(Constant constant) {
    if (!done.containsKey(constant)) {
      open.push(constant);
      Schema schema = Constants.unlazy(constant.schema);
      boolean lazy = schema != constant.schema;
      Argument.Rules rules =
          expansion.constants.find(schema) == constant && !(schema instanceof Schema.Named)
              ? spelledOut(schema, lazy)
              : rulesOf(schema, lazy);
      open.pop();
      done.put(constant, deferred(schema, rules));
    }
  }

  /**
   * A limit that is computed from the program's variables waits until their module has been loaded.
   */
  private Argument.Rules deferred(Schema schema, Argument.Rules rules) {
    return waits(rules)
        ? new Argument.Start(schema.origin().dialect(), Rule.LAZY, List.of(rules))
        : rules;
  }

  private boolean waits(Argument argument) {
    if (argument instanceof Argument.Then it) {
      return waits(it.before()) || it.arguments().stream().anyMatch(this::waits);
    }
    return argument instanceof Argument.Start it
        ? it.rule() != Rule.LAZY && it.arguments().stream().anyMatch(this::waits)
        : argument instanceof Argument.Code code && readingVariables.contains(code.key());
  }

  /** Under a {@code lazy}, a constant may be named that does not exist yet. */
  private Argument.Rules rulesOf(Schema schema, boolean lazy) {
    Constant constant = expansion.constants.find(schema);
    if (constant == null) {
      return spelledOut(schema, lazy);
    }
    Argument.Rules reference = new Argument.Reference(constant.id);
    boolean foreign = constant.span.file() != open.element().span.file();
    if (open.contains(constant) || (foreign && lazy)) {
      return new Argument.Start(schema.origin().dialect(), Rule.LAZY, List.of(reference));
    } else if (!foreign) {
      define(constant);
    }
    return reference;
  }

  private Argument.Rules spelledOut(Schema schema, boolean lazy) {
    Dialect dialect = schema.origin().dialect();
    if (schema instanceof Schema.Step it) {
      return step(it, lazy);
    } else if (schema instanceof Schema.Layer it) {
      return rulesOf(it.inner(), lazy);
    } else if (schema instanceof Schema.Lazy it) {
      Argument.Rules target = rulesOf(it.target().get(), true);
      // In valibot, an optional property must be there once it is lazy.
      return dialect == Dialect.VALIBOT && OutputTypes.startsOptional(it.target().get())
          ? new Argument.Start(dialect, Rule.LAZY, List.of(target))
          : target;
    } else if (schema instanceof Schema.Base it) {
      return new Argument.Start(dialect, it.kind(), arguments(it.arguments(), lazy));
    } else if (schema instanceof Schema.Tuple it) {
      return others(
          new Argument.Start(dialect, Rule.TUPLE, arguments(it.items(), lazy)), it.others(), lazy);
    } else if (schema instanceof Schema.Compound it) {
      List<Argument> arguments = new ArrayList<>(arguments(it.parts(), lazy));
      if (it.tag() != null) {
        arguments.add(0, new Argument.Literal(it.tag()));
      }
      return new Argument.Start(dialect, it.kind(), arguments);
    }
    Schema.Struct struct = (Schema.Struct) schema;
    Argument.Rules rules = new Argument.Start(dialect, Rule.OBJECT, List.of());
    for (Schema.Field field : struct.fields()) {
      rules =
          new Argument.Then(
              rules,
              Rule.FIELD,
              List.of(
                  new Argument.Literal(field.name()),
                  deferred(field.schema(), rulesOf(field.schema(), lazy))));
    }
    return others(rules, struct.others(), lazy);
  }

  private Argument.Rules others(Argument.Rules before, Schema.Others others, boolean lazy) {
    Rule rule = others.rule();
    return rule == null
        ? before
        : new Argument.Then(
            before, rule, arguments(Stream.ofNullable(others.schema()).toList(), lazy));
  }

  private Argument.Rules step(Schema.Step step, boolean lazy) {
    Dialect dialect = step.origin().dialect();
    Argument.Rules inner = rulesOf(step.inner(), lazy);
    List<Argument> arguments = new ArrayList<>();
    for (Value value : step.arguments()) {
      Argument function = code.getOrDefault(step, Map.of()).get(arguments.size());
      arguments.add(function != null ? function : argument(value, lazy));
    }
    // A format that starts a schema has its message twice, and one call says the same.
    if (step.rule() == Rule.MESSAGE
        && arguments.get(0) instanceof Argument.Literal
        && inner instanceof Argument.Then format
        && format.rule() == Rule.FORMAT
        && format.arguments().size() == 1
        && format
            .before()
            .equals(
                new Argument.Then(
                    new Argument.Start(dialect, Rule.STRING, List.of()),
                    Rule.MESSAGE,
                    arguments))) {
      return new Argument.Start(
          dialect, Rule.FORMAT, List.of(format.arguments().get(0), arguments.get(0)));
    }
    return step.rule() == Rule.PREPROCESS
        ? new Argument.Start(dialect, Rule.PREPROCESS, List.of(arguments.get(0), inner))
        : new Argument.Then(inner, step.rule(), arguments);
  }

  private List<Argument> arguments(List<? extends Value> values, boolean lazy) {
    return values.stream().map(it -> argument(it, lazy)).toList();
  }

  /** A value that {@link Value#isData}. */
  Argument data(Value value) {
    return argument(value, false);
  }

  private Argument argument(Value value, boolean lazy) {
    if (value instanceof Schema it) {
      return rulesOf(it, lazy);
    } else if (value instanceof Value.Constant it) {
      return new Argument.Literal(it.value());
    } else if (value instanceof Value.Regex it) {
      return new Argument.Regex(it.pattern(), it.flags());
    } else if (value instanceof Value.Items it) {
      return new Argument.Items(arguments(it.items(), lazy));
    } else if (value instanceof Value.Entries it) {
      Map<String, Argument> entries = new LinkedHashMap<>();
      it.entries().forEach((key, entry) -> entries.put(key, argument(entry.value().get(), lazy)));
      return new Argument.Entries(entries);
    }
    return value == Value.Nothing.NULL ? new Argument.Literal(null) : new Argument.Undefined();
  }
}
