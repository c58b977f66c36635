package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a written type in an environment. A generic type is instantiated by reading its node again
 * with other arguments, so there is no separate substitution.
 */
public final class Evaluator {
  private final Types types;
  private final NodeMap<TypeNode, Map<List<Type>, Structured.Closure>> closures = new NodeMap<>();

  Evaluator(Types types) {
    this.types = types;
  }

  /** A missing annotation means {@code any}. */
  public Type evaluate(@Nullable TypeNode node, Environment at) {
    return node == null ? Intrinsic.ANY : types.places.written(node, read(node, at));
  }

  private Type read(TypeNode node, Environment at) {
    if (node instanceof TypeNode.Keyword it) {
      return keyword(it, at);
    } else if (node instanceof TypeNode.Reference it) {
      return types.references.evaluate(it, at);
    } else if (node instanceof TypeNode.Literal it) {
      return literal(it.value());
    } else if (node instanceof TypeNode.Union it) {
      return types.unions.of(evaluate(it.members(), at));
    } else if (node instanceof TypeNode.Array it) {
      return new Type.Array(evaluate(it.element(), at), false);
    } else if (node instanceof TypeNode.Members || node instanceof TypeNode.Callable) {
      return closure(node, at, List.of());
    } else if (node instanceof TypeNode.Intersection it) {
      return intersection(it, at);
    } else if (node instanceof TypeNode.Tuple it) {
      return types.tuples.evaluate(it, at);
    } else if (node instanceof TypeNode.Readonly it) {
      return types.tuples.readonly(evaluate(it.operand(), at));
    } else if (node instanceof TypeNode.KeyOf it) {
      return keyOf(it, at);
    } else if (node instanceof TypeNode.Indexed it) {
      return indexed(it, at);
    } else if (node instanceof TypeNode.Template it) {
      return types.templates.of(it.texts(), evaluate(it.holes(), at));
    } else if (node instanceof TypeNode.Mapped it) {
      return types.mapped.evaluate(it, at);
    } else if (node instanceof TypeNode.Conditional it) {
      return types.conditionals.evaluate(it, at);
    } else if (node instanceof TypeNode.Infer it) {
      Environment.Bound bound = at.find(it.parameter().name().text());
      return bound == null ? Intrinsic.UNKNOWN : bound.type();
    } else if (node instanceof TypeNode.Query it) {
      return it.arguments().isEmpty()
          ? types.values.typeOf(it.name(), at)
          : types.values.instantiated(
              types.values.typeOf(it.name(), at), evaluate(it.arguments(), at));
    } else if (node instanceof TypeNode.Import it) {
      return types.references.evaluate(it, at);
    }
    return ((TypeNode.Guard) node).asserts() ? Intrinsic.VOID : Type.BOOLEAN;
  }

  List<Type> evaluate(List<? extends TypeNode> nodes, Environment at) {
    List<Type> evaluated = new ArrayList<>(nodes.size());
    for (TypeNode node : nodes) {
      evaluated.add(evaluate(node, at));
    }
    return evaluated;
  }

  /** The literal type of a value; {@code -0} is {@code 0}. */
  public static Type.Literal literal(Object value) {
    return new Type.Literal(value instanceof Double number && number == 0 ? (Object) 0.0 : value);
  }

  /** One type for each node and each meaning of the names in it, or in {@code alsoReads}. */
  Structured.Closure closure(TypeNode node, Environment at, List<TypeNode> alsoReads) {
    List<Type> captured = captured(node, at);
    alsoReads.forEach(other -> captured.addAll(captured(other, at)));
    return closures
        .computeIfAbsent(node, key -> new HashMap<>(2))
        .computeIfAbsent(captured, key -> new Structured.Closure(node, at, captured));
  }

  /** What the type parameters that a node mentions stand for. */
  public List<Type> captured(Node node, Environment at) {
    List<Type> captured = new ArrayList<>();
    for (String name : at.bindsNothing() ? Set.<String>of() : types.freeNames.in(node)) {
      Environment.Bound bound = at.find(name);
      if (bound != null) {
        captured.add(bound.type());
      }
    }
    return captured;
  }

  /** As in tsc, {@code string & {}} stays where it is written so, but not as {@code T & {}}. */
  private Type intersection(TypeNode.Intersection node, Environment at) {
    List<Type> parts = evaluate(node.members(), at);
    Type open =
        parts.size() == 2 && captured(node, at).isEmpty() ? types.intersections.open(parts) : null;
    return open != null ? open : types.intersections.of(parts);
  }

  private Type keyOf(TypeNode.KeyOf node, Environment at) {
    Type operand = evaluate(node.operand(), at);
    boolean open = types.gaps.hasAnyKey(operand, node.span());
    Type keys = types.keys.keyOf(operand);
    return open ? types.unions.of(List.of(keys, Intrinsic.STRING)) : keys;
  }

  /** A missing property is an error as it is written, and {@code unknown} in an instantiation. */
  private Type indexed(TypeNode.Indexed node, Environment at) {
    Type object = evaluate(node.object(), at);
    Type index = evaluate(node.index(), at);
    Type found = types.keys.access(object, index);
    if (found != null) {
      return found;
    }
    if (types.members(object).stream().anyMatch(types.properties::isIncomplete)) {
      return Intrinsic.ANY;
    } else if (!captured(node, at).isEmpty()) {
      return Intrinsic.UNKNOWN;
    }
    String key =
        node.index() instanceof TypeNode.Literal it && it.value() instanceof String text
            ? text
            : node.index().span().text();
    return types.fail(
        Problem.PROPERTY_NOT_FOUND.at(node.index().span(), key, node.object().span().text()));
  }

  private static Type keyword(TypeNode.Keyword node, Environment at) {
    return switch (node.word()) {
      case ANY, INTRINSIC -> Intrinsic.ANY;
      case UNKNOWN -> Intrinsic.UNKNOWN;
      case NEVER -> Intrinsic.NEVER;
      case VOID -> Intrinsic.VOID;
      case UNDEFINED -> Intrinsic.UNDEFINED;
      case NULL -> Intrinsic.NULL;
      case STRING -> Intrinsic.STRING;
      case NUMBER -> Intrinsic.NUMBER;
      case BOOLEAN -> Type.BOOLEAN;
      case BIGINT -> Intrinsic.BIGINT;
      case SYMBOL -> Intrinsic.SYMBOL;
      case OBJECT -> Intrinsic.OBJECT;
      case UNIQUE_SYMBOL -> Keys.symbolAt(node.span());
      case THIS -> {
        Environment.Bound self = at.find(Environment.THIS);
        yield self == null ? Intrinsic.ANY : self.type();
      }
    };
  }
}
