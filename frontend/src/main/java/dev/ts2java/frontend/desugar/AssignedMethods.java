package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns a method that code assigns to into a field that holds a function, in its class and in the
 * subclasses. The fields come first, since a method is there before any initializer runs. A method
 * of an interface or a literal, which is known by the place of its name, becomes a property.
 */
final class AssignedMethods {
  private final Set<Span> methods;

  private AssignedMethods(Set<Span> methods) {
    this.methods = methods;
  }

  static Program in(Program program, Set<Span> methods) {
    AssignedMethods pass = new AssignedMethods(methods);
    return methods.isEmpty()
        ? program
        : Trees.changed(
            program,
            file -> file.statements().stream().map(it -> (Statement) pass.rewritten(it)).toList());
  }

  private Node rewritten(Node node) {
    Node own = Rewriter.withParts(node, this::rewritten);
    if (own instanceof Member.Method signature
        && signature.body() == null
        && !signature.modifiers().has(Modifiers.Keyword.ABSTRACT)
        && methods.contains(signature.name().span())) {
      return OptionalMethods.field(signature, false, List.of(signature));
    } else if (own instanceof Expression.MethodEntry entry
        && methods.contains(entry.method().name().span())) {
      return property(entry.method());
    }
    if (!(own instanceof Declaration.ClassDeclaration it)
        || it.members().stream().noneMatch(this::isAssigned)) {
      return own;
    }
    return Trees.withMembers(
        it,
        Stream.concat(
                it.members().stream()
                    .filter(this::isAssigned)
                    .map(each -> field((Member.Method) each)),
                it.members().stream().filter(each -> !isAssigned(each)))
            .toList());
  }

  private static Expression.Entry property(Member.Method method) {
    Span span = method.span();
    return new Expression.Assignment(
        span,
        method.modifiers().doc(),
        method.name(),
        new Expression.FunctionExpression(
            span,
            new Declaration.FunctionDeclaration(
                span,
                method.modifiers(),
                null,
                method.generator(),
                method.signature(),
                method.body())));
  }

  private boolean isAssigned(Member member) {
    return member instanceof Member.Method it
        && it.body() != null
        && !it.generator()
        && methods.contains(it.span());
  }

  private static Member field(Member.Method method) {
    Statement.Block body = Objects.requireNonNull(method.body());
    return new Member.Property(
        method.span(),
        OptionalMethods.plain(method.modifiers()),
        method.name(),
        false,
        false,
        null,
        new Expression.Arrow(
            body.span(),
            method.modifiers().has(Modifiers.Keyword.ASYNC),
            method.signature(),
            body));
  }
}
