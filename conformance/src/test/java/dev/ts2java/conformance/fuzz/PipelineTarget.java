package dev.ts2java.conformance.fuzz;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Any program gives errors that have a place, or Java that compiles. A first line {@code // with
 * KEY=VALUE …} sets options.
 */
public final class PipelineTarget {
  private static final Path FOLDER = Path.of("target", "fuzz", "work").toAbsolutePath();
  private static final int MOST_EDITS = 8;
  private static final String OPTIONS = "// with ";
  private static final String UNCHECKED = "// @ts-nocheck\n";

  /** An edit often breaks the types, so most headers let the later phases run all the same. */
  private static final List<String> HEADERS =
      List.of(
          "",
          UNCHECKED,
          UNCHECKED,
          OPTIONS + "keepGoing=true\n",
          OPTIONS + "strict=false\n",
          OPTIONS + "strict=false\n" + UNCHECKED,
          OPTIONS + "typesOnly=true\n" + UNCHECKED,
          OPTIONS + "typesOnly=true optionals=nullable getters=true lenient=true\n" + UNCHECKED);

  private static List<String> seeds;

  private PipelineTarget() {}

  /** Jazzer's entry: two bytes choose a seed, and each three after them an edit. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < Short.BYTES) {
      return;
    }
    seeds = seeds == null ? Seeds.programs() : seeds;
    ByteBuffer choices = ByteBuffer.wrap(input);
    int seed = choices.getChar();
    String program = seeds.get(seed % seeds.size());
    String header = "";
    for (int edits = 0; edits < MOST_EDITS && choices.remaining() >= 3; edits++) {
      Random dice = new Random(new Random(choices.getChar() * 256L + choices.get()).nextLong());
      program = Edits.apply(program, seeds, dice);
      header = HEADERS.get(dice.nextInt(HEADERS.size()));
    }
    Findings.attempt(header + program, PipelineTarget::check);
  }

  /** A seed with two edits, since the tests run each seed as it is. */
  static byte[] inputFor(int seed) {
    byte[] input = new byte[8];
    new Random(seed).nextBytes(input);
    return ByteBuffer.wrap(input).putChar((char) seed).array();
  }

  /** The codes of the errors. */
  static List<String> check(String text) {
    Path file = FOLDER.resolve("main.ts");
    Path output = FOLDER.resolve("out");
    Options.Builder options = Options.builder(List.of(file), output, "fuzzed");
    if (text.startsWith(OPTIONS)) {
      for (String pair : text.substring(OPTIONS.length(), text.indexOf('\n')).split(" ", -1)) {
        String[] halves = pair.split("=", 2);
        options.set(Option.ofKey(halves[0]), halves[1]);
      }
    }
    try {
      Files.createDirectories(FOLDER);
      Files.writeString(file, text);
      Result result = Ts2Java.translate(options.build());
      for (Diagnostic said : result.diagnostics()) {
        if (said.severity() == Diagnostic.Severity.ERROR && said.location().isEmpty()) {
          throw new AssertionError("no place: " + said.code());
        }
      }
      if (result.javaFiles() == 0 && result.diagnostics().isEmpty()) {
        throw new AssertionError("no Java and no reason");
      }
      if (result.javaFiles() > 0) {
        // Types that are wrong on purpose may give Java whose types are wrong too.
        Javac.check(output, !text.contains(UNCHECKED) && result.succeeded());
      }
      return result.diagnostics().stream()
          .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
          .map(Diagnostic::code)
          .distinct()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
