package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.lower.LoweringListener;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.translator.plan.ModelOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Gives each phase the options that are for it. */
final class ModelChoices {

  private ModelChoices() {}

  static boolean typesOnly(Options options) {
    return options.isOn(Option.TYPES_ONLY) || options.isChanged(Option.ROOTS);
  }

  static Selection forLowering(Options options, LoweringListener witness) {
    return new Selection(
        options.list(Option.ROOTS),
        options.pairs(Option.MAPPINGS),
        options.isOn(Option.VALIDATION),
        schemas(options),
        witness);
  }

  private static Selection.Schemas schemas(Options options) {
    if (options.list(Option.SCHEMAS).isEmpty()) {
      return Selection.Schemas.UNSET;
    }
    return options.isOn(Option.SCHEMAS) ? Selection.Schemas.ON : Selection.Schemas.OFF;
  }

  static ModelOptions forPlanning(Options options, Program program) {
    return new ModelOptions(
        options.text(Option.PACKAGE_NAME),
        options.isChanged(Option.OPTIONALS),
        options.isChanged(Option.LAYOUT) ? sourceRoot(options, program) : null,
        options.pairs(Option.RENAMES),
        options.isOn(Option.GETTERS),
        options.isOn(Option.VALIDATION),
        annotations(options, program),
        ModelOptions.Undeclared.valueOf(
            options.text(Option.UNKNOWN_PROPERTIES).toUpperCase(Locale.ROOT)),
        options.isOn(Option.LENIENT),
        options.release(),
        options.isChanged(Option.ASYNC));
  }

  /** Code prints, copies and compares objects by their annotations. */
  private static ModelOptions.Annotations annotations(Options options, Program program) {
    if (!options.isOn(Option.NO_JACKSON)) {
      return ModelOptions.Annotations.FOR_JACKSON;
    }
    return !typesOnly(options) && Frontend.hasCode(program)
        ? ModelOptions.Annotations.FOR_CODE
        : ModelOptions.Annotations.NONE;
  }

  /**
   * The deepest folder that holds all inputs. One that is named counts as a whole, so that a new
   * file in it moves no class; not so a project's, which would give every package a {@code src}.
   */
  private static Path sourceRoot(Options options, Program program) {
    List<Path> files = program.inputs().stream().map(SourceFile::path).toList();
    Stream<Path> named =
        options.inputs.stream()
            .filter(it -> Files.isDirectory(it) && !Files.exists(it.resolve("tsconfig.json")))
            .map(it -> asInFiles(it.toAbsolutePath().normalize(), files));
    return Stream.concat(named, files.stream().map(Disk::folderOf))
        .reduce(ModelChoices::above)
        .orElse(Path.of(""));
  }

  /** The files may be known by where a link leads. */
  private static Path asInFiles(Path folder, List<Path> files) {
    return files.stream().anyMatch(it -> it.startsWith(folder))
        ? folder
        : new Disk(new Diagnostics()).real(folder);
  }

  private static Path above(Path first, Path second) {
    Path common = first;
    while (!second.startsWith(common) && common.getParent() != null) {
      common = common.getParent();
    }
    return common;
  }
}
