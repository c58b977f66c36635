package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder in which an installed TypeScript keeps its {@code lib.*.d.ts}. */
public final class LibFolder {
  private final Path path;
  private final Disk disk;

  private LibFolder(Path path, Disk disk) {
    this.path = path;
    this.disk = disk;
  }

  /** The nearest one above the first file that has any. */
  public static Optional<LibFolder> above(Collection<Path> files, Disk disk) {
    return files.stream()
        .flatMap(file -> Disk.upFrom(Disk.folderOf(file)).stream())
        .distinct()
        .flatMap(folder -> packages(folder.resolve(Disk.NODE_MODULES), disk))
        .map(found -> new LibFolder(found.resolve("lib"), disk))
        .filter(folder -> folder.file("es5") != null)
        .findFirst();
  }

  /**
   * TypeScript 7 keeps its libs in a package for each platform, under {@code @typescript}. pnpm
   * puts that beside the real folder of {@code typescript}.
   */
  private static Stream<Path> packages(Path modules, Disk disk) {
    Path typescript = modules.resolve("typescript");
    return Stream.concat(
        Stream.of(typescript),
        Stream.of(typescript.resolve(Disk.NODE_MODULES), Disk.folderOf(disk.real(typescript)))
            .flatMap(folder -> disk.entries(folder.resolve("@typescript")).stream()));
  }

  /** The file of a lib, by its name in a tsconfig.json or a triple-slash reference. */
  public @Nullable Path file(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z0-9.]+")) {
      return null;
    }
    // lib.es6.d.ts is the default for that target, and so has the DOM too.
    String year =
        switch (name) {
          case "es6" -> "es2015";
          case "es7" -> "es2016";
          default -> name;
        };
    Path file = path.resolve("lib." + year + ".d.ts");
    return disk.isFile(file) ? file : null;
  }
}
