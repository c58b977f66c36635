package dev.ts2java.frontend.program;

import dev.ts2java.frontend.source.LibFolder;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.regex.Pattern;

/** Parses what TypeScript's lib files add to the language, whose core we declare ourselves. */
final class LibFiles {
  private static final Pattern CORE = Pattern.compile("lib\\.es\\d+\\..*");

  private final LibFolder folder;
  private final FileGraph graph;
  private final ParserPool parsers;
  private final Set<Path> seen = new HashSet<>();
  private final List<SyntaxTree> trees = new ArrayList<>();

  LibFiles(LibFolder folder, FileGraph graph, ParserPool parsers) {
    this.folder = folder;
    this.graph = graph;
    this.parsers = parsers;
  }

  static List<String> referencedBy(SyntaxTree tree) {
    return tree.references().stream()
        .filter(reference -> reference.kind().equals("lib"))
        .map(SyntaxTree.Reference::target)
        .toList();
  }

  /** These libs and those that they refer to, without any that the program has as files. */
  List<SyntaxTree> load(List<String> names) {
    add(names);
    return List.copyOf(trees);
  }

  private void add(List<String> names) {
    Map<Path, Future<ParserPool.Parsed>> parsing = new LinkedHashMap<>();
    for (String name : names) {
      Path file = folder.file(name);
      if (file != null && !graph.has(file) && seen.add(file)) {
        parsing.put(file, parsers.parse(file));
      }
    }
    parsing.forEach(
        (file, parsed) -> {
          SyntaxTree tree = LargeStack.await(parsed).tree();
          if (tree != null) {
            add(referencedBy(tree));
            boolean core = CORE.matcher(String.valueOf(file.getFileName())).matches();
            SyntaxTree added = core ? onlyIntl(tree) : tree;
            if (!added.statements().isEmpty()) {
              trees.add(added);
            }
          }
        });
  }

  /** {@code Intl} is no part of the core, but starts in {@code lib.es5.d.ts}. */
  private static SyntaxTree onlyIntl(SyntaxTree tree) {
    List<Statement> intl = tree.statements().stream().filter(LibFiles::isIntl).toList();
    return new SyntaxTree(tree.file(), intl, List.of(), List.of(), List.of(), false, true);
  }

  private static boolean isIntl(Statement statement) {
    return statement instanceof Declaration.Namespace namespace
        && namespace.name().text().equals("Intl");
  }
}
