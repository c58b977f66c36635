package dev.ts2java.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;

/** Adds the translation of a project's TypeScript to its main sources, and the runtime. */
public final class Ts2JavaPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(JavaPlugin.class);
    Ts2JavaExtension block = project.getExtensions().create("ts2java", Ts2JavaExtension.class);
    TaskProvider<TranslateTask> translate =
        project.getTasks().register("translateTypeScript", TranslateTask.class, block);
    translate.configure(
        task -> {
          task.setGroup("build");
          task.setDescription("Translates TypeScript to Java.");
          task.getOutputs().upToDateWhen(TranslateTask::declaresItsOutput);
          task.getOutputs()
              .cacheIf("it writes to the build folder", TranslateTask::declaresItsOutput);
          task.getCompilerReadsUtf8().set(project.provider(() -> compilerReadsUtf8(project)));
        });
    Callable<File> output = () -> outputFolder(project, block);
    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .getByName(SourceSet.MAIN_SOURCE_SET_NAME)
        .getJava()
        .srcDir(project.files(output).builtBy(translate));
    addRuntime(project);
  }

  private static File outputFolder(Project project, Ts2JavaExtension block) {
    ProjectOptions options = new ProjectOptions(block, project.getLayout());
    // The config file may name the folder. Reading it so makes it a key of the configuration cache.
    project
        .getProviders()
        .fileContents(
            project.getLayout().getProjectDirectory().file(options.configFile().getPath()))
        .getAsBytes()
        .getOrNull();
    return options.outputFolder().toFile();
  }

  private static boolean compilerReadsUtf8(Project project) {
    String name =
        project
            .getTasks()
            .named(JavaPlugin.COMPILE_JAVA_TASK_NAME, JavaCompile.class)
            .get()
            .getOptions()
            .getEncoding();
    return (name == null ? Charset.defaultCharset() : Charset.forName(name)).equals(UTF_8);
  }

  /** Generated signatures have the runtime's types in them, so a library passes it on. */
  private static void addRuntime(Project project) {
    String runtime = runtimeCoordinates();
    project.getDependencies().add(JavaPlugin.IMPLEMENTATION_CONFIGURATION_NAME, runtime);
    project
        .getPluginManager()
        .withPlugin(
            "java-library",
            library -> project.getDependencies().add(JavaPlugin.API_CONFIGURATION_NAME, runtime));
  }

  private static String runtimeCoordinates() {
    try (InputStream text = Ts2JavaPlugin.class.getResourceAsStream("runtime.txt")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), UTF_8).strip();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
