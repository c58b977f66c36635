package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the nodes that the source does not have, each at the place that it stands for. */
final class Syntax {
  private Syntax() {}

  static Modifiers synthetic(boolean exported, @Nullable Span doc) {
    return new Modifiers(
        exported
            ? Set.of(Modifiers.Keyword.SYNTHETIC, Modifiers.Keyword.EXPORT)
            : Set.of(Modifiers.Keyword.SYNTHETIC),
        List.of(),
        doc);
  }

  static TypeNode word(Span span, TypeNode.Word word) {
    return new TypeNode.Keyword(span, word);
  }

  static TypeNode reference(Span span, String name, TypeNode... arguments) {
    return new TypeNode.Reference(span, List.of(new Name(span, name)), List.of(arguments));
  }

  /** One of the types of {@code schemas.d.ts}. */
  static TypeNode provided(Span span, String name, TypeNode... arguments) {
    return reference(span, SyntheticNames.provided(name), arguments);
  }

  static TypeNode union(Span span, List<TypeNode> members) {
    List<TypeNode> flat =
        members.stream()
            .flatMap(
                it -> it instanceof TypeNode.Union each ? each.members().stream() : Stream.of(it))
            .toList();
    return flat.isEmpty()
        ? word(span, TypeNode.Word.NEVER)
        : flat.size() == 1 ? flat.get(0) : new TypeNode.Union(span, flat);
  }

  static Expression name(Span span, String name) {
    return new Expression.Identifier(span, name);
  }

  static Expression call(Span span, Expression callee, List<Expression> arguments) {
    return new Expression.Call(span, callee, false, List.of(), arguments);
  }

  static Expression access(Span span, Expression object, String name) {
    return new Expression.Access(span, object, false, new Name(span, name));
  }

  static Signature.Parameter parameter(Span span, String name, TypeNode type) {
    return new Signature.Parameter(
        span, Modifiers.NONE, new Binding.Identifier(span, name), false, false, type, null);
  }

  static Statement.Block returning(Expression value) {
    return new Statement.Block(value.span(), List.of(new Statement.Return(value.span(), value)));
  }

  static Declaration.Variables constant(
      Modifiers modifiers,
      Binding.Identifier name,
      @Nullable TypeNode type,
      @Nullable Expression value) {
    Span span = name.span();
    return new Declaration.Variables(
        span,
        modifiers,
        Declaration.VariableKind.CONST,
        List.of(new Declaration.Variable(span, name, false, type, value)));
  }

  /** A JSDoc comment with these lines; null for none. */
  static @Nullable Span comment(Span near, List<String> lines) {
    if (lines.isEmpty()) {
      return null;
    }
    String text =
        lines.stream()
            .flatMap(it -> it.isEmpty() ? Stream.of("") : it.lines())
            .map(it -> it.replace("*/", "*\\/"))
            .collect(Collectors.joining("\n * ", "/**\n * ", "\n */"));
    return new Span(new SourceFile(near.file().path(), text), 0, text.length());
  }

  /** An arrow function of ours, as if it stood at a place. */
  static Expression.Arrow arrow(Span place, String source) {
    SyntaxTree tree =
        SyntaxParser.parse(new SourceFile(Path.of("callback.ts"), source), new Diagnostics());
    return (Expression.Arrow)
        Rewriter.movedTo(place, ((Statement.Evaluate) tree.statements().get(0)).expression());
  }
}
