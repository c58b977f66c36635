package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Generated strings stay text wherever the input can hold them. One that got out of a comment or a
 * literal would not compile, or would come back changed. {@code -Dtexts=2000} searches further.
 */
class HostileTextTest {
  private static final List<String> PIECES =
      List.of(
          "\"",
          "\"\"\"",
          "'",
          "`",
          "\\",
          "\\\\",
          "\\u",
          "\\u000a",
          "\\uu0022",
          "\\u002a/",
          "u000d",
          "*/",
          "*",
          "/",
          "/*",
          "/**",
          "//",
          "//\u0001",
          "$",
          "$L",
          "$T",
          "$1L",
          "$>",
          "$<",
          "$[",
          "$W",
          "$$",
          "${",
          "%s",
          "{0}",
          "\n",
          "\n * ",
          "\r",
          "\t",
          "\f",
          "\0",
          "\u001a",
          "\u0085",
          "\u00a0",
          "\u200b",
          "\u2028",
          "\u202e",
          "\ufeff",
          "\ud800",
          "\udc00",
          "😀",
          "é",
          "♢",
          "·",
          " ",
          ", ",
          ",",
          ";",
          " + ",
          " -> ",
          " = ",
          ". @",
          "(",
          ")",
          "{",
          "}",
          " {",
          "<",
          ">",
          "&",
          "@",
          "@a(",
          "{@code ",
          "{@link ",
          "[a](https://a/",
          "**",
          "```",
          "\n@see ",
          "- ",
          "</pre>",
          "\n@deprecated ",
          "\n@example\n",
          "\n@pattern ",
          "class ",
          " extends ",
          "null",
          "u",
          "a",
          "long words that push the line past its width, so that it is broken ");

  private static final int PER_FILE = 20;
  private static final List<String> TEXTS = texts(Integer.getInteger("texts", 160));

  /** Each piece, and then chains of them. */
  private static List<String> texts(int count) {
    Random dice = new Random(9);
    Stream<String> chains =
        Stream.generate(
            () ->
                dice.ints(2 + dice.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining()));
    return Stream.concat(PIECES.stream(), chains).distinct().limit(count).toList();
  }

  @Test
  void modelsKeepKeysAndValues() throws IOException {
    Map<String, String> files =
        files(
            (number, text) ->
                fill(
                    """
                    /** DOC */
                    export interface Model# {
                      /** DOC */
                      QUOTED: QUOTED;
                      choice: QUOTED | "other";
                      pattern: `TEMPLATE${number}`;
                      member: Members#;
                    }
                    export enum Members# {
                      /** DOC */
                      QUOTED = QUOTED,
                    }
                    """,
                    number,
                    wellFormed(text)));
    Translation translation = Translation.of("hostilemodels", files, List.of());
    assertThat(translation.diagnostics()).isEmpty();
    Compiled compiled = Compiled.of("hostilemodels", translation.sources());
    Jacksons jacksons = new Jacksons();
    for (int i = 0; i < TEXTS.size(); i++) {
      String text = wellFormed(TEXTS.get(i));
      String json =
          "{%1$s: %1$s, \"choice\": %1$s, \"member\": %1$s, \"pattern\": %2$s}"
              .formatted(quoted(text), quoted(text + 1));
      jacksons.assertWritesBack(compiled.load(translation.javaName("Model" + i)), json, json);
    }
  }

  @Test
  void codeKeepsStringsAndComments() throws Exception {
    Map<String, String> files =
        files(
            (number, text) ->
                fill(
                    """
                    /** DOC */
                    export function $L#($T: string | null, $$: number): string {
                      // LINE
                      const $S = { QUOTED: QUOTED as string | null }; // LINE
                      /* DOC */
                      switch ($T) {
                        case QUOTED:
                          return `TEMPLATE${$$}TEMPLATE` + $S[QUOTED]! + Object.keys($S)[0];
                        default:
                          throw new Error(QUOTED);
                      }
                    }
                    show($L#(QUOTED, #));
                    """,
                    number,
                    text));
    files.replaceAll((name, text) -> "import { show } from './show';\n" + text);
    String imports =
        files.keySet().stream()
            .map(name -> "import " + quoted("./" + name.replace(".ts", "")) + ";\n")
            .collect(joining());
    files.put("main.ts", imports + "console.log('done');\n");
    files.put(
        "show.ts",
        """
        export function show(text: string) {
          console.log(text.split("").map((it) => it.charCodeAt(0)).join(" "));
        }
        """);
    Programs programs = new Programs("hostilecode");
    programs.add("hostilecode", files);

    assertThat(programs.output("hostilecode").lines())
        .containsExactlyElementsOf(
            Stream.concat(
                    IntStream.range(0, TEXTS.size())
                        .mapToObj(i -> TEXTS.get(i) + i + TEXTS.get(i).repeat(3))
                        .map(it -> it.chars().mapToObj(Integer::toString).collect(joining(" "))),
                    Stream.of("done"))
                .toList());
  }

  /** The names of the files reach the Java too, in its header and in the message of a {@code !}. */
  private static Map<String, String> files(BiFunction<Integer, String, String> source) {
    Map<String, String> files = new TreeMap<>();
    for (int i = 0; i < TEXTS.size(); i++) {
      files.merge(
          "part" + (1000 + i / PER_FILE) + " $L %s {0} '.ts",
          source.apply(i, TEXTS.get(i)),
          String::concat);
    }
    return files;
  }

  private static String fill(String frame, int number, String text) {
    String comment = wellFormed(text) + " #"; // That last character is no Java.
    Map<String, String> holes =
        Map.of(
            "#", Integer.toString(number),
            "QUOTED", quoted(text),
            "TEMPLATE", escaped(text),
            "DOC", comment.replace("*/", "*\u200b/"),
            "LINE", comment.replaceAll("[\n\r\u2028]", " "));
    return Pattern.compile(String.join("|", holes.keySet()))
        .matcher(frame)
        .replaceAll(hole -> Matcher.quoteReplacement(holes.get(hole.group())));
  }

  /** A file cannot hold half a surrogate pair, and Jackson refuses one in a key. */
  private static String wellFormed(String text) {
    return text.replaceAll("\\p{Cs}", "?");
  }

  private static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  /**
   * For TypeScript and JSON alike. What may stay as it is does, since messages quote the source.
   */
  private static String escaped(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || Character.isSurrogate((char) c) || "\"\\`{".indexOf(c) >= 0
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(joining());
  }
}
