package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that a written type mentions, which bound what it can depend on. */
public final class FreeNames {
  private final IdentityHashMap<Node, Set<String>> known = new IdentityHashMap<>();

  /** Every first name of a reference below the node, each name that it infers, and {@code this}. */
  public Set<String> in(Node node) {
    Set<String> names = known.get(node);
    if (names == null) {
      names = new LinkedHashSet<>();
      if (node instanceof TypeNode.Reference reference) {
        names.add(reference.name().get(0).text());
      } else if (node instanceof TypeNode.Query it) {
        String first = it.name().get(0).text();
        names.add(first.equals(Environment.THIS) ? first : Signatures.VALUE + first);
      } else if (node instanceof TypeNode.Infer it) {
        names.add(it.parameter().name().text());
      } else if (node instanceof TypeNode.Keyword it && it.word() == TypeNode.Word.THIS) {
        names.add(Environment.THIS);
      }
      for (Node child : children(node)) {
        names.addAll(in(child));
      }
      known.put(node, names);
    }
    return names;
  }

  /** The types, members and signatures that are written directly inside a node. */
  public static List<Node> children(Node node) {
    if (node instanceof TypeNode type) {
      return childrenOfType(type);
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

  private static List<Node> childrenOfType(TypeNode node) {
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

  private static List<Node> present(@Nullable Node... nodes) {
    List<Node> present = new ArrayList<>(nodes.length);
    for (Node node : nodes) {
      if (node != null) {
        present.add(node);
      }
    }
    return present;
  }

  private static List<Node> joined(List<? extends Node> first, List<? extends Node> second) {
    List<Node> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
