package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a file's code once, and enters what its functions, blocks and loops declare. */
final class LocalBinder {
  private final Names names;
  private final Outline outline;

  private LocalBinder(Names names, SyntaxTree tree) {
    this.names = names;
    this.outline = new Outline(tree);
  }

  static Outline bind(SyntaxTree tree, Names names) {
    LocalBinder binder = new LocalBinder(names, tree);
    for (Statement statement : tree.statements()) {
      binder.visit(statement, null, Objects.requireNonNull(names.bodies.get(tree.statements())));
    }
    return binder.outline;
  }

  private void visit(Node node, Outline.@Nullable Place around, Scope outer) {
    Node parent = around == null ? null : around.node();
    Scope scope =
        isNamedExpression(parent) ? Scope.openedBy(Objects.requireNonNull(parent), outer) : outer;
    Outline.Place place = new Outline.Place(node, around, scope);
    outline.places.put(node, place);
    if (node instanceof Binding.Identifier it) {
      declareVariable(it, scope);
    } else if (node instanceof Declaration it && !(node instanceof Declaration.Variables)) {
      declare(it, scope);
    }
    List<Statement> body = Children.bodyOf(node);
    Scope inner =
        body != null && names.bodies.containsKey(body)
            ? Objects.requireNonNull(names.bodies.get(body))
            : opensScope(node) ? Scope.openedBy(node, scope) : scope;
    for (Node child : Children.of(node)) {
      visit(child, place, standsOutside(child, node) ? scope : inner);
    }
  }

  /** The name of a function or class expression is seen from inside it alone. */
  private static boolean isNamedExpression(@Nullable Node parent) {
    return parent instanceof Expression.FunctionExpression
        || parent instanceof Expression.ClassExpression;
  }

  private static boolean opensScope(Node node) {
    return node instanceof Statement.Block
        || node instanceof Statement.For
        || node instanceof Statement.Switch
        || node instanceof Statement.Catch
        || node instanceof Declaration.ClassDeclaration
        || Forms.loopTarget(node) != null
        || Outline.isContainer(node);
  }

  private static boolean standsOutside(Node child, Node parent) {
    return child instanceof PropertyName
        || (parent instanceof Statement.Switch it && it.subject() == child);
  }

  private void declare(Declaration declaration, Scope scope) {
    Name name = Binder.nameOf(declaration);
    String text = name == null ? "default" : name.text();
    Symbol entered = scope.isLocal() ? null : entered(text, scope, declaration);
    Symbol symbol = entered != null ? entered : symbolIn(scope, text);
    if (entered == null) {
      symbol.add(declaration, scope, Binder.meaningsOf(declaration));
    }
    outline.symbols.put(declaration, symbol);
  }

  private void declareVariable(Binding.Identifier name, Scope scope) {
    Node declarer = outline.declarerOf(name);
    Node statement = declarer instanceof Declaration.Variable ? outline.parentOf(declarer) : null;
    Scope home = scope;
    if (statement instanceof Declaration.Variables it
        && it.kind() == Declaration.VariableKind.VAR) {
      while (home.isLocal() && !Outline.isContainer(Objects.requireNonNull(home.opener()))) {
        home = Objects.requireNonNull(home.parent);
      }
    }
    Symbol symbol =
        home.isLocal() || statement == null ? null : entered(name.name(), home, statement);
    if (symbol == null) {
      symbol = symbolIn(home, name.name());
      symbol.add(name, scope, Set.of(Meaning.VALUE));
    }
    outline.symbols.put(name, symbol);
  }

  /** The symbol that {@link Binder} gave a declaration of a module or a namespace. */
  private @Nullable Symbol entered(String name, Scope scope, Node declaration) {
    for (Meaning meaning : Meaning.values()) {
      Symbol symbol =
          names.lookUp(
              SyntheticNames.keyOf(name, declaration),
              meaning,
              scope,
              found -> found.declarations().stream().anyMatch(it -> it.node() == declaration));
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  private static Symbol symbolIn(Scope scope, String name) {
    return scope.locals.computeIfAbsent(name, key -> new Symbol(key, null));
  }
}
