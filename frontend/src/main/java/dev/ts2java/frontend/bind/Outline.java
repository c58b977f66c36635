package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Directive;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where each piece of one file's code stands: its parent, its scope, and what it declares. */
public final class Outline {
  /** The place of a node; a statement of the file has no parent. */
  record Place(Node node, @Nullable Place parent, Scope scope) {}

  private final SyntaxTree tree;
  final IdentityHashMap<Node, Place> places = new IdentityHashMap<>();
  final IdentityHashMap<Node, Symbol> symbols = new IdentityHashMap<>();

  Outline(SyntaxTree tree) {
    this.tree = tree;
  }

  public SyntaxTree tree() {
    return tree;
  }

  /** Whether the node is code, and so has a place; what is inside a type is not. */
  public boolean holds(Node node) {
    return places.containsKey(node);
  }

  public @Nullable Node parentOf(Node node) {
    Place parent = placeOf(node).parent();
    return parent == null ? null : parent.node();
  }

  /** The scope in which the node's names are read. A signature stands in its function's own. */
  public Scope scopeOf(Node node) {
    return placeOf(node).scope();
  }

  /** The symbol of a variable's name, a function or a class. */
  public Symbol symbolOf(Node declaration) {
    return Objects.requireNonNull(symbols.get(declaration));
  }

  private Place placeOf(Node node) {
    Place place = places.get(node);
    if (place == null) {
      throw new IllegalArgumentException("no place: " + node.span().text());
    }
    return place;
  }

  /** The nearest node around this one that passes a test. */
  public @Nullable Node around(Node node, Predicate<Node> test) {
    Place outer = placeOf(node).parent();
    while (outer != null && !test.test(outer.node())) {
      outer = outer.parent();
    }
    return outer == null ? null : outer.node();
  }

  /** The function, field, static block or namespace that the node runs in; null for the file. */
  public @Nullable Node containerOf(Node node) {
    return around(node, Outline::isContainer);
  }

  public static boolean isContainer(Node node) {
    return node instanceof Member
        || node instanceof Expression.Arrow
        || node instanceof Declaration.FunctionDeclaration
        || node instanceof Declaration.Namespace;
  }

  /** The parent, beyond any parentheses. */
  public @Nullable Node userOf(Node node) {
    return around(node, it -> !(it instanceof Expression.Parenthesized));
  }

  /** The variable, parameter or catch clause whose binding this is a part of. */
  public Node declarerOf(Node binding) {
    return Objects.requireNonNull(
        around(binding, it -> !(it instanceof Binding || it instanceof Binding.Element)));
  }

  /** Whether it stands in a declaration file, or under {@code declare}. */
  public boolean isAmbient(Node node) {
    return tree.ambient() || isDeclared(node) || around(node, Outline::isDeclared) != null;
  }

  private static boolean isDeclared(Node node) {
    return (node instanceof Declaration it && it.modifiers().has(Modifiers.Keyword.DECLARE))
        || (node instanceof Member member && member.modifiers().has(Modifiers.Keyword.DECLARE));
  }

  /**
   * What writes to this expression: an assignment, {@code ++}, {@code --} or a loop, also through a
   * pattern. Null where it is only read.
   */
  public @Nullable Node writerOf(Node target) {
    Node parent = parentOf(target);
    if (parent instanceof Expression.Binary it) {
      return it.left() == target && Forms.assigns(it.operator()) ? it : null;
    } else if (parent instanceof Statement.Evaluate) {
      Node loop = parentOf(parent);
      return Forms.loopTarget(loop) == parent ? loop : null;
    }
    boolean passesOn =
        parent instanceof Expression.Parenthesized
            || parent instanceof Expression.NonNull
            || parent instanceof Expression.ArrayLiteral
            || parent instanceof Expression.ObjectLiteral
            || parent instanceof Expression.Spread
            || (parent instanceof Expression.Assignment entry && entry.value() == target)
            || (parent instanceof Expression.Shorthand brief && brief.name() == target);
    if (passesOn) {
      return writerOf(Objects.requireNonNull(parent));
    }
    return Forms.counted(parent) != null ? parent : null;
  }

  /**
   * Whether a {@code @ts-expect-error} stands on the line above. An error that is not certain does
   * no harm there, while a missed one would make the comment seem unused.
   */
  public boolean expectsError(Node node) {
    for (Directive it : tree().directives()) {
      if (it.kind() == Directive.Kind.EXPECT_ERROR && it.span().line() + 1 == node.span().line()) {
        return true;
      }
    }
    return false;
  }
}
