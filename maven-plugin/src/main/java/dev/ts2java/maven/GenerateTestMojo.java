package dev.ts2java.maven;

import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Translates the tests' TypeScript to Java, and adds that to the project's test sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
public final class GenerateTestMojo extends WritingMojo {
  /** In place of inputs; by default src/test/typescript, if that exists. */
  @Parameter @Nullable List<File> testInputs;

  /** In place of outputDirectory; by default target/generated-test-sources/ts2java. */
  @Parameter(property = "ts2java.testOutputDirectory")
  @Nullable File testOutputDirectory;

  /** In place of packageName; by default its sub-package "test", so as to hide no main class. */
  @Parameter(property = "ts2java.testPackageName")
  @Nullable String testPackageName;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean testsAreSkipped;

  @Override
  void run() throws MojoFailureException {
    Path usual = base().resolve("src/test/typescript");
    List<Path> named = pathsOf(testInputs);
    if (testsAreSkipped) {
      getLog().info("Skipped, as the tests are.");
      return;
    } else if (named.isEmpty() && !Files.exists(usual)) {
      getLog().info("Skipped, since there is no " + usual + ".");
      return;
    }
    Path output =
        testOutputDirectory == null
            ? outputIn("generated-test-sources")
            : testOutputDirectory.toPath();
    Options.Builder options =
        configured().inputs(named.isEmpty() ? List.of(usual) : named).outputFolder(output);
    options.set(
        Option.PACKAGE_NAME,
        testPackageName == null ? options.build().packageName() + ".test" : testPackageName);
    project().addTestCompileSourceRoot(output.toString());
    write(options, "default-testCompile");
  }
}
