package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how a value becomes one of a wider TypeScript type, whose Java type is unrelated. */
final class Conversions {
  /** How many levels of anonymous objects a view rebuilds. */
  private static final int DEPTH = 3;

  /** How many members a union may have, to be converted in one readable expression. */
  private static final int CASES = 6;

  private final Layout layout;
  private final JavaTypes types;
  private final Hierarchy hierarchy;
  private final Unions unions;
  private final Calls calls;
  private int depth;

  /** Finds the method by which one type gives another. */
  interface Calls {
    @Nullable String methodFor(JavaType from, JavaType to);
  }

  Conversions(Layout layout, JavaTypes types, Hierarchy hierarchy, Unions unions, Calls calls) {
    this.layout = layout;
    this.types = types;
    this.hierarchy = hierarchy;
    this.unions = unions;
    this.calls = calls;
  }

  /** Null where Java has no way to say it. */
  private @Nullable Conversion convert(JavaType from, JavaType to) {
    if (hierarchy.isSubtype(from.boxed(), to.boxed())) {
      return Conversion.SAME;
    }
    NullState before = from.state();
    NullState after = to.state();
    if (before == NullState.PLAIN && after == NullState.PLAIN) {
      return from.mayBeNull() ? null : convertValue(from, to);
    }
    boolean widens = before == after || before == NullState.PLAIN || after == NullState.NULLISH;
    if (!widens || (before == NullState.PLAIN && from.mayBeNull())) {
      return null;
    } else if (before == NullState.NULLABLE && from.base() == Library.VOID) {
      return new Conversion.Nothing(after, false);
    }
    JavaType value = from.content().boxed();
    Conversion content = convertValue(value, to.content().definite());
    boolean unchanged =
        value.bare().equals(to.content().bare()) || (content == Conversion.SAME && before != after);
    return content == null
        ? null
        : new Conversion.Restate(before, to.bare(), unchanged ? null : content);
  }

  private @Nullable Conversion convertValue(JavaType from, JavaType to) {
    if (hierarchy.isSubtype(from.definite(), to.boxed())) {
      return Conversion.SAME;
    }
    JavaType.Base source = from.unboxed().base();
    JavaType.Base target = to.unboxed().base();
    if ((source == Library.INT && target == Library.LONG)
        || ((source == Library.INT || source == Library.LONG) && target == Library.DOUBLE)) {
      return new Conversion.Cast(JavaType.of(target));
    } else if (source == Library.LIST && target == Library.LIST) {
      Conversion item = convert(from.arguments().get(0), to.arguments().get(0));
      return item == null ? null : new Conversion.EachItem(to.arguments().get(0).bare(), item);
    }
    Body sourceBody = bodyOf(from);
    Body targetBody = bodyOf(to);
    if (targetBody instanceof Body.UnionBody) {
      return toUnion(from, to);
    } else if (sourceBody instanceof Body.EnumBody body && EnumPlanner.isEnum(body)) {
      Conversion value = convertValue(EnumPlanner.valueType(EnumPlanner.valuesOf(body)), to);
      return value == null ? null : new Conversion.Call("value", false, value);
    } else if (targetBody instanceof Body.EnumBody body && EnumPlanner.isEnum(body)) {
      Conversion value = convertValue(from, EnumPlanner.valueType(EnumPlanner.valuesOf(body)));
      return value == null ? null : new Conversion.ToEnum(Hierarchy.idOf(to), value);
    } else if (sourceBody instanceof Body.ObjectBody && targetBody instanceof Body.ObjectBody) {
      Conversion view = viaView(from, to);
      return view != null ? view : construct(from, to);
    }
    return null;
  }

  private @Nullable Body bodyOf(JavaType type) {
    return type.base() instanceof JavaType.Own it && it.id() < layout.size()
        ? layout.get(it.id()).body()
        : null;
  }

  private @Nullable Conversion viaView(JavaType from, JavaType to) {
    String method = calls.methodFor(from.bare(), to.bare());
    return method == null ? null : new Conversion.Call(method, false, Conversion.SAME);
  }

  private @Nullable Conversion toUnion(JavaType from, JavaType to) {
    int union = Hierarchy.idOf(to);
    if (bodyOf(from) instanceof Body.UnionBody
        && from.arguments().isEmpty()
        && to.arguments().isEmpty()) {
      return fitsEntirely(Hierarchy.idOf(from), to)
          ? new Conversion.Cast(to.bare())
          : byMember(Hierarchy.idOf(from), to);
    }
    for (Unions.Wrapped wrapper : unions.wrappersOf(union)) {
      Conversion conversion = toMember(from, wrapper.value().substitute(types.bindings(to)));
      if (conversion != null) {
        return new Conversion.Construct(
            new JavaType(new JavaType.Own(wrapper.id()), to.arguments(), List.of()),
            List.of(conversion));
      }
    }
    return unions.membersOf(union).stream()
        .filter(id -> id < layout.size() && to.arguments().isEmpty())
        .flatMap(id -> Stream.ofNullable(toMember(from, JavaType.of(new JavaType.Own(id)))))
        .findFirst()
        .orElse(null);
  }

