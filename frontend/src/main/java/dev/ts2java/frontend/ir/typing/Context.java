package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Subtyping;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the typing pass knows at a place, and the flows that it has found so far. */
final class Context {
  final Definitions types;
  final MemberTable members;
  final Subtyping subtyping;

  private final Map<Variable, TypeUse> variables = new HashMap<>();
  private final Map<Integer, TypeUse> schemas = new HashMap<>();
  private final List<ValueFlow> flows = new ArrayList<>();
  private Frame frame = Frame.MODULE;

  Context(Model model) {
    types = new Definitions(model);
    members = new MemberTable(types);
    subtyping = new Subtyping(types);
    for (ModuleCode module : model.modules()) {
      module
          .schemas()
          .forEach(it -> schemas.put(it.id(), Objects.requireNonNullElse(it.type(), TypeUse.ANY)));
      Set<Variable> first =
          module.fields().stream().map(Stmt.Declare::variable).collect(Collectors.toSet());
      for (Stmt.Declare it : module.variables()) {
        Variable variable = it.variable();
        boolean ready =
            it.value() != null
                && (first.contains(variable)
                    || (module.start() != ModuleCode.Start.MAIN
                        && !variable.is(Variable.Trait.CAPTURED)));
        bind(variable, ready ? heldIn(variable) : unassigned(heldIn(variable)));
      }
    }
  }

  /** One kind of nothing stands for both in a variable whose readers cannot tell them apart. */
  static TypeUse heldIn(Variable variable) {
    TypeUse type = variable.type();
    return type.equals(DataTypes.NEVER)
        ? TypeUse.ANY
        : variable.is(Variable.Trait.INDIFFERENT) && type.nullable()
            ? new TypeUse(type.type(), true, false)
            : type;
  }

  /** A variable is undefined until it is assigned, unless it has a zero or a null to start from. */
  static TypeUse unassigned(TypeUse type) {
    return type.optionalIf(
        !type.nullable()
            && !DataTypes.isNumber(type.type())
            && DataTypes.widened(type.type()) != DataType.Scalar.BOOLEAN);
  }

  Frame frame() {
    return frame;
  }

  <T> T within(Frame inner, Supplier<T> work) {
    Frame outer = frame;
    frame = inner;
    T result = work.get();
    frame = outer;
    return result;
  }

  void bind(@Nullable Variable variable, TypeUse type) {
    if (variable != null) {
      variables.put(variable, type);
    }
  }

  TypeUse typeOf(Variable variable) {
    return variables.getOrDefault(variable, variable.type());
  }

  TypeUse outputOf(int schema) {
    return schemas.getOrDefault(schema, TypeUse.ANY);
  }

  /** The bound of a type variable, and any other type itself. */
  DataType bounded(DataType type) {
    return Generic.bounded(type, frame.generics());
  }

  /**
   * The type whose members a value has. Only an object is known to be of its bound; any other value
   * is checked.
   */
  DataType ownerOf(Expr value) {
    DataType own = value.valueType().type();
    DataType bound = bounded(own);
    if (!bound.equals(own)
        && !types.isObject(bound)
        && !types.isUnion(bound)
        && types.signatureOf(bound) == null) {
      flow(value.span(), TypeUse.ANY, TypeUse.of(bound));
    }
    return bound;
  }

  TypeUse iterated(Expr source) {
    return members.iterated(ownerOf(source));
  }

  /** A type that holds the values of several. */
  TypeUse joined(List<TypeUse> all) {
    TypeUse whole = DataTypes.NEVER;
    for (TypeUse it : all) {
      DataType first = whole.type();
      DataType second = it.type();
      boolean same = first.equals(second);
      DataType wide =
          same || holds(first, second)
              ? first
              : holds(second, first) ? second : DataType.Scalar.ANYTHING;
      whole =
          whole
              .orNothingOf(it)
              .holding(
                  same || first == DataType.Scalar.NOTHING || second == DataType.Scalar.NOTHING
                      ? wide
                      : DataTypes.widened(wide));
    }
    return DataTypes.isAny(whole.type()) && !all.stream().allMatch(all.get(0)::equals)
        ? TypeUse.ANY
        : whole;
  }

  private boolean holds(DataType wide, DataType type) {
    return type == DataType.Scalar.NOTHING
        || subtyping.isSubtype(type, wide)
        || (type instanceof DataType.Literal it && types.valuesOf(wide).contains(it.value()))
        || (wide instanceof DataType.ListOf
            && type instanceof DataType.ListOf list
            && list.element().equals(DataTypes.NEVER));
  }

  List<ValueFlow> flows() {
    return List.copyOf(flows);
  }

  /** Notes that a typed expression goes to a place, if there is one. */
  void flow(Expr value, @Nullable TypeUse to) {
    Expr inner = value;
    while (inner instanceof Expr.Cast it && Definitions.idOf(it.type().type()) < 0) {
      inner = it.operand();
    }
    if (inner instanceof Expr.Constant it) {
      flow(value.span(), TypeUse.of(DataTypes.literal(it.value())), to, ValueFlow.Kind.CONSTANT);
    } else {
      flow(
          value.span(),
          value.valueType(),
          to,
          ArrayTyping.isFresh(value) ? ValueFlow.Kind.FRESH : ValueFlow.Kind.VALUE);
    }
  }

  void flow(Span span, TypeUse from, @Nullable TypeUse to) {
    flow(span, from, to, ValueFlow.Kind.VALUE);
  }

  void flow(Span span, TypeUse from, @Nullable TypeUse to, ValueFlow.Kind kind) {
    if (to != null
        && !DataTypes.isAny(to.type())
        && from.type() != DataType.Scalar.NOTHING
        && !DataTypes.widened(from.type()).equals(DataTypes.widened(to.type()))) {
      flows.add(new ValueFlow(span, from, to, kind, frame.generics()));
    }
  }

  /** Notes that a value, or what it promises, goes to a place. */
  void settle(Expr value, TypeUse to) {
    if (types.casesOf(value.valueType().type()).stream()
        .anyMatch(DataType.PromiseOf.class::isInstance)) {
      settle(value.span(), value.valueType(), to);
    } else {
      flow(value, to);
    }
  }

  void settle(Span span, TypeUse from, TypeUse to) {
    types
        .casesOf(from.type())
        .forEach(
            it ->
                flow(
                    span,
                    it instanceof DataType.PromiseOf promise ? promise.value() : TypeUse.of(it),
                    to));
  }

  /** Notes that the items of an array, or any other value itself, become items of a list. */
  void flatten(Span span, TypeUse from, TypeUse item) {
    Predicate<DataType> isArray =
        it ->
            types.isArray(it)
                || it instanceof DataType.Entry
                || it == DataType.Scalar.REG_EXP_MATCH;
    List<DataType> cases = types.casesOf(from.type());
    if (cases.stream().noneMatch(isArray)) {
      flow(span, from, item);
    } else {
      cases.forEach(
          it -> flow(span, isArray.test(it) ? members.iterated(it) : TypeUse.of(it), item));
    }
  }
}
