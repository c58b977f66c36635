package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Definition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans the views: a class that cannot implement one of its supertypes gives it through a method.
 * The classes are immutable, so no write can tell that the result is another object.
 */
final class Views {
  private final Layout layout;
  private final JavaTypes types;
  private final ClassNames names;
  private final Hierarchy hierarchy;
  private final Unions unions;
  private final Map<Integer, List<Form.View>> declared = new HashMap<>();

  Views(Layout layout, JavaTypes types, ClassNames names, Hierarchy hierarchy, Unions unions) {
    this.layout = layout;
    this.types = types;
    this.names = names;
    this.hierarchy = hierarchy;
    this.unions = unions;
  }

  /** The views that a class declares. Of two that need each other, neither is offered. */
  List<Form.View> of(int id) {
    List<Form.View> views = declared.get(id);
    if (views == null) {
      declared.put(id, List.of());
      views = plan(layout.get(id));
      declared.put(id, views);
    }
    return views;
  }

  private List<Form.View> plan(Definition definition) {
    int id = definition.id();
    NameTable table = hierarchy.membersOf(id).table();
    Map<String, Form.View> inherited = new HashMap<>();
    Map<String, Form.View> views = new LinkedHashMap<>();
    for (JavaType parent : hierarchy.directlyImplementedBy(id)) {
      for (Form.View view : offeredBy(parent)) {
        table.take(view.name());
        Form.View rival = inherited.put(view.name(), view);
        if (rival != null) {
          // Java wants a choice between two default methods.
          views.put(
              view.name(),
              new Form.View(
                  view.name(), view.target(), new Conversion.Inherited(parent, view.name())));
        }
      }
    }
    JavaType self = types.self(definition);
    for (JavaType parent : hierarchy.supertypesOf(definition)) {
      if (!hierarchy.isSubtype(self, parent)
          && inherited.values().stream().noneMatch(it -> it.target().equals(parent))) {
        String name = table.takeNumbered("as" + names.of(Hierarchy.idOf(parent)).simpleName());
        Conversions.Calls calls =
            (from, to) -> from.equals(self) && to.equals(parent) ? name : nameOf(from, to);
        Conversion conversion =
            new Conversions(layout, types, hierarchy, unions, calls).construct(self, parent);
        if (conversion != null) {
          views.put(name, new Form.View(name, parent, conversion));
        }
      }
    }
    return List.copyOf(views.values());
  }

  /** The views that a type has, its own before those that it inherits. */
  private List<Form.View> offeredBy(JavaType type) {
    Map<String, Form.View> offered = new LinkedHashMap<>();
    collectOffered(type, new HashSet<>(), offered);
    return List.copyOf(offered.values());
  }

  /** A supertype that is reached in several ways is asked once. */
  private void collectOffered(JavaType type, Set<Integer> seen, Map<String, Form.View> offered) {
    if (!seen.add(Hierarchy.idOf(type))) {
      return;
    }
    Map<String, JavaType> bindings = types.bindings(type);
    for (Form.View it : of(Hierarchy.idOf(type))) {
      offered.putIfAbsent(
          it.name(), new Form.View(it.name(), it.target().substitute(bindings), it.conversion()));
    }
    for (JavaType parent : hierarchy.directlyImplementedBy(Hierarchy.idOf(type))) {
      collectOffered(parent.substitute(bindings), seen, offered);
    }
  }

  private @Nullable String nameOf(JavaType from, JavaType to) {
    return offeredBy(from).stream()
        .filter(it -> it.target().equals(to))
        .map(Form.View::name)
        .findFirst()
        .orElse(null);
  }
}
