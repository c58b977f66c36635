package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the user's renames are for, in the plan that there would be without them. So a class
 * that has no name in TypeScript can be renamed too, by the one that it would get.
 */
final class RenameFinder {
  private static final String OPTION = "renames";
  private static final String NO_NAME =
      "' is a name that generated code cannot use there. Choose another.";

  private final Plan plain;
  private final Model model;
  private final Diagnostics diagnostics;
  private final Map<String, Set<Integer>> classes = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Renames found = new Renames(new HashMap<>(), new HashMap<>(), new HashMap<>());

  /** For each rename as it was written, what finds the place where it has not taken effect. */
  private final Map<String, Function<Map<Integer, JavaClass>, Optional<Span>>> failures =
      new LinkedHashMap<>();

  RenameFinder(Plan plain, Model model, Diagnostics diagnostics) {
    this.plain = plain;
    this.model = model;
    this.diagnostics = diagnostics;
    plain.names().forEach(it -> index(it.name(), it.definition()));
    Set<String> written = Set.copyOf(classes.keySet());
    for (JavaClass type : plain.classes().values()) {
      String name = String.join(".", type.name().simpleNames());
      if (!written.contains(name)) {
        index(name, type.id());
      }
    }
    known.addAll(classes.keySet());
    plain.classes().values().forEach(it -> index(it.name().canonical(), it.id()));
  }

  private void index(String name, int id) {
    classes.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(id);
  }

  Renames find() {
    plain.options().renames().forEach(this::rename);
    return found;
  }

  /** A new name gives way to one that is there, so that no rename changes a second name. */
  void check(Map<Integer, JavaClass> renamed) {
    failures.forEach(
        (written, failure) ->
            failure
                .apply(renamed)
                .ifPresent(
                    place ->
                        refuse(
                            place,
                            written,
                            "the name '"
                                + plain.options().renames().get(written)
                                + "' is taken. Choose another.")));
  }

  private void rename(String written, String name) {
    Set<Integer> whole = classes.get(written);
    if (whole != null) {
      sole(whole, written).ifPresent(type -> renameClass(type, written, name));
      return;
    }
    for (int dot = written.lastIndexOf('.'); dot > 0; dot = written.lastIndexOf('.', dot - 1)) {
      Set<Integer> owners = classes.get(written.substring(0, dot));
      if (owners != null) {
        int start = dot + 1;
        sole(owners, written).ifPresent(owner -> renameMember(owner, written, start, name));
        return;
      }
    }
    unknown(written.replaceFirst("\\..*", ""), known);
  }

  private Optional<JavaClass> sole(Set<Integer> ids, String written) {
    if (ids.size() > 1) {
      String names =
          ids.stream()
              .map(it -> plain.get(it).name().canonical())
              .collect(Collectors.joining(" or "));
      refuse(null, written, "several types have that name. Write " + names + ".");
      return Optional.empty();
    }
    return ids.stream().findFirst().map(plain::get);
  }

  private void renameClass(JavaClass type, String written, String name) {
    if (type.form() instanceof Form.Data data && data.kind() == Form.Kind.CLASS) {
      refuse(
          type.span(),
          written,
          "it is a class with code, which can print its own name. Rename it in TypeScript.");
    } else if (!Spelling.declaredClass(name).equals(name)) {
      refuse(type.span(), written, "'" + name + NO_NAME);
    } else {
      found.classes().put(type.id(), name);
      failures.put(
          written,
          all ->
              Optional.of(type.span())
                  .filter(it -> !takes(Objects.requireNonNull(all.get(type.id())).name(), name)));
    }
  }

  /** Whether a class has got its new name, and not from one that the user has left alone. */
  private boolean takes(JavaName got, String wanted) {
    return got.simpleName().equals(wanted)
        && plain.classes().values().stream()
            .noneMatch(it -> it.name().equals(got) && !found.classes().containsKey(it.id()));
  }

  /** Follows the rest of a path through the classes of properties. */
  private void renameMember(JavaClass owner, String written, int start, String name) {
    String rest = written.substring(start);
    List<String> members = new ArrayList<>();
    for (Form.Member constant : constantsOf(owner)) {
      members.add(constant.name());
      if (rest.equals(constant.name()) || rest.equals(constant.value())) {
        renameConstant(owner, constant, written, name);
        return;
      }
    }
    JavaClass next = null;
    int nextStart = 0;
    for (Form.Accessor accessor : propertiesOf(owner)) {
      members.add(accessor.key());
      if (rest.equals(accessor.key())) {
        renameProperty(owner, accessor, written, name);
        return;
      } else if (rest.startsWith(accessor.key() + ".")) {
        next = classIn(accessor.type());
        nextStart = start + accessor.key().length() + 1;
      }
    }
    if (next != null) {
      renameMember(next, written, nextStart, name);
    } else {
      unknown(written, members.stream().map(it -> written.substring(0, start) + it).toList());
    }
  }

