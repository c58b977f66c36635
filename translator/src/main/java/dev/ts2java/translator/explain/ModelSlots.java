package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the members of each type to the accessors and methods that the plan has for them. */
final class ModelSlots {
  private final Translation translation;
  private final Survey survey;
  private final Listing listing;
  private final Symbols symbols;
  private final Slots slots;
  private final Map<SourceFile, List<Span>> code = new HashMap<>();

  ModelSlots(Translation translation, Listing listing, Symbols symbols, Slots slots) {
    this.translation = translation;
    this.survey = translation.survey();
    this.listing = listing;
    this.symbols = symbols;
    this.slots = slots;
    for (ModuleCode module : translation.model().modules()) {
      Stream.of(
              module.functions().stream().map(Function::span),
              module.classes().stream()
                  .flatMap(it -> Stream.concat(Stream.of(it.constructor()), it.methods().stream()))
                  .map(Function::span),
              Stream.concat(module.fields().stream(), module.statements().stream()).map(Stmt::span))
          .flatMap(it -> it)
          .forEach(it -> code.computeIfAbsent(it.file(), file -> new ArrayList<>()).add(it));
    }
  }

  /** The classes that have code are left to {@link CodeSlots}. */
  void find() {
    Set<Integer> coded =
        translation.model().modules().stream()
            .flatMap(it -> it.classes().stream())
            .map(ClassCode::definition)
            .collect(Collectors.toSet());
    for (Definition definition : translation.model().definitions()) {
      JavaClass type = translation.plan().classes().get(definition.id());
      if (type != null && listing.has(type) && !coded.contains(definition.id())) {
        ofType(definition, type);
      }
    }
  }

  private void ofType(Definition definition, JavaClass type) {
    String owner = symbols.of(definition);
    if (definition.body() instanceof Body.ObjectBody body
        && type.form() instanceof Form.Data data) {
      ofObject(owner, body, type, data);
    } else if (definition.body() instanceof Body.FunctionBody body
        && type.form() instanceof Form.Callback callback) {
      ofMethod(owner, body, type, callback.method());
    } else if (definition.body() instanceof Body.TupleBody body
        && type.form() instanceof Form.Tuple tuple) {
      for (int i = 0; i < body.items().size(); i++) {
        Form.Accessor item = tuple.items().get(i);
        if (item.role() != Form.Role.REST) {
          unplaced(
              Kind.PROPERTY,
              owner + "." + i,
              type.span(),
              null,
              body.items().get(i).type(),
              accessor(type, item, tuple.changes()));
        }
      }
    }
  }

  private void ofObject(String owner, Body.ObjectBody body, JavaClass type, Form.Data data) {
    SchemaPlan schemas = translation.plan().schemas();
    Map<String, Form.Accessor> accessors = new HashMap<>();
    data.accessors().stream()
        .filter(it -> !it.role().isMap())
        .forEach(it -> accessors.put(it.key(), it));
    for (Body.Field field : body.fields()) {
      Form.Accessor accessor = accessors.get(field.name());
      Place place = slots.propertyAt(field.span());
      String symbol = owner + "." + field.name();
      // The keys of a Record have the place of the property that holds it.
      if (accessor != null && place != null && place.name().equals(field.name())) {
        placed(place, symbol, field.type(), accessor(type, accessor, data.changes()));
      } else if (accessor != null && schemas.of(type.id()) != null) {
        ofSchema(
            symbol, field, accessor(type, accessor, data.changes()), schemas.defaultsOf(type.id()));
      } else if (accessor != null) {
        unplaced(
            Kind.PROPERTY,
            symbol,
            field.span(),
            asMethod(field),
            field.type(),
            accessor(type, accessor, data.changes()));
      }
    }
    for (int i = 0; i < Math.min(body.methods().size(), data.methods().size()); i++) {
      Body.Method method = body.methods().get(i);
      ofMethod(owner + "." + method.name(), method.signature(), type, data.methods().get(i));
    }
  }

  /** A property of a schema is written as its rules, and a default fills it where JSON has none. */
  private void ofSchema(String symbol, Body.Field field, Slot.Target target, Set<String> defaults) {
    Meaning meaning = survey.meaningOf(field.type(), Kind.PROPERTY, null);
    Rule rule = SlotRules.of(target, meaning, true, survey.nullChecked());
    boolean filled = defaults.contains(field.name());
    slots.add(
        new Slot(
            Kind.PROPERTY,
            symbol,
            field.span(),
            Slots.written(field.span()),
            meaning,
            field.type(),
            target,
            filled && rule == Rule.REQUIRED_PROPERTY ? Rule.DEFAULT_PROPERTY : rule,
            filled && rule != Rule.REQUIRED_PROPERTY
                ? List.of("Where JSON leaves it out, it gets the schema's default.")
                : List.of()),
        target.owner().span());
  }

