package dev.ts2java.translator.plan;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says which subpackage mirrors the folder of a source file. */
final class Folders {
  private static final Path NODE_MODULES = Path.of("node_modules");

  private Folders() {}

  /**
   * The folders from the root down to the file. Those of an installed file start at its package,
   * and those of any other file outside the root, below the folder that both are in.
   */
  static List<String> below(Path root, Path file) {
    Path folder = file.getParent();
    if (folder == null || !Objects.equals(folder.getRoot(), root.getRoot())) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (Path name : root.relativize(folder)) {
      if (name.equals(NODE_MODULES)) {
        names.clear();
      } else if (!name.toString().matches("|\\.\\.|@types")) {
        names.add(
            Normalizer.normalize(name.toString(), Normalizer.Form.NFC).replaceFirst("^@(?=.)", ""));
      }
    }
    return names;
  }
}
