package dev.ts2java.translator.verify;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a Java file says of its classes apart from their members: all that subtyping rests on. */
final class Headers {
  private Headers() {}

  /** For each file, in their order, the headers by qualified name. */
  static List<Map<String, String>> of(List<SourceText> sources) throws IOException {
    return sources.isEmpty()
        ? List.of()
        : Outline.parse(sources).units().stream().map(Headers::of).toList();
  }

  private static Map<String, String> of(CompilationUnitTree unit) {
    Map<String, String> headers = new HashMap<>();
    List<String> imports =
        unit.getImports().stream().map(it -> it.getQualifiedIdentifier().toString()).toList();
    for (Tree type : unit.getTypeDecls()) {
      add(type, String.valueOf(unit.getPackageName()), imports, headers);
    }
    return headers;
  }

  static String simpleName(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  private static void add(
      Tree tree, String owner, List<String> imports, Map<String, String> headers) {
    if (tree instanceof ClassTree type) {
      String name = owner + "." + type.getSimpleName();
      String header = header(type);
      headers.put(
          name, header + imports.stream().filter(it -> header.contains(simpleName(it))).toList());
      type.getMembers().forEach(member -> add(member, name, imports, headers));
    }
  }

  /** Without the annotations for JSON, which mean nothing to a compiler. */
  private static String header(ClassTree type) {
    return type.getModifiers().getAnnotations().stream()
            .map(Object::toString)
            .filter(it -> !it.startsWith("@Json"))
            .toList()
        + " "
        + type.getModifiers().getFlags()
        + type.getKind()
        + " <"
        + type.getTypeParameters()
        + "> extends "
        + type.getExtendsClause()
        + " implements "
        + type.getImplementsClause()
        + " permits "
        + type.getPermitsClause();
  }
}
