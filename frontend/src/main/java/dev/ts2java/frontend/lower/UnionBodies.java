package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.types.Enums;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Types;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers unions and enums: to a scalar, a set of literals, or a choice among types. */
final class UnionBodies {
  private final Types types;
  private final UnionSplitter alternatives;
  private final DefinitionTable drafts;
  private final TypeUseLowering uses;
  private final LiteralUnions literalUnions;

  UnionBodies(
      Types types, DefinitionTable drafts, UnionSplitter alternatives, TypeUseLowering uses) {
    this.types = types;
    this.alternatives = alternatives;
    this.drafts = drafts;
    this.uses = uses;
    this.literalUnions = new LiteralUnions(types);
  }

  DataType lower(Type union, UseSite site) {
    Set<Type> values = alternatives.valuesOf(union);
    Set<Type> primitives =
        values.stream().map(UnionBodies::primitiveOf).collect(Collectors.toSet());
    List<Type> others = values.stream().filter(value -> !isLiteral(value)).toList();
    DataType one = drafts.withCode && site.alias() == null ? asOne(values, site) : null;
    if (one != null) {
      return one;
    }
    if (primitives.equals(Set.of(Type.BOOLEAN)) || primitives.equals(Set.of(Intrinsic.BIGINT))) {
      return primitives.contains(Type.BOOLEAN) ? Scalar.BOOLEAN : Scalar.BIGINT;
    } else if (others.isEmpty()) {
      Symbol owner = enumOf(values);
      boolean whole =
          owner != null
              && values.size() == types.members(types.references.apply(owner, List.of())).size();
      return owner != null && (whole || site.alias() == null)
          ? subset(List.copyOf(values), site)
          : literals(union, values, false, site);
    } else if (primitives.equals(Set.of(Intrinsic.STRING))
        && others.stream().allMatch(Type.Template.class::isInstance)) {
      return new DataType.Text(
          values.stream()
              .map(
                  value ->
                      value instanceof Type.Template it
                          ? TemplateRegexes.of(it)
                          : TemplateRegexes.quote(String.valueOf(Primitives.valueOf(value))))
              .collect(Collectors.joining("|")));
    } else if (primitives.equals(Set.of(Intrinsic.STRING))
        || primitives.equals(Set.of(Intrinsic.NUMBER))) {
      return others.size() == values.size()
          ? uses.values(primitives.iterator().next(), site)
          : literals(union, values, true, site);
    }
    boolean multiplied =
        others.stream()
            .anyMatch(it -> it instanceof Structured.Intersection && primitiveOf(it).equals(it));
    return drafts
        .define(
            drafts.keyOf(
                union,
                site,
                List.of(
                    site.trail().inferred()
                            && others.stream().anyMatch(Structured.class::isInstance)
                        ? site.homeOfObjects()
                        : multiplied ? site.homeOfProducts(site.anchor()) : site.anchor(),
                    values,
                    site.variables())),
            union,
            site,
            site.anchor(),
            draft -> choice(union, site, draft))
        .reference();
  }

  /** The one type that stands for several which code has inferred; null where there is none. */
  private @Nullable DataType asOne(Set<Type> values, UseSite site) {
    Type merged =
        values.stream()
            .filter(
                it ->
                    it instanceof Structured.Instance step
                        && step.symbol().isBuiltIn()
                        && List.of("IteratorYieldResult", "ParseSuccess")
                            .contains(step.symbol().name()))
            .findFirst()
            .orElse(literalUnions.merge(values));
    if (merged != null) {
      return uses.values(merged, site);
    }
    List<DataType> lists =
        values.stream().allMatch(it -> it instanceof Type.Tuple tuple && tuple.readonly())
            ? values.stream().map(it -> uses.values(it, site)).distinct().toList()
            : List.of();
    return lists.size() == 1 ? lists.get(0) : null;
  }

  private static boolean isLiteral(Type value) {
    return Primitives.valueOf(value) != null && !(Primitives.valueOf(value) instanceof BigInteger);
  }

  /** The primitive that a value belongs to, through a brand. */
  private static Type primitiveOf(Type value) {
    List<Type> parts = value instanceof Structured.Intersection it ? it.parts() : List.of(value);
    return Primitives.widen(
        parts.stream().filter(Primitives::isPrimitive).findFirst().orElse(value));
  }

  /** The enum that all the values are members of, if there is one. */
  private static @Nullable Symbol enumOf(Collection<Type> values) {
    Symbol owner =
        values.iterator().next() instanceof Type.EnumLiteral first ? first.owner() : null;
    return values.stream()
            .allMatch(value -> value instanceof Type.EnumLiteral it && it.owner() == owner)
        ? owner
        : null;
  }

