package dev.ts2java.translator.diff;

import dev.ts2java.translator.generate.data.ClassDeclarations;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What Java callers can see of one version: each public class, with its members as text. */
final class JavaApi {
  /**
   * A class.
   *
   * @param planned null for a builder, an implementation or a view
   * @param members by name and parameter types
   */
  record Type(
      String name,
      @Nullable Type outer,
      @Nullable JavaClass planned,
      ClassDecl declared,
      Map<String, Member> members) {
    /** The nearest class, from itself outwards, that the plan has. */
    JavaClass home() {
      return planned != null ? planned : Objects.requireNonNull(outer).home();
    }

    String kind() {
      Set<Modifier> modifiers = declared.heading().modifiers();
      return switch (declared.kind()) {
        case RECORD -> "a record";
        case ENUM -> "an enum";
        case INTERFACE ->
            modifiers.contains(Modifier.SEALED) ? "a sealed interface" : "an interface";
        case CLASS ->
            modifiers.contains(Modifier.FINAL)
                ? "a final class"
                : modifiers.contains(Modifier.ABSTRACT) ? "an abstract class" : "a class";
      };
    }
  }

  /**
   * A method, a field or a constant; the name of a constructor is empty.
   *
   * @param key what a caller writes, as in {@code id(String)}
   * @param text all that javac holds a caller to
   */
  record Member(String name, String key, String text, boolean isAbstract) {}

  final Map<String, Type> types = new LinkedHashMap<>();
  private final Plan plan;
  private final Map<JavaName, JavaName> renamed = new HashMap<>();

  /** {@code old.ts} and {@code new.ts} are one module, whose class goes by the newer name. */
  JavaApi(Revision revision, Revision newest) {
    revision
        .module()
        .ifPresent(own -> newest.module().ifPresent(it -> renamed.put(own.name(), it.name())));
    plan = revision.plan();
    ClassDeclarations declarations = new ClassDeclarations(plan, revision.code());
    plan.classes().values().stream()
        .filter(it -> it.name().simpleNames().size() == 1)
        .sorted(Comparator.comparing(it -> it.name().canonical()))
        .forEach(it -> add(declarations.of(it), nameOf(it), null));
  }

  /** Its canonical name. */
  String nameOf(JavaClass type) {
    List<String> names = type.name().simpleNames();
    JavaName top = type.name().outer(1);
    return Stream.concat(
            Stream.of(renamed.getOrDefault(top, top).canonical()), names.stream().skip(1))
        .collect(Collectors.joining("."));
  }

  private void add(ClassDecl declared, String name, @Nullable Type outer) {
    Integer id = declared.planned();
    Type type =
        new Type(name, outer, id == null ? null : plan.get(id), declared, new LinkedHashMap<>());
    types.put(name, type);
    Consumer<Member> members = it -> type.members().put(it.key(), it);
    boolean isInterface = declared.kind() == ClassDecl.Kind.INTERFACE;
    if (declared.kind() == ClassDecl.Kind.RECORD) {
      List<Local> components =
          declared.components().stream().map(ClassDecl.Component::variable).toList();
      members.accept(method("", "", components, null, false));
      components.forEach(it -> members.accept(method("", it.name(), List.of(), it.type(), false)));
    }
    for (JavaMember member : declared.members()) {
      if (member instanceof ClassDecl it && isVisible(it.heading(), isInterface)) {
        add(it, name + "." + it.name(), type);
      } else if (member instanceof JavaMember.Method it && isVisible(it.heading(), isInterface)) {
        Set<Modifier> modifiers = it.heading().modifiers();
        boolean isStatic = modifiers.contains(Modifier.STATIC);
        boolean isAbstract =
            modifiers.contains(Modifier.ABSTRACT)
                || (isInterface && !isStatic && !modifiers.contains(Modifier.DEFAULT));
        members.accept(
            method(isStatic ? "static " : "", it.name(), it.parameters(), it.result(), isAbstract));
      } else if (member instanceof JavaMember.Field it && isVisible(it.heading(), isInterface)) {
        String field = it.variable().name();
        members.accept(
            new Member(field, field, spelled(it.variable().type()) + " " + field, false));
      } else if (member instanceof JavaMember.EnumConstant it) {
        members.accept(new Member(it.name(), it.name(), it.name(), false));
      }
    }
  }

  private static boolean isVisible(JavaMember.Heading heading, boolean inInterface) {
    Set<Modifier> modifiers = heading.modifiers();
    return inInterface
        ? !modifiers.contains(Modifier.PRIVATE)
        : modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }

  private Member method(
      String prefix,
      String name,
      List<Local> parameters,
      @Nullable JavaType result,
      boolean isAbstract) {
    String key =
        name
            + parameters.stream()
                .map(it -> spelled(it.type()))
                .collect(Collectors.joining(", ", "(", ")"));
    return new Member(
        name, key, prefix + (result == null ? "void" : spelled(result)) + " " + key, isAbstract);
  }

  /** All that a class extends or implements, at any remove. */
  Set<String> supertypesOf(Type type) {
    Set<String> all = new LinkedHashSet<>();
    Deque<Type> next = new ArrayDeque<>(List.of(type));
    while (!next.isEmpty()) {
      ClassDecl declared = next.remove().declared();
      for (JavaType each :
          Stream.concat(Stream.ofNullable(declared.base()), declared.interfaces().stream())
              .toList()) {
        if (all.add(spelled(each)) && each.base() instanceof JavaType.Own it) {
          Optional.ofNullable(types.get(nameOf(plan.get(it.id())))).ifPresent(next::add);
        }
      }
    }
    return all;
  }

  /** Whether a class has a member, as its own or from a generated supertype. */
  boolean has(Type type, Member member) {
    Member own = type.members().get(member.key());
    if (own != null) {
      return own.text().equals(member.text());
    }
    ClassDecl declared = type.declared();
    return !member.name().isEmpty()
        && Stream.concat(Stream.ofNullable(declared.base()), declared.interfaces().stream())
            .flatMap(
                each ->
                    Stream.ofNullable(
                        each.base() instanceof JavaType.Own it
                            ? types.get(nameOf(plan.get(it.id())))
                            : null))
            .anyMatch(it -> has(it, member));
  }

  /** Without the package that the user has chosen for all classes. */
  String shortened(String canonical) {
    String prefix = plan.options().packageName() + ".";
    return canonical.startsWith(prefix) ? canonical.substring(prefix.length()) : canonical;
  }

  /** As javac sees it, and so without annotations. */
  String spelled(JavaType type) {
    JavaType.Base base = type.base();
    String name;
    if (base instanceof JavaType.Own it) {
      name = shortened(nameOf(plan.get(it.id())));
    } else if (base instanceof JavaType.Inner it) {
      name = shortened(nameOf(plan.get(it.owner()))) + "." + it.name();
    } else if (base instanceof JavaType.Foreign it) {
      name = it.name().canonical();
    } else if (base instanceof JavaType.Variable it) {
      name = it.name();
    } else {
      name =
          (base instanceof JavaType.Library it ? it.type() : ((JavaType.Platform) base).type())
              .getSimpleName();
    }
    return type.arguments().isEmpty()
        ? name
        : type.arguments().stream()
            .map(this::spelled)
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
