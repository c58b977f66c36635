package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Function;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The code that Java can call, and what each such call may run, at once or later.
 *
 * <p>A function value that no longer-lived object keeps counts as run by the code that makes it,
 * and not by the code that calls it. So a helper such as {@code retry(task)} reaches nothing on
 * account of the tasks that some callers pass.
 */
final class EntryPoints {
  final List<Site> sites;

  /** From a caller to what it calls. */
  final Reach<Node> callers = new Reach<>();

  /** The same, turned round. */
  final Reach<Node> callees = new Reach<>();

  private final Exposure exposure;
  private final Set<Integer> openFamilies = new HashSet<>();
  private final Declarations declarations;

  EntryPoints(
      StateUses uses,
      Retention retention,
      CallGraph calls,
      References references,
      Declarations declarations) {
    this.declarations = declarations;
    exposure = new Exposure(uses.crossings, references);
    Map<Object, Boolean> lasting = new HashMap<>();
    uses.roots.forEach(it -> retention.spread(it.value(), true, lasting));
    uses.instances.forEach(it -> retention.spread(it, true, lasting));
    exposure.leaving().forEach(it -> retention.spread(it, true, lasting));
    Set<Node> statics = new HashSet<>();
    for (Site it : uses.sites) {
      if (it.kind == Site.Kind.STATICS) {
        statics.add(it.body);
      } else if (it.kind == Site.Kind.CONSTRUCTOR && isTaken(it)) {
        openFamilies.add(declarations.familyOf(it.owner));
      }
    }
    // What Java passes back guards itself, so the calls that go through Java code are left out.
    Set<Cell> outside = references.outsides();
    calls.runs.forEach(
        (from, to) -> {
          if (!statics.contains(to)
              && !(from instanceof Node.Use it
                  && (outside.contains(it.cell())
                      || (it.action() == Node.Action.CALL && !lasting.containsKey(it.cell()))))) {
            add(from, to);
          }
        });
    uses.deferred.forEach(it -> add(it.from(), it.to().canonical()));
    uses.made.stream()
        .filter(it -> !lasting.containsKey(it.value().root()))
        .forEach(it -> add(it.region(), it.entry()));
    sites = uses.sites.stream().filter(this::isEntry).toList();
  }

  private void add(Node from, Node to) {
    callers.add(from, to);
    callees.add(to, from);
  }

  /** A constructor of a base class runs before that of its subclass can take a lock. */
  private boolean isEntry(Site site) {
    return switch (site.kind) {
      case MODULE, BASE, STATICS -> false;
      case CONSTRUCTOR, PROLOGUE -> openFamilies.contains(declarations.familyOf(site.owner));
      case FUNCTION -> !site.is(Function.Trait.ABSTRACT) && isTaken(site);
    };
  }

  private boolean isTaken(Site site) {
    boolean accessor = site.is(Function.Trait.GETTER) || site.is(Function.Trait.SETTER);
    Cell taken = accessor ? site.home : site.value;
    return taken != null
        && exposure.takerOf(taken) != null
        && !(accessor && site.is(Function.Trait.PRIVATE));
  }
}
