package dev.ts2java.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of a program: text with children between its parts.
 *
 * @param hole what it fills, and so what else could stand there
 * @param texts one more than there are children
 * @param names those that it declares; each is used once in a program
 */
record Tree(Hole hole, List<String> texts, List<Tree> children, List<String> names) {
  /**
   * A place for code of a type.
   *
   * @param operand whether the code must have the type by itself, since nothing expects it there
   */
  record Hole(Type type, boolean operand, Scope scope) {}

  static final Type BLOCK = Type.of("Block");

  static Tree block(Scope scope, List<Tree> statements) {
    List<String> texts = new ArrayList<>(List.of(""));
    statements.forEach(it -> texts.add("\n"));
    return new Tree(new Hole(BLOCK, false, scope), texts, statements, List.of());
  }

  boolean isBlock() {
    return hole.type().equals(BLOCK);
  }

  Tree withChild(int index, Tree child) {
    List<Tree> changed = new ArrayList<>(children);
    changed.set(index, child);
    return new Tree(hole, texts, changed, names);
  }

  /** This and all below it, parents first. */
  Stream<Tree> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Tree::all));
  }

  String text() {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < children.size(); i++) {
      text.append(children.get(i).text()).append(texts.get(i + 1));
    }
    return text.toString();
  }
}
