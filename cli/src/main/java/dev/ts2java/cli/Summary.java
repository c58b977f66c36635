package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic.Severity;
import dev.ts2java.translator.Result;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;

/** The line that ends a run. */
final class Summary {
  private Summary() {}

  static String ofCheck(Result result, boolean syntaxOnly) {
    String outcome = result.diagnostics().isEmpty() ? ": no errors." : tally(result);
    return (syntaxOnly ? "Checked the syntax of " : "Checked ")
        + count(result.sourceFiles(), "file")
        + outcome;
  }

  static String ofTranslation(Result result, Path output, boolean verify) {
    if (!result.succeeded() && result.javaFiles() == 0) {
      return "Translation failed" + tally(result);
    }
    String passed =
        result.nullMarked() ? ", verified" : ", compiled, but nothing is proved about null";
    String verdict = result.succeeded() ? passed : ", but verification failed";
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
