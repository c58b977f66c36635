package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.ModuleCode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each class its name, distinct in its package or among its siblings whatever the case. */
final class ClassNames {
  /** A class file's name has at most 255 bytes; this leaves room for {@code $Builder.class}. */
  private static final int LONGEST_BINARY_NAME = 200;

  private static final int LONGEST_SIMPLE_NAME = 120;

  private final Layout layout;
  private final Renames renames;
  private final Map<Integer, JavaName> names = new HashMap<>();
  private final Map<Integer, List<Integer>> nested = new HashMap<>();
  private final Map<String, NameTable> packages = new HashMap<>();
  private final Map<Integer, NameTable> insides = new HashMap<>();
  private final Map<Integer, Integer> owners = new HashMap<>();
  private final Map<Span, JavaName> modules = new HashMap<>();
  private final Set<String> simpleNames = new HashSet<>();

  /**
   * The author's names come first, and of those the exported ones, so others never displace them.
   * The unused classes come last.
   */
  ClassNames(Layout layout, Renames renames, Set<Integer> unused) {
    this.layout = layout;
    this.renames = renames;
    List<Definition> classes = layout.classes();
    List<Definition> declared =
        classes.stream()
            .filter(it -> it.place() instanceof Definition.Declared)
            .sorted(
                Comparator.comparing((Definition it) -> chosen(it.id()) != null)
                    .thenComparing(it -> !((Definition.Declared) it.place()).exported())
                    .thenComparing(
                        it -> !Spelling.declaredClass(it.place().name()).equals(it.place().name())))
            .toList();
    List<Definition> displaced = new ArrayList<>();
    for (Definition definition : declared) {
      String chosen = chosen(definition.id());
      if (!tryTopLevel(
          definition.id(),
          chosen != null ? chosen : Spelling.declaredClass(definition.place().name()))) {
        displaced.add(definition);
      }
    }
    displaced.forEach(this::nameAfterFile);
    List<ModuleCode> code = layout.modules();
    IntStream.range(0, code.size())
        .boxed()
        .filter(i -> !code.get(i).isEmpty())
        .sorted(
            Comparator.comparing((Integer i) -> chosen(-1 - i) != null)
                .thenComparing(i -> code.get(i).namespace() == null))
        .forEach(i -> modules.put(code.get(i).file(), nameModule(code.get(i), chosen(-1 - i))));
    classes.stream()
        .sorted(
            Comparator.comparing((Definition it) -> unused.contains(it.id()))
                .thenComparing(it -> chosen(it.id()) != null))
        .forEach(definition -> of(definition.id()));
    if (layout.hasCode()) {
      nameByRoles(classes.stream().filter(it -> !unused.contains(it.id())).toList());
    }
  }

  /** This comes last, and the old names stay taken, so that it changes no other name. */
  private void nameByRoles(List<Definition> classes) {
    List<Definition> vague =
        classes.stream()
            .filter(it -> !(it.place() instanceof Definition.Declared) && chosen(it.id()) == null)
            .filter(it -> of(it.id()).simpleNames().size() == 1 && nestedIn(it.id()).isEmpty())
            .filter(it -> RoleNames.isVague(of(it.id()).simpleName()))
            .toList();
    if (vague.isEmpty()) {
      return;
    }
    RoleNames roles = new RoleNames(layout);
    for (Definition definition : vague) {
      String role = roles.of(definition);
      if (role != null) {
        tryTopLevel(definition.id(), Spelling.derivedClass(role));
      }
    }
  }

  JavaName of(int id) {
    JavaName known = names.get(id);
    return known != null ? known : nameAnonymous(layout.get(id));
  }

  List<Integer> nestedIn(int id) {
    return nested.getOrDefault(id, List.of());
  }

  JavaName ofModule(Span source) {
    return Objects.requireNonNull(modules.get(source));
  }

  /** Names the class of a module, after the types that the author has named. */
  private JavaName nameModule(ModuleCode module, @Nullable String chosen) {
    SourceFile source = module.file().file();
    String namespace = module.namespace();
    String packageName = layout.packageOf(source.path(), List.of());
    String name =
        chosen != null
            ? chosen
            : namespace != null
                ? Spelling.declaredClass(namespace)
                : Spelling.derivedClass(source.name().replaceFirst("\\.[cm]?tsx?$", ""));
    NameTable table = packages.computeIfAbsent(packageName, key -> NameTable.forClasses());
    return new JavaName(
        packageName, List.of(table.take(name) ? name : table.takeNumbered(name + "Module")));
  }

