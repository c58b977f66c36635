package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the option {@code mappings} names, and tells which of its entries take no effect. */
final class Mappings {
  /** A property with its values, since a mapped type keeps the place and may change those. */
  private record Declared(Span place, String name, Set<Type> values) {}

  /** What takes the place of something, and the name by which the user asked for that. */
  private record Replacement(String path, DataType type) {}

  private static final String MAPPINGS = "mappings";
  private static final Pattern INDEX = Pattern.compile("\\[\\s*['\"]?(.*?)['\"]?\\s*]");

  private final Map<String, List<Symbol>> byName;
  private final GraphQlScalars scalars;
  private final Types types;
  private final UnionSplitter alternatives;
  private final SchemaBrands brands;
  private final Diagnostics diagnostics;
  private final Map<Symbol, Replacement> externalTypes = new HashMap<>();
  private final Map<Declared, Replacement> externalProperties = new HashMap<>();
  private final Map<Type, Replacement> inferredTypes = new LinkedHashMap<>();

  /** The classes for the names that are no type's. Only lowering shows if they are a brand's. */
  private final Map<String, String> brandNames = new LinkedHashMap<>();

  /** For each name that has had no effect so far, what to say if that stays so. */
  private final Map<String, Diagnostic> unused = new LinkedHashMap<>();

  Mappings(
      Map<String, String> externals,
      Map<String, List<Symbol>> byName,
      GraphQlScalars scalars,
      SchemaBrands brands,
      Types types,
      Diagnostics diagnostics) {
    this.byName = byName;
    this.scalars = scalars;
    this.types = types;
    this.alternatives = new UnionSplitter(types);
    this.brands = brands;
    this.diagnostics = diagnostics;
    externals.forEach((path, external) -> replace(dotted(path), external));
  }

  @Nullable DataType of(Symbol type) {
    return used(externalTypes.get(type));
  }

  @Nullable DataType of(Property property) {
    return externalProperties.isEmpty() ? null : used(externalProperties.get(declared(property)));
  }

  /** For a resolved type: by a mapped alias that is inferred to be the same, or by its brand. */
  @Nullable DataType ofInferred(Type type) {
    if (inferredTypes.isEmpty() && brandNames.isEmpty()) {
      return null;
    } else if (inferredTypes.containsKey(type) || !SchemaBrands.isBranded(type)) {
      return used(inferredTypes.get(type));
    }
    for (Map.Entry<Type, Replacement> known : inferredTypes.entrySet()) {
      if (brands.areSame(type, known.getKey())) {
        return used(known.getValue());
      }
    }
    for (String brand : brands.namesOf(type)) {
      String external = brandNames.get(brand);
      if (external != null) {
        return used(new Replacement(brand, new DataType.External(external, kindOf(type))));
      }
    }
    return null;
  }

  /**
   * Looks through the sugar of a type that is {@code any}, which swallows all that is written
   * beside it. A GraphQL scalar has no null of its own, so there the null state is what is written.
   */
  @Nullable TypeUse ofAny(Type type, boolean marked) {
    if (externalTypes.isEmpty() && externalProperties.isEmpty()) {
      return null;
    }
    boolean nullable = false;
    boolean optional = marked;
    Set<Type> seen = new HashSet<>();
    for (Type at = type; at instanceof Sugar sugar && seen.add(at); ) {
      if (sugar instanceof Sugar.Choice choice) {
        Map<Boolean, List<Type>> byNothing =
            choice.parts().stream()
                .collect(Collectors.partitioningBy(it -> alternatives.valuesOf(it).isEmpty()));
        List<Type> values = byNothing.getOrDefault(false, List.of());
        if (values.size() != 1) {
          return null;
        }
        for (Type nothing : byNothing.getOrDefault(true, List.of())) {
          nullable |= types.members(nothing).contains(Type.Intrinsic.NULL);
          optional |= types.members(nothing).contains(Type.Intrinsic.UNDEFINED);
        }
        at = values.get(0);
        continue;
      }
      Property property = sugar instanceof Sugar.Projection it ? it.property() : null;
      DataType external =
          property != null
              ? of(property)
              : sugar instanceof Sugar.Alias it ? of(it.symbol()) : null;
      if (external != null) {
        return property != null && scalars.nameOf(property) != null
            ? new TypeUse(external, nullable, optional)
            : new TypeUse(external, true, marked);
      }
      at = types.unwrap(sugar);
    }
    return null;
  }

  /** To leave out the class that a root type would get is an effect too. */
  boolean replaces(Symbol root) {
    Replacement replacement = externalTypes.get(root);
    if (replacement == null) {
      return false;
    }
    Type type = types.references.apply(root, List.of());
    Set<Type> values = alternatives.valuesOf(type);
    if (values.size() > 1
        || (kindOf(type) == Scalar.ANYTHING
            && values.stream().anyMatch(Structured.class::isInstance))) {
      used(replacement);
    }
    return true;
  }

  void reportUnused() {
    unused.values().forEach(diagnostics::report);
  }

  private @Nullable DataType used(@Nullable Replacement replacement) {
    if (replacement == null) {
      return null;
    }
    unused.remove(replacement.path());
    return replacement.type();
  }

  /** {@code Scalars['Date']['output']} is {@code Scalars.Date.output}. */
  private static String dotted(String path) {
    return path.endsWith("]") ? INDEX.matcher(path).replaceAll(".$1") : path;
  }

