package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Implementing;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Subtyping;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows each flow of a value into the parts of its types: the members of objects and unions, the
 * items of containers, and the parameters and results of functions. It gathers what the conversions
 * at the ends need.
 */
public final class Flows {
  /** A generic type can hold ever larger instances of itself. */
  private static final int LARGEST_TYPE = 60;

  /** From this size on, only so many flows between the same two generic types are followed. */
  private static final int LARGE_TYPE = 6;

  private static final int LARGE_FLOWS = 200;

  private final Definitions types;
  private final MemberTable members;
  private final Subtyping subtyping;
  private final UnionChoice unions;
  private final Writes writes;

  private final Set<List<Object>> seen = new HashSet<>();
  private final Map<List<Object>, Integer> largeFlows = new HashMap<>();
  private final Deque<ValueFlow> pending = new ArrayDeque<>();
  private final List<ValueFlow> betweenObjects = new ArrayList<>();
  private final Set<ObjectFlow> objects = new LinkedHashSet<>();
  private final Set<Integer> targets = new HashSet<>();
  private final Set<Integer> open = new HashSet<>();
  private final Set<Integer> adopting = new HashSet<>();
  private final Set<Span> unchecked = new HashSet<>();
  private final List<ValueFlow> intoMaps = new ArrayList<>();
  private final Set<ValueFlow> storingUndefined = new HashSet<>();
  private final Set<SourceFile> callingAnything = new HashSet<>();

  public Flows(Definitions types, Writes writes) {
    this.types = types;
    this.members = new MemberTable(types);
    this.subtyping = new Subtyping(types);
    this.unions = new UnionChoice(types);
    this.writes = writes;
  }

  public List<ObjectFlow> objects() {
    return List.copyOf(objects);
  }

  /** The ids of the object types that those go to. */
  Set<Integer> targets() {
    return targets;
  }

  /** The object types in whose class a cast may copy a value of another. */
  public Set<Integer> adopting() {
    return adopting;
  }

  /** The enums that are given values which need be none of their members. */
  public Set<Integer> open() {
    return open;
  }

  /** The type parameters, by their places, whose variables are given a value without a check. */
  public Set<Span> unchecked() {
    return unchecked;
  }

  /** The flows of objects into index signatures, which look at their keys. */
  List<ValueFlow> intoMaps() {
    return intoMaps;
  }

  /** The flows into views whose setters may be given an undefined. */
  Set<ValueFlow> storingUndefined() {
    return storingUndefined;
  }

  /** The files in which a value of any type is taken as a function. */
  Set<SourceFile> callingAnything() {
    return callingAnything;
  }

  public void follow(List<ValueFlow> flows) {
    flows.forEach(this::add);
    do {
      while (!pending.isEmpty()) {
        convert(pending.remove());
      }
    } while (passWritesOn());
  }

  private void add(ValueFlow flow) {
    if (seen.add(
            List.of(
                flow.span().file(), flow.from(), flow.to().type(), flow.kind(), flow.generics()))
        && !isOutgrown(flow.from().type(), flow.to().type())) {
      pending.add(flow);
    }
  }

  /** Each method of a generic type may grow it in another way, so size alone ends that too late. */
  private boolean isOutgrown(DataType from, DataType to) {
    long size = Math.max(sizeOf(from), sizeOf(to));
    return size >= LARGEST_TYPE
        || (size >= LARGE_TYPE
            && largeFlows.merge(List.of(headOf(from), headOf(to)), 1, Integer::sum) > LARGE_FLOWS);
  }

  private static long sizeOf(DataType type) {
    return DataTypes.within(type).limit(LARGEST_TYPE).count();
  }

  private static Object headOf(DataType type) {
    return type instanceof DataType.Defined it ? it.definition() : type.getClass();
  }

  private void part(ValueFlow whole, TypeUse from, TypeUse to) {
    add(new ValueFlow(whole.span(), from, to, ValueFlow.Kind.VALUE, whole.generics()));
  }

