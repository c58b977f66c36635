package dev.ts2java.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;

/**
 * The {@code ts2java} block: a property for each option, named as its key. Where one is not set,
 * the config file decides. The paths are no inputs here, since the task works out what they lead
 * to.
 */
public interface Ts2JavaExtension {
  /** The config file; by default ts2java.config.json in the project's folder, if that exists. */
  @Internal
  RegularFileProperty getConfigFile();

  /** TypeScript files, folders or tsconfig files; by default src/main/typescript. */
  @Internal
  ConfigurableFileCollection getInputs();

  /** The source root to write; by default build/generated/sources/ts2java/java/main. */
  @Internal
  DirectoryProperty getOutputDirectory();

  /** The package of the generated classes. It is required, here or in the config file. */
  @Input
  @Optional
  Property<String> getPackageName();

  /** Whether to run javac and the Nullness Checker on the output. */
  @Input
  @Optional
  Property<Boolean> getVerify();

  /** Whether to write nothing, and fail where the output is out of date. */
  @Input
  @Optional
  Property<Boolean> getCheck();

  /** Whether to skip functions, variables and statements. */
  @Input
  @Optional
  Property<Boolean> getTypesOnly();

  /** Whether to read the rules of schemas; by default, where an input declares one. */
  @Input
  @Optional
  Property<Boolean> getSchemas();

  /** The form of async functions: futures, or blocking for plain methods. */
  @Input
  @Optional
  Property<String> getAsync();

  /** The oldest Java that has to compile the output: 17, 21 or 25. */
  @Input
  @Optional
  Property<String> getRelease();

  /** The form of what may be undefined: optional or nullable. */
  @Input
  @Optional
  Property<String> getOptionals();

  /** The only types to translate, with what they reach. */
  @Input
  @Optional
  ListProperty<String> getRoots();

  /** The packages: flat, or folders to mirror the sources. */
  @Input
  @Optional
  Property<String> getLayout();

  /** Java classes, by the type or the property that each stands for. */
  @Input
  @Optional
  MapProperty<String, String> getMappings();

  /** Other Java names, by the name that each replaces. */
  @Input
  @Optional
  MapProperty<String, String> getRenames();

  /** Whether to add getX() beside each accessor. */
  @Input
  @Optional
  Property<Boolean> getGetters();

  /** Whether to add Jakarta Validation annotations. */
  @Input
  @Optional
  Property<Boolean> getValidation();

  /** Whether to leave out all that is for JSON. */
  @Input
  @Optional
  Property<Boolean> getNoJackson();

  /** What becomes of undeclared properties in JSON: ignore, keep or refuse. */
  @Input
  @Optional
  Property<String> getUnknownProperties();

  /** Whether to read new enum values, and null for an optional property. */
  @Input
  @Optional
  Property<Boolean> getLenient();

  /** Whether to write Unicode escapes. They are always written unless the compiler reads UTF-8. */
  @Input
  @Optional
  Property<Boolean> getAscii();

  /** The code page of files that are not Unicode, such as windows-1252. */
  @Input
  @Optional
  Property<String> getEncoding();

  /** Whether to write the output despite errors. */
  @Input
  @Optional
  Property<Boolean> getKeepGoing();

  /** Static Java methods as CLASS.METHOD, by a name that has no TypeScript source. */
  @Input
  @Optional
  MapProperty<String, String> getBind();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getStrict();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getStrictNullChecks();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getStrictPropertyInitialization();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getNoImplicitAny();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getExactOptionalPropertyTypes();

  /** In place of this option in tsconfig.json. */
  @Input
  @Optional
  Property<Boolean> getNoUncheckedIndexedAccess();

  /** The codes of warnings to leave out. */
  @Input
  @Optional
  ListProperty<String> getOff();

  /** The codes to show as warnings. */
  @Input
  @Optional
  ListProperty<String> getWarn();

  /** The codes to make errors. */
  @Input
  @Optional
  ListProperty<String> getError();
}
