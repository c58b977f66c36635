package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.List;

/**
 * A tsconfig.json, merged with those that it extends.
 *
 * @param references the tsconfig files of the projects that it refers to
 */
record TsConfig(
    Path path, CompilerOptions options, FileSelection selection, List<Path> references) {
  static final String NAME = "tsconfig.json";
}
