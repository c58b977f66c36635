package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Sorts files into groups that imports connect, or in scripts the names that they use. No value
 * goes from one group to another, so what is only known of "some object" holds for the definitions
 * of one group.
 */
public final class ModuleGroups {
  private final Map<SourceFile, SourceFile> leaders = new HashMap<>();
  private final Map<SourceFile, Set<Integer>> definitions = new HashMap<>();

  public ModuleGroups(Model model) {
    model.imports().forEach((file, imported) -> imported.forEach(it -> join(file, it)));
    Map<SourceFile, Set<Integer>> mentioned = new HashMap<>();
    model
        .definitions()
        .forEach(
            it -> mentioned.computeIfAbsent(it.span().file(), key -> new HashSet<>()).add(it.id()));
    Map<Object, SourceFile> homes = new HashMap<>();
    for (ModuleCode module : model.modules()) {
      module.functions().forEach(it -> homes.put(it.id(), module.file().file()));
      module.variables().forEach(it -> homes.put(it.variable(), module.file().file()));
    }
    for (ModuleCode module : model.modules()) {
      SourceFile file = module.file().file();
      Set<Integer> named = mentioned.computeIfAbsent(file, key -> new HashSet<>());
      new Uses(file, homes, named).module(module);
      named.stream()
          .map(model.definitions()::get)
          .filter(
              it ->
                  it.place() instanceof Definition.Declared
                      && model.imports().containsKey(it.span().file()))
          .forEach(it -> join(file, it.span().file()));
    }
    mentioned.forEach(
        (file, ids) ->
            reach(model, ids, definitions.computeIfAbsent(groupOf(file), key -> new TreeSet<>())));
  }

  /** Joins a file with those whose code it uses, and gathers the definitions that it names. */
  private final class Uses extends Walker {
    private final SourceFile file;
    private final Map<Object, SourceFile> homes;
    private final Set<Integer> named;

    Uses(SourceFile file, Map<Object, SourceFile> homes, Set<Integer> named) {
      this.file = file;
      this.homes = homes;
      this.named = named;
    }

    @Override
    public void function(Function it) {
      Mentions.in(DataTypes.signatureOf(it)).forEach(use -> note(use.type()));
      super.function(it);
    }

    @Override
    public void expression(Expr node) {
      note(node.valueType().type());
      if (node instanceof Expr.Named it) {
        join(file, homes.getOrDefault(it.function(), file));
      } else if (node instanceof Expr.Read it && it.variable().is(Variable.Trait.STATIC)) {
        join(file, homes.getOrDefault(it.variable(), file));
      } else if (node instanceof Expr.ClassName it) {
        named.add(it.definition());
      }
      super.expression(node);
    }

    private void note(DataType type) {
      if (type instanceof DataType.Scalar) {
        return;
      } else if (Definitions.idOf(type) >= 0) {
        named.add(Definitions.idOf(type));
      }
      DataTypes.partsOf(type).forEach(it -> note(it.type()));
    }
  }

  private static void reach(Model model, Set<Integer> start, Set<Integer> found) {
    Deque<Integer> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      int id = pending.remove();
      if (id >= 0 && found.add(id)) {
        Mentions.in(model.definitions().get(id).body())
            .forEach(it -> pending.add(Definitions.idOf(it.type())));
      }
    }
  }

  private void join(SourceFile first, SourceFile second) {
    SourceFile one = groupOf(first);
    SourceFile other = groupOf(second);
    if (!one.equals(other)) {
      leaders.put(other, one);
    }
  }

  /** The file that stands for all of a file's group. */
  public SourceFile groupOf(SourceFile file) {
    SourceFile leader = file;
    while (leaders.containsKey(leader)) {
      leader = leaders.get(leader);
    }
    return leader;
  }

  /** The definitions that the files of a file's group declare or use. */
  public Set<Integer> definitionsOf(SourceFile file) {
    return definitions.getOrDefault(groupOf(file), Set.of());
  }

  /** The definitions of each group. An anonymous one may be in several. */
  public Collection<Set<Integer>> all() {
    return definitions.values();
  }
}
