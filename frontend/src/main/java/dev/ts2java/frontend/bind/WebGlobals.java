package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import java.util.List;
import java.util.Set;

/**
 * The platform's globals that are translated. Code sees them only where the program uses their
 * values and binds no Java to them. Elsewhere a type such as {@code URL} stays unknown, and so
 * keeps the Java form that it has in a model.
 *
 * @param function the static function that counts as a use, beside {@code new}
 */
record WebGlobals(String resource, List<String> names, String function) {
  private static final List<WebGlobals> ALL =
      List.of(
          new WebGlobals("translated-urls", List.of("URL", "URLSearchParams"), "canParse"),
          new WebGlobals("translated-crypto", List.of("crypto"), "randomUUID"));

  static List<BuiltIns.Part> usedBy(Program program, Set<String> bound) {
    return ALL.stream()
        .filter(it -> !it.isAmong(bound) && it.isUsedBy(program))
        .map(it -> new BuiltIns.Part(it.resource, Origin.HOST))
        .toList();
  }

  private boolean isAmong(Set<String> bound) {
    return bound.stream().anyMatch(it -> names.contains(it.replaceFirst("\\..*", "")));
  }

  private boolean isUsedBy(Program program) {
    return program.files().stream()
        .filter(it -> !it.ambient() && it.file().text().contains(names.get(0)))
        .flatMap(it -> it.statements().stream())
        .anyMatch(
            statement ->
                Nodes.contains(statement, this::isUse, it -> !Modifiers.Keyword.DORMANT.marks(it)));
  }

  private boolean isUse(Node node) {
    return node instanceof Expression.New it
        ? isNamedBy(it.callee())
        : node instanceof Expression.Access access
            && access.name().text().equals(function)
            && isNamedBy(access.object());
  }

  private boolean isNamedBy(Expression node) {
    return node instanceof Expression.Identifier it && names.contains(it.name());
  }
}
