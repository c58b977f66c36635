package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The accessors and methods of one object type, before inheritance has its say.
 *
 * @param table the member names that are taken
 */
record Members(List<Form.Accessor> accessors, List<Form.Method> methods, NameTable table) {
  static Members of(Definition definition, Layout layout, JavaTypes types) {
    Body.ObjectBody body = (Body.ObjectBody) definition.body();
    NameTable table = NameTable.forMembers();
    List<String> methodKeys = body.methods().stream().map(Body.Method::name).distinct().toList();
    List<String> names =
        new ArrayList<>(
            Spelling.members(
                Stream.concat(body.fields().stream().map(Body.Field::name), methodKeys.stream())
                    .toList(),
                table));
    names.replaceAll(it -> CollectionBases.unreserved(it, layout.rootBaseOf(definition.id())));
    layout.renames.apply(body.fields(), names, table);
    Map<String, List<DataType>> inherited = inheritedTypes(definition, layout);
    List<Form.Accessor> accessors = new ArrayList<>();
    for (Body.Field field : body.fields()) {
      DataType type =
          inherited.getOrDefault(field.name(), List.of()).stream()
              .reduce(field.type().type(), (own, wider) -> inTermsOf(own, wider, layout));
      TypeUse use = new TypeUse(type, field.type().nullable(), field.type().optional());
      accessors.add(
          new Form.Accessor(
              field.name(),
              names.get(accessors.size()),
              types.stored(use, definition),
              Form.Role.PROPERTY,
              constantOf(use),
              field.doc(),
              field.span()));
    }
    for (DataType.Dictionary index : body.indexes()) {
      String name =
          table.takeNumbered(body.fields().isEmpty() ? "entries" : "additionalProperties");
      accessors.add(
          new Form.Accessor(
              name,
              name,
              types.of(index, definition),
              Form.Role.OTHERS,
              null,
              Doc.NONE,
              definition.span()));
    }
    List<Form.Method> methods = new ArrayList<>();
    for (Body.Method method : body.methods()) {
      Form.Method planned =
          types.method(
              method.name(),
              names.get(body.fields().size() + methodKeys.indexOf(method.name())),
              method.signature(),
              method.doc(),
              definition);
      // Overloads keep their name only where the number of arguments tells them apart.
      boolean ambiguous =
          methods.stream()
              .anyMatch(
                  it ->
                      it.name().equals(planned.name())
                          && it.required() <= planned.parameters().size()
                          && planned.required() <= it.parameters().size());
      methods.add(
          ambiguous
              ? types.method(
                  method.name(),
                  table.takeNumbered(planned.name()),
                  method.signature(),
                  method.doc(),
                  definition)
              : planned);
    }
    return new Members(accessors, methods, table);
  }

  /** What each property is in the supertypes, at any distance. */
  private static Map<String, List<DataType>> inheritedTypes(Definition definition, Layout layout) {
    Map<String, List<DataType>> inherited = new HashMap<>();
    Set<Integer> seen = new HashSet<>(Set.of(definition.id()));
    Deque<Body.Supertype> pending =
        new ArrayDeque<>(((Body.ObjectBody) definition.body()).supertypes());
    while (!pending.isEmpty()) {
      int id = pending.remove().type().definition();
      if (seen.add(id) && layout.get(id).body() instanceof Body.ObjectBody parent) {
        parent
            .fields()
            .forEach(
                field ->
                    inherited
                        .computeIfAbsent(field.name(), key -> new ArrayList<>())
                        .add(field.type().type()));
        pending.addAll(parent.supertypes());
      }
    }
    return inherited;
  }

  /**
   * A literal that narrows an enum stays a member of it, and an inherited integer or mapped class
   * stays one.
   */
  private static DataType inTermsOf(DataType own, DataType wider, Layout layout) {
    if (own instanceof DataType.Literal literal
        && wider instanceof DataType.Defined it
        && layout.get(it.definition()).body() instanceof Body.EnumBody body
        && EnumPlanner.isEnum(body)
        && EnumPlanner.valuesOf(body).contains(literal.value())) {
      return new DataType.EnumSubset(it.definition(), List.of(literal.value()));
    }
    if (wider instanceof DataType.External it && it.written() == own) {
      return wider;
    }
    return own == Scalar.NUMBER && (wider == Scalar.INTEGER || wider == Scalar.INT32) ? wider : own;
  }

  private static Form.@Nullable Constant constantOf(TypeUse use) {
    if (use.optional()) {
      return null;
    } else if (use.nullable()) {
      return use.type() == Scalar.NOTHING ? new Form.Constant(null) : null;
    } else if (use.type() instanceof DataType.EnumSubset it && it.values().size() == 1) {
      return new Form.Constant(it.values().get(0));
    }
    return use.type() instanceof DataType.Literal it ? new Form.Constant(it.value()) : null;
  }
}
