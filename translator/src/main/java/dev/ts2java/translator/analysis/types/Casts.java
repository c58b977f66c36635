package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what casts and literals ask of their types by themselves, without a flow between two. */
public final class Casts extends TypedWalker {
  private final Flows flows;
  private final Map<Integer, Set<String>> reified = new HashMap<>();
  private final Set<Integer> behaving = new HashSet<>();
  private boolean constructing;

  public Casts(Definitions types, Flows flows) {
    super(types);
    this.flows = flows;
  }

  /** The type variables that a class casts literals to, by its id. */
  public Map<Integer, Set<String>> reified() {
    return reified;
  }

  /**
   * The object types with a literal that has accessors or uses {@code this}, which no record could
   * stand for.
   */
  public Set<Integer> behaving() {
    return behaving;
  }

  @Override
  public void function(Function it) {
    ClassCode owner = owner();
    boolean outer = constructing;
    constructing |=
        owner != null
            && it.id() < 0
            && it.span().equals(owner.constructor().span())
            && it.name().equals(owner.constructor().name());
    super.function(it);
    constructing = outer;
  }

  @Override
  public void expression(Expr node) {
    ClassCode owner = owner();
    if (node instanceof Expr.Cast it
        && it.doubted()
        && !DataTypes.haveSameHead(it.operand().valueType().type(), it.type().type())) {
      flows.open(it.type().type());
    } else if (owner != null
        && !constructing
        && node instanceof Expr.Cast it
        && it.operand() instanceof Expr.ObjectOf
        && !it.type().optional()
        && it.type().type() instanceof DataType.Variable variable
        && types.get(owner.definition()).variables().contains(variable.name())) {
      reified.computeIfAbsent(owner.definition(), id -> new HashSet<>()).add(variable.name());
    } else if (node instanceof Expr.ObjectOf it
        && types.isPlainData(it.type())
        && needsObject(it)) {
      behaving.add(Definitions.idOf(it.type()));
    }
    if (node instanceof Expr.ObjectOf it && types.isShape(it.type()) && isIncomplete(it)) {
      flows.follow(
          List.of(
              new ValueFlow(
                  it.span(), TypeUse.ANY, it.valueType(), ValueFlow.Kind.VALUE, Map.of())));
    }
    super.expression(node);
  }

  /** Whether a literal of a type with methods does not name them all, and nothing but its keys. */
  private boolean isIncomplete(Expr.ObjectOf literal) {
    List<MemberTable.Method> methods = members.methodsOf(literal.type());
    return !methods.isEmpty()
        && (literal.entries().stream().anyMatch(it -> it.name() == null)
            || methods.stream()
                .anyMatch(
                    it ->
                        literal.entries().stream()
                            .noneMatch(entry -> it.member().key().equals(entry.name()))));
  }

  static boolean needsObject(Expr.ObjectOf literal) {
    return literal.entries().stream()
        .anyMatch(
            entry ->
                entry.value() instanceof Expr.Lambda it
                    && Stream.of(
                            Function.Trait.GETTER, Function.Trait.SETTER, Function.Trait.USES_THIS)
                        .anyMatch(it.function()::is));
  }
}
