package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins each assertion, cast and definite assignment to its Java, and lists the added checks. */
final class RiskFinder {
  private final Translation translation;
  private final Decisions decisions;
  private final Listing listing;

  /** The checks that no assertion or cast has accounted for yet. */
  private final Map<Span, Set<Check>> checks = new LinkedHashMap<>();

  private final Map<SourceFile, NavigableMap<Integer, Integer>> written = new HashMap<>();
  private final Map<SourceFile, List<JavaClass>> classes = new HashMap<>();

  RiskFinder(Translation translation, Listing listing) {
    this.translation = translation;
    this.decisions = translation.decisions();
    this.listing = listing;
    decisions.checks().forEach((place, found) -> checks.put(place, EnumSet.copyOf(found)));
    decisions
        .expressions()
        .forEach(
            it ->
                written
                    .computeIfAbsent(it.file(), file -> new TreeMap<>())
                    .merge(it.start(), it.end(), Math::min));
    translation.plan().classes().values().stream()
        .filter(
            it ->
                it.form() instanceof Form.Statics
                    || (it.form() instanceof Form.Data data && data.kind() == Form.Kind.CLASS))
        .filter(listing::has)
        .forEach(
            it -> classes.computeIfAbsent(it.span().file(), file -> new ArrayList<>()).add(it));
  }

  List<Risk> find() {
    Set<SourceFile> inputs = new LinkedHashSet<>(translation.survey().inputs());
    List<Risk> risks = new ArrayList<>();
    for (SourceFile file :
        Stream.concat(inputs.stream(), written.keySet().stream()).distinct().toList()) {
      translation.survey().placesIn(file).stream()
          .filter(it -> !it.kind().declares())
          .map(this::of)
          .filter(it -> inputs.contains(file) || it.rule() != Rule.UNTRANSLATED_CODE)
          .forEach(risks::add);
    }
    checks.forEach(
        (place, left) ->
            left.stream().flatMap(it -> Stream.ofNullable(added(place, it))).forEach(risks::add));
    risks.sort(Comparator.comparing(Risk::span, Report.BY_PLACE));
    return risks;
  }

  private Risk of(Place place) {
    Decisions.Holder holder =
        place.kind() != Kind.DEFINITE
            ? null
            : decisions.holders().stream()
                .filter(
                    it ->
                        it.key().equals(place.name())
                            && (it.span().contains(place.span())
                                || place.span().contains(it.span()))
                            && listing.has(it.owner()))
                .findFirst()
                .orElse(null);
    if (translation.stubAround(place.span()) != null
        || (place.kind() == Kind.DEFINITE ? holder == null : !isWritten(place.span()))) {
      Span stub = translation.stubAround(place.span());
      Diagnostic error =
          stub != null ? translation.errorIn(stub) : translation.errorAround(place.span());
      return risk(
          place,
          null,
          Rule.UNTRANSLATED_CODE,
          error == null ? List.of() : List.of(Report.cite(error)));
    } else if (holder != null) {
      Listing.Excerpt local = listing.statementAround(holder.span());
      Slot.Target field =
          new Slot.Target(
              holder.owner(),
              Slot.Holding.FIELD,
              holder.name(),
              holder.name(),
              -1,
              holder.type(),
              true);
      boolean checked =
          holder.type().state() == NullState.NULLABLE_OPTIONAL && !holder.use().optional();
      return risk(
          place,
          local != null && local.code().contains(holder.name())
              ? local
              : listing.of(field, place.span(), place.symbol()),
          checked ? Rule.DEFINITE : Rule.DEFINITE_DEFAULT,
          List.of());
    }
    return place.kind() == Kind.ASSERTION ? assertion(place) : cast(place);
  }

  private Risk assertion(Place place) {
    Span operand = place.context();
    Rule rule =
        take(operand, Check.NOTHING)
            ? Rule.ASSERTED_NOTHING
            : take(operand, Check.PRESENCE) ? Rule.ASSERTION : Rule.NEEDLESS_ASSERTION;
    return risk(place, javaAt(operand), rule, List.of());
  }