  /** Names a class inside another, after those that the model has. */
  JavaName nest(int id, int owner, String usual) {
    String wanted = Objects.requireNonNullElse(chosen(id), usual);
    NameTable inside = insides.computeIfAbsent(owner, this::tableInside);
    JavaName outer = of(owner);
    String name = outer.simpleNames().contains(wanted) ? "Inner" + wanted : wanted;
    JavaName result =
        outer.nested(
            inside.takeNumbered(
                cut(
                    name,
                    Math.max(
                        1,
                        LONGEST_BINARY_NAME + 20 - bytes(String.join("$", outer.simpleNames()))))));
    names.put(id, result);
    owners.put(id, owner);
    nested.computeIfAbsent(owner, key -> new ArrayList<>()).add(id);
    return result;
  }

  /**
   * A nested class may not have the name of a class around it, and should not have a variable's.
   */
  private NameTable tableInside(int owner) {
    NameTable table = NameTable.forClasses();
    of(owner).simpleNames().forEach(table::take);
    for (Integer id = owner; id != null; id = owners.get(id)) {
      layout.get(id).variables().forEach(variable -> table.take(Spelling.variable(variable)));
    }
    return table;
  }

  private JavaName nameAnonymous(Definition definition) {
    int id = definition.id();
    String shared = layout.sharedName(id);
    if (shared != null || !(definition.place() instanceof Definition.Nested place)) {
      return topLevel(
          id, shared != null ? shared : Spelling.derivedClass(definition.place().name()));
    }
    String words = place.name();
    Definition owner = layout.get(layout.classOf(place.owner()));
    while (layout.isInlined(owner)) {
      words = owner.place().name() + " " + words;
      if (!(owner.place() instanceof Definition.Nested outer)) {
        return topLevel(id, Spelling.derivedClass(words));
      }
      owner = layout.get(layout.classOf(outer.owner()));
    }
    JavaName outer = of(owner.id());
    String name = Spelling.derivedClass(words);
    boolean tooLong = bytes(String.join("$", outer.simpleNames()) + name) > LONGEST_BINARY_NAME;
    if (tooLong || layout.hasOutsideMembers(definition)) {
      return topLevel(
          id,
          (tooLong ? outer.simpleName() : String.join("", outer.simpleNames()))
              + Words.upperCamel(words));
    }
    return nest(id, owner.id(), name);
  }

  /** One name in two files: the later gets its file's name before it, then its folders'. */
  private void nameAfterFile(Definition definition) {
    Definition.Declared place = (Definition.Declared) definition.place();
    String plain = Spelling.declaredClass(place.name());
    String name = plain;
    Path source = place.source();
    for (int i = source.getNameCount() - 1; i >= Math.max(0, source.getNameCount() - 2); i--) {
      String part =
          Words.upperCamel(source.getName(i).toString().replaceFirst("(\\.d)?\\.[cm]?tsx?$", ""));
      boolean telling =
          !part.equals("Index")
              && !part.equalsIgnoreCase(plain)
              && (i == source.getNameCount() - 1 || name.equals(plain));
      name = telling ? part + name : name;
      if (telling && tryTopLevel(definition.id(), name)) {
        return;
      }
    }
    topLevel(definition.id(), name);
  }

  private boolean tryTopLevel(int id, String name) {
    String fitting = cut(name, LONGEST_SIMPLE_NAME);
    boolean free = table(id).take(fitting);
    if (free) {
      simpleNames.add(fitting);
      names.put(id, new JavaName(layout.packageOf(id), List.of(fitting)));
    }
    return free;
  }

  private @Nullable String chosen(int id) {
    return renames.classes().get(id);
  }

  /**
   * Where there is code, a name is numbered across all packages. To change that would rename users'
   * classes.
   */
  private JavaName topLevel(int id, String name) {
    String wanted = cut(Objects.requireNonNullElse(chosen(id), name), LONGEST_SIMPLE_NAME);
    String free = table(id).takeNumbered(wanted);
    while (layout.hasCode() && layout.options.sourceRoot() != null && !simpleNames.add(free)) {
      free = table(id).takeNumbered(wanted);
    }
    JavaName result = new JavaName(layout.packageOf(id), List.of(free));
    names.put(id, result);
    return result;
  }

  private NameTable table(int id) {
    return packages.computeIfAbsent(layout.packageOf(id), key -> NameTable.forClasses());
  }

  private static String cut(String name, int mostBytes) {
    String fitting = name;
    while (bytes(fitting) > mostBytes && fitting.codePointCount(0, fitting.length()) > 1) {
      fitting = fitting.substring(0, fitting.offsetByCodePoints(fitting.length(), -1));
    }
    return fitting;
  }

  private static int bytes(String name) {
    return name.getBytes(StandardCharsets.UTF_8).length;
  }
}
