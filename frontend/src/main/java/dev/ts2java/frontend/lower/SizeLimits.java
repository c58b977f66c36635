package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.types.LimitReached;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses types that are too large for Java to compile, or to be written at all. */
final class SizeLimits {
  /** The JVM allows a method 64 KB, and a constructor spends some on each property. */
  private static final int PROPERTIES = 3_000;

  /** The JVM allows a class 65,535 constants, and a number takes two. */
  private static final int LITERALS = 30_000;

  /** The JVM's slots for parameters, of which a primitive number takes two. */
  private static final int SLOTS = 254;

  private static final int ALTERNATIVES = 2_000;
  private static final int ANCESTORS = 100;

  /** Java has no aliases, so a few lines of TypeScript can spell a type that doubles with each. */
  private static final int NAMES_IN_A_TYPE = 1_000;

  private record Extent(int size, int limit, String unit, String wayOut) {}

  private SizeLimits() {}

  /** The type, unless it has too many parts to be written out at a use. */
  static DataType writable(DataType type) {
    if (namesIn(type) > NAMES_IN_A_TYPE) {
      throw LimitReached.tooDeep();
    }
    return type;
  }

  /** Whether all definitions fit; the first that does not is reported. */
  static boolean fit(Model model, Diagnostics diagnostics) {
    for (Definition definition : model.definitions()) {
      for (Extent it : extentsOf(definition, model)) {
        if (it.size() > it.limit()) {
          diagnostics.report(
              Problem.TOO_LARGE_FOR_JAVA.at(definition.span(), it.limit(), it.unit(), it.wayOut()));
          return false;
        }
      }
    }
    return true;
  }

  private static List<Extent> extentsOf(Definition definition, Model model) {
    Body body = definition.body();
    if (body instanceof Body.ObjectBody it) {
      return List.of(
          new Extent(it.fields().size(), PROPERTIES, "properties", "Use a Record, or split it."),
          new Extent(
              ancestorsOf(definition, model), ANCESTORS, "supertypes", "Extend fewer types."));
    } else if (body instanceof Body.UnionBody it) {
      return List.of(new Extent(it.members().size(), ALTERNATIVES, "members", "Use a wider type."));
    } else if (body instanceof Body.EnumBody it && !it.open()) {
      return List.of(
          new Extent(it.constants().size(), LITERALS, "values", "Use 'string' or 'number'."));
    }
    List<Body.Item> items =
        body instanceof Body.TupleBody tuple
            ? tuple.items()
            : body instanceof Body.FunctionBody function ? function.parameters() : List.of();
    int slots = items.stream().mapToInt(SizeLimits::slotsOf).sum();
    return List.of(
        new Extent(slots, SLOTS, "items, where a number counts as two", "Use an array type."));
  }

  private static int slotsOf(Body.Item item) {
    boolean wide =
        item.type().equals(TypeUse.of(DataType.Scalar.NUMBER))
            || item.type().equals(TypeUse.of(DataType.Scalar.INTEGER));
    return wide && !item.optional() && !item.rest() ? 2 : 1;
  }

  private static int ancestorsOf(Definition definition, Model model) {
    Set<Integer> seen = new HashSet<>();
    Deque<Definition> pending = new ArrayDeque<>(List.of(definition));
    while (!pending.isEmpty()) {
      if (pending.remove().body() instanceof Body.ObjectBody body) {
        for (Body.Supertype parent : body.supertypes()) {
          if (parent.declared() && seen.add(parent.type().definition())) {
            pending.add(model.definitions().get(parent.type().definition()));
          }
        }
      }
    }
    return seen.size();
  }

  private static int namesIn(DataType type) {
    int names = 1;
    for (TypeUse argument : argumentsOf(type)) {
      names += namesIn(argument.type());
    }
    return names;
  }

  private static List<TypeUse> argumentsOf(DataType type) {
    if (type instanceof DataType.Defined it) {
      return it.arguments();
    } else if (type instanceof DataType.ListOf it) {
      return List.of(it.element());
    } else if (type instanceof DataType.SetOf it) {
      return List.of(it.element());
    } else if (type instanceof DataType.MapOf it) {
      return List.of(it.key(), it.value());
    } else if (type instanceof DataType.Dictionary it) {
      return List.of(it.value());
    } else if (type instanceof DataType.Parsing it) {
      return List.of(it.output());
    } else if (type instanceof DataType.PromiseOf it) {
      return List.of(it.value());
    }
    return type instanceof DataType.Sequence it ? List.of(it.item()) : List.of();
  }
}
