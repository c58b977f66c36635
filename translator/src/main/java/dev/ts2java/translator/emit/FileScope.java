package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What one Java file gathers while its classes are built: imports, and uses of deprecated names.
 */
final class FileScope {
  final ClassIndex index;
  final JavaClass top;
  private final Map<String, String> imports = new HashMap<>();
  private final Map<String, ClassName> staticImports = new TreeMap<>();
  private final Set<String> fields = new HashSet<>();
  private boolean usesDeprecated;

  /** Null where the program has no code. */
  private final @Nullable Behaviour behaviour;

  private final Set<String> imported = new TreeSet<>();

  FileScope(ClassIndex index, JavaClass top, @Nullable Behaviour behaviour) {
    this.behaviour = behaviour;
    this.index = index;
    this.top = top;
    collectFields(top);
  }

  private void collectFields(JavaClass type) {
    type.accessors().forEach(accessor -> fields.add(accessor.name()));
    type.nested().forEach(id -> collectFields(index.plan().get(id)));
  }

  /** Whether a variable may hide a class or a package of this name in an expression. */
  boolean hasField(String name) {
    return fields.contains(name) || name.equals("value") || name.equals("item");
  }

  /** Whether a top-level class of another package can go by its simple name here. */
  boolean mayImport(String packageName, String simpleName) {
    return !index.hasTopLevel(top.name().packageName(), simpleName)
        && imports.computeIfAbsent(simpleName, key -> packageName).equals(packageName);
  }

  /** Whether the member's name was free for a static import. */
  boolean importStatic(ClassName owner, String member) {
    return !fields.contains(member)
        && staticImports.computeIfAbsent(member, key -> owner).equals(owner);
  }

  Behaviour behaviour() {
    return Objects.requireNonNull(behaviour);
  }

  /**
   * A class that may go by its simple name. JavaPoet writes a file twice to find its imports, which
   * only code needs, since it names classes that it may not use.
   */
  ClassName spelling(JavaName name) {
    if (behaviour != null) {
      return Scope.real(name);
    }
    if (!name.packageName().equals("java.lang")) {
      imported.add(name.outer(1).canonical());
    }
    return index.verbatim(String.join(".", name.simpleNames()));
  }

  /** The file, from its package declaration on. */
  String text(TypeSpec type) {
    if (behaviour != null) {
      JavaFile.Builder file =
          JavaFile.builder(top.name().packageName(), type).skipJavaLangImports(true);
      staticImports.forEach((member, owner) -> file.addStaticImport(owner, member));
      return file.build().toString();
    }
    Set<String> members = new TreeSet<>();
    staticImports.forEach(
        (member, owner) -> members.add("static " + owner.canonicalName() + "." + member));
    return "package "
        + top.name().packageName()
        + ";\n\n"
        + importsOf(members)
        + importsOf(imported)
        + type;
  }

  private static String importsOf(Set<String> names) {
    return names.isEmpty() ? "" : "import " + String.join(";\nimport ", names) + ";\n\n";
  }

  void noteDeprecatedUse() {
    usesDeprecated = true;
  }

  boolean usesDeprecated() {
    return usesDeprecated;
  }
}
