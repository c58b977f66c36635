package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a type for a message, in the author's terms and cut short where it is large. */
public final class TypeText {
  private static final int DEPTH = 3;
  private static final int ITEMS = 6;

  private static final int DIMENSIONS = 5;

  private final Types types;
  private int dimensions;

  TypeText(Types types) {
    this.types = types;
  }

  public String of(Type type) {
    return of(type, DEPTH);
  }

  private String of(Type type, int depth) {
    if (type instanceof Sugar.Alias it && isNamed(it)) {
      return named(it.symbol(), it.arguments(), depth);
    } else if (types.resolve(type) instanceof Union) {
      return union(type, depth);
    } else if (type instanceof Sugar it) {
      return of(types.unwrap(it), depth);
    } else if (type instanceof Type.Intrinsic it) {
      return it.name().toLowerCase(Locale.ROOT);
    } else if (type instanceof Type.Literal it) {
      String text = Primitives.text(it.value());
      return it.value() instanceof String
          ? '"' + text + '"'
          : it.value() instanceof BigInteger ? text + "n" : text;
    } else if (type instanceof Type.EnumLiteral it) {
      return it.owner().name() + "." + it.name();
    } else if (type instanceof Type.Variable it) {
      return it.name();
    } else if (type instanceof Type.Array it) {
      return (it.readonly() ? "readonly " : "") + item(it, depth) + "[]";
    } else if (type instanceof Type.Tuple it) {
      return (it.readonly() ? "readonly [" : "[")
          + list(it.elements(), each -> element(each, depth), ", ")
          + "]";
    } else if (type instanceof Type.Template it) {
      StringBuilder text = new StringBuilder("`" + it.texts().get(0));
      for (int i = 0; i < it.holes().size(); i++) {
        text.append("${")
            .append(of(it.holes().get(i), depth))
            .append('}')
            .append(it.texts().get(i + 1));
      }
      return text + "`";
    } else if (type instanceof Type.Deferred it) {
      return deferred(it, depth);
    }
    return type instanceof Structured it ? structured(it, depth) : "unique symbol";
  }

  /** An alias is spelt out where its name would hide a null, or the outcome of a computation. */
  private boolean isNamed(Sugar.Alias alias) {
    boolean computes =
        alias.symbol().typeDeclaration().node() instanceof Declaration.TypeAlias it
            && (it.type() instanceof TypeNode.Conditional || it.type() instanceof TypeNode.Indexed);
    return (!computes || alias.arguments().isEmpty() || types.isGeneric(alias))
        && types.unions.membersOf(alias).stream().noneMatch(Unions::isNullish);
  }

  private String union(Type type, int depth) {
    Set<Type> parts = new LinkedHashSet<>();
    collect(type, types.unions.membersOf(type), parts);
    Set<String> texts = new LinkedHashSet<>();
    boolean both = types.unions.membersOf(type).containsAll(List.of(Type.TRUE, Type.FALSE));
    for (Type part : parts) {
      if (!Unions.isNullish(part)) {
        texts.add(
            both && Primitives.valueOf(part) instanceof Boolean ? "boolean" : operand(part, depth));
      }
    }
    return Stream.concat(
            texts.isEmpty() ? Stream.empty() : Stream.of(list(List.copyOf(texts), it -> it, " | ")),
            Stream.of(Type.Intrinsic.NULL, Type.Intrinsic.UNDEFINED)
                .filter(parts::contains)
                .map(this::of))
        .collect(Collectors.joining(" | "));
  }

  private void collect(Type type, Set<Type> live, Set<Type> parts) {
    if (type instanceof Sugar.Alias alias && isNamed(alias)) {
      parts.add(type);
    } else if (type instanceof Sugar.Choice it) {
      it.parts().forEach(part -> collect(part, live, parts));
    } else if (type instanceof Sugar it) {
      collect(types.unwrap(it), live, parts);
    } else {
      types.unions.membersOf(type).stream().filter(live::contains).forEach(parts::add);
    }
  }

  /** An alias that holds an array of itself goes by its name there. */
  private String item(Type.Array array, int depth) {
    if (array.element() instanceof Sugar.Alias it && types.unions.membersOf(it).contains(array)) {
      return named(it.symbol(), it.arguments(), depth);
    }
    try {
      return ++dimensions > DIMENSIONS ? "..." : operand(array.element(), depth);
    } finally {
      dimensions--;
    }
  }

