package dev.ts2java.translator.diff;

import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what makes javac refuse a caller of the old classes. A change that follows from another,
 * such as a builder's method from its property, is not said again.
 */
final class JavaComparison {
  private final JavaApi before;
  private final JavaApi after;
  private final ClassPaths paths;
  private final Findings findings;

  /** By the id of an old class, the accessors whose change has been said, in lower case. */
  private final Map<Integer, Set<String>> explained = new HashMap<>();

  JavaComparison(Revision before, Revision after, List<TypePair> types, Findings findings) {
    JavaApi old = new JavaApi(before, after);
    this.before = old;
    this.after = new JavaApi(after, after);
    this.paths = new ClassPaths(before.plan(), types, it -> old.shortened(old.nameOf(it)));
    this.findings = findings;
  }

  void compare() {
    Set<String> replaced = new HashSet<>();
    for (JavaApi.Type old : before.types.values()) {
      JavaApi.Type outer = old.outer();
      JavaApi.Type current = after.types.get(old.name());
      ClassPaths.Place place =
          current == null ? paths.of(old.home()) : paths.of(old.home()).orAt(current.home().span());
      if (outer != null
          && replaced.contains(outer.name())
          && (current == null || old.planned() == null)) {
        replaced.add(old.name());
      } else if (current == null) {
        replaced.add(old.name());
        say(place, "the class " + nameOf(old) + " is gone");
      } else if (!old.kind().equals(current.kind())) {
        replaced.add(old.name());
        say(
            place,
            nameOf(old) + " was " + old.kind() + " and is now " + current.kind() + reason(current));
        accessors(old, current, place);
      } else {
        accessors(old, current, place);
        heading(old, current, place);
        members(old, current, place);
      }
    }
  }

  private String reason(JavaApi.Type current) {
    if (!current.kind().equals("an interface")) {
      return "";
    }
    JavaType.Own self = new JavaType.Own(current.home().id());
    return after.types.values().stream()
        .filter(
            it ->
                it.planned() != null
                    && it.declared().interfaces().stream()
                        .anyMatch(each -> each.base().equals(self)))
        .findFirst()
        .map(it -> ", since " + nameOf(it) + " extends it")
        .orElse("");
  }

  private void heading(JavaApi.Type old, JavaApi.Type current, ClassPaths.Place place) {
    if (old.planned() == null) {
      return;
    }
    int had = old.declared().variables().size();
    int has = current.declared().variables().size();
    if (had != has) {
      say(place, nameOf(old) + " had " + had + " type parameters and now has " + has);
    }
    Set<String> lost = before.supertypesOf(old);
    lost.removeAll(after.supertypesOf(current));
    // That a union is gone is said at the union.
    lost.removeIf(
        name ->
            before.types.values().stream()
                .anyMatch(it -> nameOf(it).equals(name) && !after.types.containsKey(it.name())));
    if (!lost.isEmpty()) {
      say(
          place,
          nameOf(old) + " is no longer a subtype of " + Wording.listed(List.copyOf(lost), "or"));
    }
    List<String> cases = casesOf(current, after);
    cases.removeAll(casesOf(old, before));
    if (!cases.isEmpty()) {
      say(
          place,
          "a switch over all of " + nameOf(old) + " now needs " + Wording.listed(cases, "and"));
    }
  }

