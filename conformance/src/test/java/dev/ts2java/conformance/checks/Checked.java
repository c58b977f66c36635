package dev.ts2java.conformance.checks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the frontend makes of one file. */
public record Checked(SourceFile source, List<Diagnostic> errors, List<Typings.Typed> expressions) {
  private static final Pattern OPTIONS = Pattern.compile("// options: (.*)");
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * Checks a copy of the file, with the options on its first line. The folder must be outside the
   * project, where no installed TypeScript can stand in for our own declarations.
   */
  public static Checked of(Path file, Path folder) throws IOException {
    Path copy = Files.copy(file, folder.resolve(file.getFileName()));
    Files.writeString(folder.resolve("tsconfig.json"), tsconfigFor(copy));
    return LargeStack.call(() -> check(copy));
  }

  private static String tsconfigFor(Path file) throws IOException {
    ObjectNode tsconfig = JSON.createObjectNode();
    tsconfig.putArray("files").add(file.getFileName().toString());
    ObjectNode options = tsconfig.putObject("compilerOptions");
    options.put("strict", true).put("target", "es2023").put("jsx", "preserve");
    options.put("module", "preserve").put("moduleResolution", "bundler");
    Matcher written = OPTIONS.matcher(Files.readString(file));
    if (written.lookingAt()) {
      options.setAll((ObjectNode) JSON.readTree(written.group(1)));
    }
    return tsconfig.toString();
  }

  private static Checked check(Path file) {
    Diagnostics diagnostics = new Diagnostics();
    Program program = ProgramLoader.load(List.of(file), diagnostics);
    Typings typings = Frontend.check(program, diagnostics);
    SourceFile source = program.inputs().get(0);
    List<Diagnostic> errors = diagnostics.all().stream().filter(Diagnostic::isError).toList();
    return new Checked(source, errors, typings.in(source));
  }

  /** A line of text for each error that is missing or too many. Two on one line count as two. */
  public List<String> differencesFrom(List<Mark> expected) {
    List<Mark> missing = new ArrayList<>(expected);
    List<String> differences = new ArrayList<>();
    for (Diagnostic error : errors) {
      Span span = error.span();
      String code = error.problem().code();
      if (span == null || !span.file().equals(source)) {
        differences.add("false %s elsewhere: %s".formatted(code, error.message()));
      } else if (!missing.remove(new Mark(span.line(), code))) {
        differences.add(at(span.line(), "false %s (%s)".formatted(code, error.message())));
      }
    }
    missing.forEach(mark -> differences.add(at(mark.line(), "missed " + mark.code())));
    return differences;
  }

  /** A remark, between the place and the text of its line. */
  public String at(int line, String remark) {
    return "%s:%d: %s: %s"
        .formatted(source.path().getFileName(), line, remark, source.line(line).strip());
  }
}
