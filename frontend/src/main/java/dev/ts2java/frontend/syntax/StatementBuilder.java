package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BREAK;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BlockContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BlockStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CaseClauseContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CatchClauseContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ConditionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DebuggerStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DeclarationStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DoStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EmptyStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ExpressionStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ForHeadContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ForStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IfStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JumpStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LabeledStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ListedStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ReturnStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.StatementListContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SwitchStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ThrowStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TryStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.WhileStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.WithStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParserBaseVisitor;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds statements. */
final class StatementBuilder extends TypeScriptParserBaseVisitor<Statement> {
  private final TreeBuilder tree;

  StatementBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  List<Statement> list(StatementListContext list) {
    List<Statement> statements = new ArrayList<>(list.items.size());
    for (ListedStatementContext item : list.items) {
      if (item.value != null) {
        statements.add(visit(item.value));
      }
    }
    return List.copyOf(statements);
  }

  Statement.Block block(BlockContext block) {
    return new Statement.Block(tree.span(block), list(block.body));
  }

  Statement.@Nullable Block optionalBlock(@Nullable BlockContext block) {
    return block == null ? null : block(block);
  }

  @Override
  public Statement visitBlockStatement(BlockStatementContext it) {
    return block(it.body);
  }

  @Override
  public Statement visitEmptyStatement(EmptyStatementContext it) {
    return new Statement.Empty(tree.span(it));
  }

  @Override
  public Statement visitIfStatement(IfStatementContext it) {
    return new Statement.If(
        tree.span(it),
        condition(it.test),
        visit(it.then),
        it.otherwise == null ? null : visit(it.otherwise));
  }

  @Override
  public Statement visitWhileStatement(WhileStatementContext it) {
    return new Statement.While(tree.span(it), condition(it.test), visit(it.body));
  }

  @Override
  public Statement visitDoStatement(DoStatementContext it) {
    return new Statement.DoWhile(tree.span(it), visit(it.body), condition(it.test));
  }

  @Override
  public Statement visitForStatement(ForStatementContext it) {
    Span span = tree.span(it);
    if (it.object != null) {
      return new Statement.ForIn(
          span, head(it.head), tree.expressions.of(it.object), visit(it.body));
    } else if (it.iterable != null) {
      return new Statement.ForOf(
          span, it.awaits != null, head(it.head), tree.expressions.of(it.iterable), visit(it.body));
    }
    return new Statement.For(
        span,
        it.head == null ? null : head(it.head),
        tree.expressions.optional(it.steps.test),
        tree.expressions.optional(it.steps.step),
        visit(it.body));
  }

  private Statement head(ForHeadContext head) {
    return head.declared != null
        ? tree.declarations.variables(tree.span(head), Modifiers.NONE, head.declared)
        : new Statement.Evaluate(tree.span(head), tree.expressions.of(head.value));
  }

  @Override
  public Statement visitJumpStatement(JumpStatementContext it) {
    Name label = tree.optionalName(it.label);
    return it.keyword.getType() == BREAK
        ? new Statement.Break(tree.span(it), label)
        : new Statement.Continue(tree.span(it), label);
  }

  @Override
  public Statement visitReturnStatement(ReturnStatementContext it) {
    return new Statement.Return(tree.span(it), tree.expressions.optional(it.value));
  }

  @Override
  public Statement visitThrowStatement(ThrowStatementContext it) {
    return new Statement.Throw(tree.span(it), tree.expressions.of(it.value));
  }

  @Override
  public Statement visitSwitchStatement(SwitchStatementContext it) {
    return new Statement.Switch(
        tree.span(it), condition(it.subject), TreeBuilder.each(it.cases.items, this::clause));
  }

  private Statement.Case clause(CaseClauseContext it) {
    return new Statement.Case(tree.span(it), tree.expressions.optional(it.value), list(it.body));
  }

  @Override
  public Statement visitTryStatement(TryStatementContext it) {
    return new Statement.Try(
        tree.span(it),
        block(it.body),
        it.handler == null ? null : handler(it.handler),
        optionalBlock(it.finalizer));
  }

  private Statement.Catch handler(CatchClauseContext it) {
    return new Statement.Catch(
        tree.span(it),
        it.target == null ? null : tree.signatures.binding(it.target),
        tree.types.optional(it.annotation),
        block(it.body));
  }

  @Override
  public Statement visitWithStatement(WithStatementContext it) {
    return new Statement.With(tree.span(it), condition(it.object), visit(it.body));
  }

  @Override
  public Statement visitDebuggerStatement(DebuggerStatementContext it) {
    return new Statement.Debugger(tree.span(it));
  }

  @Override
  public Statement visitDeclarationStatement(DeclarationStatementContext it) {
    Modifiers modifiers = tree.modifiers(it, it.value.words, it.value.decorators);
    return it.value.link != null
        ? tree.linkage.of(tree.span(it), modifiers.has(Modifiers.Keyword.EXPORT), it.value.link)
        : tree.declarations.of(tree.span(it), modifiers, it.value.value);
  }

  @Override
  public Statement visitLabeledStatement(LabeledStatementContext it) {
    return new Statement.Labeled(tree.span(it), tree.name(it.label), visit(it.body));
  }

  @Override
  public Statement visitExpressionStatement(ExpressionStatementContext it) {
    return new Statement.Evaluate(tree.span(it), tree.expressions.of(it.value));
  }

  private Expression condition(ConditionContext condition) {
    return tree.expressions.of(condition.value);
  }
}
