package dev.ts2java.maven;

import dev.ts2java.translator.Options;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Translates TypeScript to Java, and adds that to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends WritingMojo {
  @Override
  void run() throws MojoFailureException {
    Options.Builder options = configured();
    project().addCompileSourceRoot(options.build().outputFolder().toString());
    write(options, "default-compile");
  }
}
