package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.java.Decisions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the properties, parameters and results, and gives each its rule and its notes. */
final class Slots {
  private final Translation translation;
  private final Survey survey;
  private final List<Slot> all = new ArrayList<>();

  /** Those of a type stay together, with the inherited ones, at the place of the type. */
  private final IdentityHashMap<Slot, Span> homes = new IdentityHashMap<>();

  private final Set<Place> covered = new HashSet<>();
  private final Map<SourceFile, Map<Span, Place>> properties = new HashMap<>();

  private Slots(Translation translation) {
    this.translation = translation;
    this.survey = translation.survey();
  }

  static List<Slot> of(Translation translation, Listing listing, Symbols symbols) {
    Slots slots = new Slots(translation);
    new ModelSlots(translation, listing, symbols, slots).find();
    new CodeSlots(translation, listing, slots).find();
    return slots.all.stream()
        .sorted(
            Comparator.comparing(it -> slots.homes.getOrDefault(it, it.span()), Report.BY_PLACE))
        .toList();
  }

  /** The property that a span is, or is the name of. */
  @Nullable Place propertyAt(Span span) {
    return properties
        .computeIfAbsent(
            span.file(),
            file -> {
              Map<Span, Place> found = new HashMap<>();
              survey.placesIn(file).stream()
                  .filter(it -> it.kind() == Kind.PROPERTY)
                  .forEach(
                      it -> {
                        found.put(it.span(), it);
                        found.put(it.context(), it);
                      });
              return found;
            })
        .get(span);
  }

  void cover(Place place) {
    covered.add(place);
  }

  boolean covers(Place place) {
    return covered.contains(place);
  }

  /** One that stands at the place of its type, and not at its own. */
  void add(Slot slot, Span home) {
    homes.put(slot, home);
    all.add(slot);
  }

  void add(Slot slot) {
    all.add(slot);
  }

  /** A {@code model}'s property is guarded by its constructor, and is read from JSON. */
  Slot withJava(
      Place place,
      String symbol,
      @Nullable TypeUse use,
      Meaning meaning,
      Slot.Target target,
      boolean model) {
    cover(place);
    Rule rule = SlotRules.of(target, meaning, model, survey.nullChecked());
    List<String> notes = new ArrayList<>();
    Span stub = translation.stubAround(place.span());
    Diagnostic error = translation.errorIn(stub == null ? place.span() : stub);
    Decisions.Routine routine = translation.decisions().routineAt(place.context());
    if (!symbol.startsWith(place.owner().replaceFirst("\\..*", "") + ".")) {
      notes.add("It is written as " + place.symbol() + ".");
    }
    if (stub != null) {
      notes.add("The body is not translated, so this is the type in a method that only throws.");
    }
    if (error != null) {
      notes.add(Report.cite(error));
    }
    if (SlotRules.isWider(target, meaning, rule)) {
      notes.add(
          "The Java admits more, since it has the type of a member that it overrides or implements.");
    }
    // A parameter with a default before a required one cannot be left out.
    if (place.kind() == Kind.PARAMETER
        && meaning.has(State.ABSENT)
        && target.member() != null
        && (routine == null || target.position() >= routine.signature().required())) {
      notes.add("An overload leaves it out.");
    }
    return new Slot(
        place.kind(), symbol, place.span(), written(place), meaning, use, target, rule, notes);
  }

  Slot withoutJava(Place place) {
    Meaning meaning = survey.meaningOf(place);
    Span stub = translation.stubAround(place.span());
    Diagnostic inside =
        translation.errorIn(
            stub != null ? stub : place.kind() == Kind.PROPERTY ? place.span() : place.context());
    Diagnostic error = inside != null ? inside : translation.errorAround(place.span());
    Rule rule =
        meaning.certainty() == Certainty.UNDECIDED
            ? Rule.UNDECIDED
            : error != null || stub != null
                ? Rule.UNTRANSLATED
                : place.kind() == Kind.PROPERTY
                        && !meaning.has(State.VALUE)
                        && !meaning.has(State.NULL)
                    ? Rule.IMPOSSIBLE_PROPERTY
                    : Rule.NO_DECLARATION;
    return new Slot(
        place.kind(),
        place.symbol(),
        place.span(),
        written(place),
        meaning,
        null,
        null,
        rule,
        error == null ? List.of() : List.of(Report.cite(error)));
  }

  /** The whole declaration, so that a {@code ?} or a default shows. */
  private static @Nullable String written(Place place) {
    return place.kind() == Kind.RESULT && place.type() == null ? null : written(place.span());
  }

  static String written(Span declaration) {
    return Report.oneLine(declaration.text()).replaceFirst("[;,]$", "");
  }
}
