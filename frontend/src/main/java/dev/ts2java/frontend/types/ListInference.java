package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Pairs the elements of a tuple, or the parameters of a function, with those of a pattern. */
final class ListInference {
  private final Types types;
  private final BiConsumer<Type, Type> infer;

  /** How many elements a variable has, where a call passes it that many arguments. */
  final Map<Type, Integer> lengths = new HashMap<>();

  ListInference(Types types, BiConsumer<Type, Type> infer) {
    this.types = types;
    this.infer = infer;
  }

  /** Fixed elements pair up from both ends, and what repeats in the pattern takes the middle. */
  void toElements(List<Element> source, List<Element> pattern) {
    if (pattern.size() == 1 && pattern.get(0).occurs() == Occurs.REST) {
      infer.accept(types.tuples.unionOf(source), pattern.get(0).type());
      return;
    }
    if (cannotFit(source, pattern)) {
      return;
    }
    int leading = Math.min(Tuples.fixedLength(source), Tuples.fixedLength(pattern));
    int trailing =
        Math.min(
            Tuples.trailingLength(pattern),
            isFixed(source) ? source.size() - leading : Tuples.trailingLength(source));
    for (int i = 0; i < leading; i++) {
      pair(source.get(i), pattern.get(i));
    }
    toMiddle(
        source.subList(leading, source.size() - trailing),
        pattern.subList(leading, pattern.size() - trailing));
    for (int i = trailing; i > 0; i--) {
      pair(source.get(source.size() - i), pattern.get(pattern.size() - i));
    }
  }

  private static boolean cannotFit(List<Element> source, List<Element> pattern) {
    return (pattern.stream().noneMatch(it -> it.occurs() == Occurs.SPREAD)
            && Tuples.minimumLength(pattern) > Tuples.minimumLength(source))
        || (isFixed(pattern) && (!isFixed(source) || pattern.size() < source.size()));
  }

  private void toMiddle(List<Element> source, List<Element> pattern) {
    if (source.size() == 1 && source.get(0).occurs() == Occurs.REST) {
      Type item = source.get(0).type();
      for (Element element : pattern) {
        infer.accept(
            element.occurs() == Occurs.SPREAD ? new Type.Array(item, false) : item, element.type());
      }
    } else if (pattern.size() == 2
        && pattern.stream().allMatch(it -> it.occurs() == Occurs.SPREAD)) {
      Integer length = lengths.get(pattern.get(0).type());
      if (length != null) {
        int split = Math.min(length, Tuples.fixedLength(source));
        toMiddle(source.subList(0, split), pattern.subList(0, 1));
        toMiddle(source.subList(split, source.size()), pattern.subList(1, 2));
      }
    } else if (pattern.size() == 1 && pattern.get(0).occurs() == Occurs.SPREAD) {
      infer.accept(types.tuples.of(source, false), pattern.get(0).type());
    } else if (pattern.size() == 1 && pattern.get(0).occurs() == Occurs.REST && !source.isEmpty()) {
      infer.accept(types.tuples.unionOf(source), pattern.get(0).type());
    }
  }

  /** Parameters pair up by position, and a rest parameter takes those that are left. */
  static void pairParameters(Callable source, Callable pattern, BiConsumer<Type, Type> infer) {
    Type given = source.self();
    Type wanted = pattern.self();
    if (given != null && wanted != null) {
      infer.accept(given, wanted);
    }
    int positions = pattern.fixed().size();
    for (int i = 0; i < positions; i++) {
      Type parameter = source.at(i);
      if (parameter != null) {
        infer.accept(parameter, Objects.requireNonNull(pattern.at(i)));
      }
    }
    if (pattern.hasRest()) {
      infer.accept(source.from(positions), pattern.from(positions));
    }
  }

  private void pair(Element source, Element pattern) {
    infer.accept(types.tuples.valueOf(source), types.tuples.valueOf(pattern));
  }

  private static boolean isFixed(List<Element> elements) {
    return Tuples.fixedLength(elements) == elements.size();
  }
}