  private @Nullable JavaClass classIn(JavaType type) {
    if (type.base() instanceof JavaType.Own it) {
      return plain.get(it.id());
    }
    return type.arguments().isEmpty()
        ? null
        : classIn(type.arguments().get(type.arguments().size() - 1));
  }

  private void renameConstant(JavaClass owner, Form.Member constant, String written, String name) {
    if (Spelling.verbatim(name).isEmpty()) {
      refuse(owner.span(), written, "'" + name + NO_NAME);
      return;
    }
    found.constants().computeIfAbsent(owner.id(), id -> new HashMap<>()).put(constant.name(), name);
    failures.put(
        written,
        all ->
            Optional.of(owner.span())
                .filter(
                    place ->
                        constantsOf(Objects.requireNonNull(all.get(owner.id()))).stream()
                                .filter(it -> it.name().equals(name))
                                .count()
                            != 1));
  }

  private void renameProperty(
      JavaClass owner, Form.Accessor accessor, String written, String name) {
    if (!Spelling.isMember(name)) {
      refuse(accessor.span(), written, "'" + name + NO_NAME);
      return;
    }
    Set<Renames.Property> declarations = new HashSet<>();
    addDeclarations(owner, accessor.key(), declarations);
    addOverrides(accessor.key(), declarations);
    declarations.forEach(it -> found.properties().put(it, name));
    failures.put(
        written,
        all ->
            all.values().stream()
                .filter(
                    type ->
                        type.form() instanceof Form.Data data
                            && data.accessors().stream()
                                .anyMatch(
                                    it ->
                                        declarations.contains(
                                                new Renames.Property(it.span(), it.key()))
                                            && (!it.name().equals(name)
                                                || clashesWithCode(type, it))))
                .map(JavaClass::span)
                .findFirst());
  }

  /** The private members and the methods of a class are named when its code is written. */
  private boolean clashesWithCode(JavaClass type, Form.Accessor accessor) {
    return model.modules().stream()
        .flatMap(module -> module.classes().stream())
        .filter(it -> it.definition() == type.id())
        .flatMap(Getters::keysOf)
        .anyMatch(
            key -> !key.equals(accessor.key()) && Spelling.inCode(key).equals(accessor.name()));
  }

  /** The property of a union is that of each member. */
  private void addDeclarations(JavaClass owner, String key, Set<Renames.Property> declarations) {
    if (owner.form() instanceof Form.Union union) {
      union.members().forEach(id -> addDeclarations(plain.get(id), key, declarations));
    } else {
      declaration(owner.id(), key).ifPresent(declarations::add);
    }
  }

  /** An accessor and those that it overrides, or that override it, keep one name. */
  private void addOverrides(String key, Set<Renames.Property> declarations) {
    int before = 0;
    while (before < declarations.size()) {
      before = declarations.size();
      for (Definition definition : model.definitions()) {
        for (Body.Supertype supertype :
            definition.body() instanceof Body.ObjectBody body
                ? body.supertypes()
                : List.<Body.Supertype>of()) {
          List<Renames.Property> both =
              Stream.of(definition.id(), supertype.type().definition())
                  .flatMap(id -> declaration(id, key).stream())
                  .toList();
          if (!Collections.disjoint(declarations, both)) {
            declarations.addAll(both);
          }
        }
      }
    }
  }

  private Optional<Renames.Property> declaration(int id, String key) {
    return model.definitions().get(id).body() instanceof Body.ObjectBody body
        ? body.fields().stream()
            .filter(it -> it.name().equals(key))
            .findFirst()
            .map(Renames.Property::of)
        : Optional.empty();
  }

  private static List<Form.Accessor> propertiesOf(JavaClass type) {
    return type.accessors().stream().filter(it -> it.role() == Form.Role.PROPERTY).toList();
  }

  private static List<Form.Member> constantsOf(JavaClass type) {
    return type.form() instanceof Form.Enumeration it
        ? it.members()
        : type.form() instanceof Form.Wrapper it ? it.members() : List.of();
  }

  private void unknown(String written, Collection<String> names) {
    diagnostics.report(
        Problem.NOTHING_SELECTED.at(null, OPTION, written, Nearest.suggestion(written, names)));
  }

  private void refuse(@Nullable Span place, String written, String reason) {
    diagnostics.report(Problem.CANNOT_APPLY.at(place, OPTION, written, reason));
  }
}