  private static List<String> casesOf(JavaApi.Type type, JavaApi api) {
    return Stream.concat(
            type.declared().permitted().stream().map(api::spelled),
            type.declared().members().stream()
                .flatMap(
                    member ->
                        member instanceof JavaMember.EnumConstant it
                            ? Stream.of(it.name())
                            : Stream.empty()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void accessors(JavaApi.Type old, JavaApi.Type current, ClassPaths.Place owner) {
    if (old.planned() == null || current.planned() == null || isCode(old) || isCode(current)) {
      return;
    }
    Map<String, Form.Accessor> had = byKey(old.home());
    Map<String, Form.Accessor> has = byKey(current.home());
    Set<String> said = explained.computeIfAbsent(old.home().id(), key -> new HashSet<>());
    for (String key :
        Stream.concat(had.keySet().stream(), has.keySet().stream()).distinct().toList()) {
      String clause = ofAccessor(had.get(key), has.get(key), old);
      if (clause != null) {
        say(ClassPaths.at(owner, had.get(key), has.get(key)), clause);
        said.add(
            Objects.requireNonNull(had.getOrDefault(key, has.get(key)))
                .name()
                .toLowerCase(Locale.ROOT));
      }
    }
    List<String> order = storedKeys(had);
    if (said.isEmpty() && !order.equals(storedKeys(has)) && hasConstructor(old)) {
      said.add("");
      say(owner, "the constructor of " + nameOf(old) + " takes its values in another order");
    }
  }

  private @Nullable String ofAccessor(
      Form.@Nullable Accessor had, Form.@Nullable Accessor has, JavaApi.Type owner) {
    if (had == null) {
      return has == null || has.constant() != null || owner.home().form() instanceof Form.Union
          ? null
          : owner.declared().kind() == ClassDecl.Kind.INTERFACE
              ? "implementations need " + has.name() + "()"
              : hasConstructor(owner) ? "the constructor takes one more value" : null;
    } else if (has == null) {
      return had.name() + "() is gone";
    } else if (!had.name().equals(has.name())) {
      return had.name() + "() is now " + has.name() + "()";
    }
    String was = before.spelled(had.type());
    String is = after.spelled(has.type());
    if (!was.equals(is)) {
      return had.name() + "() returned " + was + " and now returns " + is;
    } else if ((had.constant() == null) != (has.constant() == null)
        && !(owner.home().form() instanceof Form.Union)) {
      return "the constructor "
          + (has.constant() == null ? "now takes " : "no longer takes ")
          + had.name();
    }
    return null;
  }

  private static boolean isCode(JavaApi.Type type) {
    return type.home().form() instanceof Form.Data it && it.kind() == Form.Kind.CLASS;
  }

  private static boolean hasConstructor(JavaApi.Type type) {
    return type.members().values().stream().anyMatch(it -> it.name().isEmpty());
  }

  private static Map<String, Form.Accessor> byKey(JavaClass type) {
    Map<String, Form.Accessor> accessors = new LinkedHashMap<>();
    type.accessors()
        .forEach(
            it -> accessors.put(it.role() == Form.Role.PROPERTY ? it.key() : it.name() + "()", it));
    return accessors;
  }

  private static List<String> storedKeys(Map<String, Form.Accessor> accessors) {
    return accessors.entrySet().stream()
        .filter(it -> it.getValue().constant() == null)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void members(JavaApi.Type old, JavaApi.Type current, ClassPaths.Place owner) {
    Set<String> said = explained.getOrDefault(old.home().id(), Set.of());
    for (JavaApi.Member member : old.members().values()) {
      if (!after.has(current, member) && !follows(member, said) && !givesLostBuilder(member, old)) {
        List<String> now =
            current.members().values().stream()
                .filter(it -> it.name().equals(member.name()) && !before.has(old, it))
                .map(it -> shown(it, current))
                .toList();
        say(
            placeOf(member, old, owner),
            shown(member, old)
                + (now.isEmpty() ? " is gone" : " is now " + Wording.listed(now, "or")));
      }
    }
    for (JavaApi.Member member : current.members().values()) {
      if (member.isAbstract()
          && !old.kind().equals("a sealed interface")
          && !follows(member, said)
          && old.members().values().stream().noneMatch(it -> it.name().equals(member.name()))
          && !before.has(old, member)) {
        say(placeOf(member, old, owner), "implementations need " + member.text());
      }
    }
  }

  private boolean givesLostBuilder(JavaApi.Member member, JavaApi.Type type) {
    String builder = type.name() + "." + JavaClass.BUILDER;
    return List.of("builder", "toBuilder").contains(member.name())
        && before.types.containsKey(builder)
        && !after.types.containsKey(builder);
  }

  /** Whether it is a constructor, or is named after an accessor that has changed. */
  private static boolean follows(JavaApi.Member member, Set<String> accessors) {
    String name = member.name().toLowerCase(Locale.ROOT);
    return !accessors.isEmpty()
        && (name.isEmpty()
            || accessors.contains(name)
            || accessors.contains(name.replaceFirst("^(get|is|set|assign|with)", "")));
  }

  private static ClassPaths.Place placeOf(
      JavaApi.Member member, JavaApi.Type type, ClassPaths.Place owner) {
    boolean isOwnPath =
        !member.name().isEmpty()
            && !(type.home().form() instanceof Form.Enumeration)
            && !(type.home().form() instanceof Form.Wrapper)
            && type.planned() != null;
    return isOwnPath
        ? new ClassPaths.Place(owner.root(), owner.site().at(member.name(), null, null))
        : owner;
  }

  private String shown(JavaApi.Member member, JavaApi.Type type) {
    return member.name().isEmpty() ? "new " + nameOf(type) + member.key() : member.text();
  }

  private String nameOf(JavaApi.Type type) {
    return before.shortened(type.name());
  }

  private void say(ClassPaths.Place place, String clause) {
    findings.at(place.root(), place.site()).breakJava(clause);
  }
}
