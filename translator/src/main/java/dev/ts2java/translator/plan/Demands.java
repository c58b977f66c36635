package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What code asks of the declarations that it uses. Emitting the code finds these, and it is planned
 * and emitted again until there are no new ones.
 */
public final class Demands {
  /** What can be asked, each of its own kind of subject. */
  public enum Kind {
    /** A setter, of a type's id and a key. */
    WRITE,
    /** That a type implements another, of the two ids. */
    FLOW,
    /** That a type is an interface, which views implement, of its id. */
    VIEW,
    /** That a type tells an absent property from one that holds undefined, of its id. */
    KEYS,
    /** That a literal gives undefined to a property, of its key. */
    UNDEFINED_KEY,
    /**
     * That a required property holds the undefined which a spread brings, of a type's id and a key.
     */
    OPTIONAL,
    /** That an enum holds any value of its kind, of its id. */
    OPEN,
    /** That a whole variable is given any int, and not only lengths, of its id. */
    ANY_INT,
    /** That such a variable is given a double, of its id. */
    FRACTION,
    /** That a class is final, of its id. */
    FINAL,
    /** That methods can be called while their object is made, of their Java name. */
    EARLY,
    /** That callers rely on a contract, which the function's body proves, of its place. */
    CONTRACT,
    /** That loops expect a list to change its length, of its item's type. */
    RESIZE,
    /** That a type, which no Java names, takes no name and no member from others, of its id. */
    UNUSED,
    /**
     * That a type variable is given a value without a check, which its callers then make, of its
     * place.
     */
    UNCHECKED,
    /** That a lambda which stands for a function is the same as it. */
    FUNCTION_IDENTITY,
    /** That an object literal which is passed as any takes new keys. */
    NEW_KEYS,
    /** That getters can be told from methods at run time. */
    DYNAMIC_READS,
    /** That a class knows the class of a type argument, of its own id and the variable's name. */
    REIFIED,
    /** That what is caught may be no error. */
    THROWN_VALUES,
    /** That a generator may end with a value. */
    GENERATOR_RESULTS,
    /** That a program starts the event loop. */
    EVENT_LOOP
  }

  private final Map<Kind, Set<List<Object>>> asked = new EnumMap<>(Kind.class);

  public void ask(Kind kind, Object... subject) {
    asked.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(List.of(subject));
  }

  public boolean has(Kind kind, Object... subject) {
    return asked.getOrDefault(kind, Set.of()).contains(List.of(subject));
  }

  public Demands copy() {
    Demands copy = new Demands();
    asked.forEach((kind, all) -> copy.asked.put(kind, new LinkedHashSet<>(all)));
    return copy;
  }

  public int size() {
    return asked.values().stream().mapToInt(Set::size).sum();
  }

  /** What is asked of a type, where that has a second part. */
  private Stream<Object> about(Kind kind, int type) {
    return asked.getOrDefault(kind, Set.of()).stream()
        .filter(it -> it.get(0).equals(type))
        .map(it -> it.get(1));
  }

  Set<String> writtenIn(int type) {
    return about(Kind.WRITE, type).map(String.class::cast).collect(Collectors.toSet());
  }

  /** Whether objects have an identity or a state that a copy of them would lack. */
  boolean forbidsCopies() {
    return asked.containsKey(Kind.WRITE) || asked.containsKey(Kind.KEYS);
  }

  /** The model in which each type extends those that it flows into. */
  Model appliedTo(Model model) {
    return new Model(
        model.definitions().stream().map(this::extended).toList(), model.names(), model.modules());
  }

  private Definition extended(Definition it) {
    if (!(it.body() instanceof Body.ObjectBody body)) {
      return it.body() instanceof Body.EnumBody closed && has(Kind.OPEN, it.id())
          ? with(it, new Body.EnumBody(closed.constants(), true))
          : it;
    }
    List<Body.Supertype> all = new ArrayList<>(body.supertypes());
    about(Kind.FLOW, it.id())
        .map(Integer.class::cast)
        .sorted()
        .forEach(id -> all.add(new Body.Supertype(new DataType.Defined(id, List.of()), true)));
    return with(
        it,
        new Body.ObjectBody(
            body.fields().stream()
                .map(
                    field ->
                        has(Kind.OPTIONAL, it.id(), field.name())
                            ? new Body.Field(
                                field.name(),
                                field.type().optionalIf(true),
                                field.doc(),
                                field.span())
                            : field)
                .toList(),
            body.indexes(),
            body.forbidden(),
            body.methods(),
            all));
  }

  private static Definition with(Definition it, Body body) {
    return new Definition(
        it.id(),
        it.place(),
        it.variables(),
        it.defaults(),
        it.nullable(),
        it.doc(),
        it.span(),
        body);
  }
}
