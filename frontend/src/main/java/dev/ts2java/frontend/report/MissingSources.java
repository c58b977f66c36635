package dev.ts2java.frontend.report;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.frontend.source.PackageSources;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the packages whose code a translation has lacked, and which ship their source. */
public final class MissingSources {
  private MissingSources() {}

  /** The folders of those that declare a value which refused code names. */
  public static Set<Path> in(Program program, List<Diagnostic> diagnostics, Disk disk) {
    Map<SourceFile, List<Span>> refused =
        diagnostics.stream()
            .filter(it -> it.isError() && it.problem() == Problem.UNTRANSLATABLE)
            .flatMap(it -> Stream.ofNullable(it.span()))
            .collect(Collectors.groupingBy(Span::file));
    Set<Path> folders = new TreeSet<>();
    if (refused.isEmpty()) {
      return folders;
    }
    Set<SourceFile> shipped =
        program.imports().values().stream()
            .flatMap(List::stream)
            .distinct()
            .filter(
                it -> it.isLibrary() && !PackageSources.sourceOf(it.path(), disk).equals(it.path()))
            .collect(Collectors.toSet());
    Set<Path> offered =
        shipped.stream().map(it -> PackageSources.folderOf(it.path())).collect(Collectors.toSet());
    if (offered.isEmpty()) {
      return folders;
    }
    Names names = Binder.bindForCode(program, new Diagnostics());
    for (SyntaxTree tree : program.files()) {
      List<Span> places = refused.getOrDefault(tree.file(), List.of());
      for (Node statement : places.isEmpty() ? List.<Node>of() : tree.statements()) {
        Nodes.contains(
            statement,
            node -> {
              if (node instanceof Expression.Identifier it
                  && places.stream().anyMatch(place -> place.contains(it.span()))) {
                declarersOf(it, names).filter(offered::contains).forEach(folders::add);
              }
              return false;
            },
            node -> true);
      }
    }
    return folders;
  }

  private static Stream<Path> declarersOf(Expression.Identifier name, Names names) {
    Symbol symbol = names.lookUp(name.name(), Meaning.VALUE, names.outlineOf(name).scopeOf(name));
    Span place = symbol == null ? null : symbol.place();
    return place != null && names.isAmbient(place.file())
        ? Stream.of(PackageSources.folderOf(place.file().path()))
        : Stream.empty();
  }
}
