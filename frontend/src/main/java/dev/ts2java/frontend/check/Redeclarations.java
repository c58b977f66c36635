package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.CallSignature;
import java.util.List;
import java.util.Objects;

/** Checks the declarations that share a name: variables must not, and overloads must agree. */
final class Redeclarations {
  private final Checker checker;

  Redeclarations(Checker checker) {
    this.checker = checker;
  }

  void checkVariable(Binding.Identifier name) {
    List<Node> all = inFileOf(name, Node.class);
    if (all.size() > 1 && all.stream().allMatch(this::isBlockScoped)) {
      checker.report(Problem.VARIABLE_REDECLARED.at(name.span(), name.name()));
    }
  }

  private boolean isBlockScoped(Node declared) {
    Node statement =
        declared instanceof Binding.Identifier
            ? checker.parentOf(checker.outline(declared).declarerOf(declared))
            : declared;
    return statement instanceof Declaration.Variables it
        && it.kind() != Declaration.VariableKind.VAR;
  }

  /** Each script is taken to stand alone, so only the declarations of one file count. */
  private List<Node> inFileOf(Node declaration, Class<? extends Node> kind) {
    return checker.outline(declaration).symbolOf(declaration).declarations(kind).stream()
        .<Node>map(Symbol.Declared::node)
        .filter(it -> it.span().file() == declaration.span().file())
        .toList();
  }

  /** Checks a function, a method or a constructor that has a body against those of its name. */
  void checkImplementation(Routine routine) {
    List<Routine> all =
        namesakesOf(routine.node()).stream().map(Routine::of).filter(Objects::nonNull).toList();
    if (all.stream().filter(it -> it.body() != null).count() > 1) {
      all.stream()
          .filter(it -> !(it.node() instanceof Member.Constructor))
          .forEach(it -> checker.report(Problem.IMPLEMENTED_TWICE.at(nameOf(it))));
      return;
    }
    all.stream()
        .filter(
            it -> it.body() == null && !checker.types.serves(signatureOf(routine), signatureOf(it)))
        .findFirst()
        .ifPresent(
            it ->
                checker.report(
                    Problem.BAD_OVERLOAD
                        .at(nameOf(it))
                        .withNote(nameOf(routine), "The implementation is here.")));
  }

  /** Checks that a function or a method which needs a body has one among those of its name. */
  void checkSignature(Routine routine) {
    Node node = routine.node();
    boolean needsBody =
        node instanceof Member.Method it
            ? !it.optional() && !it.modifiers().has(Modifiers.Keyword.ABSTRACT)
            : node instanceof Declaration.FunctionDeclaration;
    if (!needsBody || checker.outline(node).isAmbient(node)) {
      return;
    }
    List<Routine> all =
        namesakesOf(node).stream().map(Routine::of).filter(Objects::nonNull).toList();
    if (all.stream().allMatch(it -> it.body() == null)
        && all.stream().skip(Math.max(0, all.size() - 1)).anyMatch(it -> it.node() == node)) {
      checker.report(Problem.NOT_IMPLEMENTED.at(nameOf(routine)));
    }
  }

  private List<Node> namesakesOf(Node function) {
    if (function instanceof Member member
        && checker.parentOf(function) instanceof Declaration.ClassDeclaration owner) {
      return owner.members().stream()
          .filter(it -> areNamesakes(member, it))
          .map(Node.class::cast)
          .toList();
    }
    return function instanceof Declaration.FunctionDeclaration
        ? inFileOf(function, Declaration.FunctionDeclaration.class)
        : List.of();
  }

  private static boolean areNamesakes(Member first, Member second) {
    if (first instanceof Member.Method one && second instanceof Member.Method other) {
      return one.role() == Member.Role.METHOD
          && other.role() == Member.Role.METHOD
          && one.name() instanceof PropertyName.Text name
          && other.name() instanceof PropertyName.Text same
          && name.text().equals(same.text())
          && one.modifiers().has(Modifiers.Keyword.STATIC)
              == other.modifiers().has(Modifiers.Keyword.STATIC);
    }
    return first instanceof Member.Constructor && second instanceof Member.Constructor;
  }

  private CallSignature signatureOf(Routine routine) {
    return new CallSignature(
            routine.signature(), checker.types.environments.at(routine.node()), null)
        .with(CallSignature.Trait.IMPLEMENTED, routine.body() != null)
        .with(CallSignature.Trait.BIVARIANT, routine.node() instanceof Member);
  }

  private static Span nameOf(Routine routine) {
    Node name =
        routine.node() instanceof Declaration.FunctionDeclaration it
            ? it.name()
            : Classes.labelOf(routine.node());
    return Objects.requireNonNullElse(name, routine.signature()).span();
  }
}
