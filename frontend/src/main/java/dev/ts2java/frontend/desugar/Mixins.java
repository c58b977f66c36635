package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each use of a mixin a class of its own: {@code class B extends Versioned(A)} extends {@code
 * VersionedA}, which extends {@code A}. That class stands beside the mixin, where its code finds
 * the names that it uses, and global keys lead to it and to its base.
 */
final class Mixins {
  /** A class, by its global key and by its name. */
  private record Known(String key, String name) {}

  private final Program program;
  private final Names names;
  private final List<Mixin> mixins;
  private final Set<String> taken = new HashSet<>();
  private final IdentityHashMap<Statement, List<Statement>> added = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, Statement> replaced = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Mixin> calls = new IdentityHashMap<>();
  private final Set<Symbol> constants = new HashSet<>();
  private int keys;

  private Mixins(Program program, List<Mixin> mixins) {
    this.program = program;
    this.mixins = mixins;
    this.names = Binder.bindForCode(program, new Diagnostics());
  }

  static Program in(Program program) {
    List<Mixin> mixins = new ArrayList<>();
    for (SyntaxTree file : program.files()) {
      for (Statement statement : file.ambient() ? List.<Statement>of() : file.statements()) {
        Mixin mixin = Mixin.of(statement);
        if (mixin != null && !Modifiers.Keyword.DORMANT.marks(statement)) {
          mixins.add(mixin);
        }
      }
    }
    return mixins.isEmpty() ? program : new Mixins(program, mixins).run();
  }

  private Program run() {
    program.files().stream()
        .filter(it -> !it.ambient())
        .forEach(file -> file.statements().forEach(it -> visit(it, file)));
    List<Mixin> needed = new ArrayList<>();
    for (SyntaxTree file : program.files()) {
      for (Expression it : Trees.all(file, Expression.class)) {
        Mixin mixin = calls.containsKey(it) ? null : mixinNamedBy(it);
        if (mixin != null) {
          needed.add(mixin);
        }
      }
    }
    for (Mixin mixin : mixins) {
      // One that is only offered to Java is refused, and not left out in silence.
      boolean offered =
          !calls.containsValue(mixin)
              && mixin.statement().modifiers().has(Modifiers.Keyword.EXPORT)
              && program.inputs().contains(mixin.statement().span().file());
      if (!offered && !needed.contains(mixin)) {
        replaced.put(
            mixin.statement(),
            (Statement) Rewriter.marked(mixin.statement(), Modifiers.Keyword.DORMANT));
      }
    }
    return Trees.changed(
        program,
        file ->
            InstanceAliases.without(
                file.statements().stream()
                    .flatMap(
                        it ->
                            Stream.concat(
                                added.getOrDefault(it, List.of()).stream(),
                                Stream.of(replaced.getOrDefault(it, it))))
                    .toList()));
  }

  private void visit(Statement statement, SyntaxTree file) {
    Declaration.Variable constant = InstanceAliases.constantOf(statement, file.statements());
    if (statement instanceof Declaration.ClassDeclaration it
        && it.base() instanceof Expression.Call call
        && isKnown(call)) {
      Expression base = new Expression.Identifier(call.span(), classOf(call, statement).key());
      replaced.put(it, (Statement) Rewriter.withParts(it, part -> part == call ? base : part));
    } else if (constant != null
        && constant.initializer() instanceof Expression.Call call
        && isKnown(call)) {
      Binding.Identifier name = (Binding.Identifier) constant.binding();
      Modifiers modifiers = ((Declaration) statement).modifiers();
      constants.add(names.outlineOf(name).symbolOf(name));
      replaced.put(
          statement,
          new Declaration.ClassDeclaration(
              statement.span(),
              Objects.requireNonNull(mixinNamedBy(call.callee()))
                      .body()
                      .modifiers()
                      .has(Modifiers.Keyword.ABSTRACT)
                  ? modifiers.with(Modifiers.Keyword.ABSTRACT)
                  : modifiers,
              new Name(Trees.before(name), name.name()),
              List.of(),
              new Expression.Identifier(call.span(), classOf(call, statement).key()),
              List.of(),
              List.of(),
              List.of()));
    }
  }

  /** Whether it names a class without type parameters, or applies mixins to one. */
  private boolean isKnown(Expression node) {
    if (node instanceof Expression.Call it) {
      return it.arguments().size() == 1
          && mixinNamedBy(it.callee()) != null
          && isKnown(it.arguments().get(0));
    }
    Symbol symbol = Trees.symbolOf(node, names);
    return symbol != null
        && (constants.contains(symbol)
            || symbol.declarations(Declaration.ClassDeclaration.class).stream()
                .anyMatch(it -> it.node().typeParameters().isEmpty()));
  }

  private @Nullable Mixin mixinNamedBy(Expression node) {
    Symbol symbol = Trees.symbolOf(node, names);
    return symbol == null
        ? null
        : mixins.stream()
            .filter(it -> names.outlineOf(it.declarer()).symbolOf(it.declarer()) == symbol)
            .findFirst()
            .orElse(null);
  }

  private Known classOf(Expression node, Statement user) {
    if (!(node instanceof Expression.Call call)) {
      return keyed(Objects.requireNonNull(Names.qualifiedName(node)), user);
    }
    Mixin mixin = Objects.requireNonNull(mixinNamedBy(call.callee()));
    calls.put(call.callee(), mixin);
    Known base = classOf(call.arguments().get(0), user);
    String name =
        Trees.freeName(
            Trees.capitalized(mixin.name()) + Trees.capitalized(base.name()), program, taken);
    Declaration.ClassDeclaration made = mixin.appliedTo(base.key(), name);
    addBefore(mixin.statement(), made);
    return keyed(List.of(Objects.requireNonNull(made.name())), mixin.statement());
  }

  /** Makes a name that is known at a statement known everywhere. */
  private Known keyed(List<Name> name, Statement place) {
    Name last = name.get(name.size() - 1);
    String key = SyntheticNames.of("mixin " + keys++, last.span().file());
    addBefore(place, new Linkage.ImportAlias(last.span(), false, new Name(last.span(), key), name));
    return new Known(key, last.text());
  }

  private void addBefore(Statement place, Statement statement) {
    added.computeIfAbsent(place, key -> new ArrayList<>()).add(statement);
  }
}
