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
import dev.ts2java.frontend.syntax.tree.Name;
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
  private final IdentityHashMap<Node, List<Member>> replaced = new IdentityHashMap<>();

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
    List<List<Member.Method>> family = new ArrayList<>();
    for (Declaration.ClassDeclaration type : classes) {
      List<Member.Method> own =
          descends(type, owner) || descends(owner, type)
              ? methodsOf(type).filter(it -> isSame(it, optional)).toList()
              : List.of();
      if (!own.isEmpty()) {
        family.add(own);
      }
    }
    boolean implemented = family.stream().flatMap(List::stream).anyMatch(it -> it.body() != null);
    for (List<Member.Method> overloads : family) {
      Member.Method last = overloads.get(overloads.size() - 1);
      overloads.forEach(it -> replaced.put(it, List.of()));
      replaced.put(
          last, implemented ? getter(last, overloads) : List.of(field(last, true, overloads)));
    }
  }

  static boolean isSame(Member.Method first, Member.Method second) {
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

  static Member field(Member.Method method, boolean optional, List<Member.Method> overloads) {
    return new Member.Property(
        method.span(),
        plain(method.modifiers()),
        method.name(),
        optional,
        false,
        typeOf(overloads),
        null);
  }

  /** An arrow function has no overloads and is no generator, so such a body stays a method. */
  private static List<Member> getter(Member.Method method, List<Member.Method> overloads) {
    Span span = method.span();
    Statement.Block body = method.body();
    boolean stays = body != null && (overloads.size() > 1 || method.generator());
    String hidden = "#" + textOf(method.name()) + "Body";
    Span before = Trees.before(method);
    Expression value =
        body == null
            ? new Expression.Identifier(span, "undefined")
            : stays
                ? new Expression.Access(
                    before, new Expression.This(before), false, new Name(before, hidden))
                : new Expression.Arrow(
                    body.span(),
                    method.modifiers().has(Modifiers.Keyword.ASYNC),
                    method.signature(),
                    body);
    TypeNode type =
        body != null
            ? null
            : new TypeNode.Union(
                span,
                List.of(typeOf(overloads), new TypeNode.Keyword(span, TypeNode.Word.UNDEFINED)));
    List<Member> all = new ArrayList<>();
    for (Member.Method it : stays ? overloads : List.<Member.Method>of()) {
      all.add(
          new Member.Method(
              it.span(),
              it.modifiers(),
              it.role(),
              new PropertyName.Private(it.name().span(), hidden),
              false,
              it.generator(),
              it.signature(),
              it.body()));
    }
    all.add(
        new Member.Method(
            stays ? before : span,
            plain(method.modifiers()),
            Member.Role.GETTER,
            method.name(),
            false,
            false,
            new Signature(method.name().span(), List.of(), List.of(), type),
            new Statement.Block(value.span(), List.of(new Statement.Return(value.span(), value)))));
    return all;
  }

  private static TypeNode typeOf(List<Member.Method> overloads) {
    Signature first = overloads.get(0).signature();
    return overloads.size() == 1
        ? new TypeNode.Callable(first.span(), first, false, false)
        : new TypeNode.Members(
            first.span(),
            overloads.stream()
                .<Member>map(
                    it -> new Member.Call(it.span(), Modifiers.NONE, false, it.signature()))
                .toList());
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
    Node own =
        node instanceof Declaration.ClassDeclaration type
                && type.members().stream().anyMatch(replaced::containsKey)
            ? Trees.withMembers(
                type,
                type.members().stream()
                    .flatMap(it -> replaced.getOrDefault(it, List.of(it)).stream())
                    .toList())
            : node;
    return own instanceof TypeNode ? own : Rewriter.withParts(own, this::rewritten);
  }
}
