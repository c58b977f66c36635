package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plans sealed interfaces: their wrappers, and the accessors that all their members share. */
final class Unions {
  /** A record that lets a type be a member of a union that it cannot implement. */
  record Wrapped(int id, JavaName name, DataType member, JavaType value) {}

  private final Layout layout;
  private final Hierarchy hierarchy;
  private final Map<Integer, List<Integer>> members = new HashMap<>();
  private final Map<Integer, List<Wrapped>> wrappers = new HashMap<>();
  private final Map<Integer, List<Form.Accessor>> shared = new HashMap<>();

  Unions(Layout layout, JavaTypes types, ClassNames names, Hierarchy hierarchy) {
    this.layout = layout;
    this.hierarchy = hierarchy;
    int nextId = layout.size();
    for (Definition union : layout.classes()) {
      for (DataType member :
          union.body() instanceof Body.UnionBody ? layout.membersOf(union) : List.<DataType>of()) {
        int id =
            layout.isDirect(union, member) ? ((DataType.Defined) member).definition() : nextId++;
        members.computeIfAbsent(union.id(), key -> new ArrayList<>()).add(id);
        if (id >= layout.size()) {
          Wrapped wrapped =
              new Wrapped(
                  id, nameWrapper(id, member, union, names), member, types.of(member, union));
          wrappers.computeIfAbsent(union.id(), key -> new ArrayList<>()).add(wrapped);
        }
      }
    }
  }

  JavaName nameWrapper(int id, DataType member, Definition union, ClassNames names) {
    return names.nest(id, union.id(), "Of" + label(member, union, names));
  }

  /** Members of one name from two namespaces are told apart by their package. */
  private String label(DataType type, Definition union, ClassNames names) {
    if (type instanceof DataType.Defined it) {
      if (layout.isInlined(layout.get(it.definition()))) {
        return "Function";
      }
      JavaName name = names.of(it.definition());
      String home = name.packageName();
      boolean namesake =
          layout.membersOf(union).stream()
              .anyMatch(
                  other ->
                      other instanceof DataType.Defined rival
                          && !layout.packageOf(rival.definition()).equals(home)
                          && layout
                              .get(rival.definition())
                              .place()
                              .name()
                              .equals(layout.get(it.definition()).place().name()));
      return (namesake ? Words.upperCamel(home.substring(home.lastIndexOf('.') + 1)) : "")
          + name.simpleName();
    } else if (type instanceof DataType.ListOf it) {
      return Objects.requireNonNullElse(layout.nameOf(it.element().type()), "") + "List";
    } else if (type instanceof DataType.Variable it) {
      return Spelling.variable(it.name());
    } else if (type instanceof Scalar) {
      return Objects.requireNonNullElse(layout.nameOf(type), "Object");
    } else if (type instanceof DataType.External it) {
      return JavaName.parse(it.name()).simpleName();
    } else if (type instanceof DataType.SetOf) {
      return "Set";
    } else if (type instanceof DataType.PromiseOf) {
      return "Promise";
    }
    return type instanceof DataType.Dictionary || type instanceof DataType.MapOf ? "Map" : "String";
  }

  List<Integer> membersOf(int union) {
    return members.getOrDefault(union, List.of());
  }

  List<Wrapped> wrappersOf(int union) {
    return wrappers.getOrDefault(union, List.of());
  }

  Form.Union plan(Definition union) {
    return new Form.Union(membersOf(union.id()), accessorsOf(union.id()));
  }

  /** For a union, the properties that have one name and one Java type in all its members. */
  private List<Form.Accessor> accessorsOf(int id) {
    Body body = id < layout.size() ? layout.get(id).body() : null;
    if (body instanceof Body.ObjectBody) {
      return hierarchy.accessorsOf(id);
    } else if (!(body instanceof Body.UnionBody) || !layout.get(id).variables().isEmpty()) {
      return List.of();
    }
    List<Form.Accessor> common = shared.get(id);
    if (common == null) {
      for (int member : membersOf(id)) {
        List<Form.Accessor> own =
            accessorsOf(member).stream()
                .filter(it -> it.role() == Form.Role.PROPERTY && !it.doc().isDeprecated())
                .toList();
        common =
            common == null
                ? own.stream().map(Unions::abstracted).toList()
                : common.stream()
                    .filter(
                        it ->
                            own.stream()
                                .anyMatch(
                                    other ->
                                        other.name().equals(it.name())
                                            && other.key().equals(it.key())
                                            && other.type().bare().equals(it.type())))
                    .toList();
        if (common.isEmpty()) {
          break;
        }
      }
      common = Objects.requireNonNullElse(common, List.of());
      shared.put(id, common);
    }
    return common;
  }

  private static Form.Accessor abstracted(Form.Accessor accessor) {
    return new Form.Accessor(
        accessor.key(),
        accessor.name(),
        accessor.type().bare(),
        accessor.role(),
        null,
        Doc.NONE,
        accessor.span());
  }
}
