package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Statement extends Node
    permits Declaration,
        Linkage,
        Statement.Block,
        Statement.Empty,
        Statement.Evaluate,
        Statement.If,
        Statement.While,
        Statement.DoWhile,
        Statement.For,
        Statement.ForIn,
        Statement.ForOf,
        Statement.Break,
        Statement.Continue,
        Statement.Return,
        Statement.Throw,
        Statement.Switch,
        Statement.Try,
        Statement.Labeled,
        Statement.With,
        Statement.Debugger {
  /** Statements in braces. */
  record Block(Span span, List<Statement> statements) implements Statement {}

  /** A lone semicolon. */
  record Empty(Span span) implements Statement {}

  /** An expression that stands as a statement. */
  record Evaluate(Span span, Expression expression) implements Statement {}

  /** {@code if}. */
  record If(Span span, Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  /** {@code while}. */
  record While(Span span, Expression condition, Statement body) implements Statement {}

  /** {@code do … while}. */
  record DoWhile(Span span, Statement body, Expression condition) implements Statement {}

  /** {@code for (;;)}; the start is variables or an expression. */
  record For(
      Span span,
      @Nullable Statement start,
      @Nullable Expression condition,
      @Nullable Expression step,
      Statement body)
      implements Statement {}

  /** {@code for … in}; the target is variables or an expression. */
  record ForIn(Span span, Statement target, Expression object, Statement body)
      implements Statement {}

  /** {@code for … of}; the target is variables or an expression. */
  record ForOf(Span span, boolean awaits, Statement target, Expression iterable, Statement body)
      implements Statement {}

  /** {@code break}. */
  record Break(Span span, @Nullable Name label) implements Statement {}

  /** {@code continue}. */
  record Continue(Span span, @Nullable Name label) implements Statement {}

  /** {@code return}. */
  record Return(Span span, @Nullable Expression value) implements Statement {}

  /** {@code throw}. */
  record Throw(Span span, Expression value) implements Statement {}

  /** {@code switch}. */
  record Switch(Span span, Expression subject, List<Case> cases) implements Statement {}

  /** A clause of a switch; {@code default} has no value. */
  record Case(Span span, @Nullable Expression value, List<Statement> statements) implements Node {}

  /** {@code try}. */
  record Try(Span span, Block body, @Nullable Catch handler, @Nullable Block finalizer)
      implements Statement {}

  /** A {@code catch} clause. */
  record Catch(Span span, @Nullable Binding binding, @Nullable TypeNode type, Block body)
      implements Node {}

  /** {@code label: statement}. */
  record Labeled(Span span, Name label, Statement body) implements Statement {}

  /** {@code with}. */
  record With(Span span, Expression object, Statement body) implements Statement {}

  /** {@code debugger}. */
  record Debugger(Span span) implements Statement {}
}
