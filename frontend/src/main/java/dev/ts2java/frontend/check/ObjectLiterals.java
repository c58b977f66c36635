package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.types.Intersections;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives an object literal its type. */
final class ObjectLiterals {
  private record Run(List<Type> values, boolean constant, Type type) {}

  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Context> contexts = new NodeMap<>();

  /** An accessor is one property in every context, so no comparison needs its type to know that. */
  private final NodeMap<Node, Shape> accessors = new NodeMap<>();

  /**
   * The last type of each run of entries, by its first; a call checks its arguments several times.
   */
  private final NodeMap<Node, Run> runs = new NodeMap<>();

  ObjectLiterals(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The expression that gives an entry its value; a method and a spread have none. */
  static @Nullable Expression valueOf(Expression.Entry entry) {
    return entry instanceof Expression.Assignment it
        ? it.value()
        : entry instanceof Expression.Shorthand it ? it.name() : null;
  }

  static Node labelOf(Expression.Entry entry) {
    if (entry instanceof Expression.Assignment it) {
      return it.name();
    }
    return entry instanceof Expression.MethodEntry it ? it.method().name() : entry;
  }

  /** The name of an entry, unless it is a spread or is only known at run time. */
  @Nullable String nameOf(Expression.Entry entry) {
    return entry instanceof Expression.Spread ? null : Keys.propertyName(keyOf(entry));
  }

  private Type keyOf(Expression.Entry entry) {
    if (entry instanceof Expression.Shorthand it) {
      return new Type.Literal(it.name().name());
    }
    PropertyName name = (PropertyName) labelOf(entry);
    return name instanceof PropertyName.Computed it
        ? types.resolve(computed(it))
        : types.values.keyOf(name, types.environments.at(entry));
  }

  /** The type of a computed name, which must be one that keys can have. */
  Type computed(PropertyName.Computed name) {
    Type type = checker.check(name.expression());
    if (!types.fits(type, types.keys.keyOf(Type.Intrinsic.ANY), Relation.PLAUSIBLE)) {
      checker.report(Problem.BAD_COMPUTED_NAME.at(name.span(), checker.text(type)));
    }
    return type;
  }

  Type check(Expression.ObjectLiteral node, Context outer) {
    Context context = outer;
    if (outer.type() != null && types.resolve(checker.contexts.expected(outer)) instanceof Union) {
      context =
          outer.expecting(checker.contexts.discriminated(checker.contexts.expected(outer), node));
    }
    contexts.put(node, context);
    Type spread = null;
    List<Expression.Entry> run = new ArrayList<>();
    for (Expression.Entry entry : node.entries()) {
      if (entry instanceof Expression.Spread it) {
        Type own = entries(run, context);
        Type before = spread == null ? own : checker.spreads.merge(spread, own, context.constant());
        spread =
            checker.spreads.merge(before, checker.spreads.operand(it, context), context.constant());
        run.clear();
      } else {
        run.add(entry);
      }
    }
    Type own = entries(run, context);
    Type whole = spread == null ? own : checker.spreads.merge(spread, own, context.constant());
    return whole instanceof Structured.OfValue ? types.widening.fresh(whole) : whole;
  }

  private Type entries(List<Expression.Entry> entries, Context context) {
    Map<String, Property> properties = new LinkedHashMap<>();
    Set<Type> keys = new LinkedHashSet<>();
    List<Type> values = new ArrayList<>();
    for (Expression.Entry entry : entries) {
      Type key = keyOf(entry);
      Property.Origin origin =
          new Property.Origin(
              labelOf(entry).span(), entry instanceof Expression.Assignment it ? it.doc() : null);
      String name = Keys.propertyName(key);
      if (entry instanceof Expression.MethodEntry it && it.method().role() != Member.Role.METHOD) {
        checker.bodies.later(it.method());
        values.addAll(types.environments.at(it).bindings().values());
        properties.putAll(
            accessors
                .computeIfAbsent(
                    entries.get(0),
                    first ->
                        types.shapes.ofAccessors(accessorsIn(entries), types.environments.at(it)))
                .properties());
        continue;
      }
      Type type = valueOf(entry, checker.contexts.property(context, key));
      values.add(type);
      if (name != null) {
        Set<Property.Trait> traits = Property.traits(false, context.constant());
        if (entry instanceof Expression.MethodEntry) {
          traits.add(Property.Trait.METHOD);
        } else if (valueOf(entry) instanceof Expression.ObjectLiteral
            && type instanceof Structured.OfValue) {
          traits.add(Property.Trait.WRITTEN_LITERAL);
        }
        properties.put(name, Property.of(key, traits, origin, type));
      } else {
        keys.add(
            types.isAssignable(key, Type.Intrinsic.NUMBER)
                ? Type.Intrinsic.NUMBER
                : Type.Intrinsic.STRING);
      }
    }
    Run last = entries.isEmpty() ? null : runs.get(entries.get(0));
    if (last != null
        && last.constant() == context.constant()
        && last.values().equals(values)
        && types.shapeOf(last.type()).properties().keySet().equals(properties.keySet())) {
      return last.type();
    }
    List<Shape.Index> indexes =
        keys.stream().map(it -> new Shape.Index(it, types.bestUnion.of(values), false)).toList();
    Type type = Structured.OfValue.literal(properties.values(), indexes, values);
    if (!entries.isEmpty()) {
      runs.put(entries.get(0), new Run(values, context.constant(), type));
    }
    return type;
  }

  private static List<Member.Method> accessorsIn(List<Expression.Entry> entries) {
    return entries.stream()
        .flatMap(
            it ->
                it instanceof Expression.MethodEntry entry
                    ? Stream.of(entry.method())
                    : Stream.empty())
        .filter(it -> it.role() != Member.Role.METHOD)
        .toList();
  }

  /** A generic function is fitted to a callback's place once the call knows what that is given. */
  private Type passedOn(Type type, Context context) {
    return context.solver() == null || types.resolve(type) instanceof Structured.Instance
        ? type
        : checker.functions.fitted(type, context);
  }

  private Type valueOf(Expression.Entry entry, Context context) {
    Expression value = valueOf(entry);
    Node code = value != null ? value : ((Expression.MethodEntry) entry).method();
    Type type =
        value != null
            ? passedOn(checker.contexts.stored(value, context), context)
            : checker.functions.check(code, context);
    checker.functions.inferEarly(code, type, context);
    return types.places.of(entry, types.widening.forConstant(type));
  }

  /**
   * The {@code this} of a literal's methods: what is expected of the literal, or else its own type.
   */
  Type thisIn(Expression.ObjectLiteral node) {
    Context context = contexts.getOrDefault(node, Context.NONE);
    Solver solver = context.solver();
    Type expected = context.type();
    Type marked = markedThis(node);
    if (marked != null) {
      return marked;
    } else if (expected == null || types.resolve(expected) == Type.Intrinsic.UNKNOWN) {
      return types.widening.forConstant(
          checker.typings.narrowed.getOrDefault(node, Type.Intrinsic.ANY));
    } else if (solver != null && !solver.knowsAllOf(expected)) {
      return Type.Intrinsic.ANY;
    }
    return checker.facts.present(solver == null ? expected : solver.guessed(expected));
  }

  /** The T of a {@code ThisType<T>} that is expected of the literal, or of one around it. */
  private @Nullable Type markedThis(Expression.ObjectLiteral node) {
    Context context = contexts.getOrDefault(node, Context.NONE);
    Solver solver = context.solver();
    for (Type owner : checker.contexts.ownersIn(context)) {
      for (Type part : Intersections.partsOf(owner)) {
        if (part instanceof Structured.Instance it
            && it.symbol() == types.names.builtIn("ThisType")) {
          return solver == null ? it.arguments().get(0) : solver.guessed(it.arguments().get(0));
        }
      }
    }
    return checker.parentOf(node) instanceof Expression.Assignment entry
            && checker.parentOf(entry) instanceof Expression.ObjectLiteral outer
        ? markedThis(outer)
        : null;
  }
}