  /** The same value, as other types. */
  private void again(ValueFlow flow, DataType from, DataType to) {
    add(new ValueFlow(flow.span(), TypeUse.of(from), TypeUse.of(to), flow.kind(), flow.generics()));
  }

  private void convert(ValueFlow flow) {
    DataType own = flow.from().type();
    DataType target = flow.to().type();
    DataType bound = Generic.bounded(own, flow.generics());
    boolean constant = flow.kind() == ValueFlow.Kind.CONSTANT;
    if (own == DataType.Scalar.NOTHING
        || DataTypes.isAny(target)
        || subtyping.areAlike(own, target)
        || differsOnlyInArguments(own, target)) {
      return;
    }
    if (DataTypes.isAny(own) || (DataTypes.isDynamic(bound) && !types.isUnion(target))) {
      check(flow);
    } else if (types.isUnion(target)) {
      DataType member =
          types.isUnion(own) || unions.isNarrowedTo(own, target)
              ? null
              : unions.memberFor(own, constant, types.alternativesOf(target));
      if (member != null) {
        again(flow, own, member);
      } else {
        types.casesOf(bound).forEach(it -> again(flow, it, target));
      }
    } else if (!bound.equals(own)) {
      again(flow, bound, target);
    } else if (types.isUnion(own)) {
      types.alternativesOf(own).stream()
          .filter(it -> subtyping.isSubtype(it, target) || unions.mayBecome(it, false, target))
          .forEach(it -> again(flow, it, target));
    } else if (types.isEnum(target)) {
      intoEnum(own, constant, target);
    } else if (types.bodyOf(own) instanceof Body.RecursiveBody
        || types.bodyOf(target) instanceof Body.RecursiveBody) {
      again(flow, types.underlying(own), types.underlying(target));
    } else if (target instanceof DataType.Variable) {
      check(flow);
    } else if (types.signatureOf(target) != null) {
      adapt(flow, types.signatureOf(own), types.signatureOf(target));
    } else if (types.isObject(target)) {
      intoObject(flow);
    } else {
      intoContainer(flow);
    }
  }

  /**
   * A value of any type is checked, as far as Java can, and so are the items of a list or an
   * object.
   */
  private void check(ValueFlow flow) {
    DataType target = flow.to().type();
    Body.FunctionBody signature = types.signatureOf(target);
    if (target instanceof DataType.Variable it) {
      Stream.ofNullable(flow.generics().get(it.name()))
          .forEach(variable -> unchecked.add(variable.span()));
      DataType bound = Generic.bounded(target, flow.generics());
      if (!members.methodsOf(bound).isEmpty()) {
        part(flow, TypeUse.ANY, TypeUse.of(bound));
      }
    } else if (signature != null) {
      callingAnything.add(flow.span().file());
      Stream.ofNullable(signature.result()).forEach(it -> part(flow, TypeUse.ANY, it));
    } else if (target instanceof DataType.ListOf || hasTextKeys(target)) {
      part(flow, TypeUse.ANY, DataTypes.contentOf(target));
    } else if (types.isUnion(target)) {
      types.alternativesOf(target).stream()
          .filter(types::isShape)
          .forEach(it -> part(flow, TypeUse.ANY, TypeUse.of(it)));
    } else if (target instanceof DataType.Defined it && types.isShape(it)) {
      if (members.methodsOf(it).isEmpty()) {
        adopting.add(it.definition());
      } else if (members.othersOf(it) == null) {
        viewAnything(flow, it);
      }
    }
  }

