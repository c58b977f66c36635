package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Finds the TypeScript that a package's declaration file was made from. */
public final class SourceMaps {
  private SourceMaps() {}

  /**
   * The file that a map beside the declarations names, where the package ships it; else the file
   * itself.
   */
  public static Path sourceOf(Path file, Disk disk) {
    String name = Extensions.nameOf(file);
    for (String map :
        name.endsWith(".d.ts")
            ? List.of(name + ".map", name.replaceFirst("d\\.ts$", "js.map"))
            : List.<String>of()) {
      Path path = file.resolveSibling(map);
      Json.Members content =
          disk.isFile(path)
              ? JsonReader.read(path, StandardCharsets.UTF_8, new Diagnostics())
              : null;
      if (content != null
          && content.get("sources") instanceof Json.Elements all
          && all.elements().size() == 1
          && all.elements().get(0) instanceof Json.Text only
          && only.value().matches("[\\w@./-]+\\.ts")) {
        Path source = Disk.join(Disk.folderOf(file), only.value());
        if (disk.isFile(source)) {
          return source;
        }
      }
    }
    return file;
  }
}
