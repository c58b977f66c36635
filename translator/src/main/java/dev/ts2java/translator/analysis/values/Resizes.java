package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the loops whose body may change the length or the order of the list that they go over. */
final class Resizes {
  /**
   * The lists in a cell, or those that the Java code of a cell can get or give, whose items are of
   * a kind.
   */
  private record Lists(Cell cell, boolean outside, Object kind) {}

  private final Declarations declarations;
  private final Exposure exposure;
  private final CallGraph calls;
  private final Map<Cell, List<ValueGraph.Resize>> byCell = new HashMap<>();
  private final Map<Lists, Set<Node>> resizing = new HashMap<>();
  private final Map<Node, List<ValueGraph.Resize>> ofOwnLists = new HashMap<>();

  private Resizes(ValueGraph graph, Declarations declarations, Exposure exposure, CallGraph calls) {
    this.declarations = declarations;
    this.exposure = exposure;
    this.calls = calls;
    for (ValueGraph.Resize it : graph.resizes) {
      Cell outside = it.byIndex() ? null : exposure.outsideOf(it.use().list());
      if (it.ofOwnList()) {
        ofOwnLists.computeIfAbsent(it.use().function(), key -> new ArrayList<>()).add(it);
      }
      Stream.concat(Stream.of(it.use().list().root()), Stream.ofNullable(outside))
          .forEach(cell -> byCell.computeIfAbsent(cell, key -> new ArrayList<>()).add(it));
    }
  }

  static Set<Span> loopsIn(
      ValueGraph graph, Declarations declarations, Exposure exposure, CallGraph calls) {
    Resizes resizes = new Resizes(graph, declarations, exposure, calls);
    return graph.iterations.stream()
        .filter(resizes::disturb)
        .map(ValueGraph.Iteration::span)
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean disturb(ValueGraph.Iteration loop) {
    ValueGraph.ListUse use = loop.use();
    DataType type = use.type().type();
    if (!(type instanceof DataType.Sequence) && !declarations.mayBe(type, DataType.ListOf.class)) {
      return false;
    }
    Cell outside = exposure.outsideOf(use.list());
    List<Lists> aliases =
        new ArrayList<>(List.of(new Lists(use.list().root(), false, kindOf(use, false))));
    if (outside != null) {
      aliases.add(new Lists(outside, true, kindOf(use, true)));
    }
    return aliases.stream()
            .anyMatch(
                lists ->
                    loop.pauses()
                        ? resizesOf(lists).findAny().isPresent()
                        : regionsThatResize(lists).contains(use.region()))
        || ofOwnLists.getOrDefault(use.function(), List.of()).stream()
            .anyMatch(it -> isInside(it, loop));
  }

  private Stream<ValueGraph.Resize> resizesOf(Lists lists) {
    return byCell.getOrDefault(lists.cell(), List.of()).stream()
        .filter(
            it -> {
              Object kind = kindOf(it.use(), lists.outside());
              return (kind.equals(lists.kind())
                      || kind == DataType.Scalar.ANYTHING
                      || lists.kind() == DataType.Scalar.ANYTHING)
                  && !(lists.outside() && it.ofOwnList() && !exposure.isLent(it.use().list()));
            });
  }

  /** A list that a call makes for itself is none that a loop around that call has started on. */
  private Set<Node> regionsThatResize(Lists lists) {
    return resizing.computeIfAbsent(
        lists,
        key ->
            calls.runs.leadingTo(
                resizesOf(lists)
                    .filter(it -> !it.ofOwnList())
                    .map(it -> it.use().region())
                    .toList()));
  }

  private boolean isInside(ValueGraph.Resize resize, ValueGraph.Iteration loop) {
    Cell list = resize.use().list();
    return (list.root() == loop.use().list().root()
            || (exposure.isLent(list) && exposure.giverOf(loop.use().list()) != null))
        && resize.use().region().isWithin(loop.use().region());
  }

  /**
   * What two uses of one list agree on, unless one is of anything. Java code cannot change the type
   * of a list's items, and the program can widen it, but not from one primitive to another.
   */
  private Object kindOf(ValueGraph.ListUse use, boolean inJava) {
    DataType item =
        use.type().type() instanceof DataType.ListOf it
            ? it.element().type()
            : DataType.Scalar.ANYTHING;
    DataType.Scalar primitive = declarations.primitiveOf(item);
    Body body = declarations.bodyOf(item);
    if (Declarations.isUnknown(item)
        || (!inJava
            && (body instanceof Body.UnionBody
                || body instanceof Body.EnumBody
                || item instanceof DataType.EnumSubset))) {
      return DataType.Scalar.ANYTHING;
    } else if (inJava
        && (item instanceof DataType.Defined || item instanceof DataType.EnumSubset)) {
      return item instanceof DataType.Defined it
          ? it.definition()
          : ((DataType.EnumSubset) item).definition();
    }
    return primitive != null ? primitive : inJava ? item.getClass() : DataType.Scalar.NON_PRIMITIVE;
  }
}
