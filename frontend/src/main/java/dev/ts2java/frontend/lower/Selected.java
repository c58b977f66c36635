package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types and properties that the names of a {@link Selection} stand for. */
public final class Selected {
  private final Selection selection;
  private final Types types;
  private final UnionSplitter alternatives;
  private final Diagnostics diagnostics;
  private final Map<String, List<Symbol>> byName = new LinkedHashMap<>();
  private final Mappings mappings;
  private final GeneratorFormats formats;
  private final UnreadRules unread;

  public Selected(Selection selection, Program program, Types types, Diagnostics diagnostics) {
    this.selection = selection;
    this.types = types;
    this.alternatives = new UnionSplitter(types);
    this.diagnostics = diagnostics;
    if (!selection.roots().isEmpty() || !selection.externals().isEmpty()) {
      for (Symbol type : Roots.everywhere(program, types.names).types()) {
        byName.computeIfAbsent(nameOf(type), key -> new ArrayList<>()).add(type);
      }
    }
    GraphQlScalars scalars = new GraphQlScalars(program, types);
    this.mappings =
        new Mappings(
            selection.externals(),
            byName,
            scalars,
            new SchemaBrands(program, types),
            types,
            diagnostics);
    this.unread = new UnreadRules();
    this.formats = new GeneratorFormats(selection.schemas(), scalars, alternatives, unread);
  }

  LoweringListener listener() {
    return selection.listener();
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
        diagnostics.report(
            Problem.NOTHING_SELECTED.at(
                null, "roots", name, Nearest.suggestion(name, byName.keySet())));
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
    return mappings.of(type);
  }

  /** What takes the place of a property's values, if anything. */
  @Nullable DataType external(Property property) {
    DataType mapped = mappings.of(property);
    return mapped != null ? mapped : formats.of(property);
  }

  /** What takes the place of a type that is inferred from a schema, and so has lost its name. */
  @Nullable DataType externalOfInferred(Type type) {
    return mappings.ofInferred(type);
  }

  /** The use of a type that is {@code any}, where something on the way to it is mapped. */
  @Nullable TypeUse externalOfAny(Type type, boolean marked) {
    return mappings.ofAny(type, marked);
  }

  /** Whether a root type is mapped, and so gets no class. */
  boolean replaces(Symbol root) {
    return mappings.replaces(root);
  }

  /** Takes the rules that are left out because {@code schemas} is not given. */
  public UnreadRules unread() {
    return unread;
  }

  /** Says, once all is lowered, which mappings and rules have had no effect. */
  void reportUnused() {
    mappings.reportUnused();
    unread.report(diagnostics);
  }

  /** A property's comment, with the limits of the aliases that its type, or its items', has. */
  Doc docOf(Property property) {
    Doc own = JsDoc.read(property.origin().doc(), property.origin().span());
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
    return new Doc(own.text(), tags, own.notes());
  }

  private @Nullable Type inside(Type type) {
    if (type instanceof Type.Array array) {
      return array.element();
    }
    Type part = alternatives.soleValuePart(type);
    return part == type && type instanceof Sugar sugar ? types.unwrap(sugar) : part;
  }

  private static String nameOf(Symbol type) {
    return Stream.concat(type.namespaces().stream(), Stream.of(type.name()))
        .collect(Collectors.joining("."));
  }
}
