package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a package.json that say where its types are. */
record PackageJson(Path folder, Json.Members content) {
  @Nullable String name() {
    return content.text("name");
  }

  @Nullable Json exports() {
    Json exports = content.get("exports");
    return exports instanceof Json.Null ? null : exports;
  }

  @Nullable Json imports() {
    return content.get("imports");
  }

  /** The file that the package as a whole stands for, where it has no {@code exports}. */
  @Nullable Path entry() {
    for (String field : new String[] {"typings", "types", "main"}) {
      String written = content.text(field);
      if (written != null) {
        return Disk.join(folder, written);
      }
    }
    return null;
  }

  /** The first entry of {@code typesVersions} that is meant for our version of TypeScript. */
  PathPatterns typesVersions() {
    if (content.get("typesVersions") instanceof Json.Members versions) {
      for (Map.Entry<String, Json> version : versions.members().entrySet()) {
        if (VersionRange.includesOurs(version.getKey())
            && version.getValue() instanceof Json.Members patterns) {
          return PathPatterns.of(patterns);
        }
      }
    }
    return PathPatterns.NONE;
  }
}
