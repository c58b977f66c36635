package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IMPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NULL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.THIS;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArrayElementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArrayExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ImportExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.KeywordExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LiteralExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MetaExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NameExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NewExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ObjectExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ParenthesizedExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RegexExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TemplateExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParserBaseVisitor;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;

/** Builds the expressions that operators and suffixes apply to. */
final class PrimaryBuilder extends TypeScriptParserBaseVisitor<Expression> {
  private final TreeBuilder tree;

  PrimaryBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  @Override
  public Expression visitNameExpression(NameExpressionContext it) {
    return new Expression.Identifier(tree.span(it), it.start.getText());
  }

  @Override
  public Expression visitLiteralExpression(LiteralExpressionContext it) {
    return new Expression.Literal(tree.span(it), TreeBuilder.value(it.start));
  }

  @Override
  public Expression visitKeywordExpression(KeywordExpressionContext it) {
    return switch (it.start.getType()) {
      case NULL -> new Expression.Null(tree.span(it));
      case THIS -> new Expression.This(tree.span(it));
      default -> new Expression.Super(tree.span(it));
    };
  }

  @Override
  public Expression visitRegexExpression(RegexExpressionContext it) {
    String text = it.stop.getText();
    int slash = text.lastIndexOf('/');
    return new Expression.Regex(tree.span(it), text.substring(1, slash), text.substring(slash + 1));
  }

  @Override
  public Expression visitTemplateExpression(TemplateExpressionContext it) {
    return it.value.holes.isEmpty()
        ? new Expression.Literal(tree.span(it), it.start.getText())
        : tree.expressions.template(it.value);
  }

  @Override
  public Expression visitParenthesizedExpression(ParenthesizedExpressionContext it) {
    return new Expression.Parenthesized(tree.span(it), tree.expressions.of(it.inner));
  }

  @Override
  public Expression visitArrayExpression(ArrayExpressionContext it) {
    return new Expression.ArrayLiteral(
        tree.span(it), TreeBuilder.each(it.value.items, this::element));
  }

  private Expression element(ArrayElementContext it) {
    return it.value == null ? new Expression.Hole(tree.gap(it)) : tree.expressions.of(it.value);
  }

  @Override
  public Expression visitObjectExpression(ObjectExpressionContext it) {
    return new Expression.ObjectLiteral(tree.span(it), tree.members.ofObject(it.value));
  }

  @Override
  public Expression visitFunctionExpression(FunctionExpressionContext it) {
    Span span = tree.span(it);
    Modifiers modifiers =
        tree.modifiers(it, it.async == null ? List.of() : List.of(it.async), List.of());
    return new Expression.FunctionExpression(
        span, tree.declarations.function(span, modifiers, it.value));
  }

  @Override
  public Expression visitClassExpression(ClassExpressionContext it) {
    Span span = tree.span(it);
    Modifiers modifiers = tree.modifiers(it, List.of(), it.decorators);
    return new Expression.ClassExpression(
        span, tree.declarations.classOf(span, modifiers, it.value));
  }

  @Override
  public Expression visitMetaExpression(MetaExpressionContext it) {
    Name name = tree.name(it.name);
    tree.usesImportMeta |= it.start.getType() == IMPORT && name.text().equals("meta");
    return new Expression.Meta(tree.span(it), it.start.getText(), name);
  }

  @Override
  public Expression visitImportExpression(ImportExpressionContext it) {
    List<Expression> arguments = tree.expressions.arguments(it.call);
    if (!arguments.isEmpty()
        && arguments.get(0) instanceof Expression.Literal literal
        && literal.value() instanceof String specifier) {
      tree.imports.add(new Name(literal.span(), specifier));
    }
    return new Expression.ImportCall(tree.span(it), arguments);
  }

  @Override
  public Expression visitNewExpression(NewExpressionContext it) {
    Expression callee = tree.expressions.chain(it.head, it.suffixes);
    List<TypeNode> typeArguments = List.of();
    if (callee instanceof Expression.Instantiation instantiation) {
      callee = instantiation.operand();
      typeArguments = instantiation.typeArguments();
    }
    return new Expression.New(
        tree.span(it), callee, typeArguments, tree.expressions.arguments(it.call));
  }
}
