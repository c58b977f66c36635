package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An object of a class inside a function gets a copy of each variable that the class uses of that
 * function. Where one is assigned later, the class uses {@code shared.value} in its place: an
 * object at the start of the variable's block, whose accessors reach the variable itself.
 */
final class SharedVariables {
  private static final String VALUE = "value";

  /** The constant for one variable, and the first use that it serves. */
  private record Holder(String name, Span use) {}

  private final Program program;
  private final Names names;
  private final Set<String> taken = new HashSet<>();
  private final Set<Symbol> assigned = new HashSet<>();
  private final IdentityHashMap<Node, Map<Symbol, Holder>> holders = new IdentityHashMap<>();
  private final Set<Symbol> assignedByClasses = new HashSet<>();
  private final IdentityHashMap<Node, String> uses = new IdentityHashMap<>();

  private SharedVariables(Program program) {
    this.program = program;
    this.names = Binder.bindForCode(program, new Diagnostics());
  }

  static Program in(Program program) {
    List<SyntaxTree> files =
        program.files().stream().filter(SharedVariables::hasLocalClass).toList();
    if (files.isEmpty()) {
      return program;
    }
    SharedVariables pass = new SharedVariables(program);
    files.forEach(pass::plan);
    return pass.uses.isEmpty()
        ? program
        : Trees.changed(
            program,
            file -> file.statements().stream().map(it -> (Statement) pass.rewritten(it)).toList());
  }

  private static boolean hasLocalClass(SyntaxTree file) {
    return file.file().text().contains("class")
        && Trees.all(file, Statement.Block.class).stream()
            .flatMap(it -> it.statements().stream())
            .anyMatch(Declaration.ClassDeclaration.class::isInstance);
  }

  private void plan(SyntaxTree file) {
    Map<Expression.Identifier, Symbol> symbols = new LinkedHashMap<>();
    for (Expression.Identifier use : Trees.all(file, Expression.Identifier.class)) {
      Symbol symbol = Trees.symbolOf(use, names);
      if (symbol != null
          && (symbol.variable() != null || symbol.is(Declaration.FunctionDeclaration.class))) {
        symbols.put(use, symbol);
        if (names.outlineOf(use).writerOf(use) != null) {
          assigned.add(symbol);
        }
      }
    }
    symbols.forEach(this::plan);
  }

  private void plan(Expression.Identifier use, Symbol symbol) {
    Outline outline = names.outlineOf(use);
    Node declaration = symbol.declarations().get(0).node();
    if (!outline.holds(declaration) || isOfModule(declaration, outline)) {
      return;
    }
    Node home = null;
    boolean isNeeded = false;
    for (Node it = use; it != null; it = outline.parentOf(it)) {
      if (it instanceof Declaration.ClassDeclaration && !it.span().contains(declaration.span())) {
        isNeeded |= assigned.contains(symbol) || declaration.span().start() > it.span().start();
      } else if (isNeeded && it instanceof Statement.Block block && sees(block, use, symbol)) {
        home = block;
      }
    }
    if (home != null) {
      String wanted = "shared" + Trees.capitalized(use.name());
      Holder holder =
          holders
              .computeIfAbsent(home, key -> new LinkedHashMap<>())
              .computeIfAbsent(
                  symbol, key -> new Holder(Trees.freeName(wanted, program, taken), use.span()));
      uses.put(use, holder.name());
      if (outline.writerOf(use) != null) {
        assignedByClasses.add(symbol);
      }
    }
  }

  private static boolean isOfModule(Node declaration, Outline outline) {
    return outline.around(
            declaration,
            it ->
                Routine.of(it) != null
                    || it instanceof Statement.Block
                    || it instanceof Statement.For
                    || it instanceof Statement.ForOf
                    || it instanceof Statement.ForIn
                    || it instanceof Statement.Catch)
        == null;
  }

  private boolean sees(Statement.Block block, Expression.Identifier use, Symbol symbol) {
    return names.lookUp(
            List.of(new Name(use.span(), use.name())),
            Meaning.VALUE,
            names.outlineOf(block).scopeOf(block.statements().get(0)))
        == symbol;
  }

  private Node rewritten(Node node) {
    String holder = uses.get(node);
    Span span = node.span();
    if (holder != null) {
      return new Expression.Access(
          span, new Expression.Identifier(span, holder), false, new Name(span, VALUE));
    } else if (node instanceof Expression.Shorthand it && uses.containsKey(it.name())) {
      Expression value = (Expression) rewritten(it.name());
      Expression fallback = it.initializer();
      return new Expression.Assignment(
          span,
          null,
          new PropertyName.Text(it.name().span(), it.name().name()),
          fallback == null
              ? value
              : new Expression.Binary(span, value, "=", (Expression) rewritten(fallback)));
    }
    Node own = node instanceof TypeNode ? node : Rewriter.withParts(node, this::rewritten);
    Map<Symbol, Holder> shared = holders.get(node);
    if (shared == null) {
      return own;
    }
    List<Statement> all = new ArrayList<>();
    shared.forEach((symbol, it) -> all.add(declare(symbol, it, span)));
    all.addAll(((Statement.Block) own).statements());
    return new Statement.Block(span, all);
  }

  /**
   * Types and functions are known by their places, so each part takes another of one name's. That
   * is the declaration where the block has it, since the variable is then needed before that.
   */
  private Statement declare(Symbol symbol, Holder holder, Span block) {
    Span own = symbol.declarations().get(0).node().span();
    Span declared = block.contains(own) ? own : holder.use();
    Span start = new Span(block.file(), block.start(), block.start());
    Span getter = new Span(block.file(), declared.start(), declared.start());
    Span setter = new Span(block.file(), declared.end(), declared.end());
    List<Expression.Entry> accessors = new ArrayList<>();
    accessors.add(
        accessor(
            getter,
            Member.Role.GETTER,
            List.of(),
            new Statement.Return(getter, new Expression.Identifier(getter, symbol.name()))));
    if (assignedByClasses.contains(symbol)) {
      String given = symbol.name().equals(VALUE) ? "given" : VALUE;
      accessors.add(
          accessor(
              setter,
              Member.Role.SETTER,
              List.of(
                  new Signature.Parameter(
                      setter,
                      Modifiers.NONE,
                      new Binding.Identifier(setter, given),
                      false,
                      false,
                      null,
                      null)),
              new Statement.Evaluate(
                  setter,
                  new Expression.Binary(
                      setter,
                      new Expression.Identifier(setter, symbol.name()),
                      "=",
                      new Expression.Identifier(setter, given)))));
    }
    return Trees.constant(
        start, holder.name(), null, new Expression.ObjectLiteral(declared, accessors));
  }

  private static Expression.Entry accessor(
      Span span, Member.Role role, List<Signature.Parameter> parameters, Statement body) {
    return new Expression.MethodEntry(
        span,
        new Member.Method(
            span,
            Modifiers.NONE,
            role,
            new PropertyName.Text(span, VALUE),
            false,
            false,
            new Signature(span, List.of(), parameters, null),
            new Statement.Block(span, List.of(body))));
  }
}
