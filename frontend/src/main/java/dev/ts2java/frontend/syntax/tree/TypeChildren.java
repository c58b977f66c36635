package dev.ts2java.frontend.syntax.tree;

import static dev.ts2java.frontend.syntax.tree.Children.present;

import java.util.ArrayList;
import java.util.List;

/** Lists the types, members and signatures that are written directly inside a node. */
public final class TypeChildren {
  private TypeChildren() {}

  public static List<Node> of(Node node) {
    if (node instanceof TypeNode type) {
      return ofType(type);
    } else if (node instanceof Member.Property it) {
      return present(it.type());
    } else if (node instanceof Member.Method it) {
      return List.of(it.signature());
    } else if (node instanceof Member.Call it) {
      return List.of(it.signature());
    } else if (node instanceof Member.Constructor it) {
      return List.of(it.signature());
    } else if (node instanceof Member.Index it) {
      return present(it.key(), it.value());
    } else if (node instanceof Signature it) {
      return joined(joined(it.typeParameters(), it.parameters()), present(it.result()));
    } else if (node instanceof Signature.Parameter it) {
      return present(it.type());
    } else if (node instanceof TypeParameter it) {
      return present(it.constraint(), it.defaultType());
    } else if (node instanceof TypeNode.TupleElement it) {
      return List.of(it.type());
    } else if (node instanceof Declaration.Interface it) {
      return joined(it.bases(), it.members());
    } else if (node instanceof Declaration.ClassDeclaration it) {
      return joined(it.baseArguments(), it.members());
    }
    return node instanceof Declaration.TypeAlias it ? List.of(it.type()) : List.of();
  }

  private static List<Node> ofType(TypeNode node) {
    if (node instanceof TypeNode.Reference it) {
      return List.copyOf(it.arguments());
    } else if (node instanceof TypeNode.Import it) {
      return List.copyOf(it.arguments());
    } else if (node instanceof TypeNode.Query it) {
      return List.copyOf(it.arguments());
    } else if (node instanceof TypeNode.Template it) {
      return List.copyOf(it.holes());
    } else if (node instanceof TypeNode.Array it) {
      return List.of(it.element());
    } else if (node instanceof TypeNode.Tuple it) {
      return List.copyOf(it.elements());
    } else if (node instanceof TypeNode.Readonly it) {
      return List.of(it.operand());
    } else if (node instanceof TypeNode.KeyOf it) {
      return List.of(it.operand());
    } else if (node instanceof TypeNode.Indexed it) {
      return List.of(it.object(), it.index());
    } else if (node instanceof TypeNode.Union it) {
      return List.copyOf(it.members());
    } else if (node instanceof TypeNode.Intersection it) {
      return List.copyOf(it.members());
    } else if (node instanceof TypeNode.Members it) {
      return List.copyOf(it.members());
    } else if (node instanceof TypeNode.Mapped it) {
      return present(it.parameter(), it.rename(), it.value());
    } else if (node instanceof TypeNode.Conditional it) {
      return List.of(it.checked(), it.against(), it.whenTrue(), it.whenFalse());
    } else if (node instanceof TypeNode.Infer it) {
      return List.of(it.parameter());
    } else if (node instanceof TypeNode.Callable it) {
      return List.of(it.signature());
    }
    return node instanceof TypeNode.Guard it ? present(it.type()) : List.of();
  }

  private static List<Node> joined(List<? extends Node> first, List<? extends Node> second) {
    List<Node> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
