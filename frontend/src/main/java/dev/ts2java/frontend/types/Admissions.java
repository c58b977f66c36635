package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the places of a program without null checks hold besides what their types say. A place is a
 * written type, or else the node that a type is inferred for: the name of a variable, a parameter,
 * a field, the signature of a result, an entry of an object literal, or an array literal, for its
 * elements.
 */
public final class Admissions {
  /** A type that is told in a way that holds for each run of the checker. */
  public sealed interface Extra {
    Type in(Types types);
  }

  /** A type that is the same in each run: a keyword's, a literal's or a variable. */
  public record Plain(Type type) implements Extra {
    @Override
    public Type in(Types types) {
      return type;
    }
  }

  /** A declared type, with the members of each of its arguments. */
  public record Named(Symbol symbol, List<Set<Extra>> arguments) implements Extra {
    @Override
    public Type in(Types types) {
      return types.references.apply(
          symbol, arguments.stream().map(it -> union(it, types)).toList());
    }
  }

  /** An array, with the members of its element. */
  public record ListOf(Set<Extra> element) implements Extra {
    @Override
    public Type in(Types types) {
      return new Type.Array(union(element, types), false);
    }
  }

  private final IdentityHashMap<Node, Set<Extra>> extras = new IdentityHashMap<>();
  private final Set<Node> evolving = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> takingArguments = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Whether that is news. */
  public boolean add(Node place, Extra extra) {
    return extras.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(extra);
  }

  public Set<Extra> at(Node place) {
    return Collections.unmodifiableSet(extras.getOrDefault(place, Set.of()));
  }

  /** Lets a variable without a type take that of its last assignment, as under noImplicitAny. */
  public void letEvolve(Declaration.Variable variable) {
    evolving.add(variable);
  }

  boolean evolves(Declaration.Variable variable) {
    return evolving.contains(variable);
  }

  /** Lets a parameter without a type start with none, in place of any. */
  public void letTakeArguments(Signature.Parameter parameter) {
    takingArguments.add(parameter);
  }

  boolean takesArguments(Signature.Parameter parameter) {
    return takingArguments.contains(parameter);
  }

  private static Type union(Set<Extra> members, Types types) {
    return types.unions.of(members.stream().map(it -> it.in(types)).toList());
  }
}
