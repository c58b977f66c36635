package dev.ts2java.translator.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change has each file verified again that it can break, and no other. */
class LedgerTest {
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("Base", "interface Base { default String name() { return \"\"; } }"),
          Map.entry("User", "record User() implements Base { record Phone() {} }"),
          Map.entry("Team", "record Team(User lead, Level level, Job job, Bag bag) {}"),
          Map.entry("Level", "enum Level { LOW }"),
          Map.entry("Job", "interface Job { void run(); }"),
          Map.entry(
              "Bag", "interface Bag extends Iterable<String>, AutoCloseable { void close(); }"),
          Map.entry("Calls", "class Calls { int f(Team t) { return t.lead().name().length(); } }"),
          Map.entry("Bounded", "class Bounded { <T extends Base> void f(T t) { t.name(); } }"),
          Map.entry("Makes", "class Makes { Object a = new User(); Job b = () -> {}; }"),
          Map.entry("Refers", "class Refers { java.util.function.Consumer<Job> a = Job::run; }"),
          Map.entry("Loops", "class Loops { void f(Team t) { for (String s : t.bag()) {} } }"),
          Map.entry("Closes", "class Closes { void f(Bag b) { try (b) {} } }"),
          Map.entry("Picks", "class Picks { void f(Level l) { switch (l) { default -> {} } } }"),
          Map.entry("Names", "class Names { Object a = User.Phone.class; }"));

  @TempDir static Path folder;
  private static CacheFile cache;

  @BeforeAll
  static void verifyAll() {
    cache = new CacheFile(folder.resolve("entry"));
    assertThat(verify(sources(Map.of()), new ArrayList<>())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Calls | class Calls {} | Calls
          Base | interface Base {} | Base Bounded Calls Makes User
          Team | record Team() {} | Calls Loops Team
          Level | enum Level {} | Level Picks
          Job | interface Job {} | Job Makes Refers
          Bag | interface Bag extends Iterable<String>, AutoCloseable {} | Bag Closes Loops
          User | record User() implements Base {} | Calls Makes Names User
          Extra | class Extra {} | Extra
          """)
  void findsWhatAChangeCanBreak(String name, String text, String due) throws IOException {
    assertThat(dueAfter(name, text))
        .map(it -> it.replaceAll("p/|.java", ""))
        .containsExactlyInAnyOrder(due.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          User | record User() { record Phone() {} }
          Job | interface Job<T> { void run(); }
          String | class String {}
          package-info | // new defaults
          """)
  void findsThatAChangeCanBreakAnything(String name, String text) throws IOException {
    assertThat(dueAfter(name, text)).hasSameSizeAs(sources(Map.of(name, text)));
  }

  @Test
  void startsNoCompilerWhereNothingHasChanged() {
    List<Integer> progress = new ArrayList<>();

    assertThat(verify(sources(Map.of()), progress)).isEmpty();
    assertThat(progress).containsExactly(CLASSES.size());
  }

  @Test
  void reportsWhatAChangeBreaksInAnotherFileEachTime() throws IOException {
    String base =
        "interface Base { default @org.jspecify.annotations.Nullable String name() { return null; } }";
    List<Integer> progress = new ArrayList<>();

    assertThat(verify(sources(Map.of("Base", base)), progress))
        .singleElement()
        .asString()
        .contains("p/Calls.java:1: [dereference.of.nullable]");
    assertThat(progress).containsExactly(9, 10, 11, 12, 13, 14);
    assertThat(dueAfter("Base", base)).contains("p/Calls.java");
  }

  private static Set<String> dueAfter(String name, String text) throws IOException {
    return Ledger.read(cache, Verifier.heading(true, 17)).update(sources(Map.of(name, text)));
  }

  private static List<Source> sources(Map<String, String> changed) {
    Map<String, String> all = new TreeMap<>(CLASSES);
    all.putAll(changed);
    return all.entrySet().stream()
        .map(
            it -> new Source("p/" + it.getKey() + ".java", "package p; " + it.getValue(), Map.of()))
        .toList();
  }

  private static List<String> verify(List<Source> sources, List<Integer> progress) {
    Diagnostics diagnostics = new Diagnostics();
    GeneratedCode code = new GeneratedCode(sources, List.of(), List.of());
    Verifier.verify(
        new Verifier.Request(code, List.of(), true, 17, cache), progress::add, diagnostics);
    return diagnostics.all().stream().map(Diagnostic::message).toList();
  }
}
