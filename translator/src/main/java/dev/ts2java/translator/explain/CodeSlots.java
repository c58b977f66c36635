package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Joins each field, parameter and result to what the emitter has written for it, if anything. */
final class CodeSlots {
  private final Translation translation;
  private final Survey survey;
  private final Decisions decisions;
  private final Listing listing;
  private final Slots slots;

  CodeSlots(Translation translation, Listing listing, Slots slots) {
    this.translation = translation;
    this.survey = translation.survey();
    this.decisions = translation.decisions();
    this.listing = listing;
    this.slots = slots;
  }

  /** Of a file that is only imported, what has no Java is left out. */
  void find() {
    decisions.holders().forEach(this::ofField);
    Set<SourceFile> inputs = Set.copyOf(survey.inputs());
    Stream<SourceFile> modules = translation.model().modules().stream().map(it -> it.file().file());
    for (SourceFile file : Stream.concat(survey.inputs().stream(), modules).distinct().toList()) {
      for (Place place : survey.placesIn(file)) {
        if (place.kind().declares()
            && !slots.covers(place)
            && !ofFunction(place)
            && inputs.contains(file)) {
          slots.add(slots.withoutJava(place));
        }
      }
    }
  }

  /** A field that others can see is shown by its accessor, which has the field's place. */
  private void ofField(Decisions.Holder field) {
    Place place = slots.propertyAt(field.span());
    if (place != null) {
      boolean mutable = !place.span().text().matches("(?s)(\\w+\\s+)*readonly\\s.*");
      Decisions.Routine accessor = decisions.routineAt(field.span());
      JavaType shown = accessor == null ? null : accessor.signature().result();
      Slot.Target target =
          new Slot.Target(
              field.owner(),
              shown == null ? Slot.Holding.FIELD : Slot.Holding.ACCESSOR,
              field.name(),
              field.name(),
              -1,
              shown == null ? field.type() : shown,
              mutable);
      slots.add(
          slots.withJava(
              place,
              place.symbol(),
              field.use(),
              survey.meaningOf(field.use(), Kind.PROPERTY, place),
              target,
              false));
    }
  }

  /** False where no function has been written for it. An abstract property is a method. */
  private boolean ofFunction(Place place) {
    Decisions.Routine routine =
        decisions.routineAt(place.kind() == Kind.PROPERTY ? place.span() : place.context());
    if (routine == null
        || !listing.has(routine.owner())
        || place.position() >= routine.signature().parameters().size()) {
      return false;
    }
    List<Function.Parameter> parameters = routine.function().parameters();
    TypeUse use =
        place.kind() != Kind.PARAMETER
            ? routine.function().result()
            : place.position() < parameters.size()
                ? parameters.get(place.position()).variable().type()
                : null;
    slots.add(
        slots.withJava(
            place, place.symbol(), use, survey.meaningOf(place), targetIn(routine, place), false));
    return true;
  }

  private static Slot.Target targetIn(Decisions.Routine routine, Place place) {
    Signature signature = routine.signature();
    List<Local> parameters = routine.parameters();
    List<String> names = parameters == null ? null : parameters.stream().map(Local::name).toList();
    String member = names == null ? null : signature.name();
    int position = place.position();
    if (place.kind() == Kind.PARAMETER) {
      return new Slot.Target(
          routine.owner(),
          Slot.Holding.PARAMETER,
          member,
          names == null ? Spelling.inCode(place.name()) : names.get(position),
          position,
          signature.parameters().get(position),
          false);
    }
    String name =
        member != null ? member : Spelling.inCode(place.owner().replaceFirst(".*\\.", ""));
    return new Slot.Target(
        routine.owner(),
        place.kind() == Kind.RESULT ? Slot.Holding.RESULT : Slot.Holding.ACCESSOR,
        member,
        name,
        -1,
        signature.result(),
        false);
  }
}
