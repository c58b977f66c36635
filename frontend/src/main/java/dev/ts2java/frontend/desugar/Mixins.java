package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
  /** A class, by its global key and by its name, with its type parameters. */
  private record Known(String key, String name, List<TypeParameter> variables) {}

  private final Program program;
  private final Names names;
  private final List<Mixin> mixins;
  private final Set<String> taken = new HashSet<>();
  private final IdentityHashMap<Statement, List<Statement>> added = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, Statement> replaced = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Mixin> calls = new IdentityHashMap<>();
  private final Map<Symbol, List<TypeParameter>> constants = new HashMap<>();
  private final IdentityHashMap<Node, String> identities = new IdentityHashMap<>();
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
      replaced.put(
          it,
          new Declaration.ClassDeclaration(
              it.span(),
              it.modifiers(),
              it.name(),
              it.typeParameters(),
              base,
              it.baseArguments().isEmpty() ? typeArgumentsIn(call) : it.baseArguments(),
              it.interfaces(),
              it.members()));
    } else if (constant != null
        && constant.initializer() instanceof Expression.Call call
        && isKnown(call)) {
      Binding.Identifier name = (Binding.Identifier) constant.binding();
      Modifiers modifiers = ((Declaration) statement).modifiers();
      Known base = classOf(call, statement);
      List<TypeNode> given = typeArgumentsIn(call);
      List<TypeParameter> variables =
          given.isEmpty() ? Trees.movedTo(statement.span(), base.variables()) : List.of();
      constants.put(names.outlineOf(name).symbolOf(name), variables);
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
              variables,
              new Expression.Identifier(call.span(), base.key()),
              given.isEmpty() ? Trees.referencesTo(variables) : given,
              List.of(),
              List.of()));
    }
  }

  /** Whether it names a class, or applies mixins to one. */
  private boolean isKnown(Expression node) {
    if (node instanceof Expression.Call it) {
      Mixin mixin = mixinNamedBy(it.callee());
      return mixin != null
          && mixin.basePosition() < it.arguments().size()
          && it.arguments().stream().noneMatch(Expression.Spread.class::isInstance)
          && isKnown(it.arguments().get(mixin.basePosition()));
    }
    return variablesOf(node instanceof Expression.Instantiation it ? it.operand() : node) != null;
  }

  /** The type parameters of the class that a name leads to; null where it leads to none. */
  private @Nullable List<TypeParameter> variablesOf(Expression name) {
    Symbol symbol = Trees.symbolOf(name, names);
    return symbol == null
        ? null
        : symbol.declarations(Declaration.ClassDeclaration.class).stream()
            .map(it -> it.node().typeParameters())
            .findFirst()
            .orElse(constants.get(symbol));
  }

  /** Those of the innermost class, as in {@code Tagged(Box<string>)}. */
  private List<TypeNode> typeArgumentsIn(Expression node) {
    return node instanceof Expression.Call it
        ? typeArgumentsIn(
            it.arguments().get(Objects.requireNonNull(mixinNamedBy(it.callee())).basePosition()))
        : node instanceof Expression.Instantiation it ? it.typeArguments() : List.of();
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
    if (node instanceof Expression.Instantiation it) {
      return classOf(it.operand(), user);
    }
    if (!(node instanceof Expression.Call call)) {
      List<Name> name = Objects.requireNonNull(Names.qualifiedName(node));
      return new Known(
          keyed(name, user),
          name.get(name.size() - 1).text(),
          Objects.requireNonNull(variablesOf(node)));
    }
    Mixin mixin = Objects.requireNonNull(mixinNamedBy(call.callee()));
    calls.put(call.callee(), mixin);
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < mixin.basePosition(); i++) {
      arguments.add(constantFor(mixin, call, i, user));
    }
    Known base = classOf(call.arguments().get(mixin.basePosition()), user);
    arguments.add(base.key());
    for (int i = arguments.size(); i < mixin.signature().parameters().size(); i++) {
      arguments.add(constantFor(mixin, call, i, user));
    }
    String name =
        Trees.freeName(
            Trees.capitalized(mixin.name()) + Trees.capitalized(base.name()), program, taken);
    Declaration.ClassDeclaration made = mixin.appliedTo(arguments, base.variables(), name);
    addBefore(mixin.statement(), made);
    return new Known(
        keyed(List.of(Objects.requireNonNull(made.name())), mixin.statement()),
        name,
        base.variables());
  }

  /** An argument other than the base is a constant before the statement with the call. */
  private String constantFor(Mixin mixin, Expression.Call call, int position, Statement user) {
    Signature.Parameter parameter = mixin.signature().parameters().get(position);
    String words = Trees.capitalized(mixin.name()) + Trees.capitalized(Mixin.nameOf(parameter));
    List<Expression> given = call.arguments().stream().skip(position).limit(1).toList();
    Span span = given.isEmpty() ? call.span() : given.get(0).span();
    String name = Trees.freeName("given" + words, program, taken);
    if (parameter.type() instanceof TypeNode.Keyword type
        && !parameter.optional()
        && parameter.initializer() == null
        && !given.isEmpty()) {
      addBefore(
          user, Trees.constant(span, name, new TypeNode.Keyword(span, type.word()), given.get(0)));
    } else {
      String identity =
          identities.computeIfAbsent(
              parameter,
              key -> {
                String own = Trees.freeName("as" + words, program, taken);
                addBefore(mixin.statement(), mixin.identity(position, own));
                return keyed(List.of(new Name(parameter.span(), own)), mixin.statement());
              });
      Expression callee = new Expression.Identifier(call.callee().span(), identity);
      addBefore(
          user,
          Trees.constant(
              span, name, null, new Expression.Call(span, callee, false, List.of(), given)));
    }
    return keyed(List.of(new Name(span, name)), user);
  }

  /** Makes a name that is known at a statement known everywhere, and returns its key. */
  private String keyed(List<Name> name, Statement place) {
    Name last = name.get(name.size() - 1);
    String key = SyntheticNames.of("mixin " + keys++, last.span().file());
    addBefore(place, new Linkage.ImportAlias(last.span(), false, new Name(last.span(), key), name));
    return key;
  }

  private void addBefore(Statement place, Statement statement) {
    added.computeIfAbsent(place, key -> new ArrayList<>()).add(statement);
  }
}
