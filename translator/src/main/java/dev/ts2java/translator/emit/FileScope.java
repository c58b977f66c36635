package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.ts2java.translator.plan.JavaClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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

  final Behaviour behaviour;

  FileScope(ClassIndex index, JavaClass top, Behaviour behaviour) {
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

  void addStaticImports(JavaFile.Builder file) {
    staticImports.forEach((member, owner) -> file.addStaticImport(owner, member));
  }

  void noteDeprecatedUse() {
    usesDeprecated = true;
  }

  boolean usesDeprecated() {
    return usesDeprecated;
  }
}
