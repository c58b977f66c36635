package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns an optional method of a class into what that of an interface is: a function that may be
 * absent. Where a class implements it as a method, it is a getter throughout the subclasses, and
 * otherwise a field.
 */
final class OptionalMethods {
  private final Names names;
  private final List<Declaration.ClassDeclaration> classes;
  private final IdentityHashMap<Node, Member> replaced = new IdentityHashMap<>();

  private OptionalMethods(Program program) {
    names = Binder.bindForCode(program, new Diagnostics());
    classes =
        program.files().stream()
            .flatMap(it -> Trees.all(it, Declaration.ClassDeclaration.class).stream())
            .toList();
  }

  static Program in(Program program) {
    if (program.files().stream().noneMatch(OptionalMethods::areIn)) {
      return program;
    }
    OptionalMethods pass = new OptionalMethods(program);
    pass.classes.forEach(owner -> optionalIn(owner).forEach(it -> pass.plan(it, owner)));
    return Trees.changed(
        program,
        file -> file.statements().stream().map(it -> (Statement) pass.rewritten(it)).toList());
  }

  private static boolean areIn(SyntaxTree file) {
    String text = file.file().text();
    return !file.ambient()
        && (text.contains("?(") || text.contains("?<"))
        && Trees.all(file, Declaration.ClassDeclaration.class).stream()
            .anyMatch(it -> optionalIn(it).findAny().isPresent());
  }

  private static Stream<Member.Method> optionalIn(Declaration.ClassDeclaration owner) {
    return methodsOf(owner).filter(Member.Method::optional);
  }

  private static Stream<Member.Method> methodsOf(Declaration.ClassDeclaration owner) {
    return owner.members().stream()
        .filter(it -> it instanceof Member.Method method && method.role() == Member.Role.METHOD)
        .map(Member.Method.class::cast);
  }

  private void plan(Member.Method optional, Declaration.ClassDeclaration owner) {
    if (replaced.containsKey(optional)) {
      return;
    }
    List<Member.Method> family = new ArrayList<>();
    for (Declaration.ClassDeclaration type : classes) {
      List<Member.Method> own =
          descends(type, owner) || descends(owner, type)
              ? methodsOf(type).filter(it -> isSame(it, optional)).toList()
              : List.of();
      if (own.size() > 1 || own.stream().anyMatch(Member.Method::generator)) {
        // A function value has neither overloads nor a generator's body; lowering refuses it.
        return;
      }
      family.addAll(own);
    }
    boolean implemented = family.stream().anyMatch(it -> it.body() != null);
    family.forEach(it -> replaced.put(it, implemented ? getter(it) : field(it)));
  }

  private static boolean isSame(Member.Method first, Member.Method second) {
    return textOf(first.name()).equals(textOf(second.name()))
        && first.modifiers().has(Modifiers.Keyword.STATIC)
            == second.modifiers().has(Modifiers.Keyword.STATIC);
  }

  private static String textOf(PropertyName name) {
    return name instanceof PropertyName.Text it ? it.text() : name.span().text();
  }

  private boolean descends(Declaration.ClassDeclaration heir, Declaration.ClassDeclaration from) {
    Declaration.ClassDeclaration type = heir;
    // The count ends a cycle, which the check reports.
    for (int i = 0; type != null && !Nodes.isSame(type, from) && i < classes.size(); i++) {
      Symbol base = type.base() == null ? null : Trees.symbolOf(type.base(), names);
      type =
          base == null
              ? null
              : base.declarations(Declaration.ClassDeclaration.class).stream()
                  .map(Symbol.Declared::node)
                  .findFirst()
                  .orElse(null);
    }
    return Nodes.isSame(type, from);
  }

  private static Member field(Member.Method method) {
    return new Member.Property(
        method.span(), plain(method.modifiers()), method.name(), true, false, typeOf(method), null);
  }

  private static Member getter(Member.Method method) {
    Span span = method.span();
    Statement.Block body = method.body();
    Expression value =
        body == null
            ? new Expression.Identifier(span, "undefined")
            : new Expression.Arrow(
                body.span(),
                method.modifiers().has(Modifiers.Keyword.ASYNC),
                method.signature(),
                body);
    TypeNode type =
        body != null
            ? null
            : new TypeNode.Union(
                span, List.of(typeOf(method), new TypeNode.Keyword(span, TypeNode.Word.UNDEFINED)));
    return new Member.Method(
        span,
        plain(method.modifiers()),
        Member.Role.GETTER,
        method.name(),
        false,
        false,
        new Signature(method.name().span(), List.of(), List.of(), type),
        new Statement.Block(value.span(), List.of(new Statement.Return(value.span(), value))));
  }

  private static TypeNode typeOf(Member.Method method) {
    return new TypeNode.Callable(method.signature().span(), method.signature(), false, false);
  }

  static Modifiers plain(Modifiers modifiers) {
    return new Modifiers(
        modifiers.keywords().stream()
            .filter(it -> it != Modifiers.Keyword.ASYNC && it != Modifiers.Keyword.ABSTRACT)
            .collect(Collectors.toSet()),
        modifiers.decorators(),
        modifiers.doc());
  }

  private Node rewritten(Node node) {
    Node own = replaced.containsKey(node) ? Objects.requireNonNull(replaced.get(node)) : node;
    return own instanceof TypeNode ? own : Rewriter.withParts(own, this::rewritten);
  }
}
