package dev.ts2java.translator.verify;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes on whose members a class relies: those in which it looks one up, and their
 * supertypes. To name a class as a type relies on its {@linkplain Headers header} alone.
 */
final class Uses extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final Set<Element> seen = new HashSet<>();
  private final Set<String> names = new TreeSet<>();

  private Uses(Trees trees) {
    this.trees = trees;
  }

  /** The qualified names, for a class that javac has attributed. */
  static Set<String> of(TreePath type, Trees trees) {
    Uses uses = new Uses(trees);
    uses.scan(type, null);
    return uses.names;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    add(trees.getElement(getCurrentPath()));
    return super.visitClass(tree, null);
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      TreePath path = new TreePath(getCurrentPath(), tree);
      lookedInto(tree, path).forEach(it -> add(trees.getTypeMirror(new TreePath(path, it))));
      Element named = tree instanceof IdentifierTree ? trees.getElement(path) : null;
      if (named != null && !(named instanceof TypeElement)) {
        add(named.getEnclosingElement());
      }
    }
    return super.scan(tree, null);
  }

  /** The trees in whose types this one looks for a member. */
  private List<? extends Tree> lookedInto(Tree tree, TreePath path) {
    if (tree instanceof MemberSelectTree select) {
      return namesAType(select, path) ? List.of() : List.of(select.getExpression());
    } else if (tree instanceof MemberReferenceTree reference) {
      return List.of(reference, reference.getQualifierExpression());
    } else if (tree instanceof NewClassTree || tree instanceof LambdaExpressionTree) {
      return List.of(tree);
    } else if (tree instanceof EnhancedForLoopTree loop) {
      return List.of(loop.getExpression());
    } else if (tree instanceof SwitchTree choice) {
      return List.of(choice.getExpression());
    } else if (tree instanceof SwitchExpressionTree choice) {
      return List.of(choice.getExpression());
    }
    return tree instanceof TryTree attempt ? attempt.getResources() : List.of();
  }

  private boolean namesAType(MemberSelectTree select, TreePath path) {
    return select.getIdentifier().contentEquals("class")
        || trees.getElement(path) instanceof TypeElement;
  }

  private void add(@Nullable TypeMirror type) {
    if (type instanceof IntersectionType both) {
      both.getBounds().forEach(this::add);
    } else if (type instanceof UnionType either) {
      either.getAlternatives().forEach(this::add);
    } else if (type instanceof TypeVariable variable) {
      add(variable.getUpperBound());
    } else if (type instanceof DeclaredType declared) {
      add(declared.asElement());
    }
  }

  private void add(@Nullable Element element) {
    if (element instanceof TypeElement type && seen.add(type)) {
      names.add(type.getQualifiedName().toString());
      add(type.getSuperclass());
      type.getInterfaces().forEach(this::add);
    }
  }
}
