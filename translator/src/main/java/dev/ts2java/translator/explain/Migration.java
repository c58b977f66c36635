package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between {@code strictNullChecks} off and on.
 *
 * @param tightened the other declarations, which only stop admitting null and undefined
 */
record Migration(
    List<Diagnostic> added, List<Diagnostic> removed, List<Change> changes, List<Slot> tightened) {
  /** Why a declaration differs. */
  enum Cause {
    /** The code puts a nothing there that its type does not admit. */
    NEEDS_WIDER_TYPE,
    /** Its null or undefined was ignored, and is not any more. */
    NOW_ENFORCED,
    /** Its type is inferred otherwise. */
    INFERRED_OTHERWISE
  }

  /** One declaration, with its Java type either way. */
  record Change(
      Cause cause,
      Slot off,
      Slot on,
      @Nullable String javaOff,
      @Nullable String javaOn,
      String advice) {}

  /** What one file has of it. */
  record InFile(
      List<Diagnostic> added, List<Diagnostic> removed, List<Change> changes, long tightened) {}

  static Migration between(Report lax, Report strict) {
    Map<List<Object>, Slot> before = new HashMap<>();
    lax.slots.forEach(
        it -> {
          before.put(keyOf(it, it.symbol()), it);
          before.putIfAbsent(keyOf(it, ""), it);
        });
    List<Change> changes = new ArrayList<>();
    List<Slot> tightened = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Slot on : strict.slots) {
      Slot off = before.getOrDefault(keyOf(on, on.symbol()), before.get(keyOf(on, "")));
      // A property that types inherit is written once, and so is changed once.
      if (off == null || !seen.add(keyOf(on, on.meaning().text()))) {
        continue;
      }
      Change change = change(off, on, javaOf(off, lax), javaOf(on, strict));
      if (change != null) {
        changes.add(change);
      } else if (!off.meaning().admits().equals(on.meaning().admits())
          && on.rule() != Rule.NO_VALUE) {
        tightened.add(on);
      }
    }
    return new Migration(onlyIn(strict, lax), onlyIn(lax, strict), changes, tightened);
  }

  private static @Nullable Change change(
      Slot off, Slot on, @Nullable String javaOff, @Nullable String javaOn) {
    Meaning meaning = on.meaning();
    TypeUse inferred = meaning.certainty() == Certainty.KNOWN ? off.lowered() : null;
    boolean optional = meaning.has(State.UNDEFINED) || meaning.has(State.ABSENT);
    String missing =
        inferred == null
            ? ""
            : nothings(
                inferred.nullable() && !meaning.has(State.NULL),
                inferred.optional() && !optional,
                " | ");
    String declared =
        meaning.certainty() == Certainty.ANYTHING || on.rule() == Rule.NO_VALUE
            ? ""
            : nothings(meaning.has(State.NULL), optional, " and ");
    if (!missing.isEmpty()) {
      return new Change(
          Cause.NEEDS_WIDER_TYPE,
          off,
          on,
          javaOff,
          javaOn,
          "The code gives it "
              + missing.replace("|", "or")
              + ", or tests for that. Add '| "
              + missing
              + "' to its type, or stop doing so.");
    } else if (!declared.isEmpty()) {
      return new Change(
          Cause.NOW_ENFORCED,
          off,
          on,
          javaOff,
          javaOn,
          "Each use has to allow for " + declared + ".");
    }
    return off.meaning().text().equals(meaning.text())
        ? null
        : new Change(
            Cause.INFERRED_OTHERWISE,
            off,
            on,
            javaOff,
            javaOn,
            "Its type is inferred otherwise. Write the one that you mean.");
  }

  private static String nothings(boolean isNull, boolean undefined, String between) {
    return (isNull ? "null" : "")
        + (isNull && undefined ? between : "")
        + (undefined ? "undefined" : "");
  }

  private static @Nullable String javaOf(Slot slot, Report report) {
    Slot.Target target = slot.java();
    return target == null ? null : report.java.type(slot, target);
  }

  /** Each side has read the files for itself. */
  private static List<Object> keyOf(Slot slot, String detail) {
    return List.of(slot.kind(), detail, slot.span().file().path(), slot.span().start());
  }

  /** What only our translation refuses is no matter of strictness. */
  private static List<Diagnostic> onlyIn(Report report, Report other) {
    Set<List<Object>> theirs =
        other.errors.stream().map(Migration::keyOf).collect(Collectors.toSet());
    return report.errors.stream()
        .filter(
            it ->
                it.span() != null
                    && it.problem().code().startsWith("TS")
                    && !theirs.contains(keyOf(it)))
        .toList();
  }

  private static List<Object> keyOf(Diagnostic error) {
    Span span = error.span();
    return span == null
        ? List.of()
        : List.of(error.problem().code(), span.file().path(), span.start());
  }

  Migration only(Predicate<String> symbols, Predicate<Diagnostic> errors) {
    return new Migration(
        added.stream().filter(errors).toList(),
        removed.stream().filter(errors).toList(),
        changes.stream().filter(it -> symbols.test(it.on().symbol())).toList(),
        tightened.stream().filter(it -> symbols.test(it.symbol())).toList());
  }

  /** By the names of the files, those with the most new errors last. */
  Map<String, InFile> byFile(Report report) {
    Map<String, List<Diagnostic>> more =
        grouped(added, it -> Objects.requireNonNull(it.span()), report);
    Map<String, List<Diagnostic>> fewer =
        grouped(removed, it -> Objects.requireNonNull(it.span()), report);
    Map<String, List<Change>> changed = grouped(changes, it -> it.on().span(), report);
    Map<String, List<Slot>> others = grouped(tightened, Slot::span, report);
    Map<String, InFile> files = new LinkedHashMap<>();
    Stream.of(more, fewer, changed, others)
        .flatMap(it -> it.keySet().stream())
        .sorted(
            Comparator.comparingInt((String it) -> more.getOrDefault(it, List.of()).size())
                .thenComparing(Comparator.naturalOrder()))
        .forEach(
            it ->
                files.put(
                    it,
                    new InFile(
                        more.getOrDefault(it, List.of()),
                        fewer.getOrDefault(it, List.of()),
                        changed.getOrDefault(it, List.of()),
                        others.getOrDefault(it, List.of()).size())));
    return files;
  }

  private static <T> Map<String, List<T>> grouped(
      List<T> items, Function<T, Span> place, Report report) {
    return items.stream()
        .sorted(Comparator.comparing(place, Report.BY_PLACE))
        .collect(Collectors.groupingBy(it -> report.nameOf(place.apply(it).file())));
  }
}
