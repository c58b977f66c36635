package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Subtyping;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the object types that have to keep apart a property that is absent and one that holds
 * undefined: those that are given an undefined, and whose keys are looked at. It also finds the
 * required properties that a spread may fill with undefined.
 */
public final class Presence {
  /**
   * The most parameters of a function type that has no class of its own, and so shows them when it
   * is printed.
   */
  private static final int INLINED_PARAMETERS = 2;

  private final Definitions types;
  private final MemberTable members;
  private final Map<Integer, Set<Integer>> subtypes = new HashMap<>();
  private final Map<SourceFile, KeyUses> uses = new LinkedHashMap<>();
  private final Set<KeyUses.Key> holdingUndefined = new HashSet<>();

  /** Takes one or more typings of the same code. */
  public Presence(
      List<Model> typings,
      Definitions types,
      ModuleGroups groups,
      Flows flows,
      DynamicUses dynamic) {
    this.types = types;
    this.members = new MemberTable(types);
    Subtyping subtyping = new Subtyping(types);
    for (Definition it : typings.get(0).definitions()) {
      DataType self = types.self(it.id());
      subtyping.supertypesOf(self, flows.targets()).forEach(above -> link(self, above));
      types.alternativesOf(self).stream()
          .filter(subtyping::isHeldAsItIs)
          .forEach(member -> link(member, self));
    }
    flows.objects().stream()
        .filter(ObjectFlow::mayImplement)
        .forEach(it -> link(it.from(), it.to()));
    typings.stream()
        .flatMap(it -> it.modules().stream())
        .forEach(
            it ->
                uses.computeIfAbsent(
                        groups.groupOf(it.file().file()),
                        group -> new KeyUses(types, dynamic.throwsValues(group)))
                    .module(it));
    uses.forEach(
        (group, found) -> {
          Predicate<ValueFlow> isHere = it -> groups.groupOf(it.span().file()).equals(group);
          flows.intoMaps().stream()
              .filter(isHere)
              .forEach(it -> found.usedAsMaps.add(it.from().type()));
          found.observed.addAll(found.usedAsMaps);
          flows.storingUndefined().stream()
              .filter(isHere)
              .forEach(it -> found.givenUndefined.add(it.from().type()));
          overlay(found);
        });
  }

  private void link(DataType below, DataType above) {
    subtypes
        .computeIfAbsent(Definitions.idOf(above), id -> new HashSet<>())
        .add(Definitions.idOf(below));
  }

  /**
   * TypeScript takes an optional property to be absent or to have a value, so it lets one be spread
   * over a required one.
   */
  private void overlay(KeyUses group) {
    int known = -1;
    while (known < holdingUndefined.size()) {
      known = holdingUndefined.size();
      Set<Integer> given = givenUndefined(group);
      for (KeyUses.Overlay it : group.overlays) {
        if (isOptional(it.from())) {
          DataType source = types.self(it.from().definition());
          group.observed.add(source);
          if (!isOptional(it.to())
              && group.undefinedKeys.contains(it.to().name())
              && below(List.of(source)).stream()
                  .anyMatch(id -> given.contains(id) && types.isShape(types.self(id)))) {
            holdingUndefined.add(it.to());
          }
        }
      }
    }
  }

  private boolean isOptional(KeyUses.Key key) {
    MemberTable.Slot slot = members.field(types.self(key.definition()), key.name());
    return holdingUndefined.contains(key) || (slot != null && slot.type().optional());
  }

  public boolean mayHoldUndefined(int definition, String key) {
    return holdingUndefined.contains(new KeyUses.Key(definition, key));
  }

  private Set<Integer> givenUndefined(KeyUses group) {
    Set<Integer> given = below(group.givenUndefined);
    holdingUndefined.forEach(it -> given.addAll(below(group.storedIn.getOrDefault(it, Set.of()))));
    int known = -1;
    while (known < given.size()) {
      known = given.size();
      group.copiedTo.forEach(
          (from, to) ->
              given.addAll(Collections.disjoint(given, below(List.of(from))) ? Set.of() : to));
    }
    return given;
  }

