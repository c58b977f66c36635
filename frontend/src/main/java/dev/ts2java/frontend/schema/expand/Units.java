package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The statements of files and namespaces, which are kept, rewritten or left out one by one. */
final class Units {
  private final Names names;
  private final Map<SourceFile, SyntaxTree> trees = new HashMap<>();
  private final Map<SourceFile, List<Statement>> byFile = new HashMap<>();

  Units(Program program, Names names) {
    this.names = names;
    program.files().forEach(it -> trees.put(it.file(), it));
  }

  List<Statement> of(SourceFile file) {
    return byFile.computeIfAbsent(
        file, key -> in(Objects.requireNonNull(trees.get(file)).statements()).toList());
  }

  private static Stream<Statement> in(List<Statement> body) {
    return body.stream()
        .flatMap(
            it -> it instanceof Declaration.Namespace inner ? in(inner.body()) : Stream.of(it));
  }

  Statement around(Span place) {
    return of(place.file()).stream()
        .filter(it -> it.span().contains(place))
        .findFirst()
        .orElseThrow();
  }

  /** Those that declare a symbol with a meaning, in source that can be translated. */
  List<Statement> declaring(Symbol symbol, Meaning meaning) {
    List<Statement> found = new ArrayList<>(1);
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      if (declared.node() instanceof Statement it
          && !(it instanceof Declaration.Namespace)
          && isTranslatable(it.span().file())
          && (it instanceof Declaration each
              ? Binder.meaningsOf(each).contains(meaning)
              : meaning == Meaning.VALUE && it instanceof Linkage.ExportValue)
          && isUnit(it)) {
        found.add(it);
      }
    }
    return found;
  }

  private boolean isTranslatable(SourceFile file) {
    return names.isSource(file) && !(names.isAmbient(file) && file.isLibrary());
  }

  private boolean isUnit(Statement statement) {
    Outline outline = names.outlineOf(statement);
    Node parent = outline.holds(statement) ? outline.parentOf(statement) : statement;
    return parent == null || parent instanceof Declaration.Namespace;
  }

  /** The values that a statement declares. */
  List<Symbol> valuesOf(Statement unit) {
    Outline outline = names.outlineOf(unit);
    if (unit instanceof Declaration.Variables it) {
      return it.variables().stream()
          .flatMap(each -> Binder.namesIn(each.binding()))
          .map(outline::symbolOf)
          .toList();
    } else if (unit instanceof Declaration.FunctionDeclaration
        || unit instanceof Declaration.ClassDeclaration) {
      return List.of(outline.symbolOf(unit));
    }
    Symbol module = names.moduleOf(unit.span().file());
    return module != null && Executable.exportsValue(unit)
        ? Stream.ofNullable(names.export(module, "default", Meaning.VALUE)).toList()
        : List.of();
  }

  /** Whether a module or a namespace exports a value of its own. */
  boolean isExported(Symbol value, Statement unit) {
    if (!(unit instanceof Declaration it) || it.modifiers().has(Modifiers.Keyword.EXPORT)) {
      return true;
    }
    Symbol module = names.moduleOf(unit.span().file());
    return module == null
        || names.exportNames(module).stream()
            .anyMatch(name -> names.export(module, name, Meaning.VALUE) == value);
  }

  /** The innermost code that a written type is a part of. */
  Node codeAround(Span place) {
    Node inner = around(place);
    while (true) {
      Node next =
          Children.of(inner).stream()
              .filter(it -> it.span().contains(place))
              .findFirst()
              .orElse(null);
      if (next == null) {
        return inner;
      }
      inner = next;
    }
  }

  /** The names of the type parameters of the functions and classes around some code. */
  Set<String> typeParametersAround(Node code) {
    Set<String> found = new HashSet<>();
    Outline outline = names.outlineOf(code);
    for (Node outer = outline.parentOf(code); outer != null; outer = outline.parentOf(outer)) {
      Routine routine = Routine.of(outer);
      (routine != null
              ? routine.signature().typeParameters()
              : outer instanceof Declaration.ClassDeclaration it
                  ? it.typeParameters()
                  : List.<TypeParameter>of())
          .forEach(it -> found.add(it.name().text()));
    }
    return found;
  }
}