  /**
   * TypeScript vouches for the union as a whole, so one member is taken only where it surely fits.
   */
  private @Nullable Conversion toMember(JavaType from, JavaType member) {
    if (hierarchy.isSubtype(from.definite(), member.boxed())
        && from.marks().containsAll(member.marks())) {
      return Conversion.SAME;
    }
    Body target = bodyOf(member);
    if (target instanceof Body.EnumBody wider) {
      List<Object> values =
          bodyOf(from) instanceof Body.EnumBody own ? EnumPlanner.valuesOf(own) : null;
      for (JavaType.Mark mark : from.marks()) {
        values = mark instanceof JavaType.Literals it ? it.values() : values;
      }
      return values != null && EnumPlanner.valuesOf(wider).containsAll(values)
          ? convertValue(from, member)
          : null;
    } else if (target instanceof Body.ObjectBody) {
      return bodyOf(from) instanceof Body.ObjectBody ? viaView(from, member) : null;
    } else if (from.base() == Library.LIST && member.base() == Library.LIST) {
      return member.marks().isEmpty()
              && hierarchy.isSubtype(from.arguments().get(0), member.arguments().get(0))
          ? convertValue(from, member)
          : null;
    }
    return member.marks().isEmpty() ? convertValue(from, member) : null;
  }

  private @Nullable Conversion byMember(int union, JavaType to) {
    List<Integer> members = unions.membersOf(union);
    List<Conversion.Case> cases = new ArrayList<>();
    for (int id : members.size() <= CASES ? members : List.<Integer>of()) {
      JavaType member = JavaType.of(new JavaType.Own(id));
      Optional<JavaType> wrapped =
          unions.wrappersOf(union).stream()
              .filter(it -> it.id() == id)
              .map(Unions.Wrapped::value)
              .findFirst();
      Conversion conversion = convertValue(wrapped.orElse(member), to);
      if (conversion == null) {
        return null;
      }
      cases.add(
          new Conversion.Case(
              member,
              wrapped.isPresent() ? new Conversion.Call("value", false, conversion) : conversion));
    }
    return cases.isEmpty() ? null : new Conversion.Match(cases);
  }

  private boolean fitsEntirely(int id, JavaType union) {
    JavaType type = JavaType.of(new JavaType.Own(id));
    return hierarchy.isSubtype(type, union)
        || (bodyOf(type) instanceof Body.UnionBody
            && unions.membersOf(id).stream().allMatch(member -> fitsEntirely(member, union)));
  }

  /** Rebuilds an object as another, property by property; null where one has no conversion. */
  @Nullable Conversion construct(JavaType from, JavaType to) {
    List<Form.Accessor> wanted = Form.Accessor.stored(hierarchy.accessorsOf(Hierarchy.idOf(to)));
    if (depth >= DEPTH
        || layout.kindOf(Hierarchy.idOf(to)) == Form.Kind.SERVICE
        || Planner.isWide(wanted, layout.options)) {
      return null;
    }
    Map<String, Form.Accessor> given = new HashMap<>();
    hierarchy.accessorsOf(Hierarchy.idOf(from)).forEach(it -> given.putIfAbsent(keyOf(it), it));
    Set<String> kept =
        hierarchy.accessorsOf(Hierarchy.idOf(to)).stream()
            .map(Conversions::keyOf)
            .collect(Collectors.toSet());
    if (wanted.stream().anyMatch(it -> it.role() == Form.Role.OTHERS)
        && !kept.containsAll(given.keySet())) {
      return null; // The target's index signature holds the further properties, and would lose
      // them.
    }
    Map<String, JavaType> sourceBindings = types.bindings(from);
    Map<String, JavaType> targetBindings = types.bindings(to);
    List<Conversion> arguments = new ArrayList<>();
    depth++;
    for (Form.Accessor target : wanted) {
      Conversion argument =
          argument(
              given.get(keyOf(target)), sourceBindings, target.type().substitute(targetBindings));
      if (argument == null) {
        break;
      }
      arguments.add(argument);
    }
    depth--;
    return arguments.size() == wanted.size()
        ? new Conversion.Construct(to.bare(), arguments)
        : null;
  }

  private static String keyOf(Form.Accessor accessor) {
    return accessor.role() == Form.Role.OTHERS
        ? "[" + accessor.type().arguments().get(0)
        : "." + accessor.key();
  }

  private @Nullable Conversion argument(
      Form.@Nullable Accessor source, Map<String, JavaType> bindings, JavaType target) {
    if (source == null) {
      return target.state() == NullState.PLAIN || target.state() == NullState.NULLABLE
          ? null
          : new Conversion.Nothing(target.state(), true);
    }
    Conversion value = convert(source.type().substitute(bindings), target);
    return value == null || value instanceof Conversion.Nothing
        ? value
        : new Conversion.Call(source.name(), source.doc().isDeprecated(), value);
  }
}
