package dev.ts2java.translator.analysis;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.analysis.types.Casts;
import dev.ts2java.translator.analysis.types.DynamicUses;
import dev.ts2java.translator.analysis.types.Flows;
import dev.ts2java.translator.analysis.types.ModuleGroups;
import dev.ts2java.translator.analysis.types.ObjectFlow;
import dev.ts2java.translator.analysis.types.Presence;
import dev.ts2java.translator.analysis.types.Refinement;
import dev.ts2java.translator.analysis.types.UncheckedCalls;
import dev.ts2java.translator.analysis.types.Writes;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a program's code asks of the types that it uses. A definition is named by its id. */
public final class TypeFacts {
  /** Those of a program without code. */
  public static final TypeFacts NONE = of(Model.EMPTY);

  private final Definitions types;
  private final ModuleGroups groups;
  private final Writes writes;
  private final Flows flows;
  private final Casts casts;
  private final DynamicUses dynamic;
  private final Presence presence;
  private final Set<Integer> listed;

  /** Runs the analyses, each after those that it reads. */
  private TypeFacts(Model model, Supplier<ModuleGroups> grouping) {
    types = new Definitions(model);
    writes = new Writes(types, grouping);
    flows = new Flows(types, writes);
    follow(model);
    Optional<Model> refined = Refinement.of(model, types, flows.objects());
    refined.ifPresent(this::follow);
    List<Model> typings = Stream.concat(Stream.of(model), refined.stream()).toList();
    casts = new Casts(types, flows);
    typings.forEach(casts::model);
    dynamic = new DynamicUses(types, grouping, flows);
    typings.forEach(dynamic::model);
    groups = grouping.get();
    presence = new Presence(typings, types, groups, flows, dynamic);
    listed = presence.listed(groups);
  }

  private void follow(Model typed) {
    writes.model(typed);
    flows.follow(typed.flows());
    UncheckedCalls calls = new UncheckedCalls(types);
    calls.model(typed);
    calls.addTo(flows);
  }

  public static TypeFacts of(Model model) {
    ModuleGroups groups = new ModuleGroups(model);
    return of(model, () -> groups);
  }

  /** The same with groups that may still be in the making, since few analyses ask early. */
  public static TypeFacts of(Model model, Supplier<ModuleGroups> groups) {
    return new TypeFacts(model, groups);
  }

  /** The keys that code assigns to in an object type or a tuple. */
  public Set<String> writtenIn(int definition) {
    return Collections.unmodifiableSet(writes.written().getOrDefault(definition, Set.of()));
  }

  /** Whether {@code Object.assign} may give an object properties that its type does not declare. */
  public boolean isCopiedInto(int definition) {
    return writes.isCopiedInto(definition);
  }

  /** Whether code lists the keys of an object type, and so can tell their order. */
  public boolean isListed(int definition) {
    return listed.contains(definition);
  }

  public List<ObjectFlow> objectFlows() {
    return flows.objects();
  }

  /** The object types with a literal that no record could stand for. */
  public Set<Integer> withBehaviour() {
    return Collections.unmodifiableSet(casts.behaving());
  }

  /** Whether an enum holds any value of its kind. */
  public boolean isOpen(int definition) {
    return flows.open().contains(definition);
  }

  /**
   * The types that tell an absent property from one that holds undefined, given those that have
   * views.
   */
  public Set<Integer> keepingKeys(Set<Integer> viewed) {
    return presence.keepingKeys(viewed);
  }

  /** The definitions of each group of modules that imports connect. */
  public Collection<Set<Integer>> groups() {
    return groups.all();
  }

  /** Whether a literal that is passed as {@code any} may be given keys that it does not have. */
  public boolean takesNewKeys(Expr.ObjectOf literal) {
    return writes.mayAddKeys(literal.span().file());
  }

  /** Whether an object in a file's group of modules may have keys that its class lacks. */
  public boolean mayAddKeys(SourceFile file) {
    return writes.mayAddKeys(file);
  }

  /** Whether code in a file's group of modules may look a member up by its name, at run time. */
  public boolean isDynamicIn(SourceFile file) {
    return dynamic.areIn(file);
  }

  /** Whether an object of a type may be the copy that a cast has made of another. */
  public boolean mayBeCopy(int definition) {
    return flows.adopting().contains(definition);
  }

  /** Whether a type variable is given a value without a check, which its callers then make. */
  public boolean isUnchecked(Generic variable) {
    return flows.unchecked().contains(variable.span());
  }

  /**
   * Whether a class has to know the class of a type argument, by the variable's TypeScript name.
   */
  public boolean isReified(int definition, String variable) {
    return casts.reified().getOrDefault(definition, Set.of()).contains(variable);
  }

  /** Whether a required property holds the undefined which a spread brings. */
  public boolean mayHoldUndefined(int definition, String key) {
    return presence.mayHoldUndefined(definition, key);
  }
}
