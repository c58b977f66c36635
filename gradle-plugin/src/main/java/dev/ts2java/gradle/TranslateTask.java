package dev.ts2java.gradle;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.jspecify.annotations.Nullable;

/**
 * Translates TypeScript to Java. What the inputs import is worked out in getters, and not kept in
 * fields, so that the configuration cache does not store it and each build asks again.
 */
@CacheableTask
public class TranslateTask extends DefaultTask {
  private final Ts2JavaExtension block;
  private final ProjectLayout layout;
  private final Property<Boolean> compilerReadsUtf8;

  @Inject
  public TranslateTask(Ts2JavaExtension block, ProjectLayout layout, ObjectFactory objects) {
    this.block = block;
    this.layout = layout;
    compilerReadsUtf8 = objects.property(Boolean.class);
  }

  @Nested
  public Ts2JavaExtension getBlock() {
    return block;
  }

  @Input
  public Property<Boolean> getCompilerReadsUtf8() {
    return compilerReadsUtf8;
  }

  /**
   * All that is read. Mapping from the named files keeps the tasks that make them as dependencies,
   * and puts the search off until those have run.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public FileCollection getSources() {
    FileCollection named =
        layout.files(block.getInputs(), block.getConfigFile().map(List::of).orElse(List.of()));
    return layout.files(named.getElements().map(ready -> sources()));
  }

  /** Gradle would know a file from outside a folder only by its name or its absolute path. */
  @Input
  public List<String> getPlaces() {
    Options options = soundOptions();
    return options == null
        ? List.of()
        : Places.of(options, layout.getProjectDirectory().getAsFile().toPath());
  }

  /**
   * Gradle empties an output folder to fill it from its cache, so it is told only of one in the
   * build folder, and not of one that is committed or only checked.
   */
  @OutputDirectory
  @Optional
  public @Nullable File getDisposableOutput() {
    ProjectOptions options = new ProjectOptions(block, layout);
    return options.isDisposable() ? options.outputFolder().toFile() : null;
  }

  /** Gradle can judge only an output that it has been told of. */
  static boolean declaresItsOutput(Task task) {
    return ((TranslateTask) task).getDisposableOutput() != null;
  }

  @TaskAction
  public void translate() {
    Report report = new Report(getLogger());
    Options options;
    try {
      options = options();
    } catch (ConfigFileException faulty) {
      throw report.failure(faulty.diagnostics());
    } catch (IllegalArgumentException wrong) {
      throw new InvalidUserDataException(String.valueOf(wrong.getMessage()), wrong);
    }
    report.conclude(Ts2Java.translate(options), options);
  }

  /** The input folders are listed too, so that a continuous build notices a new file. */
  private List<Object> sources() {
    Options options = soundOptions();
    if (options == null) {
      return List.of();
    }
    FileCollection inFolders =
        layout
            .files(options.inputs().stream().filter(Files::isDirectory).toList())
            .getAsFileTree()
            .matching(
                it ->
                    it.include("**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts")
                        .exclude("**/node_modules/**"));
    return List.of(Ts2Java.sources(options), inFolders);
  }

  /** Null where they have a fault, which the action reports. */
  private @Nullable Options soundOptions() {
    try {
      return options();
    } catch (IllegalArgumentException faulty) {
      return null;
    }
  }

  private Options options() {
    Options.Builder options =
        new ProjectOptions(block, layout).all().cacheFolder(getTemporaryDir().toPath());
    return (compilerReadsUtf8.get() ? options : options.set(Option.ASCII, true)).build();
  }
}
