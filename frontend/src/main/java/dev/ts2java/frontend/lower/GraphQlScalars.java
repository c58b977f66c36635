package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code Scalars} of GraphQL Codegen. An entry is a scalar's type, or in later versions
 * an object with that type as its {@code input} and its {@code output}.
 */
final class GraphQlScalars {
  private static final Set<String> BUILT_IN = Set.of("ID", "String", "Int");
  private static final Set<String> DIRECTIONS = Set.of("input", "output");

  private final Types types;
  private final Map<String, List<Property>> byName = new HashMap<>();
  private final Map<Span, String> namesByPlace = new HashMap<>();

  GraphQlScalars(Program program, Types types) {
    this.types = types;
    for (SyntaxTree tree : program.files()) {
      for (Symbol symbol : types.names.declaredIn(tree.file())) {
        if (symbol.name().equals("Scalars")
            && symbol.has(Meaning.TYPE)
            && References.parametersOf(symbol).isEmpty()) {
          Map<String, Property> table = propertiesIn(types.references.apply(symbol, List.of()));
          if (table.keySet().containsAll(BUILT_IN)) {
            table.values().forEach(this::add);
          }
        }
      }
    }
  }

  /** The properties that have a scalar's type; none if there is no such scalar. */
  List<Property> propertiesOf(String scalar) {
    return byName.getOrDefault(scalar, List.of());
  }

  /** The scalar whose type a property is, if any. */
  @Nullable String nameOf(Property property) {
    return namesByPlace.isEmpty() ? null : namesByPlace.get(property.origin().span());
  }

  private void add(Property entry) {
    Map<String, Property> inner = propertiesIn(entry.type());
    for (Property property : inner.keySet().equals(DIRECTIONS) ? inner.values() : List.of(entry)) {
      byName.computeIfAbsent(entry.name(), key -> new ArrayList<>()).add(property);
      namesByPlace.put(property.origin().span(), entry.name());
    }
  }

  private Map<String, Property> propertiesIn(Type type) {
    return types.resolve(type) instanceof Structured it ? types.shapeOf(it).properties() : Map.of();
  }
}
