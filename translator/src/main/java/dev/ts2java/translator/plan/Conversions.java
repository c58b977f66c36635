package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Plans the views: a class that cannot implement one of its supertypes gives it through a method.
 * The classes are immutable, so nothing can tell that the result is another object.
 */
final class Conversions {
  /** How many levels of anonymous objects a view rebuilds. */
  private static final int DEPTH = 3;

  private final Layout layout;
  private final JavaTypes types;
  private final ClassNames names;
  private final Hierarchy hierarchy;
  private final Unions unions;
  private final Map<Integer, List<Form.View>> views = new HashMap<>();
  private int depth;

  Conversions(
      Layout layout, JavaTypes types, ClassNames names, Hierarchy hierarchy, Unions unions) {
    this.layout = layout;
    this.types = types;
    this.names = names;
    this.hierarchy = hierarchy;
    this.unions = unions;
  }

  List<Form.View> viewsOf(int id) {
    List<Form.View> known = views.get(id);
    if (known != null) {
      return known;
    }
    views.put(id, List.of()); // A view that needs itself is not offered.
    int outerDepth = depth;
    depth = 0;
    Definition definition = layout.get(id);
    JavaType self =
        new JavaType(
            new JavaType.Own(id),
            definition.variables().stream()
                .map(name -> types.of(new DataType.Variable(name), definition))
                .toList(),
            List.of());
    Map<String, Form.View> found = new LinkedHashMap<>();
    // An interface's views are default methods. They are declared again, so that no two clash.
    for (JavaType parent : hierarchy.implementedBy(id)) {
      for (Form.View view : viewsOf(Hierarchy.idOf(parent))) {
        JavaType target = view.target().substitute(types.bindings(parent));
        if (hierarchy.directlyImplementedBy(id).size() > 1 && !found.containsKey(view.name())) {
          Optional.ofNullable(convert(self, target))
              .ifPresent(
                  conversion ->
                      found.put(view.name(), new Form.View(view.name(), target, conversion)));
        }
      }
    }
    for (JavaType parent : hierarchy.supertypesOf(definition)) {
      Conversion conversion = hierarchy.isSubtype(self, parent) ? null : construct(self, parent);
      if (conversion != null
          && found.values().stream().noneMatch(it -> it.target().equals(parent))) {
        NameTable table = hierarchy.membersOf(id).table();
        hierarchy
            .implementedBy(id)
            .forEach(
                above ->
                    viewsOf(Hierarchy.idOf(above)).stream()
                        .filter(it -> !it.target().equals(parent))
                        .forEach(it -> table.take(it.name())));
        String name = table.takeNumbered("as" + names.of(Hierarchy.idOf(parent)).simpleName());
        found.put(name, new Form.View(name, parent, conversion));
      }
    }
    depth = outerDepth;
    views.put(id, List.copyOf(found.values()));
    return List.copyOf(found.values());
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
    JavaType value = from.content().boxed().bare();
    Conversion content = convertValue(value, to.content().definite());
    boolean unchanged =
        value.equals(to.content().bare()) || (content == Conversion.SAME && before != after);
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
      Map<String, JavaType> bindings = types.bindings(from);
      Optional<Form.View> view =
          viewsOf(Hierarchy.idOf(from)).stream()
              .filter(it -> it.target().substitute(bindings).equals(to.bare()))
              .findFirst();
      return view.isPresent()
          ? new Conversion.Call(view.get().name(), false, Conversion.SAME)
          : construct(from, to);
    }
    return null;
  }

  private @Nullable Body bodyOf(JavaType type) {
    return type.base() instanceof JavaType.Own it && it.id() < layout.size()
        ? layout.get(it.id()).body()
        : null;
  }

  private @Nullable Conversion toUnion(JavaType from, JavaType to) {
    if (bodyOf(from) instanceof Body.UnionBody
        && from.arguments().isEmpty()
        && to.arguments().isEmpty()
        && fitsEntirely(Hierarchy.idOf(from), to)) {
      return new Conversion.Cast(to.bare());
    }
    for (Unions.Wrapped wrapper : unions.wrappersOf(Hierarchy.idOf(to))) {
      JavaType value = wrapper.value().substitute(types.bindings(to));
      Conversion conversion =
          bodyOf(value) instanceof Body.ObjectBody && !hierarchy.isSubtype(from, value)
              ? null
              : convertValue(from, value);
      if (conversion != null && !(conversion instanceof Conversion.ToEnum)) {
        return new Conversion.Construct(
            new JavaType(new JavaType.Own(wrapper.id()), to.arguments(), List.of()),
            List.of(conversion));
      }
    }
    return null;
  }

  private boolean fitsEntirely(int id, JavaType union) {
    JavaType type = JavaType.of(new JavaType.Own(id));
    return hierarchy.isSubtype(type, union)
        || (bodyOf(type) instanceof Body.UnionBody
            && unions.membersOf(id).stream().allMatch(member -> fitsEntirely(member, union)));
  }

  private @Nullable Conversion construct(JavaType from, JavaType to) {
    List<Form.Accessor> wanted =
        hierarchy.accessorsOf(Hierarchy.idOf(to)).stream()
            .filter(it -> it.constant() == null)
            .toList();
    if (depth >= DEPTH
        || layout.kindOf(Hierarchy.idOf(to)) == Form.Kind.SERVICE
        || Planner.isWide(wanted)) {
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
