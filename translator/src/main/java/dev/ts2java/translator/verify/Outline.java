package dev.ts2java.translator.verify;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.ToolProvider;

/** Where the classes and members of a Java file lie, named as the origins of generated code are. */
final class Outline {
  private record Part(String key, long start, long end) {}

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<Part> innerFirst = new ArrayList<>();

  private Outline(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
  }

  /** The trees of files, in their order. */
  record Parsed(List<CompilationUnitTree> units, SourcePositions positions) {}

  static Parsed parse(List<SourceText> sources) throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null, null, new DiagnosticCollector<>(), List.of("-proc:none"), null, sources);
    List<CompilationUnitTree> units = new ArrayList<>();
    task.parse().forEach(units::add);
    return new Parsed(units, Trees.instance(task).getSourcePositions());
  }

  /** Parses the file afresh, since compiling rewrites its tree. */
  static Outline of(SourceText source) throws IOException {
    Parsed parsed = parse(List.of(source));
    CompilationUnitTree unit = parsed.units().get(0);
    Outline outline = new Outline(unit, parsed.positions());
    for (Tree type : unit.getTypeDecls()) {
      outline.add(type, String.valueOf(unit.getPackageName()));
    }
    return outline;
  }

  /** The declarations around a position, from the inside out. */
  List<String> around(long position) {
    return innerFirst.stream()
        .filter(part -> part.start() <= position && position < part.end())
        .map(Part::key)
        .toList();
  }

  private void add(Tree tree, String owner) {
    String key;
    if (tree instanceof ClassTree type) {
      key = owner + "." + type.getSimpleName();
      type.getMembers().forEach(member -> add(member, key));
    } else if (tree instanceof MethodTree method) {
      key = owner + "#" + method.getName();
    } else if (tree instanceof VariableTree field) {
      key = owner + "#" + field.getName();
    } else {
      return;
    }
    innerFirst.add(
        new Part(
            key, positions.getStartPosition(unit, tree), positions.getEndPosition(unit, tree)));
  }
}
