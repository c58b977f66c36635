package dev.ts2java.maven;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Translates TypeScript to Java, and adds that to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends OptionParameters {
  /** The config file; by default ts2java.config.json beside the pom.xml, if that exists. */
  @Parameter(property = "ts2java.configFile")
  @Nullable File configFile;

  /** Whether to translate nothing. Earlier output is still compiled. */
  @Parameter(property = "ts2java.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  @Nullable MojoExecution execution;

  @Override
  public void execute() throws MojoFailureException {
    MavenProject built = Objects.requireNonNull(project);
    Options options = options(built, Objects.requireNonNull(execution));
    built.addCompileSourceRoot(options.outputFolder().toString());
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    new Report(getLog()).conclude(Ts2Java.translate(options), options);
  }

  private Options options(MavenProject built, MojoExecution run) throws MojoFailureException {
    // A goal that is named on the command line does not carry the plugin's block from the pom.xml.
    Plugin plugin =
        Objects.requireNonNullElse(built.getPlugin(run.getPlugin().getKey()), run.getPlugin());
    refuseUnknownParameters(plugin, run);
    Path base = built.getBasedir().toPath();
    Path target = Path.of(built.getBuild().getDirectory());
    // Two executions in one folder would remove each other's files.
    String folder =
        plugin.getExecutions().size() > 1 ? "ts2java-" + run.getExecutionId() : "ts2java";
    Options.Builder options =
        Options.builder()
            .inputs(List.of(base.resolve("src/main/typescript")))
            .outputFolder(target.resolve("generated-sources").resolve(folder))
            .cacheFolder(target.resolve("maven-status/ts2java"));
    Path config = configFile == null ? base.resolve(Options.CONFIG_FILE) : configFile.toPath();
    try {
      if (encoding != null) {
        options.set(Option.ENCODING, encoding);
      }
      if (configFile != null || Files.exists(config)) {
        options.configFile(config);
      }
      applyTo(options);
      return options.build();
    } catch (ConfigFileException faulty) {
      throw new Report(getLog()).failure(faulty.diagnostics());
    } catch (IllegalArgumentException wrong) {
      throw new MojoFailureException(wrong.getMessage(), wrong);
    }
  }

  /** Maven itself lets them pass. */
  private static void refuseUnknownParameters(Plugin plugin, MojoExecution run)
      throws MojoFailureException {
    List<String> known =
        Stream.concat(Stream.of(Option.values()).map(Option::key), Stream.of("configFile", "skip"))
            .toList();
    PluginExecution own = plugin.getExecutionsAsMap().get(run.getExecutionId());
    for (Object configuration :
        new Object[] {plugin.getConfiguration(), own == null ? null : own.getConfiguration()}) {
      for (Xpp3Dom parameter :
          configuration instanceof Xpp3Dom it ? it.getChildren() : new Xpp3Dom[0]) {
        if (!known.contains(parameter.getName())) {
          throw new MojoFailureException(Option.unknown(parameter.getName(), known));
        }
      }
    }
  }
}
