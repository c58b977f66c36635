package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.List;

/** What one walk over a program has found. Its cells are final once that walk has ended. */
final class ValueGraph {
  /** One node runs another before it ends, or passes on what that throws, or both. */
  record Edge(Node from, Node to, boolean runs, boolean raises) {}

  /** A value that passes between a module and code that is not in the program. */
  record Crossing(Cell value, int module, boolean inwards) {}

  /**
   * A list where it is used.
   *
   * @param function the body of the function around that place
   */
  record ListUse(Cell list, TypeUse type, Node.Region region, Node.Region function) {}

  /**
   * A change that Java's iterators refuse.
   *
   * @param ofOwnList whether the same call of its function has made the list
   * @param byIndex whether it is only a write to an index, which may be the length
   */
  record Resize(ListUse use, boolean ofOwnList, boolean byIndex) {}

  /** A loop over a list; one that {@code pauses} lets any other code run. */
  record Iteration(Span span, ListUse use, boolean pauses) {}

  /** A value at its place in the source. */
  record Placed(Span span, Cell value) {}

  /** The first parameter of a function. */
  record Parameter(Cell function, Variable variable) {}

  /** A function that is given the reason of a rejection. */
  record Handler(Cell function, Cell promise) {}

  final List<Edge> edges = new ArrayList<>();
  final List<Crossing> crossings = new ArrayList<>();
  final List<Resize> resizes = new ArrayList<>();
  final List<Iteration> iterations = new ArrayList<>();

  /** The loops that Java can run over a map or a set itself. */
  final List<Iteration> traversals = new ArrayList<>();

  final List<Parameter> firstParameters = new ArrayList<>();
  final List<Handler> handlers = new ArrayList<>();

  /** Each expression that may give an object. */
  final List<Placed> values = new ArrayList<>();

  /** The owner of each {@code .value} that is read. */
  final List<Placed> steps = new ArrayList<>();

  /** The last steps of generators that return a value. */
  final List<Cell> lastSteps = new ArrayList<>();

  final List<Cell> compared = new ArrayList<>();

  /** What throws a value whose type says that it is no error. */
  final List<Node> throwers = new ArrayList<>();

  /** What is thrown although its type is unknown. */
  final List<Cell> thrownUnknowns = new ArrayList<>();

  void calls(Node from, Node to) {
    edges.add(new Edge(from, to, true, true));
  }

  void runs(Node from, Node to) {
    edges.add(new Edge(from, to, true, false));
  }

  void raises(Node from, Node to) {
    edges.add(new Edge(from, to, false, true));
  }
}