  private void replace(String path, String external) {
    List<Symbol> named =
        path.equals("Date") && !byName.containsKey(path)
            ? List.of(types.names.builtIn(path))
            : byName.getOrDefault(path, List.of());
    named.forEach(it -> replaceType(it, path, external));
    List<Property> ofScalar =
        byName.containsKey(path)
            ? List.of()
            : scalars.propertiesOf(path.replaceFirst("^Scalars\\.", ""));
    ofScalar.forEach(it -> replaceProperty(it, path, external));
    if (!named.isEmpty() || (!ofScalar.isEmpty() && !path.contains("."))) {
      return;
    }
    for (int dot = path.lastIndexOf('.'); dot > 0; dot = path.lastIndexOf('.', dot - 1)) {
      List<Symbol> owners = byName.get(path.substring(0, dot));
      if (owners != null) {
        int start = dot + 1;
        Set<String> known = new LinkedHashSet<>();
        List<Property> found = new ArrayList<>();
        for (Symbol owner : owners) {
          find(
              types.references.apply(owner, List.copyOf(types.references.variablesOf(owner))),
              path,
              start,
              found,
              known);
        }
        found.forEach(it -> replaceProperty(it, path, external));
        if (found.isEmpty()) {
          unknown(path, known);
        }
        return;
      }
    }
    String first = path.replaceFirst("\\..*", "");
    if (brands.mayBeName(path)) {
      brandNames.put(path, external);
      unused.put(path, unknownName(first, byName.keySet()));
    } else {
      unknown(first, byName.keySet());
    }
  }

  /**
   * Follows the rest of a path through properties, the members of unions and the items of arrays.
   */
  private void find(Type owner, String path, int start, List<Property> found, Set<String> known) {
    for (Type member : alternatives.valuesOf(owner)) {
      Set<Type> objects =
          member instanceof Type.Array it ? alternatives.valuesOf(it.element()) : Set.of(member);
      for (Type object : objects) {
        for (Property property :
            Primitives.isPrimitive(object)
                ? List.<Property>of()
                : types.shapeOf(object).properties().values()) {
          String reached = path.substring(0, start) + property.name();
          known.add(reached);
          if (path.equals(reached)) {
            found.add(property);
          } else if (path.startsWith(reached + ".")) {
            find(property.type(), path, reached.length() + 1, found, known);
          }
        }
      }
    }
  }

  private void replaceType(Symbol type, String path, String external) {
    if (References.parametersOf(type).isEmpty()) {
      Type aliased = types.references.apply(type, List.of());
      Replacement replacement =
          new Replacement(path, new DataType.External(external, kindOf(aliased)));
      externalTypes.put(type, replacement);
      Set<Type> values = alternatives.valuesOf(aliased);
      if (values.size() == 1 && brands.identifies(type, values.iterator().next())) {
        inferredTypes.put(values.iterator().next(), replacement);
      }
      unused.putIfAbsent(
          path,
          Problem.MAPPING_UNUSED.at(
              type.isBuiltIn() ? null : UseSite.spanOf(type),
              path,
              "nothing that is translated has this type by its name. If a property stands for it, map that, as in Type.property="
                  + external));
    } else {
      diagnostics.report(
          Problem.CANNOT_APPLY.at(
              UseSite.spanOf(type),
              MAPPINGS,
              path,
              "it is generic. Map an alias of one of its uses."));
    }
  }

  /** Of an array, the items are replaced. */
  private void replaceProperty(Property property, String path, String external) {
    if (property.origin().fromKeys() || property.is(Property.Trait.METHOD)) {
      diagnostics.report(
          Problem.CANNOT_APPLY.at(
              null,
              MAPPINGS,
              path,
              "it is not declared as a property. Give its type a name, and map that."));
      return;
    }
    Set<Type> values = alternatives.valuesOf(property.type());
    DataType replaced = new DataType.External(external, kindOf(property.type()));
    if (values.size() == 1 && values.iterator().next() instanceof Type.Array array) {
      List<Type> items = types.members(array.element());
      DataType item = new DataType.External(external, kindOf(array.element()));
      replaced =
          new DataType.ListOf(
              new TypeUse(
                  item,
                  items.contains(Type.Intrinsic.NULL),
                  items.contains(Type.Intrinsic.UNDEFINED)),
              0);
    }
    externalProperties.put(declared(property), new Replacement(path, replaced));
    unused.putIfAbsent(
        path,
        Problem.MAPPING_UNUSED.at(
            property.origin().span(),
            path,
            "no class has this property, or a mapping of the same property or of its owner comes first. Name its type with --root, or remove the mapping"));
  }

  private Declared declared(Property property) {
    return new Declared(
        property.origin().span(), property.name(), alternatives.valuesOf(property.type()));
  }

  private Scalar kindOf(Type type) {
    Map<Scalar, Type> primitives =
        Map.of(
            Scalar.STRING,
            Type.Intrinsic.STRING,
            Scalar.NUMBER,
            Type.Intrinsic.NUMBER,
            Scalar.BOOLEAN,
            Type.BOOLEAN);
    Set<Type> values = alternatives.valuesOf(type);
    return Stream.of(Scalar.STRING, Scalar.NUMBER, Scalar.BOOLEAN)
        .filter(
            kind ->
                values.stream()
                    .allMatch(
                        it ->
                            it != Type.Intrinsic.ANY
                                && types.isAssignable(
                                    it, Objects.requireNonNull(primitives.get(kind)))))
        .findFirst()
        .orElse(Scalar.ANYTHING);
  }

  private void unknown(String name, Set<String> known) {
    diagnostics.report(unknownName(name, known));
  }

  private static Diagnostic unknownName(String name, Set<String> known) {
    return Problem.NOTHING_SELECTED.at(null, MAPPINGS, name, Nearest.suggestion(name, known));
  }
}