  /** The ids of some types, and of all whose values are theirs too. */
  private Set<Integer> below(Collection<DataType> start) {
    Set<Integer> found = new HashSet<>();
    start.forEach(it -> collect(Definitions.idOf(it), found));
    return found;
  }

  private void collect(int id, Set<Integer> found) {
    if (id >= 0 && found.add(id)) {
      subtypes.getOrDefault(id, Set.of()).forEach(it -> collect(it, found));
    }
  }

  /**
   * The types that keep their keys, given the ids of those that have views. A view may show an
   * object of any type.
   */
  public Set<Integer> keepingKeys(Set<Integer> viewed) {
    Set<Integer> keeping = new HashSet<>();
    for (KeyUses group : uses.values()) {
      Set<Integer> observed = new HashSet<>();
      boolean anything = group.observed.stream().anyMatch(DataTypes::isDynamic);
      for (DataType it : group.printed) {
        anything |= print(it, observed);
      }
      observed.addAll(below(group.observed));
      Set<Integer> copied = below(group.copiedTo.keySet());
      boolean all =
          anything || viewed.stream().anyMatch(it -> observed.contains(it) || copied.contains(it));
      int known = -1;
      while (known < observed.size()) {
        known = observed.size();
        group.copiedTo.forEach(
            (from, to) ->
                observed.addAll(
                    Collections.disjoint(observed, to) ? Set.of() : below(List.of(from))));
      }
      givenUndefined(group).stream()
          .filter(it -> (all || observed.contains(it)) && types.isShape(types.self(it)))
          .forEach(keeping::add);
    }
    return keeping;
  }

  /**
   * The types whose keys some code lists, itself or as those of a copy. Where it lists those of a
   * value of any type, that may be each of its group.
   */
  public Set<Integer> listed(ModuleGroups groups) {
    Set<Integer> all = new HashSet<>();
    uses.forEach(
        (file, group) -> {
          Set<Integer> found = below(group.listed);
          if (group.listed.stream().anyMatch(DataTypes::isDynamic)) {
            found.addAll(groups.definitionsOf(file));
          } else if (group.listed.stream().anyMatch(DataTypes::isMap)) {
            found.addAll(below(group.usedAsMaps));
          }
          int known = -1;
          while (known < found.size()) {
            known = found.size();
            group.copiedTo.forEach(
                (from, to) ->
                    found.addAll(
                        Collections.disjoint(found, to) ? Set.of() : below(List.of(from))));
          }
          all.addAll(found);
        });
    return all;
  }

  /** Gathers all that is printed with a value, and says whether some of it may be of any type. */
  private boolean print(DataType type, Set<Integer> found) {
    List<DataType> parts =
        new ArrayList<>(DataTypes.partsOf(type).stream().map(TypeUse::type).toList());
    int id = Definitions.idOf(type);
    Body.FunctionBody signature = types.signatureOf(type);
    if (signature != null
        && types.isAnonymous(type)
        && signature.parameters().size() <= INLINED_PARAMETERS
        && found.add(id)) {
      Mentions.in(signature).forEach(it -> parts.add(it.type()));
    } else if (id >= 0 && signature == null && found.add(id)) {
      subtypes.getOrDefault(id, Set.of()).forEach(it -> parts.add(types.self(it)));
      parts.addAll(heldBy(id));
    }
    boolean anything = DataTypes.isDynamic(type);
    for (DataType it : parts) {
      anything |= print(it, found);
    }
    return anything;
  }

  private List<DataType> heldBy(int id) {
    DataType self = types.self(id);
    ClassCode code = types.codeOf(self);
    if (code != null) {
      return code.fields().stream().map(it -> it.type().type()).toList();
    } else if (types.isObject(self)) {
      return Stream.concat(
              members.fieldsOf(self).stream().map(MemberTable.Slot::type),
              Stream.ofNullable(members.othersOf(self)))
          .map(TypeUse::type)
          .toList();
    }
    return Mentions.in(types.get(id).body()).map(TypeUse::type).toList();
  }
}
