package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why two types do not fit, by following them down to the parts that differ. */
final class Reasons {
  private static final int DEPTH = 6;

  private final Checker checker;
  private final Types types;

  Reasons(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The required properties that one resolved object type lacks for another. */
  static List<String> missing(Types types, Type source, Type target) {
    boolean objects =
        (source instanceof Structured || Tuples.elementsOf(source) != null)
            && !types.isGeneric(target)
            && !(target instanceof Structured.Intersection)
            && (target instanceof Structured
                || (target instanceof Type.Array && source instanceof Structured))
            && !(types.shapeOf(source).isCallable()
                && types.shapeOf(source).properties().isEmpty());
    return !objects
        ? List.of()
        : types.shapeOf(target).properties().values().stream()
            .filter(
                it ->
                    !it.is(Property.Trait.OPTIONAL)
                        && types.properties.find(source, it.name()) == null)
            .map(it -> Keys.label(it.name()))
            .toList();
  }

  Diagnostic added(Diagnostic error, Type source, Type target) {
    return follow(error, source, target, "", null, DEPTH);
  }

  private Diagnostic follow(
      Diagnostic error, Type source, Type target, String path, @Nullable Span origin, int depth) {
    Type wanted = types.resolve(checker.facts.present(target));
    Type from =
        types.members(source).stream()
            .filter(it -> !fits(it, target))
            .findFirst()
            .orElse(types.resolve(source));
    List<String> missing = missing(types, from, wanted);
    if (!missing.isEmpty()) {
      return error.withNote(null, "Property '" + joined(path, missing.get(0)) + "' is missing.");
    } else if (depth > 0
        && Tuples.elementsOf(from) != null
        && wanted instanceof Type.Array it
        && !fits(types.tuples.itemOf(from), it.element())) {
      return follow(error, types.tuples.itemOf(from), it.element(), path + "[]", origin, depth - 1);
    } else if (depth > 0
        && from instanceof Structured
        && wanted instanceof Structured
        && !(wanted instanceof Structured.Instance it && it.symbol().isBuiltIn())) {
      for (Property each : types.shapeOf(wanted).properties().values()) {
        Property given = types.shapeOf(from).properties().get(each.name());
        if (given != null && !fits(types.keys.readType(given), types.keys.readType(each))) {
          return follow(
              error,
              types.keys.readType(given),
              types.keys.readType(each),
              joined(path, each.name()),
              given.origin().span(),
              depth - 1);
        }
      }
    }
    if (path.isEmpty()) {
      return error;
    }
    Diagnostic traced =
        error.withNote(
            origin == null || !Origins.isShown(types, origin) ? null : origin,
            "In '" + path + "': " + checker.mismatches.sentence(source, target));
    return Unions.isNullish(from)
        ? traced.withHelp(
            "Give '"
                + path
                + "' a default with '??', or let the target's type admit '"
                + checker.text(from)
                + "'.")
        : traced;
  }

  private static String joined(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private boolean fits(Type source, Type target) {
    return types.fits(source, target, Relation.PLAUSIBLE);
  }
}
