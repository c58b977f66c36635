package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an explanation says, in no format yet. */
public final class Report {
  static final Comparator<Span> BY_PLACE =
      Comparator.comparing((Span it) -> it.file().toString()).thenComparingInt(Span::start);

  /** Comments, and the strings that only seem to hold one. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(\"[^\"\\n]*+\"|'[^'\\n]*+'|`[^`]*+`)|/\\*.*?\\*/|//[^\\n]*+", Pattern.DOTALL);

  private static final int WIDTH = 120;

  final List<Slot> slots;
  final List<Risk> risks;
  final List<Diagnostic> errors;
  final boolean nullChecked;
  final Listing listing;
  final JavaText java;
  final Neighbours neighbours;

  /** What changes with {@code strictNullChecks}, where that is asked. */
  final @Nullable Migration migration;

  private final Translation translation;
  private final Map<String, String> aliases;
  private final Path folder;

  private Report(
      Translation translation,
      Listing listing,
      Map<String, String> aliases,
      Path folder,
      List<Slot> slots,
      List<Risk> risks,
      List<Diagnostic> errors,
      @Nullable Migration migration) {
    this.translation = translation;
    this.listing = listing;
    this.aliases = aliases;
    this.folder = folder;
    this.slots = slots;
    this.risks = risks;
    this.errors = errors;
    this.migration = migration;
    this.nullChecked = translation.survey().nullChecked();
    this.java = new JavaText(translation.plan());
    this.neighbours = new Neighbours(java);
  }

  /** Files below the folder are named from there. */
  public static Report of(Translation translation, Path folder) {
    Listing listing = new Listing(translation.code(), translation.decisions());
    Symbols symbols = new Symbols(translation.model(), translation.plan());
    return new Report(
        translation,
        listing,
        symbols.aliases(),
        folder,
        Slots.of(translation, listing, symbols),
        new RiskFinder(translation, listing).find(),
        translation.errors().stream().sorted(Diagnostic.BY_PLACE).toList(),
        null);
  }

  /** With what differs from the same program without null checks. */
  public Report comparedWith(Report lax) {
    return new Report(
        translation, listing, aliases, folder, slots, risks, errors, Migration.between(lax, this));
  }

  /**
   * Only what these names pick, with the errors inside it. A name that picks nothing is reported.
   */
  public Report only(List<String> names, Diagnostics diagnostics) {
    Set<String> all =
        Stream.concat(slots.stream().map(Slot::symbol), risks.stream().map(Risk::symbol))
            .collect(Collectors.toCollection(TreeSet::new));
    Predicate<String> any = it -> false;
    for (String name : names) {
      Predicate<String> picks = Symbols.picking(name, all, aliases);
      if (all.stream().noneMatch(picks)) {
        Set<String> known = new TreeSet<>(all);
        all.forEach(it -> known.add(it.replaceFirst("\\.[^.]*$", "")));
        diagnostics.report(
            Problem.NOTHING_SELECTED.at(null, "symbol", name, Nearest.suggestion(name, known)));
      }
      any = any.or(picks);
    }
    Predicate<String> picked = any;
    Predicate<Diagnostic> inside =
        it -> it.span() != null && picked.test(translation.survey().ownerOf(it.span()));
    return new Report(
        translation,
        listing,
        aliases,
        folder,
        slots.stream().filter(it -> picked.test(it.symbol())).toList(),
        risks.stream().filter(it -> picked.test(it.symbol())).toList(),
        errors.stream().filter(inside).toList(),
        migration == null ? null : migration.only(picked, inside));
  }

  public boolean isEmpty() {
    return slots.isEmpty() && risks.isEmpty();
  }

  public String asText() {
    return Prose.write(this, new TextPage());
  }

  public String asMarkdown() {
    return Prose.write(this, new MarkdownPage());
  }

  public String asJson() {
    return JsonReport.write(this);
  }

  public String asHtml() {
    return HtmlReport.write(this);
  }

  /** How many declarations each set of states has. */
  Map<String, Long> states() {
    Map<String, Long> counts = new LinkedHashMap<>();
    Stream.of(
            "required",
            "nullable",
            "optional",
            "optional and nullable",
            "generic",
            "anything",
            "no value",
            "undecided")
        .forEach(it -> counts.put(it, 0L));
    slots.forEach(it -> counts.merge(it.states(), 1L, Long::sum));
    counts.values().removeIf(it -> it == 0);
    return counts;
  }

  Map<Risk.Sort, Long> sorts() {
    return risks.stream()
        .collect(
            Collectors.groupingBy(
                Risk::sort, () -> new EnumMap<>(Risk.Sort.class), Collectors.counting()));
  }

  Set<Rule> rules() {
    return Stream.concat(slots.stream().map(Slot::rule), risks.stream().map(Risk::rule))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Rule.class)));
  }

  String nameOf(SourceFile file) {
    return file.isStandardInput() || !file.path().startsWith(folder)
        ? file.toString()
        : folder.relativize(file.path()).toString().replace(File.separatorChar, '/');
  }

  static String cite(Diagnostic error) {
    Span span = error.span();
    return error.problem().code()
        + (span == null ? "" : " in line " + span.line())
        + ": "
        + error.message();
  }

  /** Source without its comments and line ends, and cut short where it is long. */
  static String oneLine(String source) {
    String line =
        COMMENT
            .matcher(source)
            .replaceAll(it -> it.group(1) == null ? " " : "$1")
            .replaceAll("\\s+", " ")
            .strip();
    return line.codePointCount(0, line.length()) <= WIDTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, WIDTH - 3)) + "...";
  }
}
