package dev.ts2java.conformance.random;

import static dev.ts2java.conformance.random.Type.Keyword.BOOLEAN;
import static dev.ts2java.conformance.random.Type.Keyword.NULL;
import static dev.ts2java.conformance.random.Type.Keyword.NUMBER;
import static dev.ts2java.conformance.random.Type.Keyword.STRING;
import static dev.ts2java.conformance.random.Type.Keyword.UNDEFINED;
import static dev.ts2java.conformance.random.Type.Keyword.UNKNOWN;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.ts2java.conformance.random.Declaration.Kind;
import dev.ts2java.conformance.random.Declaration.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Makes up declarations that tsc accepts, and that each have a finite value. */
final class ModelGenerator {
  private static final int DECLARATIONS = 7;
  private static final int DEPTH = 2;

  private final Dice dice;
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Evaluator evaluator = new Evaluator(declared);
  private final List<String> names;
  private List<Parameter> parameters = List.of();

  ModelGenerator(Dice dice) {
    this.dice = dice;
    names =
        dice.distinct(DECLARATIONS, Words.TYPES).stream()
            .map(name -> dice.oneIn(6) ? dice.pick(Words.NAMESPACES) + "." + name : name)
            .toList();
  }

  /** The last one is a plain interface with a property for each of the others. */
  Map<String, Declaration> generate() {
    for (String name : names.subList(0, DECLARATIONS - 1)) {
      declared.put(name, declaration(name));
    }
    parameters = List.of();
    Set<String> taken = new HashSet<>();
    List<Type.Property> uses =
        declared.values().stream().map(it -> property(taken, nullState(reference(it, 1)))).toList();
    Type body = new Type.Intersection(List.of(new Type.Struct(uses, null)));
    declared.put(root(), new Declaration(Kind.INTERFACE, root(), List.of(), body, comment()));
    return declared;
  }

  private String root() {
    return names.get(DECLARATIONS - 1);
  }

  private Declaration declaration(String name) {
    parameters = List.of();
    if (dice.oneIn(8)) {
      Type values = literals(dice.oneIn(2) ? Words.STRINGS : Words.NUMBERS);
      return new Declaration(Kind.ENUM, name, parameters, values, comment());
    }
    if (dice.oneIn(3)) {
      Parameter first = new Parameter("T", null);
      parameters =
          switch (dice.between(0, 2)) {
            case 0 -> List.of(first);
            case 1 -> List.of(new Parameter("T", nullState(leaf())));
            default -> List.of(first, new Parameter("U", nullState(leaf())));
          };
    }
    if (dice.oneIn(3)) {
      Type body = dice.oneIn(2) ? union(DEPTH - 1) : type(DEPTH);
      return new Declaration(Kind.ALIAS, name, parameters, body, comment());
    }
    return new Declaration(Kind.INTERFACE, name, parameters, subtype(DEPTH), comment());
  }

  private Type use(int depth) {
    return nullState(type(depth));
  }

  private Type nullState(Type type) {
    return switch (dice.between(0, 7)) {
      case 0, 1 -> new Type.Union(List.of(type, NULL));
      case 2 -> new Type.Union(List.of(type, UNDEFINED));
      case 3 -> new Type.Union(List.of(type, NULL, UNDEFINED));
      default -> type;
    };
  }

  private Type type(int depth) {
    if (!parameters.isEmpty() && dice.oneIn(3)) {
      return new Type.Variable(dice.pick(parameters).name());
    } else if (depth == 0) {
      return leaf();
    }
    return switch (dice.between(0, 13)) {
      case 0 -> new Type.Array(dice.oneIn(3) ? new Type.Forward(root()) : use(depth - 1));
      case 1 -> new Type.Dictionary(use(depth - 1));
      case 2 -> tuple(depth - 1);
      case 3 -> struct(new HashSet<>(), depth - 1);
      case 4, 5 -> union(depth - 1);
      case 6 -> subtype(depth - 1);
      case 7 -> parents().isEmpty() ? leaf() : new Type.Partial(parent(depth - 1));
      case 8, 9, 10 ->
          declared.isEmpty()
              ? leaf()
              : reference(dice.pick(List.copyOf(declared.values())), depth - 1);
      default -> leaf();
    };
  }

  private Type leaf() {
    return switch (dice.between(0, 11)) {
      case 0 -> literals(Words.STRINGS);
      case 1 -> dice.oneIn(2) ? literals(Words.NUMBERS) : literal(dice.pick(Words.STRINGS));
      case 2 -> dice.pick(List.of(UNKNOWN, NULL, new Type.Literal(BooleanNode.TRUE)));
      default -> dice.pick(List.of(STRING, NUMBER, BOOLEAN));
    };
  }

  private Type literals(List<?> values) {
    return new Type.Union(
        dice.distinct(dice.between(2, 5), values).stream().map(ModelGenerator::literal).toList());
  }

  private static Type literal(Object value) {
    return new Type.Literal(Values.node(value));
  }

  private Type tuple(int depth) {
    List<Type> items = dice.several(1, 3, () -> use(depth));
    int required = dice.oneIn(3) ? items.size() - 1 : items.size();
    return new Type.Tuple(items, required, dice.oneIn(4) ? use(depth) : null);
  }

  private Type union(int depth) {
    return switch (dice.between(0, 4)) {
      case 0 -> tagged(depth);
      case 1, 2 -> parents().isEmpty() ? tagged(depth) : unionOfInterfaces(depth);
      default -> new Type.Union(dice.several(2, 4, () -> type(depth)));
    };
  }

