package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.lower.UseSite.Naming;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import dev.ts2java.frontend.types.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions found so far: which uses share one, and where each belongs. */
final class DefinitionTable {
  /** Limits on instantiations of one written type, past which it is taken to expand for ever. */
  private static final int CHAIN = 100;

  private static final int COPIES = 20_000;

  /** Code compares each copy with all before it, so types that branch have to be stopped sooner. */
  private static final int CHAIN_IN_CODE = 8;

  private final Types types;
  private final List<PendingDefinition> all = new ArrayList<>();
  private final Map<Object, PendingDefinition> byKey = new HashMap<>();
  private final Map<Object, Object> distinctKeys = new HashMap<>();
  private final Map<Span, Integer> copies = new HashMap<>();
  private final Map<Symbol, Integer> named = new LinkedHashMap<>();
  private final IdentityHashMap<Declaration.Variable, Map<PendingDefinition, Type>> bySchema =
      new IdentityHashMap<>();
  private int finished;

  final boolean withCode;

  /** What the program's dates are. */
  final DataType.Scalar dates;

  final Buffers buffers;

  private final StructuralInterner interner;

  private final LooseVariables loose;
  private final EndlessTypes endless;

  DefinitionTable(
      Types types,
      boolean withCode,
      DataType.Scalar dates,
      Buffers buffers,
      LooseVariables loose,
      Diagnostics diagnostics) {
    this.endless = new EndlessTypes(types, diagnostics);
    this.buffers = buffers;
    this.dates = dates;
    this.loose = loose;
    this.types = types;
    this.withCode = withCode;
    this.interner = new StructuralInterner(types);
  }

  /** Where code passes values around, a type's structure is its key, and not its place. */
  Object keyOf(Type type, UseSite site, Object usual) {
    if (!withCode || !site.variables().isEmpty()) {
      return usual;
    }
    Type resolved = types.resolve(type);
    return resolved instanceof Union it
        ? it.members().stream()
            .filter(member -> !Unions.isNothing(member))
            .collect(Collectors.toSet())
        : interner.firstLike(resolved);
  }

  /**
   * The definition for a key, which is made on first use and filled later.
   *
   * @param span where the type is written
   */
  PendingDefinition define(
      Object structure,
      Type type,
      UseSite use,
      Span span,
      Function<PendingDefinition, Body> filler) {
    Object key = keyAt(structure, use);
    PendingDefinition owner = use.owner();
    UseSite site =
        use.naming() == Naming.USE && owner != null && owner.contains(span) ? use.atHome() : use;
    PendingDefinition draft = byKey.containsKey(key) ? byKey.get(key) : fromSameSchema(type, site);
    if (draft == null) {
      PendingDefinition filling = finished == 0 ? null : all.get(finished - 1);
      int depth = site.alias() != null || filling == null ? 0 : filling.depth + 1;
      int copy = copies.merge(span, 1, Integer::sum);
      if (copy > COPIES || (depth > (withCode ? CHAIN_IN_CODE : CHAIN) && copy > CHAIN)) {

        throw LimitReached.tooDeep();
      }
      Set<Type.Variable> variables = new LinkedHashSet<>(site.variables());
      variables.addAll(Variables.in(type));
      if (withCode) {
        // Java has no such variable: code takes the type 'this' for its class.
        for (Type.Variable it : List.copyOf(variables)) {
          if (it.name().equals("this")) {
            variables.addAll(Variables.in(types.parameters.constraintOf(it)));
          }
        }
        // An inner variable that hides an outer one of its name takes its place.
        Set<String> names = new HashSet<>(Set.of("this"));
        variables.removeIf(it -> !names.add(it.name()));
      }
      draft = new PendingDefinition(all.size(), site, span, loose.kept(variables), depth, filler);
      draft.inferred = types.resolve(type) instanceof Structured.OfValue;
      all.add(draft);
      byKey.put(key, draft);
      if (withCode) {
        endless.note(draft, type);
      }
    } else if (site.naming().compareTo(draft.site.naming()) > 0
        && (site.naming() != Naming.HOME || owner == null || !owner.isInside(draft))) {
      draft.site = site;
    }
    Declaration.Variable schema = site.trail().schema();
    if (draft.schema == null && schema != null) {
      draft.schema = schema;
      bySchema.computeIfAbsent(schema, unused -> new LinkedHashMap<>()).put(draft, type);
    }
    return draft;
  }

