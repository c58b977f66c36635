package dev.ts2java.maven;

import dev.ts2java.translator.Diff;
import dev.ts2java.translator.DiffReport;
import dev.ts2java.translator.DiffReport.Format;
import dev.ts2java.translator.FailOn;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compares the model with an earlier version, and fails where a change breaks someone. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class DiffMojo extends ProjectMojo {
  /** The Git branch, tag or commit that has the old version of the inputs. */
  @Parameter(property = "ts2java.against")
  @Nullable String against;

  /** The files, folders or tsconfig files of the old version, where that is not in Git. */
  @Parameter(property = "ts2java.oldInputs")
  @Nullable List<File> oldInputs;

  /** The form of the report: text, json, markdown or github. */
  @Parameter(property = "ts2java.format", defaultValue = "text")
  @Nullable String format;

  /**
   * What fails the build: old-readers, old-writers, java, undecided or none; by default the first
   * three.
   */
  @Parameter(property = "ts2java.failOn")
  @Nullable List<String> failOn;

  /** A file for the report, in place of the console. */
  @Parameter(property = "ts2java.reportFile")
  @Nullable File reportFile;

  @Override
  void run() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    Format form = form();
    FailOn failures =
        FailOn.parse(
            "'failOn'",
            failOn == null
                ? List.of()
                : failOn.stream().map(it -> Objects.toString(it, "")).toList());
    Diff diff = compare();
    new Report(getLog()).require(diff.succeeded(), diff.diagnostics());
    DiffReport report = new DiffReport(diff.changes(), failures);
    StringWriter text = new StringWriter();
    report.print(form, new PrintWriter(text));
    publish(text.toString(), form);
    if (report.fails()) {
      throw new MojoFailureException(report.summary() + " 'failOn' chooses what fails the build.");
    }
    getLog().info(report.summary());
  }

  private Format form() throws MojoFailureException {
    return Stream.of(Format.values())
        .filter(it -> it.toString().equalsIgnoreCase(format))
        .findFirst()
        .orElseThrow(
            () ->
                new MojoFailureException(
                    "'format' takes text, json, markdown or github, not '" + format + "'."));
  }

  private Diff compare() throws MojoFailureException {
    List<Path> old = pathsOf(oldInputs);
    if (old.isEmpty() == (against == null)) {
      throw new MojoFailureException(
          "Name the old version by either 'against' or 'oldInputs', as in -Dts2java.against=main.");
    }
    Options.Builder options = configured();
    Options current = options.build();
    return against == null
        ? Ts2Java.diff(options.inputs(old).build(), current)
        : Ts2Java.diffAgainst(against, current);
  }

  /** A program reads the formats other than text, so their lines get no prefix of the log's. */
  private void publish(String text, Format form) throws MojoFailureException {
    if (reportFile != null) {
      Path file = reportFile.toPath().toAbsolutePath();
      try {
        Files.createDirectories(Objects.requireNonNullElse(file.getParent(), file));
        Files.writeString(file, text);
      } catch (IOException failure) {
        throw new MojoFailureException("Cannot write the report to " + file + ".", failure);
      }
      getLog().info("The report is in " + file + ".");
    } else if (form == Format.TEXT) {
      text.lines().forEach(getLog()::info);
    } else {
      System.out.print(text);
    }
  }
}
