package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The {@code files}, {@code include} and {@code exclude} of a tsconfig.json. */
record FileSelection(List<Path> files, List<Glob> include, List<Glob> exclude) {
  static FileSelection everythingIn(Path folder) {
    return new FileSelection(List.of(), List.of(Glob.everythingIn(folder)), List.of());
  }

  /** The TypeScript files that are selected, in a fixed order. */
  List<Path> list(Disk disk) {
    Set<Path> found = new LinkedHashSet<>(files);
    for (Glob glob : include) {
      glob.forEachFile(
          disk, path -> exclude.stream().anyMatch(pattern -> pattern.covers(path)), found::add);
    }
    Set<Path> named = Set.copyOf(files);
    return found.stream()
        .filter(file -> named.contains(file) || !isOutranked(file, found))
        .toList();
  }

  /** Beside {@code a.ts}, an {@code a.d.ts} is taken for its compiled form. */
  private static boolean isOutranked(Path file, Set<Path> found) {
    String own = Extensions.of(file);
    List<String> ranking = own.equals(".tsx") ? Extensions.IMPLIED : Extensions.sourcesOf(own);
    return ranking.subList(0, ranking.indexOf(own)).stream()
        .anyMatch(better -> found.contains(Extensions.replace(file, better)));
  }
}
