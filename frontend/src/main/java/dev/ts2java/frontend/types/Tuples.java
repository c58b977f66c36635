package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds tuples in their normal form, and reads arrays and tuples alike. */
public final class Tuples {
  private final Types types;

  Tuples(Types types) {
    this.types = types;
  }

  Type evaluate(TypeNode.Tuple node, Environment at) {
    List<Element> elements = new ArrayList<>();
    for (TypeNode.TupleElement element : node.elements()) {
      Name label = element.label();
      Occurs occurs =
          element.rest() ? Occurs.SPREAD : element.optional() ? Occurs.OPTIONAL : Occurs.ONCE;
      elements.add(
          new Element(
              types.evaluator.evaluate(element.type(), at),
              occurs,
              label == null ? null : label.text()));
    }
    return of(elements, false);
  }

  /** Flattens the spreads, with one tuple for each member of a union that is spread. */
  public Type of(List<Element> elements, boolean readonly) {
    List<Element> flat = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      Type spread = element.occurs() == Occurs.SPREAD ? types.resolve(element.type()) : null;
      if (spread instanceof Union || spread == Intrinsic.NEVER) {
        int position = i;
        return types.unions.map(
            element.type(),
            member -> {
              List<Element> one = new ArrayList<>(elements);
              one.set(position, element.with(member));
              return types.deeper(() -> of(one, readonly));
            });
      } else if (spread instanceof Type.Tuple tuple) {
        flat.addAll(tuple.elements());
      } else if (spread == null || types.isGeneric(spread)) {
        flat.add(element);
      } else {
        flat.add(new Element(itemOf(spread), Occurs.REST, element.label()));
      }
    }
    if (flat.size() > LimitReached.TUPLE_SIZE) {
      throw LimitReached.tooDeep();
    }
    normalize(flat);
    return flat.size() == 1 && flat.get(0).occurs() == Occurs.REST
        ? new Type.Array(flat.get(0).type(), readonly)
        : new Type.Tuple(List.copyOf(flat), readonly);
  }

  /** No optional element comes before a required one or after a rest, and there is one rest. */
  private void normalize(List<Element> elements) {
    int lastRequired = lastIndex(elements, element -> element.occurs() == Occurs.ONCE);
    for (int i = 0; i < lastRequired; i++) {
      Element element = elements.get(i);
      if (element.occurs() == Occurs.OPTIONAL) {
        elements.set(i, new Element(valueOf(element), Occurs.ONCE, element.label()));
      }
    }
    int firstRest =
        IntStream.range(0, elements.size())
            .filter(i -> elements.get(i).occurs() == Occurs.REST)
            .findFirst()
            .orElse(elements.size());
    int lastLoose =
        lastIndex(
            elements,
            element -> element.occurs() == Occurs.REST || element.occurs() == Occurs.OPTIONAL);
    if (firstRest < lastLoose) {
      List<Element> merged = elements.subList(firstRest, lastLoose + 1);
      Element rest = merged.get(0).with(unionOf(merged));
      merged.clear();
      merged.add(rest);
    }
  }

  private static int lastIndex(List<Element> elements, Predicate<Element> test) {
    int i = elements.size() - 1;
    while (i >= 0 && !test.test(elements.get(i))) {
      i--;
    }
    return i;
  }

  Type readonly(Type type) {
    if (type instanceof Type.Array it) {
      return new Type.Array(it.element(), true);
    }
    return type instanceof Type.Tuple it ? new Type.Tuple(it.elements(), true) : type;
  }

  /** The elements of a resolved tuple or array, or null for any other type. */
  public static @Nullable List<Element> elementsOf(Type resolved) {
    if (resolved instanceof Type.Array it) {
      return List.of(new Element(it.element(), Occurs.REST, null));
    }
    return resolved instanceof Type.Tuple it ? it.elements() : null;
  }

  public static boolean isReadonly(Type resolved) {
    return (resolved instanceof Type.Array array && array.readonly())
        || (resolved instanceof Type.Tuple tuple && tuple.readonly());
  }

  /** How many elements come before the first that repeats. */
  public static int fixedLength(List<Element> elements) {
    int length = 0;
    while (length < elements.size() && !elements.get(length).repeats()) {
      length++;
    }
    return length;
  }

  /** How many elements come after the last that repeats. */
  public static int trailingLength(List<Element> elements) {
    int last = lastIndex(elements, Element::repeats);
    return last < 0 ? 0 : elements.size() - 1 - last;
  }

  static int minimumLength(List<Element> elements) {
    return (int) elements.stream().filter(element -> element.occurs() == Occurs.ONCE).count();
  }

  /** What reading an element gives. */
  public Type valueOf(Element element) {
    if (element.occurs() == Occurs.SPREAD) {
      return new Type.Deferred(Type.Operator.INDEX, List.of(element.type(), Intrinsic.NUMBER));
    }
    return element.occurs() == Occurs.OPTIONAL
        ? types.unions.orUndefined(element.type())
        : element.type();
  }

  Type unionOf(List<Element> elements) {
    return types.unions.of(elements.stream().map(this::valueOf).toList());
  }

  /** What indexing with a number gives. */
  public Type itemOf(Type type) {
    return Objects.requireNonNullElse(types.keys.access(type, Intrinsic.NUMBER), Intrinsic.ANY);
  }

  Type lengthOf(List<Element> elements) {
    if (fixedLength(elements) < elements.size()) {
      return Intrinsic.NUMBER;
    }
    return types.unions.of(
        IntStream.rangeClosed(minimumLength(elements), elements.size())
            .<Type>mapToObj(length -> new Type.Literal((double) length))
            .toList());
  }

  /** A tuple of the elements, or the type itself where a spread of it is all that there is. */
  public Type spreadOrTuple(List<Element> elements) {
    return elements.size() == 1 && elements.get(0).occurs() == Occurs.SPREAD
        ? elements.get(0).type()
        : of(elements, false);
  }
}
