package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a report into words, for a page of any kind. */
final class Prose {
  private final Report report;
  private final Page page;

  private Prose(Report report, Page page) {
    this.report = report;
    this.page = page;
  }

  static String write(Report report, Page page) {
    Prose prose = new Prose(report, page);
    Migration migration = report.migration;
    if (migration == null) {
      prose.explanation();
    } else {
      prose.migration(migration);
    }
    return page.text();
  }

  private void explanation() {
    page.paragraph(
        tally(
            count(report.slots.size(), "declaration"),
            report.states().entrySet().stream().map(it -> it.getValue() + " " + it.getKey())));
    page.paragraph(
        tally(
            count(report.risks.size(), "place") + " that TypeScript does not check",
            report.sorts().entrySet().stream().map(it -> count(it.getValue(), it.getKey().title))));
    if (!report.nullChecked) {
      page.paragraph("strictNullChecks is off, so every type admits null and undefined.");
    }
    section(
        "Declarations",
        report.slots,
        it ->
            page.item(
                it.symbol(),
                it.kind().name().toLowerCase(Locale.ROOT) + " at " + place(it.span()),
                rows(it, report)));
    section(
        "Unchecked places",
        report.risks,
        it ->
            page.item(
                Report.oneLine(it.span().text()),
                it.sort().title
                    + (it.symbol().isEmpty() ? "" : " in " + it.symbol())
                    + " at "
                    + place(it.span()),
                rows(it)));
    section("Errors", report.errors, it -> error(it, "error"));
    section("Rules", report.rules(), this::rule);
  }

  private <T> void section(String title, Collection<T> items, Consumer<T> write) {
    if (!items.isEmpty()) {
      page.heading(title);
      items.forEach(write);
    }
  }

  static List<Page.Row> rows(Slot slot, Report report) {
    List<Page.Row> rows = new ArrayList<>();
    String written = slot.written();
    Slot.Target target = slot.java();
    rows.add(
        written == null
            ? Page.Row.words(
                "Written",
                slot.kind() == Kind.RESULT
                    ? "no type: it is inferred"
                    : "not by itself: it is inferred, computed, or part of another type")
            : Page.Row.code("Written", written));
    rows.add(
        slot.meaning().certainty() == Certainty.UNDECIDED
            ? Page.Row.words("Evaluated", "cannot be decided")
            : Page.Row.code("Evaluated", slot.meaning().text()));
    rows.add(Page.Row.words("Admits", slot.admits()));
    if (target != null) {
      rows.add(Page.Row.code("Java", report.java.declaration(slot, target)));
    }
    if (target != null && !slot.rule().isOpen()) {
      rows.add(Page.Row.code("Kotlin", report.neighbours.kotlin(slot, target)));
      rows.add(Page.Row.code("C#", report.neighbours.csharp(slot, target)));
    }
    return withRule(rows, slot.rule(), slot.notes());
  }

  static List<Page.Row> rows(Risk risk) {
    List<Page.Row> rows = new ArrayList<>();
    String type = risk.type();
    Listing.Excerpt java = risk.java();
    if (type != null) {
      rows.add(
          Page.Row.code(risk.sort() == Risk.Sort.DEFINITE_ASSIGNMENT ? "Type" : "Operand", type));
    }
    if (java != null) {
      rows.add(Page.Row.code("Java", java.code()));
    }
    return withRule(rows, risk.rule(), risk.notes());
  }

  private static List<Page.Row> withRule(List<Page.Row> rows, Rule rule, List<String> notes) {
    rows.add(Page.Row.words("Rule", rule.id()));
    notes.forEach(it -> rows.add(Page.Row.words("Note", it)));
    return rows;
  }

  private void rule(Rule rule) {
    List<Page.Row> rows = new ArrayList<>();
    for (Rule.Language language : Rule.Language.values()) {
      String label = language.title;
      for (Map.Entry<Rule.Aspect, String> said : rule.in(language).entrySet()) {
        String title = said.getKey().title;
        rows.add(
            Page.Row.words(
                label,
                Character.toUpperCase(title.charAt(0))
                    + title.substring(1)
                    + ": "
                    + said.getValue()));
        label = "";
      }
    }
    page.item(rule.id(), rule.reason(), rows);
  }

  private void error(Diagnostic error, String what) {
    Span span = error.span();
    List<Page.Row> rows = new ArrayList<>(List.of(Page.Row.words("Message", error.message())));
    if (span != null) {
      rows.add(Page.Row.code("Line", Report.oneLine(span.file().line(span.line()))));
    }
    String help = error.help();
    if (help != null) {
      rows.add(Page.Row.words("Help", help));
    }
    page.item(error.problem().code(), what + (span == null ? "" : " at " + place(span)), rows);
  }

  private void migration(Migration migration) {
    page.paragraph(summary(migration));
    migration
        .byFile(report)
        .forEach(
            (name, file) -> {
              page.heading(name);
              file.added().forEach(it -> error(it, "new error"));
              file.removed().forEach(it -> error(it, "error that goes away"));
              file.changes()
                  .forEach(
                      it ->
                          page.item(
                              it.on().symbol(),
                              it.on().kind().name().toLowerCase(Locale.ROOT)
                                  + " at "
                                  + place(it.on().span()),
                              rows(it)));
              if (file.tightened() > 0) {
                page.paragraph(others(file.tightened()));
              }
            });
  }

  static String summary(Migration migration) {
    return "Turning strictNullChecks on adds "
        + count(migration.added().size(), "error")
        + ", removes "
        + migration.removed().size()
        + ", and changes "
        + count(migration.changes().size(), "declaration")
        + ".";
  }

  static String others(long tightened) {
    return count(tightened, "declaration")
        + " will no longer admit null or undefined, and can stay as written.";
  }

  static List<Page.Row> rows(Migration.Change change) {
    List<Page.Row> rows =
        new ArrayList<>(
            List.of(
                Page.Row.code("Off", change.off().meaning().text()),
                Page.Row.code("On", change.on().meaning().text())));
    String off = change.javaOff();
    String on = change.javaOn();
    if (off != null && on != null && !off.equals(on)) {
      rows.add(Page.Row.code("Java off", off));
      rows.add(Page.Row.code("Java on", on));
    }
    rows.add(Page.Row.words("To do", change.advice()));
    return rows;
  }

  private String place(Span span) {
    return report.nameOf(span.file()) + ":" + span.line() + ":" + span.column();
  }

  private static String tally(String whole, Stream<String> parts) {
    String listed = parts.collect(Collectors.joining(", "));
    return whole + (listed.isEmpty() ? "." : ": " + listed + ".");
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