  private String operand(Type type, int depth) {
    String text = of(type, depth);
    boolean loose =
        (text.startsWith("(") && !(types.resolve(type) instanceof Type.Array))
            || (types.resolve(type) instanceof Union && text.contains(" | "));
    return loose ? "(" + text + ")" : text;
  }

  private String named(Symbol symbol, List<Type> arguments, int depth) {
    return arguments.isEmpty()
        ? symbol.name()
        : symbol.name()
            + "<"
            + (depth <= 0 ? "..." : list(arguments, it -> of(it, depth - 1), ", "))
            + ">";
  }

  private String element(Type.Element element, int depth) {
    return switch (element.occurs()) {
      case ONCE -> of(element.type(), depth - 1);
      case OPTIONAL -> operand(element.type(), depth - 1) + "?";
      case REST -> "..." + operand(element.type(), depth - 1) + "[]";
      case SPREAD -> "..." + of(element.type(), depth - 1);
    };
  }

  private String deferred(Type.Deferred type, int depth) {
    String first = of(type.operands().get(0), depth - 1);
    return switch (type.operator()) {
      case KEYOF -> "keyof " + first;
      case INDEX -> first + "[" + of(type.operands().get(1), depth - 1) + "]";
      case CONDITION -> first + " extends ... ? ... : ...";
      case CHANGE_CASE ->
          Primitives.valueOf(type.operands().get(0))
              + "<"
              + of(type.operands().get(1), depth - 1)
              + ">";
    };
  }

  private String structured(Structured type, int depth) {
    Sugar.Alias alias = types.references.aliasOf(type);
    if (alias != null) {
      return named(alias.symbol(), alias.arguments(), depth);
    } else if (type instanceof Structured.Instance it) {
      return named(it.symbol(), it.arguments(), depth);
    } else if (type instanceof Structured.Intersection it) {
      return list(it.parts(), part -> operand(part, depth), " & ");
    } else if (type instanceof Structured.Unknown it) {
      return it.name();
    } else if (depth <= 0) {
      return "...";
    }
    Shape shape = types.shapeOf(type);
    Type made = shape.constructs().isEmpty() ? null : shape.constructs().get(0).made();
    if (made instanceof Structured.Instance it) {
      return "typeof " + it.symbol().name();
    } else if (!shape.calls().isEmpty() && shape.properties().isEmpty()) {
      return function(types.signatures.open(shape.calls().get(0)), depth - 1);
    }
    if (!shape.constructs().isEmpty() && shape.properties().isEmpty()) {
      return "new " + function(types.signatures.open(shape.constructs().get(0)), depth - 1);
    }
    List<Supplier<String>> members = new ArrayList<>();
    for (Shape.Index it : shape.indexes()) {
      members.add(() -> "[key: " + of(it.key(), 0) + "]: " + of(it.value(), depth - 1));
    }
    for (Property it : shape.properties().values()) {
      members.add(
          () ->
              Keys.label(it.name())
                  + (it.is(Property.Trait.OPTIONAL) ? "?: " : ": ")
                  + of(it.type(), depth - 1));
    }
    return members.isEmpty() ? "{}" : "{ " + list(members, Supplier::get, "; ") + " }";
  }

  private String function(Callable callable, int depth) {
    List<String> parameters = new ArrayList<>();
    for (Type.Element it : callable.fixed()) {
      String mark = it.occurs() == Type.Occurs.OPTIONAL ? "?: " : ": ";
      parameters.add(Objects.requireNonNullElse(it.label(), "_") + mark + of(it.type(), depth));
    }
    if (callable.hasRest()) {
      parameters.add("...rest: " + of(callable.from(parameters.size()), depth));
    }
    return "(" + String.join(", ", parameters) + ") => " + of(callable.result(), depth);
  }

  private static <T> String list(List<T> items, Function<T, String> text, String separator) {
    String shown = items.stream().limit(ITEMS).map(text).collect(Collectors.joining(separator));
    return items.size() > ITEMS
        ? shown + separator + "... " + (items.size() - ITEMS) + " more"
        : shown;
  }
}
