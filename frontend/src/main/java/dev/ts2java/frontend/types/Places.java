package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the type of each place what {@link Admissions} has for it. */
public final class Places {
  /** What is made of the types of places. */
  public record Mode(@Nullable Admissions admissions, boolean traced) {
    /** They are what the program says. */
    public static final Mode AS_WRITTEN = new Mode(null, false);
  }

  private final Types types;
  private final Mode mode;
  private final NodeMap<Node, Map<Type, Sugar.Placed>> interned = new NodeMap<>();

  Places(Types types, Mode mode) {
    this.types = types;
    this.mode = mode;
  }

  /** Whether the program was written without null checks, and its null states are inferred. */
  public boolean areInferred() {
    return mode.admissions() != null;
  }

  /** Whether this run only looks for null states, so that its errors are not shown. */
  public boolean areTraced() {
    return mode.traced();
  }

  public boolean evolves(Declaration.Variable variable) {
    Admissions admissions = mode.admissions();
    return admissions != null && admissions.evolves(variable);
  }

  public boolean takesArguments(Signature.Parameter parameter) {
    Admissions admissions = mode.admissions();
    return admissions != null && admissions.takesArguments(parameter);
  }

  /** The name of a type parameter stands for the place of its argument. */
  Type written(TypeNode node, Type type) {
    if (!areInferred() || types.names.isAmbient(node.span().file())) {
      return type;
    }
    return type instanceof Sugar.Placed it
        ? at(it.place(), admitting(node, it.type()))
        : of(node, type);
  }

  /** The type of a place, from the one that is written or inferred for it. */
  public Type of(Node place, Type type) {
    return !areInferred()
        ? type
        : at(place, admitting(place, type instanceof Sugar.Placed it ? it.type() : type));
  }

  /** Nothing is resolved, and nothing added twice, so that a recursive type stays finite. */
  private Type admitting(Node place, Type type) {
    Admissions admissions = mode.admissions();
    if (admissions == null || admissions.at(place).isEmpty()) {
      return type;
    }
    List<Type> parts = new ArrayList<>();
    admissions.at(place).forEach(it -> parts.add(it.in(types)));
    parts.addAll(0, type instanceof Sugar.Choice it ? it.parts() : List.of(type));
    return types.unions.of(parts);
  }

  Type at(Node place, Type type) {
    boolean holdsAll =
        type == Type.Intrinsic.ANY || type == Type.Intrinsic.UNKNOWN || type == Type.Intrinsic.VOID;
    if (!mode.traced()
        || holdsAll
        || type.equals(Solver.PENDING)
        || !Widening.freshIn(type).isEmpty()) {
      return type;
    }
    return interned
        .computeIfAbsent(place, key -> new HashMap<>(2))
        .computeIfAbsent(type, key -> new Sugar.Placed(place, key));
  }
}
