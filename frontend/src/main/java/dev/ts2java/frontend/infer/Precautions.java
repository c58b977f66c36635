package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a test for nothing as a sign that nothing arrives, where the program does not show it. */
final class Precautions {
  private final Typings typings;
  private final Types types;
  private final Findings findings;

  Precautions(Typings typings, Findings findings) {
    this.typings = typings;
    this.types = typings.types();
    this.findings = findings;
  }

  void visit(Node node) {
    if (node instanceof Expression.Binary it) {
      binary(it);
    } else if (node instanceof Expression it && Forms.isOptionalLink(it)) {
      either(Objects.requireNonNull(Forms.receiverOf(it)), true);
    }
    Expression condition =
        node instanceof Statement.If it
            ? it.condition()
            : node instanceof Statement.While it
                ? it.condition()
                : node instanceof Expression.Conditional it
                    ? it.condition()
                    : Forms.operandOf("!", node);
    if (condition != null) {
      either(condition, false);
    }
  }

  private void binary(Expression.Binary node) {
    switch (node.operator()) {
      case "??", "??=" -> either(node.left(), true);
      case "||", "||=", "&&" -> either(node.left(), false);
      case "==", "!=", "===", "!==" -> {
        compared(node.left(), node.right(), node.operator().length() == "===".length());
        compared(node.right(), node.left(), node.operator().length() == "===".length());
      }
      default -> {}
    }
  }

  private void compared(Expression value, Expression other, boolean strictly) {
    Expression operand = Forms.operandOf("typeof", value);
    if (operand != null && Forms.isLiteral(other, "undefined")) {
      suspect(operand, Type.Intrinsic.UNDEFINED);
    } else if (Forms.isNothing(other) && strictly) {
      suspect(
          value, other instanceof Expression.Null ? Type.Intrinsic.NULL : Type.Intrinsic.UNDEFINED);
    } else if (Forms.isNothing(other)) {
      either(value, true);
    }
  }

  /**
   * A test that takes null and undefined alike.
   *
   * @param explicit whether it cannot be meant for a zero, an empty string or false
   */
  private void either(Expression value, boolean explicit) {
    Type type = placeOf(value);
    if (type == null) {
      return;
    }
    List<Type> members = types.members(type);
    if (findings.isFromOutside(type)) {
      suspect(value, Type.Intrinsic.NULL);
      suspect(value, Type.Intrinsic.UNDEFINED);
    } else if (members.stream().noneMatch(Unions::isNothing)
        && (explicit || members.stream().noneMatch(Primitives::isPrimitive))) {
      // Java's null is undefined to a parameter, and null in a property.
      suspect(
          value,
          Forms.withoutParentheses(value) instanceof Expression.Identifier
              ? Type.Intrinsic.UNDEFINED
              : Type.Intrinsic.NULL);
    }
  }

  private void suspect(Expression value, Type nothing) {
    Type type = placeOf(value);
    if (type != null) {
      findings.admit(type, nothing, Findings.Certainty.SUSPECTED);
    }
  }

  /**
   * The declared type of a parameter or a property; null for what else a test may read. The test of
   * what an index reads is about the index.
   */
  private @Nullable Type placeOf(Expression tested) {
    Expression value = Forms.withoutParentheses(tested);
    if (!typings.has(value)) {
      return null;
    } else if (value instanceof Expression.Access it) {
      return typings.readsIndex(it) ? null : typings.of(it).declared();
    }
    Symbol symbol = value instanceof Expression.Identifier it ? typings.symbolOf(it) : null;
    Binding.Identifier name = symbol == null || symbol.isBuiltIn() ? null : symbol.variable();
    if (name == null) {
      return null;
    }
    Outline outline = types.names.outlineOf(name);
    Type declared = typings.of(value).declared();
    if (outline.declarerOf(name) instanceof Signature.Parameter it) {
      return it.type() != null || findings.isFromOutside(declared) ? declared : null;
    } else if (outline.parentOf(name) instanceof Declaration.Variable it
        && it.initializer() instanceof Expression.Access read) {
      return placeOf(read);
    }
    return findings.isFromOutside(declared) ? declared : null;
  }
}