  /** An enum with a member that is computed at run time is any number. */
  DataType declaredEnum(Symbol symbol, UseSite site) {
    Type type = types.references.apply(symbol, List.of());
    if (types.members(type).contains(Intrinsic.NUMBER)) {
      return site.numbers();
    }
    PendingDefinition draft =
        drafts.define(
            symbol,
            type,
            UseSite.declaring(symbol, Scalar.NUMBER, List.of()),
            UseSite.spanOf(symbol),
            unused ->
                new Body.EnumBody(
                    types.enums.constantsOf(symbol).stream().map(UnionBodies::constant).toList(),
                    false));
    drafts.name(symbol, draft.id);
    return draft.reference();
  }

  private static Body.Constant constant(Enums.Constant member) {
    return new Body.Constant(
        member.name(),
        Objects.requireNonNull(member.value()),
        JsDoc.read(member.doc(), member.span()));
  }

  /** Members of one enum. */
  DataType subset(List<Type> members, UseSite site) {
    Symbol owner = Objects.requireNonNull(enumOf(members));
    DataType whole = declaredEnum(owner, site);
    boolean all =
        members.size() > 1
            && members.size() == types.members(types.references.apply(owner, List.of())).size();
    return whole instanceof DataType.Defined it && !all
        ? new DataType.EnumSubset(
            it.definition(),
            members.stream()
                .map(member -> Objects.requireNonNull(Primitives.valueOf(member)))
                .toList())
        : whole;
  }

  private DataType literals(Type union, Set<Type> values, boolean open, UseSite site) {
    Object key = drafts.withCode ? List.of(values, open) : List.of(site.anchor(), values, open);
    Set<Type> kinds = values.stream().map(UnionBodies::primitiveOf).collect(Collectors.toSet());
    if (drafts.withCode
        && (site.owner() == null || site.owner().inferred)
        && site.alias() == null
        && kinds.size() == 1
        && drafts.find(key) == null) {
      // Literals that only a variable, a signature or an inferred type lists get no enum.
      return uses.values(kinds.iterator().next(), site);
    }
    return drafts
        .define(
            key,
            Intrinsic.NEVER,
            site.sharing(List.of()),
            site.anchor(),
            draft -> {
              Map<Object, Body.Constant> constants = new LinkedHashMap<>();
              for (Type alternative : alternatives.of(union, false)) {
                Type value = types.resolve(alternative);
                if (values.contains(value) && isLiteral(value)) {
                  constants.putIfAbsent(
                      Objects.requireNonNull(Primitives.valueOf(value)),
                      constant(alternative, value));
                }
              }
              return new Body.EnumBody(List.copyOf(constants.values()), open);
            })
        .reference();
  }

  /** A number that was read from an object of constants is named by its key. */
  private Body.Constant constant(Type alternative, Type value) {
    if (value instanceof Type.EnumLiteral member) {
      return types.enums.constantsOf(member.owner()).stream()
          .filter(it -> it.name().equals(member.name()))
          .map(UnionBodies::constant)
          .findFirst()
          .orElseThrow();
    }
    Object literal = ((Type.Literal) value).value();
    Property read =
        alternative instanceof Sugar.Projection it
                && it.property().is(Property.Trait.READONLY)
                && literal instanceof Double
            ? it.property()
            : null;
    return new Body.Constant(
        read == null ? null : read.name(),
        literal,
        read == null ? Doc.NONE : JsDoc.read(read.origin().doc()));
  }

  /** The literals that stand beside other types are gathered in one enum. */
  private Body choice(Type union, UseSite site, PendingDefinition draft) {
    List<Type> written = alternatives.of(union, true);
    Set<Type> literals =
        written.stream()
            .map(types::resolve)
            .filter(UnionBodies::isLiteral)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean anyBoolean = literals.containsAll(List.of(Type.TRUE, Type.FALSE));
    if (anyBoolean) {
      literals.removeAll(List.of(Type.TRUE, Type.FALSE));
    }
    VariantNames names = new VariantNames(types, written);
    Set<DataType> members = new LinkedHashSet<>();
    for (Type alternative : written) {
      Type value = types.resolve(alternative);
      if (literals.contains(value)) {
        members.add(
            literals(
                union,
                literals,
                false,
                UseSite.in(draft, "constant", site.anchor(), site.numbers())));
      } else {
        UseSite inner =
            UseSite.in(draft, names.of(alternative), site.anchor(), site.numbers())
                .sharing(draft.variables);
        members.add(isLiteral(value) ? Scalar.BOOLEAN : uses.values(alternative, inner));
      }
    }
    return new Body.UnionBody(List.copyOf(members));
  }
}
