package dev.ts2java.maven;

import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A parameter for each {@link Option}, named as its key. Maven knows only parameters that are
 * fields. They are texts, so that a value is checked in one place, and null where the config file
 * decides.
 */
abstract class OptionParameters extends AbstractMojo {
  /** TypeScript files, folders or tsconfig files; by default src/main/typescript. */
  @Parameter @Nullable List<File> inputs;

  /** The source root to write; by default target/generated-sources/ts2java. */
  @Parameter(property = "ts2java.outputDirectory")
  @Nullable File outputDirectory;

  /** The package of the generated classes. It is required, here or in the config file. */
  @Parameter(property = "ts2java.packageName")
  @Nullable String packageName;

  /** Whether to run javac and the Nullness Checker on the output. */
  @Parameter(property = "ts2java.verify")
  @Nullable String verify;

  /** Whether to write nothing, and fail where the output is out of date. */
  @Parameter(property = "ts2java.check")
  @Nullable String check;

  /** Whether to skip functions, variables and statements. */
  @Parameter(property = "ts2java.typesOnly")
  @Nullable String typesOnly;

  /** Whether to read the rules of schemas; by default, where an input declares one. */
  @Parameter(property = "ts2java.schemas")
  @Nullable String schemas;

  /** The form of async functions: futures, or blocking for plain methods. */
  @Parameter(property = "ts2java.async")
  @Nullable String async;

  /** The oldest Java that has to compile the output: 17, 21 or 25. */
  @Parameter(property = "ts2java.release")
  @Nullable String release;

  /** The form of what may be undefined: optional or nullable. */
  @Parameter(property = "ts2java.optionals")
  @Nullable String optionals;

  /** The only types to translate, with what they reach. */
  @Parameter(property = "ts2java.roots")
  @Nullable List<String> roots;

  /** The packages: flat, or folders to mirror the sources. */
  @Parameter(property = "ts2java.layout")
  @Nullable String layout;

  /** Java classes for types and properties, each as NAME=CLASS. */
  @Parameter(property = "ts2java.mappings")
  @Nullable List<String> mappings;

  /** Other Java names, each as NAME=NEW. */
  @Parameter(property = "ts2java.renames")
  @Nullable List<String> renames;

  /** Whether to add getX() beside each accessor. */
  @Parameter(property = "ts2java.getters")
  @Nullable String getters;

  /** Whether to add Jakarta Validation annotations. */
  @Parameter(property = "ts2java.validation")
  @Nullable String validation;

  /** Whether to leave out all that is for JSON. */
  @Parameter(property = "ts2java.noJackson")
  @Nullable String noJackson;

  /** What becomes of undeclared properties in JSON: ignore, keep or refuse. */
  @Parameter(property = "ts2java.unknownProperties")
  @Nullable String unknownProperties;

  /** Whether to read new enum values, and null for an optional property. */
  @Parameter(property = "ts2java.lenient")
  @Nullable String lenient;

  /** Whether to write Unicode escapes. They are always written unless the compiler reads UTF-8. */
  @Parameter(property = "ts2java.ascii")
  @Nullable String ascii;

  /** The code page of files that are not Unicode, such as windows-1252. */
  @Parameter(property = "ts2java.encoding")
  @Nullable String encoding;

  /** Whether to write the output despite errors. */
  @Parameter(property = "ts2java.keepGoing")
  @Nullable String keepGoing;

  /** Static Java methods for names that have no TypeScript source, each as NAME=CLASS.METHOD. */
  @Parameter(property = "ts2java.bind")
  @Nullable List<String> bind;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.strict")
  @Nullable String strict;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.strictNullChecks")
  @Nullable String strictNullChecks;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.strictPropertyInitialization")
  @Nullable String strictPropertyInitialization;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.noImplicitAny")
  @Nullable String noImplicitAny;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.exactOptionalPropertyTypes")
  @Nullable String exactOptionalPropertyTypes;

  /** In place of this option in tsconfig.json. */
  @Parameter(property = "ts2java.noUncheckedIndexedAccess")
  @Nullable String noUncheckedIndexedAccess;

  /** The codes of warnings to leave out. */
  @Parameter(property = "ts2java.off")
  @Nullable List<String> off;

  /** The codes to show as warnings. */
  @Parameter(property = "ts2java.warn")
  @Nullable List<String> warn;

  /** The codes to make errors. */
  @Parameter(property = "ts2java.error")
  @Nullable List<String> error;

  void applyTo(Options.Builder options) {
    if (inputs != null && !inputs.isEmpty()) {
      options.inputs(List.of());
    }
    for (Option option : Option.values()) {
      Object given = valueOf(option);
      if (given instanceof List<?> values) {
        // Maven gives null for an empty element.
        values.forEach(value -> options.set(option, value == null ? "" : value.toString()));
      } else if (given != null) {
        options.set(option, given.toString());
      }
    }
  }

  /** Maven gives null for an empty element. */
  static List<Path> pathsOf(@Nullable List<File> files) {
    return files == null
        ? List.of()
        : files.stream().filter(Objects::nonNull).map(File::toPath).toList();
  }

  private @Nullable Object valueOf(Option option) {
    try {
      return OptionParameters.class.getDeclaredField(option.key()).get(this);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("the plugin has no parameter " + option.key(), missing);
    }
  }
}
