package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.References;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says what the inputs hold that has no place in the output. */
final class SkippedDeclarations {
  private static final int SHOWN = 3;

  private final Map<SourceFile, Set<Span>> code = new LinkedHashMap<>();
  private final List<String> bodiless = new ArrayList<>();
  private final List<String> aliases = new ArrayList<>();
  private final List<String> generics = new ArrayList<>();

  SkippedDeclarations(Roots roots, Predicate<Symbol> translated) {
    for (Symbol value : roots.values()) {
      if (value.declarations().stream().anyMatch(it -> Keyword.DORMANT.marks(it.node()))) {
        continue;
      }
      List<Span> bodies =
          value.declarations().stream().flatMap(it -> codeIn(it.node())).map(Node::span).toList();
      if (!bodies.isEmpty()) {
        bodies.stream()
            .filter(it -> value.is(Declaration.ClassDeclaration.class) && !translated.test(value))
            .forEach(this::addCode);
      } else if (value.is(Declaration.FunctionDeclaration.class)
          || value.is(Declaration.Variables.class)) {
        bodiless.add(value.name());
      } else if (!translated.test(value)) {
        value.declarations(Declaration.ClassDeclaration.class).stream()
            .filter(it -> it.node().members().stream().anyMatch(Member.Method.class::isInstance))
            .forEach(it -> bodiless.add("the methods of " + value.name()));
      }
    }
  }

  /** A type that has no class: it stands for a list or the like, or needs arguments first. */
  void addType(Symbol symbol) {
    if (!SyntheticNames.isSynthetic(symbol)) {
      (References.parametersOf(symbol).isEmpty() ? aliases : generics).add(symbol.name());
    }
  }

  private void addCode(Span span) {
    code.computeIfAbsent(span.file(), file -> new HashSet<>()).add(span);
  }

  /** Of a class, only the members with code are skipped. What is only declared has none. */
  private static Stream<? extends Node> codeIn(Node node) {
    if ((node instanceof Declaration it && it.modifiers().has(Keyword.DECLARE))
        || node.span().file().path().toString().matches("(?s).*\\.d\\.[cm]?ts")) {
      return Stream.empty();
    }
    return (node instanceof Declaration.ClassDeclaration it
            ? it.members().stream()
            : Stream.of(node))
        .filter(SkippedDeclarations::isCode);
  }

  private static boolean isCode(Node node) {
    if (node instanceof Declaration.FunctionDeclaration it) {
      return it.body() != null;
    } else if (node instanceof Member.Method it) {
      return it.body() != null;
    } else if (node instanceof Member.Constructor it) {
      return it.body() != null && !it.body().statements().isEmpty();
    } else if (node instanceof Member.Property it) {
      return it.initializer() != null;
    }
    return node instanceof Declaration.Variables
        || node instanceof Member.StaticBlock
        || node instanceof Linkage.ExportValue;
  }

  void report(boolean typesOnly, Diagnostics diagnostics) {
    if (!typesOnly) {
      for (Set<Span> spans : code.values()) {
        Span first = Collections.min(spans, Comparator.comparingInt(Span::start));
        diagnostics.report(
            Problem.CODE_SKIPPED.at(
                first,
                spans.size() == 1 ? "" : " and at " + (spans.size() - 1) + " more in this file"));
      }
    }
    List<String> parts = new ArrayList<>();
    describe(
        bodiless,
        "declared function or value without a body",
        "declared functions and values without bodies",
        parts);
    describe(aliases, "alias that needs no Java class", "aliases that need no Java class", parts);
    describe(
        generics,
        "generic type that is evaluated where it is used",
        "generic types that are evaluated where they are used",
        parts);
    if (!parts.isEmpty()) {
      diagnostics.report(Problem.DECLARATIONS_SKIPPED.at(null, String.join("; ", parts)));
    }
  }

  private static void describe(List<String> names, String one, String many, List<String> parts) {
    if (!names.isEmpty()) {
      String shown = String.join(", ", names.subList(0, Math.min(SHOWN, names.size())));
      parts.add(
          names.size()
              + " "
              + (names.size() == 1 ? one : many)
              + " ("
              + shown
              + (names.size() > SHOWN ? ", ...)" : ")"));
    }
  }
}