  private Type unionOfInterfaces(int depth) {
    Type.Union union = new Type.Union(dice.several(2, 3, () -> parent(depth)));
    if (!dice.oneIn(3)) {
      return union;
    }
    Set<String> taken = new HashSet<>();
    union.members().forEach(it -> evaluator.propertiesOf(it).forEach(p -> taken.add(p.name())));
    return new Type.Intersection(List.of(union, new Type.Struct(properties(taken, 0), null)));
  }

  private Type tagged(int depth) {
    String tag = dice.pick(Words.PROPERTIES);
    List<Type> members = new ArrayList<>();
    for (String value : dice.distinct(dice.between(2, 3), Words.STRINGS)) {
      List<Type.Property> own = new ArrayList<>(properties(new HashSet<>(Set.of(tag)), depth));
      own.add(dice.between(0, own.size()), new Type.Property(tag, literal(value), false, ""));
      members.add(new Type.Struct(own, null));
    }
    return new Type.Union(members);
  }

  private Type reference(Declaration target, int depth) {
    List<Type> arguments = new ArrayList<>();
    for (Parameter parameter : target.parameters()) {
      if (parameter.fallback() == null || dice.oneIn(2)) {
        arguments.add(use(depth));
      }
    }
    return new Type.Reference(target.name(), arguments);
  }

  private Type.Struct struct(Set<String> taken, int depth) {
    List<Type.Property> properties = properties(taken, depth);
    if (!dice.oneIn(8)) {
      return new Type.Struct(properties, null);
    }
    List<Type> all = new ArrayList<>(properties.stream().map(Type.Property::type).toList());
    all.add(UNDEFINED);
    return new Type.Struct(properties, dice.oneIn(2) ? UNKNOWN : new Type.Union(all));
  }

  private List<Type.Property> properties(Set<String> taken, int depth) {
    Supplier<Type.Property> next =
        () ->
            dice.oneIn(15)
                ? new Type.Property(fresh(taken), new Type.Forward(root()), true, comment())
                : property(taken, use(depth));
    return dice.several(1, 3, next);
  }

  private Type.Property property(Set<String> taken, Type type) {
    return new Type.Property(fresh(taken), type, dice.oneIn(3), comment());
  }

  /** Often a type's name, so that the class of an anonymous type clashes with a declared one. */
  private String fresh(Set<String> taken) {
    String name = dice.pick(dice.oneIn(4) ? names : Words.PROPERTIES);
    return taken.add(name) ? name : fresh(taken);
  }

  private String comment() {
    return dice.oneIn(5) ? "\n/** " + dice.pick(Words.COMMENTS) + " */\n" : "";
  }

  /** The interfaces that have no index signature, which would restrict their subtypes. */
  private List<Declaration> parents() {
    return declared.values().stream()
        .filter(it -> it.kind() == Kind.INTERFACE)
        .filter(it -> ((Type.Struct) evaluator.evaluate(it.body())).others() == null)
        .toList();
  }

  private Type parent(int depth) {
    return reference(dice.pick(parents()), depth);
  }

  /** Up to two parents that share no property, then members that add to them and narrow them. */
  private Type subtype(int depth) {
    List<Type> members = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    List<Type.Property> own = new ArrayList<>();
    for (int left = parents().isEmpty() ? 0 : dice.between(0, 2); left > 0; left--) {
      Type parent = parent(0);
      List<Type.Property> inherited = evaluator.propertiesOf(parent);
      if (inherited.stream().noneMatch(it -> taken.contains(it.name()))) {
        members.add(parent);
        inherited.forEach(it -> taken.add(it.name()));
        inherited.stream().filter(it -> dice.oneIn(3)).map(this::narrow).forEach(own::add);
      }
    }
    if (members.isEmpty()) {
      return new Type.Intersection(List.of(struct(taken, depth)));
    }
    own.addAll(properties(taken, depth));
    members.add(new Type.Struct(own, null));
    return new Type.Intersection(members);
  }

  private Type.Property narrow(Type.Property wide) {
    boolean optional = wide.optional() && (wide.type() instanceof Type.Forward || dice.oneIn(2));
    return new Type.Property(wide.name(), narrow(wide.type()), optional, comment());
  }

  private Type narrow(Type wide) {
    if (wide == STRING) {
      return dice.oneIn(2) ? literals(Words.STRINGS) : literal(dice.pick(Words.STRINGS));
    } else if (wide == NUMBER) {
      return literal(dice.pick(Words.NUMBERS));
    } else if (wide == UNKNOWN) {
      return use(0);
    } else if (wide instanceof Type.Union it) {
      List<Type> kept = dice.distinct(dice.between(1, it.members().size()), it.members());
      return new Type.Union(
          kept.stream().map(each -> dice.oneIn(2) ? each : narrow(each)).toList());
    } else if (wide instanceof Type.Array it) {
      return new Type.Array(narrow(it.element()));
    } else if (wide instanceof Type.Dictionary it) {
      return new Type.Dictionary(narrow(it.value()));
    } else if (wide instanceof Type.Struct it && it.others() == null) {
      return new Type.Struct(it.properties().stream().map(this::narrow).toList(), null);
    } else if (wide instanceof Type.Reference it && parents().contains(declared.get(it.name()))) {
      Type.Property narrowed = narrow(dice.pick(evaluator.propertiesOf(it)));
      return new Type.Intersection(List.of(it, new Type.Struct(List.of(narrowed), null)));
    }
    return wide;
  }
}
