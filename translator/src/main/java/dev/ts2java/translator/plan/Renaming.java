package dev.ts2java.translator.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives planned classes other names, and takes them out of the unions that are not going to be
 * written.
 */
final class Renaming {
  private final Layout layout;
  private final ClassNames names;
  private final Set<Integer> unused;

  Renaming(Layout layout, ClassNames names, Set<Integer> unused) {
    this.layout = layout;
    this.names = names;
    this.unused = unused;
  }

  Map<Integer, JavaClass> of(Map<Integer, JavaClass> classes, Unions unions) {
    layout
        .classes()
        .forEach(
            union ->
                unions
                    .wrappersOf(union.id())
                    .forEach(it -> unions.nameWrapper(it.id(), it.member(), union, names)));
    Map<Integer, JavaClass> renamed = new LinkedHashMap<>();
    classes.forEach((id, type) -> renamed.put(id, of(type, classes)));
    return Collections.unmodifiableMap(renamed);
  }

  private JavaClass of(JavaClass type, Map<Integer, JavaClass> classes) {
    Map<Boolean, List<JavaType>> isUnion =
        type.interfaces().stream()
            .collect(
                Collectors.partitioningBy(
                    it ->
                        Objects.requireNonNull(classes.get(Hierarchy.idOf(it))).form()
                            instanceof Form.Union));
    List<JavaType> sealed =
        isUnion.getOrDefault(true, List.of()).stream()
            .filter(it -> !unused.contains(Hierarchy.idOf(it)))
            .sorted(Comparator.comparing(it -> names.of(Hierarchy.idOf(it)).canonical()))
            .toList();
    Form form =
        type.form() instanceof Form.Data it
            ? new Form.Data(
                it.kind(),
                it.accessors(),
                it.forbidden(),
                it.methods(),
                it.views(),
                it.wide(),
                it.hasBuilder(),
                !sealed.isEmpty(),
                it.changes())
            : type.form();
    return new JavaClass(
        type.id(),
        type.id() < 0 ? names.ofModule(type.span()) : names.of(type.id()),
        type.variables(),
        type.defaults(),
        Stream.concat(isUnion.getOrDefault(false, List.of()).stream(), sealed.stream()).toList(),
        names.nestedIn(type.id()),
        type.nullable(),
        type.doc(),
        type.span(),
        form);
  }
}
