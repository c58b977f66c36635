package dev.ts2java.gradle;

import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Provider;

/** Makes options from the project's layout, over that its config file, and over that the block. */
final class ProjectOptions {
  private final Ts2JavaExtension block;
  private final Path projectFolder;
  private final Path buildFolder;

  ProjectOptions(Ts2JavaExtension block, ProjectLayout layout) {
    this.block = block;
    projectFolder = layout.getProjectDirectory().getAsFile().toPath();
    buildFolder = layout.getBuildDirectory().get().getAsFile().toPath();
  }

  /** The property of the block that stands for an option. */
  static Method getterOf(Option option) throws NoSuchMethodException {
    String key = option.key();
    return Ts2JavaExtension.class.getMethod(
        "get" + Character.toUpperCase(key.charAt(0)) + key.substring(1));
  }

  /**
   * All that is set.
   *
   * @throws IllegalArgumentException if a value or the config file is wrong
   */
  Options.Builder all() {
    Options.Builder options = beneathTheBlock();
    if (!block.getInputs().isEmpty()) {
      options.inputs(List.of());
    }
    for (Option option : Option.values()) {
      valuesOf(option).forEach(value -> options.set(option, value));
    }
    return options;
  }

  Path outputFolder() {
    return block.getOutputDirectory().isPresent()
        ? block.getOutputDirectory().get().getAsFile().toPath()
        : destination().outputFolder();
  }

  /** Whether the output is written, and to somewhere inside the build folder. */
  boolean isDisposable() {
    Path output = outputFolder().normalize();
    return output.startsWith(buildFolder)
        && !output.equals(buildFolder)
        && !block.getCheck().getOrElse(destination().isOn(Option.CHECK));
  }

  /** It need not exist. */
  File configFile() {
    return block
        .getConfigFile()
        .getAsFile()
        .getOrElse(projectFolder.resolve(Options.CONFIG_FILE).toFile());
  }

  /**
   * What the config file says of the output. Gradle asks for that in any build, and before the
   * inputs are made, so a fault is left for the translation to report.
   */
  private Options destination() {
    Options.Builder options;
    try {
      options = beneathTheBlock();
    } catch (IllegalArgumentException faulty) {
      options = Options.builder().outputFolder(usualOutput());
    }
    return options
        .inputs(List.of(projectFolder))
        .set(Option.PACKAGE_NAME, "unused")
        .set(Option.NO_JACKSON, false)
        .build();
  }

  private Options.Builder beneathTheBlock() {
    Options.Builder options =
        Options.builder()
            .inputs(List.of(projectFolder.resolve("src/main/typescript")))
            .outputFolder(usualOutput());
    valuesOf(Option.ENCODING).forEach(value -> options.set(Option.ENCODING, value));
    Path config = configFile().toPath();
    return block.getConfigFile().isPresent() || Files.exists(config)
        ? options.configFile(config)
        : options;
  }

  private Path usualOutput() {
    return buildFolder.resolve("generated/sources/ts2java/java/main");
  }

  /** As the option's flag would take them. */
  private List<String> valuesOf(Option option) {
    Object property = propertyOf(option);
    if (property instanceof FileCollection files) {
      return files.getFiles().stream().map(File::getPath).toList();
    }
    Object value = ((Provider<?>) property).getOrNull();
    if (value instanceof Map<?, ?> pairs) {
      return pairs.entrySet().stream().map(it -> it.getKey() + "=" + it.getValue()).toList();
    } else if (value instanceof List<?> texts) {
      return texts.stream().map(Object::toString).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }

  private Object propertyOf(Option option) {
    try {
      return getterOf(option).invoke(block);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("the plugin has no property " + option.key(), missing);
    }
  }
}