  /** No copy could have the methods of a value, so it is shown through a view. */
  private void viewAnything(ValueFlow flow, DataType.Defined target) {
    callingAnything.add(flow.span().file());
    objects.add(new ObjectFlow(DataType.Scalar.ANYTHING, target, false));
    targets.add(target.definition());
    members.fieldsOf(target).forEach(it -> part(flow, TypeUse.ANY, it.type()));
    members.methodsOf(target).stream()
        .flatMap(it -> Stream.ofNullable(it.signature().result()))
        .forEach(it -> part(flow, TypeUse.ANY, it));
  }

  private static boolean hasTextKeys(DataType type) {
    return DataTypes.isMap(type)
        && DataTypes.widened(DataTypes.partsOf(type).get(0).type()) == DataType.Scalar.STRING;
  }

  /**
   * Only a cast lets a literal in that is no member. A number that is computed, such as a set of
   * flags, need be none either.
   */
  private void intoEnum(DataType own, boolean constant, DataType target) {
    boolean named =
        types.bodyOf(target) instanceof Body.EnumBody body
            && body.constants().stream().allMatch(it -> it.name() != null);
    if ((constant && own instanceof DataType.Literal it)
        ? !types.valuesOf(target).contains(it.value())
        : named && DataTypes.isNumber(own) && DataTypes.isNumber(types.underlying(target))) {
      open(target);
    }
  }

  /** Lets an enum hold values that are none of its members. */
  void open(DataType type) {
    if (types.isEnum(type) && !DataTypes.isAny(types.underlying(type))) {
      open.add(Definitions.idOf(type));
    }
  }

  private void adapt(
      ValueFlow flow, Body.@Nullable FunctionBody own, Body.@Nullable FunctionBody wanted) {
    if (own == null || wanted == null) {
      return;
    }
    // The variables of a generic method are known by their positions.
    Map<String, TypeUse> renamed = new HashMap<>();
    for (int i = 0; i < own.variables().size(); i++) {
      renamed.put(
          own.variables().get(i),
          i < wanted.variables().size()
              ? TypeUse.of(new DataType.Variable(wanted.variables().get(i)))
              : TypeUse.ANY);
    }
    Body.FunctionBody called = DataTypes.substitute(own, renamed);
    for (int i = 0; i < wanted.parameters().size(); i++) {
      Body.Item taken = DataTypes.itemAt(called.parameters(), i);
      if (taken != null) {
        part(flow, wanted.parameters().get(i).type(), taken.type());
      }
    }
    TypeUse given = called.result();
    TypeUse expected = wanted.result();
    if (given != null && expected != null) {
      part(flow, given, expected);
    }
  }

  /**
   * A cast to a subtype needs nothing, and nothing can stand for a class or hold another object's
   * further keys.
   */
  private void intoObject(ValueFlow flow) {
    DataType own = flow.from().type();
    DataType.Defined target = (DataType.Defined) flow.to().type();
    if (!types.isShape(target)
        || members.othersOf(target) != null
        || (subtyping.isSubtype(target, own) && !members.hasAllOf(own, target))) {
      return;
    }
    objects.add(new ObjectFlow(own, target, new Implementing(types).mayAsk(own, target)));
    betweenObjects.add(flow);
    targets.add(target.definition());
    for (MemberTable.Slot wanted : members.fieldsOf(target)) {
      MemberTable.Method method = members.method(own, wanted.member().key(), 0);
      TypeUse given = typeOf(own, wanted.member().key());
      if (method != null) {
        adapt(flow, method.signature(), types.signatureOf(wanted.type().type()));
      } else if (given != null && MemberTable.constantOf(wanted) == null) {
        part(flow, given, wanted.type());
      }
    }
    for (MemberTable.Method wanted : members.methodsOf(target)) {
      MemberTable.Method method =
          members.method(own, wanted.member().key(), wanted.signature().parameters().size());
      TypeUse given = typeOf(own, wanted.member().key());
      adapt(
          flow,
          method != null
              ? method.signature()
              : given == null ? null : types.signatureOf(given.type()),
          wanted.signature());
    }
  }