  /** A cast to {@code any} leaves its operand to be converted where it goes. */
  private Risk cast(Place place) {
    Set<Check> own = Objects.requireNonNullElse(checks.remove(place.span()), Set.of());
    Span operand = place.context();
    Rule rule =
        own.contains(Check.NOTHING) || (own.isEmpty() && take(operand, Check.NOTHING))
            ? Rule.ASSERTED_NOTHING
            : take(operand, Check.JSON)
                ? Rule.JSON_CAST
                : own.contains(Check.VIEW)
                    ? Rule.VIEW_CAST
                    : own.contains(Check.ERASED)
                        ? Rule.ERASED_CAST
                        : own.contains(Check.TYPE) || own.contains(Check.INTEGER)
                            ? Rule.CHECKED_CAST
                            : own.contains(Check.SUBCLASS)
                                ? Rule.CLASS_CAST
                                : own.contains(Check.CONSTANT)
                                    ? Rule.ENUM_CAST
                                    : own.contains(Check.PRESENCE)
                                        ? Rule.NULL_CAST
                                        : Rule.UNCHECKED_CAST;
    // The statements of a view have the place of the cast itself, so the one around it is looked
    // for.
    Span cast = place.span();
    Listing.Excerpt around =
        rule != Rule.VIEW_CAST
            ? null
            : listing.statementAround(
                new Span(cast.file(), Math.max(0, cast.start() - 1), cast.end()));
    return risk(place, around == null ? javaAt(cast) : around, rule, List.of());
  }

  /** Null for what narrowing has proved, and for a check that was only written on trial. */
  private @Nullable Risk added(Span place, Check check) {
    Rule rule =
        switch (check) {
          case PRESENCE -> Rule.PRESENCE_CHECK;
          case ELEMENT -> Rule.ELEMENT_CHECK;
          case NOTHING -> Rule.SMUGGLED_NOTHING;
          case TYPE, JSON -> Rule.TYPE_CHECK;
          case INTEGER -> Rule.INTEGER_CHECK;
          case WRITE -> Rule.WRITE_CHECK;
          case SUBCLASS, CONSTANT, VIEW, ERASED -> null;
        };
    Listing.Excerpt java =
        rule == null ? null : check == Check.JSON ? listing.statementAround(place) : checkAt(place);
    if (java == null && check == Check.ELEMENT) {
      // A list checks its index by itself, and names no place.
      java = listing.statementAround(place);
    }
    return rule == null || java == null
        ? null
        : new Risk(
            Risk.Sort.ADDED_CHECK,
            translation.survey().ownerOf(place),
            place,
            null,
            java,
            rule,
            List.of());
  }

  private Risk risk(Place place, Listing.@Nullable Excerpt java, Rule rule, List<String> notes) {
    Risk.Sort sort =
        place.kind() == Kind.ASSERTION
            ? Risk.Sort.ASSERTION
            : place.kind() == Kind.CAST ? Risk.Sort.CAST : Risk.Sort.DEFINITE_ASSIGNMENT;
    Meaning meaning = translation.survey().meaningOf(place);
    return new Risk(
        sort,
        place.symbol(),
        place.span(),
        meaning.certainty() == Certainty.UNDECIDED ? null : meaning.text(),
        java,
        rule,
        notes);
  }

  private boolean take(Span place, Check check) {
    Set<Check> found = checks.get(place);
    return found != null && found.remove(check);
  }

  /** Whether any expression inside it has become Java. */
  private boolean isWritten(Span place) {
    NavigableMap<Integer, Integer> ends = written.get(place.file());
    return ends != null
        && ends.subMap(place.start(), place.end()).values().stream()
            .anyMatch(end -> end <= place.end());
  }

  private Listing.@Nullable Excerpt javaAt(Span place) {
    Listing.Excerpt check = checkAt(place);
    return check != null ? check : listing.statementAround(place);
  }

  private Listing.@Nullable Excerpt checkAt(Span place) {
    return listing.checkAt(place, classes.getOrDefault(place.file(), List.of()));
  }
}
