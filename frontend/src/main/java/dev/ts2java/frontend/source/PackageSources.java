package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the TypeScript source that an installed package ships beside its declarations. */
public final class PackageSources {
  private static final String DECLARATIONS = "\\.d\\.[cm]?ts$";

  private PackageSources() {}

  /** The folder of the installed package that has a file; for any other file, its own folder. */
  public static Path folderOf(Path file) {
    for (Path at : Disk.upFrom(Disk.folderOf(file))) {
      Path above = Disk.folderOf(at);
      Path modules = Extensions.nameOf(above).startsWith("@") ? Disk.folderOf(above) : above;
      if (Extensions.nameOf(modules).equals(Disk.NODE_MODULES)) {
        return at;
      }
    }
    return Disk.folderOf(file);
  }

  /**
   * The source of a declaration file, or else the file itself. A source map says where that is.
   * Without one, it stands beside the file, or has the same path below {@code src} that the file
   * has below a build's folder.
   */
  public static Path sourceOf(Path file, Disk disk) {
    String name = Extensions.nameOf(file);
    String stem = name.replaceFirst(DECLARATIONS, "");
    Path mapped = SourceMaps.sourceOf(file, disk);
    if (stem.equals(name) || !mapped.equals(file) || !Disk.isInstalled(file)) {
      return mapped;
    }
    Path home = folderOf(file);
    List<Path> candidates = new ArrayList<>();
    PackageJson json = disk.packageIn(home);
    String entry = json == null ? null : json.content().text("source");
    if (json != null && entry != null && isEntry(file, json) && isPlainPath(entry)) {
      candidates.add(Disk.join(home, entry));
    }
    candidates.add(file.resolveSibling(stem + ".ts"));
    Path inside = home.relativize(file.resolveSibling(stem));
    for (int skipped = 0; skipped < inside.getNameCount(); skipped++) {
      Path rest = inside.subpath(skipped, inside.getNameCount());
      for (String root : List.of("src", "source")) {
        candidates.add(home.resolve(root).resolve(rest + ".ts"));
        candidates.add(home.resolve(root).resolve(rest + ".mts"));
      }
      if (!isBuildFolder(inside.getName(skipped).toString())) {
        break;
      }
    }
    return candidates.stream().filter(disk::isFile).findFirst().orElse(file);
  }

  private static boolean isBuildFolder(String name) {
    return name.matches(
        "_?(dist|lib|build|out|src|types|typings|dts|esm?|es\\d+|[cm]js|commonjs|module|main)([.-]\\w+)?");
  }

  private static boolean isPlainPath(String path) {
    return path.matches("[\\w@./-]+\\.m?ts");
  }

  /** Whether package.json names it as the types of the whole package, in any module format. */
  private static boolean isEntry(Path file, PackageJson json) {
    String own = file.toString().replaceFirst(DECLARATIONS, "");
    for (String field : List.of("types", "typings")) {
      String types = json.content().text(field);
      if (types != null
          && isPlainPath(types)
          && Disk.join(json.folder(), types)
              .toString()
              .replaceFirst(DECLARATIONS, "")
              .equals(own)) {
        return true;
      }
    }
    return false;
  }
}
