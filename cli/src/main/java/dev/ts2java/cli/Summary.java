package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Severity;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The line that ends a run. */
final class Summary {
  private Summary() {}

  static String ofCheck(Result result, boolean syntaxOnly) {
    String outcome = result.diagnostics().isEmpty() ? ": no errors." : tally(result);
    return (syntaxOnly ? "Checked the syntax of " : "Checked ")
        + count(result.sourceFiles(), "file")
        + outcome;
  }

  /** There are no options where the config file has faults. */
  static String ofTranslation(Result result, @Nullable Options options) {
    boolean check = options != null && options.isOn(Option.CHECK);
    if (options == null || (!result.succeeded() && result.javaFiles() == 0)) {
      return (check ? "Check failed" : "Translation failed") + tally(result);
    }
    Path output = options.outputFolder();
    boolean verify = options.isOn(Option.VERIFY);
    String passed =
        result.nullMarked() ? ", verified" : ", compiled, but nothing is proved about null";
    String verdict =
        result.diagnostics().stream()
                .noneMatch(
                    it ->
                        it.severity() == Diagnostic.Severity.ERROR && it.code().startsWith("TJ41"))
            ? passed
            : ", but verification failed";
    if (check) {
      return "Found "
          + count(result.javaFiles(), "Java file")
          + " in "
          + output
          + " up to date"
          + (verify ? verdict : "")
          + tally(result);
    }
    return "Translated "
        + count(result.sourceFiles(), "TypeScript file")
        + " to "
        + count(result.javaFiles(), "Java file")
        + " in "
        + output
        + " ("
        + result.changedFiles()
        + " changed)"
        + (result.addedChecks() == 0
            ? ""
            : ", with " + count(result.addedChecks(), "added run-time check"))
        + (verify ? verdict : "")
        + tally(result);
  }

  private static String tally(Result result) {
    StringJoiner tally = new StringJoiner(", ", ": ", ".").setEmptyValue(".");
    for (Severity severity : Severity.values()) {
      long count = result.diagnostics().stream().filter(it -> it.severity() == severity).count();
      if (count > 0) {
        tally.add(count(count, severity.name().toLowerCase(Locale.ROOT)));
      }
    }
    return tally.toString();
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
