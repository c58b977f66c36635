package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArgumentContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArgumentsContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArrowFunctionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AssignmentContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PrimaryContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SuffixContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TemplateContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UnaryContext;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the expressions that are made of operators and suffixes. */
final class ExpressionBuilder {
  private final TreeBuilder tree;

  ExpressionBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Expression of(ExpressionContext it) {
    Expression left = of(it.first);
    for (AssignmentContext right : it.rest) {
      left = new Expression.Binary(tree.span(it.start, right.stop), left, ",", of(right));
    }
    return left;
  }

  Expression of(AssignmentContext it) {
    if (it.arrow != null) {
      return arrow(it.arrow);
    } else if (it.yields != null) {
      return new Expression.Yield(tree.span(it), it.star != null, optional(it.value));
    }
    Expression left = OperatorChain.of(tree, it.first, it.operations);
    if (it.whenTrue != null) {
      return new Expression.Conditional(
          tree.span(it), left, of(it.whenTrue.value), of(it.whenFalse));
    }
    return it.operator == null
        ? left
        : new Expression.Binary(tree.span(it), left, it.operator.getText(), of(it.value));
  }

  Expression of(ArgumentContext it) {
    return it.spread == null ? of(it.value) : new Expression.Spread(tree.span(it), of(it.value));
  }

  @Nullable Expression optional(@Nullable ExpressionContext expression) {
    return expression == null ? null : of(expression);
  }

  @Nullable Expression optional(@Nullable AssignmentContext expression) {
    return expression == null ? null : of(expression);
  }

  List<Expression> arguments(@Nullable ArgumentsContext list) {
    return list == null ? List.of() : TreeBuilder.each(list.items, this::of);
  }

  Expression.Template template(TemplateContext it) {
    return new Expression.Template(
        tree.span(it), TreeBuilder.texts(it.texts), TreeBuilder.each(it.holes, this::of));
  }

  private Expression arrow(ArrowFunctionContext it) {
    return new Expression.Arrow(
        tree.span(it),
        it.async != null,
        it.name != null ? tree.signatures.of(it.name) : tree.signatures.of(it.header),
        it.body != null ? tree.statements.block(it.body) : of(it.value));
  }

  Expression unary(UnaryContext it) {
    if (it.prefix != null) {
      return new Expression.Prefix(tree.span(it), it.prefix.getText(), unary(it.operand));
    } else if (it.element != null) {
      return tree.jsx.element(it.element);
    } else if (it.target != null) {
      return new Expression.Cast(tree.span(it), unary(it.operand), tree.types.of(it.target));
    }
    Expression operand = chain(it.head, it.suffixes);
    return it.postfix == null
        ? operand
        : new Expression.Postfix(tree.span(it), it.postfix.getText(), operand);
  }

  Expression chain(PrimaryContext head, List<SuffixContext> suffixes) {
    Expression operand = tree.primaries.visit(head);
    for (SuffixContext suffix : suffixes) {
      operand = suffixed(tree.span(head.start, suffix.stop), operand, suffix);
    }
    return operand;
  }

  private Expression suffixed(Span span, Expression operand, SuffixContext it) {
    boolean optional = it.optional != null;
    if (it.name != null) {
      return new Expression.Access(span, operand, optional, tree.name(it.name));
    } else if (it.index != null) {
      return new Expression.Element(span, operand, optional, of(it.index.value));
    } else if (it.nonNull != null) {
      return new Expression.NonNull(span, operand);
    }
    List<TypeNode> typeArguments = tree.types.arguments(it.generics);
    if (it.call == null && it.tagged == null) {
      return new Expression.Instantiation(span, operand, typeArguments);
    }
    Expression callee = operand;
    if (!optional && operand instanceof Expression.Instantiation instantiation) {
      callee = instantiation.operand();
      typeArguments = instantiation.typeArguments();
    }
    return it.call != null
        ? new Expression.Call(span, callee, optional, typeArguments, arguments(it.call))
        : new Expression.Tagged(span, callee, typeArguments, template(it.tagged));
  }
}
