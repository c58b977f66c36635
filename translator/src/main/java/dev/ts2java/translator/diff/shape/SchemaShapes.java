package dev.ts2java.translator.diff.shape;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each schema the shape of the JSON that it takes, before any default or transform. */
final class SchemaShapes {
  private final Plan plan;
  private final RuleTexts texts;
  private final Map<Integer, JavaClass> classes = new HashMap<>();
  private final Map<Integer, Shape> known = new HashMap<>();
  private final Set<Integer> underWay = new HashSet<>();

  SchemaShapes(Plan plan, Model model) {
    this.plan = plan;
    for (JavaClass type : plan.classes().values()) {
      SchemaPlan.Field field = plan.schemas().of(type.id());
      if (field != null) {
        classes.put(field.code().id(), type);
      }
    }
    this.texts = new RuleTexts(plan.schemas(), model);
  }

  Shape of(SchemaCode schema) {
    Shape shape = known.get(schema.id());
    if (shape != null) {
      return shape;
    } else if (!underWay.add(schema.id())) {
      return Shape.of(new Structure.Unknown(schema.name()));
    }
    shape = of(schema.rules(), schema);
    JavaClass type = classes.get(schema.id());
    shape = type == null ? shape : shape.of(new Alternative.Origin(type.id(), false));
    underWay.remove(schema.id());
    known.put(schema.id(), shape);
    return shape;
  }

  private Shape of(Argument rules, SchemaCode home) {
    List<Argument.Then> steps = new ArrayList<>();
    Argument first = rules;
    for (; first instanceof Argument.Then it; first = it.before()) {
      steps.add(it);
    }
    Collections.reverse(steps);
    Shape shape =
        first instanceof Argument.Start start
            ? started(start, steps, home)
            : first instanceof Argument.Reference it
                ? of(plan.schemas().get(it.schema()).code())
                : null;
    if (shape == null) {
      return unknown(rules, home);
    }
    Dialect dialect = dialectOf(first);
    for (Argument.Then step : steps) {
      shape = after(shape, step, dialect, home);
    }
    return shape;
  }

  private Shape unknown(Argument rules, SchemaCode home) {
    return Shape.of(new Structure.Unknown(texts.of(rules, home)));
  }

  private Dialect dialectOf(Argument rules) {
    return rules instanceof Argument.Then it
        ? dialectOf(it.before())
        : rules instanceof Argument.Reference it
            ? dialectOf(plan.schemas().get(it.schema()).code().rules())
            : ((Argument.Start) rules).dialect();
  }

  /** Null where nothing is known of the values. */
  private @Nullable Shape started(
      Argument.Start start, List<Argument.Then> steps, SchemaCode home) {
    List<Argument> arguments = start.arguments();
    if (has(steps, Rule.COERCE)) {
      return Shape.ANYTHING.checked(
          new Check.Data(start.dialect(), Rule.COERCE, List.of(start.rule())));
    }
    return switch (start.rule()) {
      case STRING -> Shape.STRING;
      case NUMBER -> Shape.NUMBER;
      case BOOL -> Shape.BOOLEAN;
      case UNKNOWN -> Shape.ANYTHING.optional(start.dialect() == Dialect.ZOD3);
      case NEVER, NAN -> Shape.NOTHING;
      case NULL_VALUE -> Shape.NULL;
      case UNDEFINED -> Shape.ABSENT;
      case LITERAL, ONE_OF -> Shape.union(arguments.stream().map(it -> literal(it, home)).toList());
      case TEMPLATE_LITERAL ->
          Shape.STRING.checked(check(Rule.PATTERN, arguments, start.dialect(), home));
      case ARRAY -> Shape.of(Structure.Items.of(() -> of(arguments.get(0), home), 0));
      case TUPLE -> Shape.of(new Structure.Items(() -> tuple(start, steps, home)));
      case OBJECT, DECORATED -> Shape.of(new Structure.Properties(() -> object(steps, home)));
      case RECORD, PARTIAL_RECORD, LOOSE_RECORD -> record(start, home);
      case UNION -> union(arguments, home);
      case DISCRIMINATED_UNION -> union(arguments.subList(1, arguments.size()), home);
      case INTERSECTION -> intersection(of(arguments.get(0), home), of(arguments.get(1), home));
      case LAZY -> of(arguments.get(0), home);
      default -> null;
    };
  }

  private static boolean has(List<Argument.Then> steps, Rule rule) {
    return steps.stream().anyMatch(it -> it.rule() == rule);
  }

  private Shape literal(Argument value, SchemaCode home) {
    return value instanceof Argument.Literal it && !(it.value() instanceof BigInteger)
        ? Shape.of(new Structure.Literal(it.value()))
        : value instanceof Argument.Undefined ? Shape.ABSENT : unknown(value, home);
  }

  private Shape union(List<Argument> members, SchemaCode home) {
    return Shape.union(members.stream().map(it -> of(it, home)).toList());
  }

  /** Known only for two open objects that have no property in common. */
  private static @Nullable Shape intersection(Shape left, Shape right) {
    Map<String, Structure.Property> named = new LinkedHashMap<>();
    for (Shape side : List.of(left, right)) {
      if (side.alternatives().size() != 1
          || !side.alternatives().get(0).checks().isEmpty()
          || !(side.alternatives().get(0).structure() instanceof Structure.Properties it)
          || it.content().closed()
          || !it.content().indexes().isEmpty()
          || !Collections.disjoint(named.keySet(), it.content().named().keySet())) {
        return null;
      }
      named.putAll(it.content().named());
    }
    return Shape.of(
        new Structure.Properties(() -> new Structure.Properties.Members(named, List.of(), false)));
  }

