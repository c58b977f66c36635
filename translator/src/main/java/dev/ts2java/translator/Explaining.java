package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.translator.explain.Report;
import dev.ts2java.translator.explain.Translation;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Translates in memory, past all errors, and has the outcome explained. */
final class Explaining {
  private final ExplainOptions options;
  private final Diagnostics failures = new Diagnostics();
  private int files;

  Explaining(ExplainOptions options) {
    this.options = options;
  }

  Result run(Consumer<String> out) {
    Rules rules = options.translation.rules;
    Report report =
        reportUnder(
            options.compareStrict ? rules.with(Rules.Flag.STRICT_NULL_CHECKS, true) : rules);
    if (report != null && options.compareStrict) {
      Report lax = reportUnder(rules.with(Rules.Flag.STRICT_NULL_CHECKS, false));
      report = lax == null ? null : report.comparedWith(lax);
    }
    if (report != null && !options.symbols.isEmpty()) {
      report = report.only(options.symbols, failures);
    }
    if (report != null && !failures.hasErrors()) {
      out.accept(
          switch (options.format) {
            case TEXT -> report.asText();
            case MARKDOWN -> report.asMarkdown();
            case JSON -> report.asJson();
            case HTML -> report.asHtml();
          });
    }
    return new Result(Diagnostic.errorsFirst(failures), files, 0, 0, 0, false);
  }

  /** Null where an input cannot be read, or errors leave nothing to explain. */
  private @Nullable Report reportUnder(Rules rules) {
    Diagnostics said = new Diagnostics(rules.levels);
    Attempt<Translation> attempt =
        Attempt.following(
            rules.request(options.files, options.fragment, Disk.Observer.NONE),
            rules,
            said,
            this::translate);
    files = attempt.program().files().size();
    Translation translation = attempt.result();
    Report report =
        translation == null ? null : Report.of(translation, Path.of("").toAbsolutePath());
    if (report == null || (report.isEmpty() && said.hasErrors() && !options.compareStrict)) {
      said.all().stream().filter(it -> it.isError()).forEach(failures::report);
      return null;
    }
    return report;
  }

  private @Nullable Translation translate(Program program, Diagnostics said) {
    boolean inSource =
        said.all().stream()
            .filter(it -> it.isError())
            .map(it -> it.span())
            .allMatch(
                span ->
                    span != null
                        && program.files().stream().anyMatch(it -> it.file().equals(span.file())));
    return inSource ? Generation.toExplain(program, options.translation, said) : null;
  }
}
