package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However its files are saved, a project gives the Java of the clean ones. */
class SavedFilesTest {
  private static final String SOURCE =
      """
      /// <reference path="./zone.ts" />
      /**
       * A café's order.
       *
       * @deprecated Ask for `Invoice`.
       */
      export interface Order {
        /**
         * @integer
         * @minimum 1
         */
        größe: number;
        /** @pattern ^a+$ */
        id: string;
        state: "idle" | "INIT";
        note?: string | null;
        zone: Zone;
      }

      export function label(order: Order): string {
        // Two
        // lines.

        /* And
         * two more. */
        const note = (order.note ?? order.note)!; // At the end.
        return `${note}
      é${order.größe}`;
      }
      """;
  private static final Map<String, String> PROJECT =
      Map.of(
          "order.ts", SOURCE,
          "zone.ts", "interface Zone { name: string }\n",
          "tsconfig.json",
              """
              // Für alle.
              { "compilerOptions": { "strict": true }, "files": ["order.ts"] }
              """,
          "config.json",
              """
              // Für Java.
              { "version": 1, "inputs": ["tsconfig.json"], "outputDirectory": "out",
                "packageName": "acme", "validation": true, "renames": { "Order.größe": "maß" } }
              """);

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void unicode(Charset charset, boolean marked) throws IOException {
    assertSameJava((name, text) -> ((marked ? "\uFEFF" : "") + text).getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void lineEnds(String end) throws IOException {
    assertSameJava((name, text) -> text.replace("\n", end).getBytes(UTF_8));
  }

  @Test
  void nonBreakingSpaces() throws IOException {
    assertSameJava((name, text) -> text.replace(' ', '\u00A0').getBytes(UTF_8));
  }

  @Test
  void shebangAfterAMark() throws IOException {
    assertSameJava(
        (name, text) ->
            (name.equals("zone.ts") ? "\uFEFF#!/usr/bin/env node\r" + text : text).getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "IBM850", "x-MacRoman"})
  void codePages(Charset charset) throws IOException {
    assertSameJava((name, text) -> text.getBytes(charset), "--encoding", charset.name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"order.ts", "tsconfig.json", "config.json"})
  void oneFileInACodePage(String legacy) throws IOException {
    Saving mixed =
        (name, text) -> text.getBytes(Charset.forName(name.equals(legacy) ? "cp1252" : "UTF-8"));

    assertSameJava(mixed, "--encoding=latin1");
    Run refused = translate(saved(mixed));
    assertThat(refused.status()).isEqualTo(legacy.equals("config.json") ? 2 : 1);
    assertThat(refused.err())
        .startsWith("~/" + legacy)
        .contains("TJ2002", "--encoding windows-1252");
  }

  @Test
  void theConfigFileNamesItsOwnCodePage() throws IOException {
    assertSameJava(
        (name, text) ->
            text.replace("\"version\"", "\"encoding\": \"IBM850\", \"version\"")
                .getBytes(Charset.forName("IBM850")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "lt-LT", "ar-EG-u-nu-arab", "de-DE"})
  void locales(String tag) throws IOException {
    Map<String, String> clean = javaOf(saved((name, text) -> text.getBytes(UTF_8)));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(
              javaOf(
                  saved((name, text) -> text.getBytes(UTF_8)), "--format=sarif", "--layout=FLAT"))
          .isEqualTo(clean);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void everyCommandTakesTheEncoding() throws IOException {
    Files.write(
        scratch.resolve("a.ts"), "const a: '表' = 'ソ';".getBytes(Charset.forName("Shift_JIS")));

    for (String command : List.of("check", "run")) {
      Run run = Run.in(scratch, command, "~/a.ts", "--encoding", "sjis");
      assertThat(run.out() + run.err()).contains("Type '\"ソ\"' is not assignable to type '\"表\"'");
    }
    assertThat(Run.in(scratch, "check", "--syntax-only", "~/a.ts", "--encoding=sjis").status())
        .isZero();
  }

  private interface Saving {
    byte[] bytes(String name, String text);
  }

  private void assertSameJava(Saving saving, String... flags) throws IOException {
    Map<String, String> clean = javaOf(saved((name, text) -> text.getBytes(UTF_8)));

    assertThat(clean.get("Order.java")).contains("café", "@Deprecated", "@Min(1) long maß", "^a+$");
    assertThat(javaOf(saved(saving), flags)).isEqualTo(clean);
  }

  private Path saved(Saving saving) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "project");
    for (Map.Entry<String, String> file : PROJECT.entrySet()) {
      Files.write(folder.resolve(file.getKey()), saving.bytes(file.getKey(), file.getValue()));
    }
    return folder;
  }

  private static Run translate(Path folder, String... flags) {
    return Run.in(
        folder,
        Stream.concat(Stream.of("translate", "--config", "~/config.json"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private static Map<String, String> javaOf(Path folder, String... flags) throws IOException {
    Run run = translate(folder, flags);
    assertThat(run.status()).as(run.err()).isZero();
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
