package dev.ts2java.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** A goal that writes Java for the compiler plugin. */
abstract class WritingMojo extends ProjectMojo {
  @Parameter(defaultValue = "${encoding}", readonly = true)
  @Nullable String encodingProperty;

  @Parameter(defaultValue = "${project.build.sourceEncoding}", readonly = true)
  @Nullable String sourceEncodingProperty;

  /** In Eclipse, this is how the workspace hears of new files. */
  @Inject @Nullable BuildContext workspace;

  /** Translates, with escapes unless that execution of the compiler plugin reads UTF-8. */
  void write(Options.Builder configured, String compilation) throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    if (!isUtf8(encodingOf(compilation))) {
      configured.set(Option.ASCII, true);
    }
    Options options = configured.build();
    Result result = Ts2Java.translate(options);
    if (result.changedFiles() > 0) {
      Objects.requireNonNull(workspace).refresh(options.outputFolder().toFile());
    }
    new Report(getLog()).conclude(result, options);
  }

  /** Looks where the compiler plugin does, in its order. */
  private String encodingOf(String compilation) {
    Plugin compiler = project().getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    return Stream.of(
            encodingIn(compiler == null ? null : compiler.getExecutionsAsMap().get(compilation)),
            encodingIn(compiler),
            encodingProperty,
            sourceEncodingProperty)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Charset.defaultCharset().name());
  }

  private static @Nullable String encodingIn(@Nullable ConfigurationContainer block) {
    Xpp3Dom encoding =
        block != null && block.getConfiguration() instanceof Xpp3Dom parameters
            ? parameters.getChild("encoding")
            : null;
    return encoding == null ? null : encoding.getValue();
  }

  private static boolean isUtf8(String name) {
    return name.equalsIgnoreCase(UTF_8.name())
        || UTF_8.aliases().stream().anyMatch(name::equalsIgnoreCase);
  }
}
