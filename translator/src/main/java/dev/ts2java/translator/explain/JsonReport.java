package dev.ts2java.translator.explain;

import static dev.ts2java.translator.explain.JsonText.object;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.State;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report for programs. Its fields are documented, and later releases only add to them. */
final class JsonReport {
  private static final int VERSION = 1;

  private final Report report;

  private JsonReport(Report report) {
    this.report = report;
  }

  static String write(Report report) {
    JsonReport json = new JsonReport(report);
    Migration migration = report.migration;
    return JsonText.of(migration == null ? json.explanation() : json.migration(migration), true)
        + "\n";
  }

  private Object explanation() {
    return object(
        "version",
        VERSION,
        "strictNullChecks",
        report.nullChecked,
        "declarations",
        report.slots.stream().map(this::slot).toList(),
        "unchecked",
        report.risks.stream().map(this::risk).toList(),
        "errors",
        errors(report.errors),
        "rules",
        rules(report));
  }

  private Object slot(Slot slot) {
    Slot.Target target = slot.java();
    boolean open = target == null || slot.rule().isOpen();
    Map<String, @Nullable Object> json =
        placed(slot.span(), "symbol", slot.symbol(), "kind", idOf(slot.kind()));
    json.putAll(
        object(
            "written",
            slot.written(),
            "evaluated",
            evaluated(slot),
            "admits",
            admits(slot.meaning()),
            "java",
            target == null ? null : java(slot, target),
            "kotlin",
            target == null || open ? null : report.neighbours.kotlin(slot, target),
            "csharp",
            target == null || open ? null : report.neighbours.csharp(slot, target),
            "rule",
            slot.rule().id(),
            "notes",
            slot.notes()));
    return json;
  }

  private static @Nullable String evaluated(Slot slot) {
    return slot.meaning().certainty() == Certainty.UNDECIDED ? null : slot.meaning().text();
  }

  /** Null stands for a state that a missing name or a type argument decides. */
  private static Object admits(Meaning meaning) {
    boolean open =
        meaning.certainty() == Certainty.UNDECIDED || meaning.certainty() == Certainty.VARIABLE;
    Map<String, @Nullable Object> admits = new LinkedHashMap<>();
    for (State state : State.values()) {
      admits.put(
          idOf(state),
          open && state != State.ABSENT && !meaning.has(state)
              ? null
              : (Object) meaning.has(state));
    }
    return admits;
  }

  private Object java(Slot slot, Slot.Target target) {
    Listing.Excerpt at = report.listing.of(target, slot.span(), slot.symbol());
    String member = target.member();
    return object(
        "class",
        target.owner().name().canonical(),
        "as",
        idOf(target.holding()),
        "member",
        "".equals(member) ? "<init>" : member,
        "position",
        target.position() < 0 ? null : (Object) target.position(),
        "type",
        report.java.type(slot, target),
        "declaration",
        report.java.declaration(slot, target),
        "file",
        at.file(),
        "line",
        at.line());
  }

  private Object risk(Risk risk) {
    Listing.Excerpt at = risk.java();
    Map<String, @Nullable Object> json =
        placed(risk.span(), "symbol", risk.symbol(), "kind", idOf(risk.sort()));
    json.putAll(
        object(
            "code",
            Report.oneLine(risk.span().text()),
            "type",
            risk.type(),
            "java",
            at == null ? null : object("code", at.code(), "file", at.file(), "line", at.line()),
            "rule",
            risk.rule().id(),
            "notes",
            risk.notes()));
    return json;
  }

  private Object errors(List<Diagnostic> errors) {
    return errors.stream()
        .map(it -> placed(it.span(), "code", it.problem().code(), "message", it.message()))
        .toList();
  }

  static Object rules(Report report) {
    Map<String, Object> rules = new LinkedHashMap<>();
    for (Rule rule : report.rules()) {
      Map<String, @Nullable Object> json = object("reason", rule.reason());
      for (Rule.Language language : Rule.Language.values()) {
        Map<String, String> said = new LinkedHashMap<>();
        rule.in(language).forEach((aspect, words) -> said.put(aspect.key, words));
        json.put(language.key(), said);
      }
      rules.put(rule.id(), json);
    }
    return rules;
  }

  private Object migration(Migration migration) {
    return object(
        "version",
        VERSION,
        "files",
        migration.byFile(report).entrySet().stream()
            .map(
                it ->
                    object(
                        "file",
                        it.getKey(),
                        "errorsAdded",
                        errors(it.getValue().added()),
                        "errorsRemoved",
                        errors(it.getValue().removed()),
                        "declarations",
                        it.getValue().changes().stream().map(this::change).toList(),
                        "otherDeclarations",
                        it.getValue().tightened()))
            .toList());
  }

  private Object change(Migration.Change change) {
    Map<String, @Nullable Object> json =
        placed(
            change.on().span(), "symbol", change.on().symbol(), "kind", idOf(change.on().kind()));
    json.putAll(
        object(
            "change",
            idOf(change.cause()),
            "off",
            object("evaluated", evaluated(change.off()), "java", change.javaOff()),
            "on",
            object("evaluated", evaluated(change.on()), "java", change.javaOn()),
            "advice",
            change.advice()));
    return json;
  }

  private Map<String, @Nullable Object> placed(@Nullable Span span, Object... first) {
    Map<String, @Nullable Object> json = object(first);
    json.putAll(
        span == null
            ? object("file", null, "line", null, "column", null)
            : object(
                "file", report.nameOf(span.file()), "line", span.line(), "column", span.column()));
    return json;
  }

  private static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
