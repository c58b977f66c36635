package dev.ts2java.frontend.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the code directly inside a node, in the order in which it runs. Types are no code. */
public final class Children {
  private Children() {}

  public static List<Node> of(Node node) {
    List<Expression> decorators = decoratorsOf(node);
    return decorators.isEmpty()
        ? ofUndecorated(node)
        : Stream.concat(decorators.stream(), ofUndecorated(node).stream()).toList();
  }

  /** Those of a class, a member or a parameter. */
  public static List<Expression> decoratorsOf(Node node) {
    if (node instanceof Member it) {
      return it.modifiers().decorators();
    } else if (node instanceof Signature.Parameter it) {
      return it.modifiers().decorators();
    }
    return node instanceof Declaration.ClassDeclaration it
        ? it.modifiers().decorators()
        : List.of();
  }

  private static List<Node> ofUndecorated(Node node) {
    if (node instanceof Expression it) {
      return ofExpression(it);
    } else if (node instanceof Declaration it) {
      return ofDeclaration(it);
    } else if (node instanceof Statement it) {
      return ofStatement(it);
    } else if (node instanceof Member it) {
      return ofMember(it);
    } else if (node instanceof Signature it) {
      return List.copyOf(it.parameters());
    } else if (node instanceof Signature.Parameter it) {
      return present(it.initializer(), it.binding());
    } else if (node instanceof Declaration.Variable it) {
      return present(it.initializer(), it.binding());
    } else if (node instanceof Declaration.EnumMember it) {
      return present(it.initializer());
    } else if (node instanceof Binding.ObjectPattern it) {
      return List.copyOf(it.elements());
    } else if (node instanceof Binding.ArrayPattern it) {
      return List.copyOf(it.elements());
    } else if (node instanceof Binding.Element it) {
      return present(it.property(), it.initializer(), it.target());
    } else if (node instanceof PropertyName.Computed it) {
      return List.of(it.expression());
    } else if (node instanceof Expression.Assignment it) {
      return List.of(it.name(), it.value());
    } else if (node instanceof Expression.Shorthand it) {
      return present(it.name(), it.initializer());
    } else if (node instanceof Expression.MethodEntry it) {
      return List.of(it.method());
    } else if (node instanceof Statement.Case it) {
      return joined(it.value(), it.statements());
    }
    return node instanceof Statement.Catch it ? present(it.binding(), it.body()) : List.of();
  }

  private static List<Node> ofExpression(Expression node) {
    if (node instanceof Expression.Call it) {
      return joined(it.callee(), it.arguments());
    } else if (node instanceof Expression.Element it) {
      return List.of(it.object(), it.index());
    } else if (node instanceof Expression.Binary it) {
      return List.of(it.left(), it.right());
    } else if (node instanceof Expression.New it) {
      return joined(it.callee(), it.arguments());
    } else if (node instanceof Expression.Template it) {
      return List.copyOf(it.holes());
    } else if (node instanceof Expression.Tagged it) {
      return List.of(it.tag(), it.template());
    } else if (node instanceof Expression.ArrayLiteral it) {
      return List.copyOf(it.elements());
    } else if (node instanceof Expression.ObjectLiteral it) {
      return List.copyOf(it.entries());
    } else if (node instanceof Expression.Arrow it) {
      return List.of(it.signature(), it.body());
    } else if (node instanceof Expression.FunctionExpression it) {
      return List.of(it.function());
    } else if (node instanceof Expression.ClassExpression it) {
      return List.of(it.declaration());
    } else if (node instanceof Expression.ImportCall it) {
      return List.copyOf(it.arguments());
    } else if (node instanceof Expression.Conditional it) {
      return List.of(it.condition(), it.whenTrue(), it.whenFalse());
    } else if (node instanceof Expression.Jsx it) {
      List<Node> all = new ArrayList<>(it.attributes());
      all.addAll(it.children());
      return all;
    }
    return present(soleOperand(node));
  }

