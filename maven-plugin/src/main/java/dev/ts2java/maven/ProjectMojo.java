package dev.ts2java.maven;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A goal whose options come from the project's layout, its config file and the parameters. */
abstract class ProjectMojo extends OptionParameters {
  /** The config file; by default ts2java.config.json beside the pom.xml, if that exists. */
  @Parameter(property = "ts2java.configFile")
  @Nullable File configFile;

  /** Whether to do nothing. Earlier output is still compiled. */
  @Parameter(property = "ts2java.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  @Nullable MojoExecution execution;

  /** Does the goal's work. A wrong option may be thrown as it is. */
  abstract void run() throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {
    refuseUnknownParameters();
    try {
      if (project().getPackaging().equals("pom") && !hasOwnTranslation()) {
        getLog().info("Skipped, since this pom project has no inputs and package of its own.");
      } else {
        run();
      }
    } catch (ConfigFileException faulty) {
      throw new Report(getLog()).failure(faulty.diagnostics());
    } catch (IllegalArgumentException wrong) {
      throw new MojoFailureException(wrong.getMessage(), wrong);
    }
  }

  MavenProject project() {
    return Objects.requireNonNull(project);
  }

  Path base() {
    return project().getBasedir().toPath();
  }

  /**
   * The options for the main sources, in which the config file and the parameters have had a say.
   */
  Options.Builder configured() {
    Options.Builder options =
        Options.builder()
            .inputs(List.of(base().resolve("src/main/typescript")))
            .outputFolder(outputIn("generated-sources"))
            .cacheFolder(target().resolve("maven-status/ts2java"));
    if (encoding != null) {
      options.set(Option.ENCODING, encoding);
    }
    if (configFile != null || Files.exists(config())) {
      options.configFile(config());
    }
    applyTo(options);
    return options;
  }

  /** Two executions of a goal in one folder would remove each other's files. */
  Path outputIn(String folder) {
    long executions =
        plugin().getExecutions().stream()
            .filter(it -> it.getGoals().contains(execution().getGoal()))
            .count();
    return target()
        .resolve(folder)
        .resolve(executions > 1 ? "ts2java-" + execution().getExecutionId() : "ts2java");
  }

  /** A parent only hands its configuration down, unless that is complete and names real inputs. */
  private boolean hasOwnTranslation() {
    if (configFile != null && !configFile.exists()) {
      return false;
    }
    try {
      return configured().build().inputs().stream().allMatch(Files::exists);
    } catch (ConfigFileException faulty) {
      throw faulty;
    } catch (IllegalArgumentException leftToTheModules) {
      return false;
    }
  }

  /** Maven itself lets them pass. The goals share a block, so those of any goal are known. */
  private void refuseUnknownParameters() throws MojoFailureException {
    List<String> known =
        execution().getMojoDescriptor().getPluginDescriptor().getMojos().stream()
            .flatMap(goal -> goal.getParameters().stream())
            .filter(it -> it.isEditable())
            .map(it -> it.getName())
            .distinct()
            .toList();
    PluginExecution own = plugin().getExecutionsAsMap().get(execution().getExecutionId());
    for (Object configuration :
        new Object[] {plugin().getConfiguration(), own == null ? null : own.getConfiguration()}) {
      for (Xpp3Dom parameter :
          configuration instanceof Xpp3Dom it ? it.getChildren() : new Xpp3Dom[0]) {
        if (!known.contains(parameter.getName())) {
          throw new MojoFailureException(Option.unknown(parameter.getName(), known));
        }
      }
    }
  }

  /**
   * A goal that is named on the command line does not carry the plugin's block from the pom.xml.
   */
  private Plugin plugin() {
    Plugin named = execution().getPlugin();
    return Objects.requireNonNullElse(project().getPlugin(named.getKey()), named);
  }

  private MojoExecution execution() {
    return Objects.requireNonNull(execution);
  }

  private Path config() {
    return configFile == null ? base().resolve(Options.CONFIG_FILE) : configFile.toPath();
  }

  private Path target() {
    return Path.of(project().getBuild().getDirectory());
  }
}
