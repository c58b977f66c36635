package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the types of item that an array with holes can have. */
final class Holes {
  /** A list that a method makes of another, and that may have the same holes. */
  record Copy(Cell source, Cell result) {}

  /** An expression of an array type. */
  record Use(Cell list, TypeUse item) {}

  final List<Cell> made = new ArrayList<>();
  final List<Copy> copies = new ArrayList<>();
  final List<Use> uses = new ArrayList<>();

  /** The uses that may see a hole. Java code cannot pass such a list under another type. */
  List<Use> found() {
    if (made.isEmpty()) {
      return List.of();
    }
    Reach<Cell> copied = new Reach<>();
    copies.forEach(it -> copied.add(it.result().root(), it.source().root()));
    Set<Cell> holey = copied.leadingTo(made.stream().map(Cell::root).toList());
    List<Use> all = new ArrayList<>();
    Set<TypeUse> items = new HashSet<>();
    // A list that Java code hands back has the holes of any other of its type.
    while (all.size() < uses.size()) {
      uses.stream()
          .filter(it -> holey.contains(it.list().root()))
          .forEach(it -> items.add(it.item()));
      List<Use> more = uses.stream().filter(it -> items.contains(it.item())).toList();
      if (more.size() == all.size()) {
        break;
      }
      all = more;
      holey.addAll(copied.leadingTo(all.stream().map(it -> it.list().root()).toList()));
    }
    return all;
  }
}
