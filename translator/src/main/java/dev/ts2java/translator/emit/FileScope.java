package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one Java file gathers while it is printed: its imports, and a string that is too long. */
final class FileScope {
  private static final int BYTES = 65_535;

  final ClassIndex index;
  final JavaClass top;
  private final Map<String, String> imports = new HashMap<>();
  private final Map<String, ClassName> staticImports = new TreeMap<>();
  private final Set<String> fields = new HashSet<>();
  private Span place;
  private @Nullable Diagnostic tooLong;

  private final Set<String> imported = new TreeSet<>();

  FileScope(ClassIndex index, JavaClass top) {
    this.index = index;
    this.top = top;
    this.place = top.span();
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

  /**
   * A class that may go by its simple name. Its import is noted here, since JavaPoet would write
   * the file twice to find it.
   */
  ClassName spelling(JavaName name) {
    if (!name.packageName().equals("java.lang")) {
      imported.add(name.outer(1).canonical());
    }
    return index.verbatim(String.join(".", name.simpleNames()));
  }

  /** The package declaration and the imports, once all names have been spelled. */
  String opening() {
    Set<String> members = new TreeSet<>();
    staticImports.forEach(
        (member, owner) -> members.add("static " + owner.canonicalName() + "." + member));
    return "package "
        + top.name().packageName()
        + ";\n\n"
        + importsOf(members)
        + importsOf(imported);
  }

  private static String importsOf(Set<String> names) {
    return names.isEmpty() ? "" : "import " + String.join(";\nimport ", names) + ";\n\n";
  }

  /** Notes that the statement at a place is being printed. */
  void at(Span statement) {
    place = statement;
  }

  /** A string as a literal. One that no class file can hold is noted. */
  String quote(String text) {
    // A class file has strings in modified UTF-8.
    if (tooLong == null
        && text.length() > BYTES / 3
        && text.chars().map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum() > BYTES) {
      tooLong =
          Problem.TOO_LARGE_FOR_JAVA.at(
              place,
              BYTES,
              "bytes in one string or name",
              "Shorten it or, in code, write it as [part, part].join(\"\").");
    }
    return Literals.quote(text);
  }

  /** The error for the first such string, if there was one. */
  @Nullable Diagnostic tooLong() {
    return tooLong;
  }
}
