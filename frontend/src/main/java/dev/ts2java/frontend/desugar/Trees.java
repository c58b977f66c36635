package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and replaces the nodes of a program. */
final class Trees {
  private Trees() {}

  /** The program with the statements of each file changed; itself where none is. */
  static Program changed(Program program, Function<SyntaxTree, List<Statement>> change) {
    List<SyntaxTree> files = new ArrayList<>();
    boolean any = false;
    for (SyntaxTree file : program.files()) {
      List<Statement> statements = file.ambient() ? file.statements() : change.apply(file);
      boolean same = areSame(statements, file.statements());
      any |= !same;
      files.add(
          same
              ? file
              : new SyntaxTree(
                  file.file(),
                  statements,
                  file.imports(),
                  file.references(),
                  file.directives(),
                  file.module(),
                  file.ambient()));
    }
    return any ? program.expandedTo(files) : program;
  }

  static boolean areSame(List<? extends Node> first, List<? extends Node> second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> first.get(i) == second.get(i));
  }

  /** The nodes of a kind in the code of a file, the outer ones first. */
  static <N extends Node> List<N> all(SyntaxTree file, Class<N> kind) {
    List<N> found = new ArrayList<>();
    if (!file.ambient()) {
      file.statements().forEach(it -> collect(it, kind, found));
    }
    return found;
  }

  private static <N extends Node> void collect(Node node, Class<N> kind, List<N> found) {
    if (kind.isInstance(node)) {
      found.add(kind.cast(node));
    }
    if (!Modifiers.Keyword.DORMANT.marks(node) && !Modifiers.Keyword.DECLARE.marks(node)) {
      Children.of(node).forEach(it -> collect(it, kind, found));
    }
  }

  /** The declaration that a name such as {@code a.b} leads to; null for any other expression. */
  static @Nullable Symbol symbolOf(Expression node, Names names) {
    List<Name> name = Names.qualifiedName(node);
    return name == null || !names.outlineOf(node).holds(node)
        ? null
        : names.lookUp(name, Meaning.VALUE, names.outlineOf(node).scopeOf(node));
  }

  /**
   * Whether declaring a class evaluates nothing but literals and names, so that it can be moved.
   */
  static boolean isInert(Declaration.ClassDeclaration node) {
    return (node.base() == null || Names.qualifiedName(node.base()) != null)
        && node.members().stream()
            .noneMatch(
                it ->
                    it instanceof Member.StaticBlock
                        || (it instanceof Member.Property field
                            && field.modifiers().has(Modifiers.Keyword.STATIC)
                            && field.initializer() != null
                            && !(field.initializer() instanceof Expression.Literal)));
  }

  /** A name that the program does not have anywhere, which is then taken. */
  static String freeName(String wanted, Program program, Set<String> taken) {
    for (int i = 1; ; i++) {
      String name = i == 1 ? wanted : wanted + i;
      Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
      if (program.files().stream()
              .noneMatch(
                  it ->
                      !it.ambient()
                          && it.file().text().contains(name)
                          && word.matcher(it.file().text()).find())
          && taken.add(name)) {
        return name;
      }
    }
  }

  /** The place for the name of an anonymous class. Its empty text is the name at run time. */
  static Span before(Node node) {
    return new Span(node.span().file(), node.span().start(), node.span().start());
  }

  /** A copy that can stand in a second place, whose types have a scope of their own too. */
  static Node copyWithTypes(Node node) {
    return Rewriter.copyWithParts(node, Trees::copyWithTypes);
  }

  /**
   * Type parameters for a declaration at another place. A bound or a default stays only in its own
   * file, where its names mean the same.
   */
  static List<TypeParameter> movedTo(Span place, List<TypeParameter> variables) {
    List<TypeParameter> all = new ArrayList<>();
    for (TypeParameter it : variables) {
      Span span = new Span(place.file(), place.start() + all.size(), place.start() + all.size());
      UnaryOperator<@Nullable TypeNode> kept =
          type ->
              type == null || type.span().file() != place.file()
                  ? null
                  : (TypeNode) copyWithTypes(type);
      all.add(
          new TypeParameter(
              span,
              Modifiers.NONE,
              new Name(span, it.name().text()),
              kept.apply(it.constraint()),
              kept.apply(it.defaultType())));
    }
    return all;
  }

  static List<TypeNode> referencesTo(List<TypeParameter> variables) {
    return variables.stream()
        .<TypeNode>map(
            it ->
                new TypeNode.Reference(
                    it.span(), List.of(new Name(it.span(), it.name().text())), List.of()))
        .toList();
  }

  static Statement constant(Span span, String name, @Nullable TypeNode type, Expression value) {
    return new Declaration.Variables(
        span,
        Modifiers.NONE,
        Declaration.VariableKind.CONST,
        List.of(
            new Declaration.Variable(
                span, new Binding.Identifier(span, name), false, type, value)));
  }

  static Declaration.ClassDeclaration withMembers(
      Declaration.ClassDeclaration node, List<Member> members) {
    return new Declaration.ClassDeclaration(
        node.span(),
        node.modifiers(),
        node.name(),
        node.typeParameters(),
        node.base(),
        node.baseArguments(),
        node.interfaces(),
        members);
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static Declaration.ClassDeclaration named(
      Declaration.ClassDeclaration node, Span span, Modifiers modifiers, Name name) {
    return new Declaration.ClassDeclaration(
        span,
        modifiers,
        name,
        node.typeParameters(),
        node.base(),
        node.baseArguments(),
        node.interfaces(),
        node.members());
  }
}