  private @Nullable TypeUse typeOf(DataType owner, String key) {
    MemberTable.Slot slot = members.property(owner, key, false, false);
    return slot != null
        ? slot.type()
        : DataTypes.isMap(owner) ? DataTypes.contentOf(owner) : members.othersOf(owner);
  }

  /**
   * What is assigned through an object type is assigned to each object that flows into it. Says
   * whether that has shown anything new.
   */
  private boolean passWritesOn() {
    boolean found = false;
    for (ValueFlow flow : betweenObjects) {
      DataType target = flow.to().type();
      List<String> keys =
          Stream.concat(Stream.of(target), subtyping.supertypesOf(target, targets).stream())
              .flatMap(it -> writes.written().getOrDefault(Definitions.idOf(it), Set.of()).stream())
              .toList();
      for (String key : keys) {
        TypeUse stored = typeOf(target, key);
        TypeUse held = typeOf(flow.from().type(), key);
        found |= writes.addThrough(flow.from().type(), key);
        if (stored != null && held != null) {
          part(flow, stored, held);
          if (stored.optional()
              && !new Implementing(types).canOverride(flow.from().type(), target)) {
            storingUndefined.add(flow);
          }
        }
      }
    }
    return found || !pending.isEmpty();
  }

  private void intoContainer(ValueFlow flow) {
    DataType own = types.underlying(flow.from().type());
    DataType target = flow.to().type();
    TypeUse item = DataTypes.contentOf(target);
    if (types.isTuple(target)) {
      List<Body.Item> items = types.itemsOf(target);
      for (int i = 0; i < items.size(); i++) {
        Body.Item given = DataTypes.itemAt(types.itemsOf(own), i);
        part(
            flow,
            given != null
                ? given.type()
                : own instanceof DataType.Entry && i < 2
                    ? DataTypes.partsOf(own).get(i)
                    : types.isTuple(own) ? TypeUse.UNDEFINED : members.iterated(own),
            items.get(i).type());
      }
    } else if (hasTextKeys(target) && types.isObject(own)) {
      intoMaps.add(flow);
      check(flow);
    } else if (DataTypes.haveSameHead(own, target) && !DataTypes.partsOf(target).isEmpty()) {
      IntStream.range(0, DataTypes.partsOf(own).size())
          .forEach(
              i -> part(flow, DataTypes.partsOf(own).get(i), DataTypes.partsOf(target).get(i)));
      DataType from = DataTypes.contentOf(own).type();
      boolean shared =
          flow.kind() != ValueFlow.Kind.FRESH
              && (own instanceof DataType.ListOf || DataTypes.isMap(own));
      // What is stored through the view of a list goes back into the list.
      if (shared && !types.isObject(from) && !subtyping.isSubtype(from, item.type())) {
        part(flow, item, DataTypes.contentOf(own));
      }
    } else if (target instanceof DataType.ListOf || target instanceof DataType.Sequence) {
      part(flow, members.iterated(own), item);
    }
  }

  /** Whether a value of a generic object type is one of another instantiation as it is. */
  private boolean differsOnlyInArguments(DataType type, DataType target) {
    DataType own = type;
    while (own != null && !DataTypes.haveSameHead(own, target)) {
      own = types.baseOf(own);
    }
    if (own == null || !types.isObject(target)) {
      return false;
    }
    List<TypeUse> given = DataTypes.partsOf(own);
    return IntStream.range(0, given.size())
        .allMatch(i -> isHeldAlike(given.get(i), DataTypes.partsOf(target).get(i)));
  }

  private boolean isHeldAlike(TypeUse own, TypeUse wanted) {
    return subtyping.areAlike(own, wanted)
        || wanted.equals(TypeUse.ANY)
        || own.equals(DataTypes.NEVER)
        || (!own.optional()
            && !wanted.optional()
            && (wanted.nullable() || !own.nullable())
            && subtyping.isSubtype(own.type(), wanted.type()));
  }
}
