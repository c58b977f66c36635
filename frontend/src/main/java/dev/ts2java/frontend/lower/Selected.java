package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.References;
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

/** The types and properties that the names of a {@link Selection} stand for. */
public final class Selected {
  /** A property with its values, since a mapped type keeps the place and may change those. */
  private record Declared(Span place, String name, Set<Type> values) {}

  private static final String MAPPINGS = "mappings";

  private final Selection selection;
  private final Types types;
  private final Alternatives alternatives;
  private final Diagnostics diagnostics;
  private final Map<String, List<Symbol>> byName = new LinkedHashMap<>();
  private final Map<Symbol, DataType> externalTypes = new HashMap<>();
  private final Map<Declared, DataType> externalProperties = new HashMap<>();

  public Selected(Selection selection, Program program, Types types, Diagnostics diagnostics) {
    this.selection = selection;
    this.types = types;
    this.alternatives = new Alternatives(types);
    this.diagnostics = diagnostics;
    if (!selection.roots().isEmpty() || !selection.externals().isEmpty()) {
      for (Symbol type : Roots.everywhere(program, types.names).types()) {
        byName.computeIfAbsent(nameOf(type), key -> new ArrayList<>()).add(type);
      }
    }
    selection.externals().forEach(this::replace);
  }

  Witness witness() {
    return selection.witness();
  }

  /** A name that the inputs export means that type; any other, one that they only import. */
  Roots among(Roots all) {
    if (selection.roots().isEmpty()) {
      return all;
    }
    Set<Symbol> chosen = new HashSet<>();
    for (String name : selection.roots()) {
      Pattern pattern = Pattern.compile(Pattern.quote(name).replace("*", "\\E.*\\Q"));
      List<Symbol> found =
          all.types().stream().filter(it -> pattern.matcher(nameOf(it)).matches()).toList();
      if (!found.isEmpty() || byName.containsKey(name)) {
        chosen.addAll(found.isEmpty() ? byName.getOrDefault(name, List.of()) : found);
      } else {
        unknown("roots", name, byName.keySet());
      }
    }
    Set<Symbol> ordered =
        Stream.concat(all.types().stream(), byName.values().stream().flatMap(List::stream))
            .filter(chosen::contains)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return new Roots(ordered, Set.of());
  }

  /** What takes the place of a named type, if anything. */
  @Nullable DataType external(Symbol type) {
    return externalTypes.get(type);
  }

  /** What takes the place of a property's values, if anything. */
  @Nullable DataType external(Property property) {
    return externalProperties.isEmpty() ? null : externalProperties.get(declared(property));
  }

  /** A property's comment, with the limits of the aliases that its type, or its items', has. */
  Doc docOf(Property property) {
    Doc own = JsDoc.read(property.origin().doc());
    if (!selection.inheritsLimits()) {
      return own;
    }
    List<Doc.Tag> tags = new ArrayList<>(own.tags());
    Set<String> given =
        own.limits().stream().map(Doc.Tag::name).collect(Collectors.toCollection(HashSet::new));
    Set<Type> seen = new HashSet<>();
    boolean inList = false;
    for (Type type = property.type(); type != null && seen.add(type); type = inside(type)) {
      inList |= type instanceof Type.Array;
      for (Doc.Tag tag :
          type instanceof Sugar.Alias it ? JsDoc.of(it.symbol()).limits() : List.<Doc.Tag>of()) {
        if (!(inList && tag.name().endsWith("Items")) && given.add(tag.name())) {
          tags.add(tag);
        }
      }
    }
    return new Doc(own.text(), tags);
  }

  private @Nullable Type inside(Type type) {
    if (type instanceof Type.Array array) {
      return array.element();
    }
    Type part = alternatives.soleValuePart(type);
    return part == type && type instanceof Sugar sugar ? types.unwrap(sugar) : part;
  }

  private void replace(String path, String external) {
    List<Symbol> named =
        path.equals("Date") && !byName.containsKey(path)
            ? List.of(types.names.builtIn(path))
            : byName.get(path);
    if (named != null) {
      named.forEach(it -> replaceType(it, path, external));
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
          unknown(MAPPINGS, path, known);
        }
        return;
      }
    }
    unknown(MAPPINGS, path.replaceFirst("\\..*", ""), byName.keySet());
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
      externalTypes.put(
          type, new DataType.External(external, kindOf(types.references.apply(type, List.of()))));
    } else {
      diagnostics.report(
          Problem.CANNOT_APPLY.at(
              Site.spanOf(type),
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
    externalProperties.put(declared(property), replaced);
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

  private void unknown(String option, String name, Set<String> known) {
    diagnostics.report(
        Problem.NOTHING_SELECTED.at(null, option, name, Nearest.suggestion(name, known)));
  }

  private static String nameOf(Symbol type) {
    return Stream.concat(type.namespaces().stream(), Stream.of(type.name()))
        .collect(Collectors.joining("."));
  }
}
