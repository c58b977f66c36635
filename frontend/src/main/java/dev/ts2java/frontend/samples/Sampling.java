package dev.ts2java.frontend.samples;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FileFailure;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.source.JsonReader;
import dev.ts2java.frontend.source.SourceStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** From files and a stream of JSON to TypeScript. */
public final class Sampling {
  /** As deep as generated classes read. */
  private static final int DEEPEST = 500;

  private static final int PLACES_SHOWN = 5;

  private static final Pattern NOT_A_NUMBER = Pattern.compile("Non-standard token '(.*?)'");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxStringLength(20_000_000)
                  .build())
          .build();

  /** Hears of the bytes read so far, out of a total that is -1 where it is not known. */
  public interface Progress {
    void read(long bytes, long total);
  }

  private final Charset encoding;
  private final Progress progress;
  private final Diagnostics diagnostics;
  private final SampleReader samples = new SampleReader();
  private final List<String> empty = new ArrayList<>();
  private long bytes;
  private long total;

  public Sampling(Charset encoding, Progress progress, Diagnostics diagnostics) {
    this.encoding = encoding;
    this.progress = progress;
    this.diagnostics = diagnostics;
  }

  /** Whether the type of the samples can have this name. */
  public static boolean isTypeName(String name) {
    return TypeNames.isAllowed(name);
  }

  /**
   * Null after an error. Every input is read even then, so one run shows the first fault of each.
   */
  public @Nullable String infer(
      List<Path> inputs, @Nullable InputStream standardInput, String name) {
    List<Path> files = SampleFiles.of(inputs, diagnostics);
    boolean sized = standardInput == null && files.stream().allMatch(Files::isRegularFile);
    total = sized ? files.stream().mapToLong(it -> it.toFile().length()).sum() : -1;
    files.forEach(this::readFile);
    if (standardInput != null) {
      read(standardInput, null);
    }
    Shape summary = samples.summary();
    if (diagnostics.hasErrors()) {
      return null;
    } else if (summary == null) {
      diagnostics.report(Problem.NO_SAMPLES.at(null, "the input is empty, or an empty array"));
      return null;
    }
    empty.forEach(it -> diagnostics.report(Problem.EMPTY_SAMPLE.at(null, it)));
    Declarations declarations = new Declarations(Drafting.of(summary, name), name);
    warn(
        Problem.NO_EVIDENCE, declarations.places(it -> it.withContents().anyMatch(Use::isUnknown)));
    warn(Problem.INEXACT_NUMBER, declarations.places(Use::isInexact));
    return declarations.text();
  }

  private void readFile(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      read(in, file);
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_READ.at(null, file, FileFailure.reason(failure)));
    }
  }

  private void read(InputStream in, @Nullable Path file) {
    String name = file == null ? SourceFile.STANDARD_INPUT : file.toString();
    try (SourceStream stream = new SourceStream(in, encoding, this::advance);
        RecentText text = new RecentText(stream);
        JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (samples.read(parser) == 0) {
          empty.add(name);
        }
      } catch (SourceStream.InvalidBytes invalid) {
        diagnostics.report(invalid.at(text.end(file, parser.currentLocation())));
      } catch (JsonProcessingException malformed) {
        JsonLocation at =
            Objects.requireNonNullElseGet(malformed.getLocation(), parser::currentTokenLocation);
        diagnostics.report(
            Problem.BAD_JSON.at(
                text.place(file, at, at.getCharOffset() - overrun(malformed)),
                describe(malformed)));
      }
      if (stream.isAmbiguous()) {
        diagnostics.report(
            Problem.AMBIGUOUS_ENCODING.at(
                new Span(SourceFile.excerpt(file, 1, 1, ""), 0, 0), encoding));
      }
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_READ.at(null, name, FileFailure.reason(failure)));
    }
  }

  /** Jackson points at the end of these few words, and at the start of all others. */
  private static int overrun(JsonProcessingException malformed) {
    Matcher word = NOT_A_NUMBER.matcher(String.valueOf(malformed.getOriginalMessage()));
    return word.lookingAt() ? word.group(1).length() : 0;
  }

  /** Adds to the wording for a tsconfig.json what only strict JSON refuses. */
  private static String describe(JsonProcessingException malformed) {
    String message = String.valueOf(malformed.getOriginalMessage());
    if (message.contains("comment")) {
      return "a sample cannot have comments";
    } else if (message.contains("unquoted character")) {
      return "a string is not closed, or has a control character that is not escaped";
    } else if (NOT_A_NUMBER.matcher(message).lookingAt()) {
      return "NaN and Infinity are not JSON; write null";
    } else if (message.contains("numeric value")) {
      return "this is not how JSON writes a number";
    }
    return JsonReader.describe(malformed);
  }

  private void advance(long more) {
    bytes += more;
    progress.read(bytes, total);
  }

  private void warn(Problem problem, List<String> places) {
    if (!places.isEmpty()) {
      String shown = places.stream().limit(PLACES_SHOWN).collect(joining(", "));
      int more = places.size() - PLACES_SHOWN;
      diagnostics.report(problem.at(null, more > 0 ? shown + " and " + more + " more" : shown));
    }
  }
}