  private static @Nullable Expression soleOperand(Expression node) {
    if (node instanceof Expression.Parenthesized it) {
      return it.inner();
    } else if (node instanceof Expression.Prefix it) {
      return it.operand();
    } else if (node instanceof Expression.Postfix it) {
      return it.operand();
    } else if (node instanceof Expression.Spread it) {
      return it.operand();
    } else if (node instanceof Expression.Cast it) {
      return it.operand();
    } else if (node instanceof Expression.Satisfies it) {
      return it.operand();
    } else if (node instanceof Expression.Instantiation it) {
      return it.operand();
    }
    return node instanceof Expression.Yield it ? it.operand() : Forms.receiverOf(node);
  }

  private static List<Node> ofDeclaration(Declaration node) {
    if (node instanceof Declaration.Variables it) {
      return List.copyOf(it.variables());
    } else if (node instanceof Declaration.FunctionDeclaration it) {
      return present(it.signature(), it.body());
    } else if (node instanceof Declaration.ClassDeclaration it) {
      return joined(it.base(), it.members());
    } else if (node instanceof Declaration.EnumDeclaration it) {
      return List.copyOf(it.members());
    }
    return List.copyOf(Objects.requireNonNullElse(bodyOf(node), List.<Statement>of()));
  }

  /** The statements of a namespace, a declared module or {@code declare global}; else null. */
  public static @Nullable List<Statement> bodyOf(Node node) {
    if (node instanceof Declaration.Namespace it) {
      return it.body();
    } else if (node instanceof Declaration.AmbientModule it) {
      return it.body();
    }
    return node instanceof Declaration.Global it ? it.body() : null;
  }

  private static List<Node> ofStatement(Statement node) {
    if (node instanceof Statement.Evaluate it) {
      return List.of(it.expression());
    } else if (node instanceof Statement.Block it) {
      return List.copyOf(it.statements());
    } else if (node instanceof Statement.Return it) {
      return present(it.value());
    } else if (node instanceof Statement.If it) {
      return present(it.condition(), it.then(), it.otherwise());
    } else if (node instanceof Statement.While it) {
      return List.of(it.condition(), it.body());
    } else if (node instanceof Statement.DoWhile it) {
      return List.of(it.body(), it.condition());
    } else if (node instanceof Statement.For it) {
      return present(it.start(), it.condition(), it.body(), it.step());
    } else if (node instanceof Statement.ForIn it) {
      return List.of(it.object(), it.target(), it.body());
    } else if (node instanceof Statement.ForOf it) {
      return List.of(it.iterable(), it.target(), it.body());
    } else if (node instanceof Statement.Throw it) {
      return List.of(it.value());
    } else if (node instanceof Statement.Switch it) {
      return joined(it.subject(), it.cases());
    } else if (node instanceof Statement.Try it) {
      return present(it.body(), it.handler(), it.finalizer());
    } else if (node instanceof Statement.Labeled it) {
      return List.of(it.body());
    } else if (node instanceof Statement.With it) {
      return List.of(it.object(), it.body());
    }
    return node instanceof Linkage.ExportValue it ? List.of(it.value()) : List.of();
  }

  private static List<Node> ofMember(Member node) {
    if (node instanceof Member.Property it) {
      return present(it.name(), it.initializer());
    } else if (node instanceof Member.Method it) {
      return present(it.name(), it.signature(), it.body());
    } else if (node instanceof Member.Constructor it) {
      return present(it.signature(), it.body());
    }
    return node instanceof Member.StaticBlock it ? List.of(it.body()) : List.of();
  }

  static List<Node> present(@Nullable Node... nodes) {
    List<Node> present = new ArrayList<>(nodes.length);
    for (Node node : nodes) {
      if (node != null) {
        present.add(node);
      }
    }
    return present;
  }

  private static List<Node> joined(@Nullable Node first, List<? extends Node> rest) {
    List<Node> all = present(first);
    all.addAll(rest);
    return all;
  }
}
