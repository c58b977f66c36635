package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A pattern of {@code include} or {@code exclude}, with {@code *}, {@code ?} and {@code **}.
 *
 * @param base the folder or file before the first wildcard
 * @param parts the names from there on
 */
record Glob(Path base, List<String> parts) {
  private static final String ANY_FOLDERS = "**";
  private static final Set<String> PACKAGE_FOLDERS =
      Set.of(Disk.NODE_MODULES, "bower_components", "jspm_packages");

  static Glob everythingIn(Path folder) {
    return new Glob(folder, List.of(ANY_FOLDERS, "*"));
  }

  static Glob of(Path folder, String written) {
    String pattern = written.replace('\\', '/');
    int wildcard = pattern.replace('?', '*').indexOf('*');
    if (wildcard < 0) {
      return new Glob(Disk.join(folder, pattern), List.of());
    }
    int split = pattern.lastIndexOf('/', wildcard) + 1;
    List<String> parts = new ArrayList<>(List.of(pattern.substring(split).split("/", -1)));
    parts.removeIf(part -> part.isEmpty() || part.equals("."));
    return new Glob(Disk.join(folder, pattern.substring(0, split)), parts);
  }

  /** Whether it ends in {@code **}, or climbs after one: tsc refuses both in {@code include}. */
  boolean isMalformed() {
    return !parts.isEmpty() && (last().equals(ANY_FOLDERS) || parts.contains(".."));
  }

  /** As an {@code exclude}: whether it matches the path, or a folder above it. */
  boolean covers(Path path) {
    return path.startsWith(base) && covers(path, base.getNameCount(), 0);
  }

  private boolean covers(Path path, int name, int part) {
    if (part == parts.size()) {
      return true;
    }
    if (name == path.getNameCount()) {
      return false;
    }
    if (parts.get(part).equals(ANY_FOLDERS)) {
      return covers(path, name, part + 1) || covers(path, name + 1, part);
    }
    return fits(parts.get(part), path.getName(name).toString()) && covers(path, name + 1, part + 1);
  }

  /** As an {@code include}: gives each file that matches, a folder's own files first. */
  void forEachFile(Disk disk, Predicate<Path> excluded, Consumer<Path> action) {
    List<String> all = new ArrayList<>(parts);
    // A last name with neither an extension nor a wildcard is a folder.
    if (parts.isEmpty() ? disk.isFolder(base) : !last().matches(".*[.*?].*")) {
      all.addAll(List.of(ANY_FOLDERS, "*"));
    }
    new Walk(disk, all, excluded, action, new HashSet<>()).enter(base, 0);
  }

  private String last() {
    return parts.get(parts.size() - 1);
  }

  private record Visit(Path realFolder, int part) {}

  private record Walk(
      Disk disk,
      List<String> parts,
      Predicate<Path> excluded,
      Consumer<Path> action,
      Set<Visit> visited) {
    void enter(Path path, int part) {
      if (excluded.test(path)) {
        return;
      }
      if (part == parts.size()) {
        if (Extensions.isTypeScript(path) && disk.isFile(path)) {
          action.accept(path);
        }
      } else if (disk.isFolder(path) && visited.add(new Visit(disk.real(path), part))) {
        String pattern = parts.get(part);
        boolean recursive = pattern.equals(ANY_FOLDERS);
        if (recursive) {
          enter(path, part + 1);
        }
        for (Path entry : disk.entries(path)) {
          if (includes(pattern, Extensions.nameOf(entry))) {
            enter(entry, recursive ? part : part + 1);
          }
        }
      }
    }
  }

  /** Wildcards pass over hidden names and installed packages, unless those are spelt out. */
  private static boolean includes(String pattern, String name) {
    boolean hidden = name.startsWith(".") && !pattern.startsWith(".");
    return pattern.equals(name)
        || (!hidden && !PACKAGE_FOLDERS.contains(name) && fits(pattern, name));
  }

  private static boolean fits(String pattern, String name) {
    int p = 0;
    int n = 0;
    int afterStar = -1;
    int retry = 0;
    while (n < name.length()) {
      char wanted = p < pattern.length() ? pattern.charAt(p) : '/';
      if (wanted == '*') {
        afterStar = ++p;
        retry = n;
      } else if (wanted == '?' || wanted == name.charAt(n)) {
        p++;
        n++;
      } else if (afterStar >= 0) {
        p = afterStar;
        n = ++retry;
      } else {
        return false;
      }
    }
    return pattern.substring(p).replace("*", "").isEmpty();
  }
}
