package dev.ts2java.frontend.evaluation;

import static java.util.stream.Collectors.joining;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Intersections;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Prints an evaluated type in a canonical form, which the oracle's {@code print.mjs} gives for
 * tsc's types too. Aliases vanish; unions and members are sorted; an intersection of objects is one
 * object; an interface inside another type is its name; and what lies too deep is {@code …}.
 */
public final class TypePrinter {
  private static final Set<String> CONTAINERS =
      Set.of("Set", "ReadonlySet", "Map", "ReadonlyMap", "Promise", "PromiseLike");

  private record Request(Type type, int depth) {}

  private final Types types;
  private final Map<Request, String> printed = new HashMap<>();

  public TypePrinter(Types types) {
    this.types = types;
  }

  /** A whole type; here alone an interface shows its members. */
  public String whole(Type type, int depth) {
    return isPlainObject(type) ? object(types.reduce(type), depth) : print(type, depth);
  }

  /** Whether it is an object type of the program's own, and no array. */
  public boolean isPlainObject(Type type) {
    Type reduced = types.reduce(type);
    return reduced instanceof Structured
        && Intersections.partsOf(reduced).stream().allMatch(TypePrinter::isOwnObject);
  }

  private static boolean isOwnObject(Type type) {
    return type instanceof Structured.Instance it
        ? !it.symbol().isBuiltIn()
        : type instanceof Structured && !(type instanceof Structured.Unknown);
  }

  /** Each member's label, modifiers included, with its type. */
  public SortedMap<String, String> members(Type type, int depth) {
    Shape shape = types.shapeOf(type);
    SortedMap<String, String> members = new TreeMap<>();
    for (Property property : shape.properties().values()) {
      if (!property.is(Property.Trait.HIDDEN)
          && !property.name().equals("prototype")
          && !(property.key() instanceof Type.UniqueSymbol)) {
        boolean optional = property.is(Property.Trait.OPTIONAL);
        members.put(
            (property.is(Property.Trait.READONLY) ? "readonly " : "")
                + property.name()
                + (optional ? "?" : ""),
            slot(property.type(), optional, depth));
      }
    }
    for (Shape.Index index : shape.indexes()) {
      members.put(
          (index.readonly() ? "readonly [" : "[") + print(index.key(), 1) + "]",
          print(index.value(), depth));
    }
    signatures("()", shape.calls(), depth, members);
    signatures("new()", shape.constructs(), depth, members);
    return members;
  }

  private void signatures(
      String label, List<CallSignature> signatures, int depth, Map<String, String> members) {
    if (!signatures.isEmpty()) {
      members.put(label, sorted(signatures.stream().map(it -> signature(it, depth)), " and "));
    }
  }

  private String signature(CallSignature signature, int depth) {
    if (!signature.node().typeParameters().isEmpty()) {
      return "generic";
    }
    Callable callable = types.signatures.open(signature);
    return print(callable.parameters(), depth) + " => " + print(callable.result(), depth);
  }

  private String slot(Type type, boolean optional, int depth) {
    return print(optional ? types.unions.withoutUndefined(type) : type, depth);
  }

  private String print(Type type, int depth) {
    Request request = new Request(types.reduce(type), depth);
    String text = printed.get(request);
    if (text == null) {
      text = compute(request.type(), depth);
      printed.put(request, text);
    }
    return text;
  }

  private String compute(Type type, int depth) {
    if (type instanceof Type.Intrinsic it) {
      return it.name().toLowerCase(Locale.ROOT);
    } else if (type instanceof Type.Literal it) {
      return value(it.value());
    } else if (type instanceof Type.EnumLiteral it) {
      return it.owner().name() + "(" + value(it.value()) + ")";
    } else if (type instanceof Type.UniqueSymbol) {
      return "unique symbol";
    } else if (type instanceof Type.Template it) {
      return template(it);
    } else if (type instanceof Union it) {
      return union(it, depth);
    } else if (type instanceof Structured.Unknown it) {
      return it.name().substring(it.name().lastIndexOf('.') + 1);
    } else if (type instanceof Structured.Instance it) {
      return instance(it, depth);
    } else if (type instanceof Structured.Intersection it && !isPlainObject(it)) {
      return "(" + sorted(it.parts().stream().map(part -> print(part, depth)), " & ") + ")";
    } else if (type instanceof Type.Deferred it && !types.isGeneric(it)) {
      String operand = print(it.operands().get(1), 1);
      return Primitives.valueOf(it.operands().get(0))
          + (operand.equals("number") ? "<`${number}`>" : "<" + operand + ">");
    } else if (type instanceof Type.Variable || type instanceof Type.Deferred) {
      return "generic";
    } else if (depth == 0) {
      return "…";
    }
    return type instanceof Structured ? object(type, depth) : list(type, depth);
  }

  private String union(Union union, int depth) {
    Set<String> members = new TreeSet<>();
    union.members().forEach(member -> members.add(print(member, depth)));
    if (members.containsAll(Set.of("true", "false"))) {
      members.removeAll(Set.of("true", "false"));
      members.add("boolean");
    }
    return String.join(" | ", members);
  }

  private String instance(Structured.Instance instance, int depth) {
    Symbol symbol = instance.symbol();
    List<Type> arguments = types.references.withDefaults(symbol, instance.arguments());
    if (arguments.isEmpty()
        || depth == 0
        || (symbol.isBuiltIn() && !CONTAINERS.contains(symbol.name()))) {
      return symbol.name();
    }
    return arguments.stream()
        .map(argument -> print(argument, depth - 1))
        .collect(joining(", ", symbol.name() + "<", ">"));
  }

  private String object(Type type, int depth) {
    return members(type, depth - 1).entrySet().stream()
        .map(member -> member.getKey() + ": " + member.getValue())
        .collect(joining("; ", "{", "}"));
  }

  private String list(Type type, int depth) {
    List<String> items = new ArrayList<>();
    for (Type.Element element : Tuples.elementsOf(type)) {
      boolean optional = element.occurs() == Type.Occurs.OPTIONAL;
      String item = slot(element.type(), optional, depth - 1);
      items.add(element.repeats() ? "..." + item : optional ? item + "?" : item);
    }
    return (Tuples.isReadonly(type) ? "readonly [" : "[") + String.join(", ", items) + "]";
  }

  private String template(Type.Template template) {
    if (template.texts().equals(List.of("", ""))
        && template.holes().get(0) instanceof Type.Deferred) {
      return print(template.holes().get(0), 1);
    }
    StringBuilder text = new StringBuilder("`").append(template.texts().get(0));
    for (int i = 0; i < template.holes().size(); i++) {
      text.append("${").append(print(template.holes().get(i), 1)).append('}');
      text.append(template.texts().get(i + 1));
    }
    return text.append('`').toString();
  }

  private static String value(Object value) {
    return value instanceof String
        ? "\"" + value + "\""
        : Primitives.text(value) + (value instanceof BigInteger ? "n" : "");
  }

  private static String sorted(Stream<String> texts, String separator) {
    return texts.distinct().sorted().collect(joining(separator));
  }
}