  private Structure.Properties.Members object(List<Argument.Then> steps, SchemaCode home) {
    Map<String, Structure.Property> named = new LinkedHashMap<>();
    List<Structure.Index> indexes = List.of();
    boolean closed = false;
    for (Argument.Then step : steps) {
      if (step.rule() == Rule.FIELD) {
        String key = String.valueOf(((Argument.Literal) step.arguments().get(0)).value());
        named.put(
            key, new Structure.Property(of(step.arguments().get(1), home), spanOf(key, home)));
      } else if (step.rule() == Rule.STRICT || step.rule() == Rule.LOOSE) {
        closed = step.rule() == Rule.STRICT;
        indexes = closed ? List.of() : List.of(new Structure.Index(Shape.STRING, Shape.ANYTHING));
      } else if (step.rule() == Rule.CATCHALL) {
        closed = false;
        indexes = List.of(new Structure.Index(Shape.STRING, of(step.arguments().get(0), home)));
      }
    }
    return new Structure.Properties.Members(named, indexes, closed);
  }

  private @Nullable Span spanOf(String key, SchemaCode home) {
    return Stream.ofNullable(classes.get(home.id()))
        .flatMap(it -> it.accessors().stream())
        .filter(it -> it.key().equals(key))
        .map(Form.Accessor::span)
        .findFirst()
        .orElse(null);
  }

  private Shape record(Argument.Start start, SchemaCode home) {
    Shape key = of(start.arguments().get(0), home);
    Supplier<Shape> value = () -> of(start.arguments().get(1), home);
    boolean closed = start.rule() != Rule.LOOSE_RECORD && start.dialect() != Dialect.TYPE_BOX;
    if (!key.alternatives().stream().allMatch(it -> it.structure() instanceof Structure.Literal)) {
      return PlannedShapes.dictionary(key, value, closed);
    }
    boolean needsAll = start.dialect() == Dialect.ZOD && start.rule() != Rule.PARTIAL_RECORD;
    return Shape.of(
        new Structure.Properties(
            () -> {
              Shape each = needsAll ? value.get() : value.get().optional(true);
              Map<String, Structure.Property> named = new LinkedHashMap<>();
              for (Alternative it : key.alternatives()) {
                Object name = ((Structure.Literal) it.structure()).value();
                named.put(
                    name instanceof String text ? text : Json.stringify(name),
                    new Structure.Property(each, null));
              }
              return new Structure.Properties.Members(named, List.of(), closed);
            }));
  }

  private Structure.Items.Content tuple(
      Argument.Start start, List<Argument.Then> steps, SchemaCode home) {
    List<Shape> first = start.arguments().stream().map(it -> of(it, home)).toList();
    // valibot's plain tuple drops further items, where the other libraries refuse them.
    Shape rest =
        start.dialect() == Dialect.VALIBOT ? Shape.NOTHING.tolerating(Shape.ANYTHING) : null;
    for (Argument.Then step : steps) {
      switch (step.rule()) {
        case REST -> rest = of(step.arguments().get(0), home);
        case LOOSE -> rest = Shape.ANYTHING;
        case STRICT -> rest = null;
        default -> {}
      }
    }
    int least = first.size();
    while (least > 0 && first.get(least - 1).optional() && start.dialect() != Dialect.ZOD3) {
      least--;
    }
    return new Structure.Items.Content(first, rest, List.of(), least);
  }

  private Shape after(Shape shape, Argument.Then step, Dialect dialect, SchemaCode home) {
    return switch (step.rule()) {
      case OPTIONAL, EXACT_OPTIONAL, PREFAULT -> shape.optional(true);
      case WITH_DEFAULT -> shape.optional(shape.optional() || dialect != Dialect.TYPE_BOX);
      case NULLABLE -> shape.or(Shape.NULL);
      case NULLISH -> shape.or(Shape.NULL).optional(true);
      case NON_OPTIONAL -> shape.optional(false);
      case NON_NULLABLE -> shape.withoutNull();
      case NON_NULLISH -> shape.withoutNull().optional(false);
      case FALLBACK -> shape.tolerating(Shape.ANYTHING).optional(true);
      case DECORATOR -> shape.checked(check(step.rule(), step.arguments(), dialect, home));
      default ->
          switch (step.rule().effect()) {
            case CHECKS, EDITS, REPLACES ->
                shape.checked(check(step.rule(), step.arguments(), dialect, home));
            case STARTS, SHAPES, WRAPS, MODIFIES -> shape;
          };
    };
  }

  private Check check(Rule rule, List<Argument> arguments, Dialect dialect, SchemaCode home) {
    List<Object> values = new ArrayList<>();
    for (Argument argument : arguments) {
      Object value = dataOf(argument);
      if (value == null || rule == Rule.DECORATOR) {
        return new Check.Code(rule, texts.of(new Argument.Items(arguments), home));
      }
      values.add(value);
    }
    return new Check.Data(dialect, rule, values);
  }

  /** Null for what is no plain data. */
  private static @Nullable Object dataOf(Argument argument) {
    if (argument instanceof Argument.Entries it) {
      Map<String, Object> entries = new TreeMap<>();
      for (Map.Entry<String, Argument> entry : it.entries().entrySet()) {
        Object value = dataOf(entry.getValue());
        if (value == null) {
          return null;
        }
        entries.put(entry.getKey(), value);
      }
      return entries;
    }
    return argument instanceof Argument.Literal it ? it.value() : null;
  }
}
