package dev.ts2java.translator.explain;

import static dev.ts2java.translator.explain.JsonText.object;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page that needs nothing else. The report is data in it, of which a script shows a part at a
 * time, and only ever as text.
 */
final class HtmlReport {
  private static final Pattern HOLE = Pattern.compile("\\{\\{(\\w+)}}");

  private final Report report;
  private final Path root;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<Object> files = new ArrayList<>();

  private HtmlReport(Report report) {
    this.report = report;
    this.root =
        Stream.concat(report.slots.stream().map(Slot::span), report.risks.stream().map(Risk::span))
            .map(Span::file)
            .distinct()
            .filter(it -> it.path().isAbsolute())
            .flatMap(it -> Stream.ofNullable(it.path().getParent()))
            .reduce(HtmlReport::above)
            .orElse(Path.of("").toAbsolutePath());
  }

  static String write(Report report) {
    String style = Resources.read("report.css");
    String script = Resources.read("report.js");
    // With no "<" in it, the data can neither end its element nor open a comment.
    String data = JsonText.of(new HtmlReport(report).data(), false).replace("<", "\\u003c");
    Map<String, String> parts =
        Map.of(
            "style",
            style,
            "script",
            script,
            "data",
            data,
            "styleHash",
            hash(style),
            "scriptHash",
            hash(script));
    return HOLE.matcher(Resources.read("report.html"))
        .replaceAll(it -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(it.group(1)))));
  }

  private Object data() {
    List<Object> entries = new ArrayList<>();
    Migration migration = report.migration;
    if (migration != null) {
      migration
          .byFile(report)
          .values()
          .forEach(
              file -> {
                file.added().forEach(it -> entries.add(error(it, "new error")));
                file.removed().forEach(it -> entries.add(error(it, "error that goes away")));
                file.changes()
                    .forEach(
                        it ->
                            entries.add(
                                entry(
                                    it.on().symbol(),
                                    "changed declaration",
                                    "changed declaration",
                                    it.on().span(),
                                    javaOf(it.on()),
                                    Prose.rows(it),
                                    null)));
              });
    }
    report.slots.forEach(
        it ->
            entries.add(
                entry(
                    it.symbol(),
                    it.kind().name().toLowerCase(Locale.ROOT),
                    it.states(),
                    it.span(),
                    javaOf(it),
                    Prose.rows(it, report),
                    it.rule())));
    report.risks.forEach(
        it ->
            entries.add(
                entry(
                    Report.oneLine(it.span().text()),
                    it.sort().title + (it.symbol().isEmpty() ? "" : " in " + it.symbol()),
                    it.sort().title,
                    it.span(),
                    it.java(),
                    Prose.rows(it),
                    it.rule())));
    report.errors.stream()
        .filter(it -> migration == null || !migration.added().contains(it))
        .forEach(it -> entries.add(error(it, "error")));
    return object(
        "states",
        report.states().keySet(),
        "risks",
        report.sorts().keySet().stream().map(it -> it.title).toList(),
        "remark",
        migration != null
            ? Prose.summary(migration)
            : report.nullChecked
                ? ""
                : "strictNullChecks is off, so every type admits null and undefined.",
        "languages",
        Stream.of(Rule.Language.values()).map(it -> List.of(it.key(), it.title)).toList(),
        "aspects",
        Stream.of(Rule.Aspect.values()).map(it -> List.of(it.key, it.title)).toList(),
        "rules",
        JsonReport.rules(report),
        "entries",
        entries,
        "files",
        files);
  }

  private Listing.@Nullable Excerpt javaOf(Slot slot) {
    Slot.Target target = slot.java();
    return target == null ? null : report.listing.of(target, slot.span(), slot.symbol());
  }

  private Object error(Diagnostic error, String group) {
    String help = error.help();
    return entry(
        error.problem().code(),
        group,
        group,
        error.span(),
        null,
        Stream.concat(
                Stream.of(Page.Row.words("Message", error.message())),
                Stream.ofNullable(help).map(it -> Page.Row.words("Help", it)))
            .toList(),
        null);
  }

  private Object entry(
      String name,
      String kind,
      String group,
      @Nullable Span span,
      Listing.@Nullable Excerpt java,
      List<Page.Row> rows,
      @Nullable Rule rule) {
    return object(
        "name",
        name,
        "kind",
        kind,
        "group",
        group,
        "rule",
        rule == null ? null : rule.id(),
        "rows",
        rows.stream().map(it -> List.of(it.label(), it.text(), it.code() ? 1 : 0)).toList(),
        "ts",
        span == null ? null : range(span),
        "java",
        java == null
            ? null
            : List.of(
                number(java.file(), java.file(), () -> report.listing.text(java.file())),
                java.line(),
                java.start(),
                java.end()));
  }

  /** A file, a line and two columns: the first line of a place. */
  private Object range(Span span) {
    SourceFile file = span.file();
    int start = span.column() - 1;
    return List.of(
        number(file.path(), nameOf(file), file::text),
        span.line(),
        start,
        Math.min(start + span.end() - span.start(), file.line(span.line()).length()));
  }

  /** A page gets passed on, so it names no folder above its files. */
  private String nameOf(SourceFile file) {
    return file.isStandardInput() || !file.path().startsWith(root)
        ? report.nameOf(file)
        : root.relativize(file.path()).toString().replace(File.separatorChar, '/');
  }

  private static Path above(Path first, Path second) {
    Path parent = first.getParent();
    return second.startsWith(first) || parent == null ? first : above(parent, second);
  }

  private int number(Object key, String name, Supplier<String> text) {
    return numbers.computeIfAbsent(
        key,
        unused -> {
          files.add(object("name", name, "text", text.get()));
          return files.size() - 1;
        });
  }

  /** The page's policy lets only its own style and script take effect. */
  private static String hash(String text) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(
                  MessageDigest.getInstance("SHA-256")
                      .digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