  /** The source of a property that is written as a getter or an optional method. */
  private @Nullable String asMethod(Body.Field field) {
    List<Place> parts =
        !field.span().text().equals(field.name())
            ? List.of()
            : survey.placesIn(field.span().file()).stream()
                .filter(
                    it ->
                        it.context().contains(field.span())
                            && it.owner().endsWith("." + field.name())
                            && it.span().start() > field.span().start())
                .toList();
    parts.forEach(slots::cover);
    return parts.isEmpty() ? null : Slots.written(parts.get(0).context());
  }

  private static Slot.Target accessor(
      JavaClass type, Form.Accessor accessor, Form.Changes changes) {
    return new Slot.Target(
        type,
        Slot.Holding.ACCESSOR,
        accessor.name(),
        accessor.name(),
        -1,
        accessor.type(),
        changes.written().contains(accessor.key()));
  }

  private void ofMethod(String symbol, Body.FunctionBody body, JavaClass type, Form.Method method) {
    TypeUse returned = body.result();
    List<Place> places =
        Stream.concat(body.parameters().stream().map(Body.Item::type), Stream.ofNullable(returned))
            .map(survey::signatureOf)
            .filter(it -> !it.isEmpty())
            .findFirst()
            .orElseGet(
                () ->
                    survey.placesIn(type.span().file()).stream()
                        .filter(it -> it.kind() == Kind.RESULT && it.owner().equals(symbol))
                        .limit(1)
                        .toList());
    for (int i = 0; i < Math.min(body.parameters().size(), method.parameters().size()); i++) {
      Body.Item item = body.parameters().get(i);
      Form.Parameter parameter = method.parameters().get(i);
      String name = symbol + "." + Objects.requireNonNullElse(item.name(), String.valueOf(i));
      Slot.Target target =
          new Slot.Target(
              type,
              Slot.Holding.PARAMETER,
              method.name(),
              parameter.name(),
              i,
              parameter.type(),
              false);
      if (places.size() == body.parameters().size() + 1) {
        // A rest parameter is an array, where the model has the type of one item.
        placed(places.get(i), name, item.rest() ? null : item.type(), target);
      } else if (!item.rest()) {
        unplaced(Kind.PARAMETER, name, type.span(), null, item.type(), target);
      }
    }
    Place result = places.stream().filter(it -> it.kind() == Kind.RESULT).findFirst().orElse(null);
    Slot.Target target =
        new Slot.Target(
            type, Slot.Holding.RESULT, method.name(), method.name(), -1, method.result(), false);
    if (result != null) {
      placed(result, symbol + "." + Survey.RESULT, returned, target);
    } else if (returned != null) {
      unplaced(Kind.RESULT, symbol + "." + Survey.RESULT, type.span(), null, returned, target);
    }
  }

  /** An anonymous type inside code goes by the names around it, and not by that of its class. */
  private void placed(Place place, String symbol, @Nullable TypeUse use, Slot.Target target) {
    boolean inCode =
        code.getOrDefault(place.span().file(), List.of()).stream()
            .anyMatch(it -> it.contains(place.span()));
    Meaning meaning =
        use == null ? survey.meaningOf(place) : survey.meaningOf(use, place.kind(), place);
    slots.add(
        slots.withJava(
            place,
            inCode && !slots.covers(place) ? place.symbol() : symbol,
            use,
            meaning,
            target,
            isModel(target)),
        target.owner().span());
  }

  private void unplaced(
      Kind kind,
      String symbol,
      Span span,
      @Nullable String written,
      TypeUse use,
      Slot.Target target) {
    Meaning meaning = survey.meaningOf(use, kind, null);
    slots.add(
        new Slot(
            kind,
            symbol,
            span,
            written,
            meaning,
            use,
            target,
            SlotRules.of(target, meaning, isModel(target), survey.nullChecked()),
            List.of()),
        target.owner().span());
  }

  private static boolean isModel(Slot.Target target) {
    return target.holding() == Slot.Holding.ACCESSOR
        && !(target.owner().form() instanceof Form.Data it && it.kind() == Form.Kind.SERVICE);
  }
}