  /** A package may compute the same members anew for each use of a constant. */
  private @Nullable PendingDefinition fromSameSchema(Type type, UseSite site) {
    Declaration.Variable schema = site.trail().schema();
    if (schema == null || site.alias() != null || type == Type.Intrinsic.NEVER) {
      return null;
    }
    return bySchema.getOrDefault(schema, Map.of()).entrySet().stream()
        .filter(it -> types.isIdentical(it.getValue(), type))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /**
   * An enum or a union with a schema's rules has a definition of its own, since JSON is read as its
   * class by those rules. Code that meets such a type without its name takes it for that one.
   */
  private Object keyAt(Object structure, UseSite site) {
    Symbol alias = site.alias();
    PendingDefinition owner = site.owner();
    if (alias != null
        && Modifiers.Keyword.DISTINCT.marks(alias.typeDeclaration().node())
        && !(structure instanceof Type)) {
      Object own = List.of(alias, structure);
      distinctKeys.putIfAbsent(structure, own);
      return own;
    }
    boolean inCode = alias == null && (owner == null || owner.inferred);
    return inCode && !byKey.containsKey(structure)
        ? distinctKeys.getOrDefault(structure, structure)
        : structure;
  }

  @Nullable PendingDefinition find(Object key) {
    return byKey.containsKey(key) ? byKey.get(key) : byKey.get(distinctKeys.get(key));
  }

  PendingDefinition get(int id) {
    return all.get(id);
  }

  @Nullable PendingDefinition nextUnfinished() {
    return finished < all.size() ? all.get(finished++) : null;
  }

  /** Records that a TypeScript name stands for a definition. */
  void name(Symbol symbol, int definition) {
    if (!symbol.isBuiltIn()) {
      named.putIfAbsent(symbol, definition);
    }
  }

  /** The definition that a name stands for, if any. */
  @Nullable Integer namedBy(Symbol symbol) {
    return named.get(symbol);
  }

  Model toModel(Set<Symbol> roots, List<ModuleCode> modules) {
    List<Model.Named> names = new ArrayList<>();
    named.forEach(
        (symbol, id) ->
            names.add(
                new Model.Named(
                    UseSite.spanOf(symbol).file().path(),
                    Stream.concat(symbol.namespaces().stream(), Stream.of(symbol.name()))
                        .collect(Collectors.joining(".")),
                    id)));
    Map<String, Long> claims =
        all.stream()
            .flatMap(it -> Stream.ofNullable(claimOf(it)))
            .collect(Collectors.groupingBy(DefinitionTable::letters, Collectors.counting()));
    return new Model(
        all.stream().map(draft -> definition(draft, place(draft, roots, claims))).toList(),
        names.stream().distinct().toList(),
        modules);
  }

  /** The name that a definition would have at the top level, if any. */
  private static @Nullable String claimOf(PendingDefinition draft) {
    Declaration.Variable schema = draft.schema;
    if (draft.site.naming().compareTo(Naming.INSTANCE) >= 0) {
      return draft.site.name();
    }
    return schema == null || InferredAliases.nameOf(schema).isEmpty()
        ? null
        : InferredAliases.nameOf(schema);
  }

  private static String letters(String name) {
    return name.replace("_", "").replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private Definition definition(PendingDefinition draft, Definition.Place place) {
    Symbol symbol = draft.site.alias();
    boolean nullable =
        symbol != null
            && draft.variables.isEmpty()
            && symbol.is(Declaration.TypeAlias.class)
            && types
                .members(types.references.apply(symbol, List.of()))
                .contains(Type.Intrinsic.NULL);
    return new Definition(
        draft.id,
        place,
        namesOf(draft.variables),
        draft.defaults(),
        nullable,
        symbol == null ? Doc.NONE : JsDoc.withNotes(symbol),
        symbol == null ? draft.span : UseSite.spanOf(symbol),
        withCode && (draft.inferred || !draft.variables.isEmpty() || draft.site.owner() != null)
            ? FreeVariables.without(draft.body(), namesOf(draft.variables))
            : draft.body());
  }

  static List<String> namesOf(List<Type.Variable> variables) {
    return variables.stream().map(Type.Variable::name).toList();
  }

  /** A constant names what is inferred from it, unless that would take a number to tell apart. */
  private static Definition.Place place(
      PendingDefinition draft, Set<Symbol> roots, Map<String, Long> claims) {
    UseSite site = draft.site;
    Symbol symbol = site.alias();
    PendingDefinition owner = site.owner();
    if (symbol != null) {
      return new Definition.Declared(
          site.name(),
          site.namespaces(),
          UseSite.spanOf(symbol).file().path(),
          roots.contains(symbol));
    }
    String claim = claimOf(draft);
    if (claim != null && claims.getOrDefault(letters(claim), 0L) == 1) {
      return new Definition.Derived(claim, site.namespaces());
    }
    boolean nested = site.naming() == Naming.USE || site.naming() == Naming.HOME;
    return nested && owner != null
        ? new Definition.Nested(site.name(), owner.id)
        : new Definition.Derived(site.name(), site.namespaces());
  }
}
