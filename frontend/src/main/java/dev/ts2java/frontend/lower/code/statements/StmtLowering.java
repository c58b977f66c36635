package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers statements. */
public final class StmtLowering {
  private final CodeLowering code;

  public StmtLowering(CodeLowering code) {
    this.code = code;
  }

  /** Statements with the comments between them, the first of which may start at an offset. */
  List<Stmt> all(List<Statement> statements, int from) {
    List<Stmt> all = new ArrayList<>(code.hoisting.declarations(statements));
    for (Statement statement : code.hoisting.ordered(statements)) {
      Span span = statement.span();
      int position = Nodes.indexOf(statements, statement);
      int start = position == 0 ? from : Comments.endOf(statements.get(position - 1).span());
      all.addAll(
          Comments.in(
              new Span(span.file(), Math.min(start, span.start()), span.start()), position > 0));
      all.addAll(Comments.of(statement));
      Untranslatable.reporting(span, code.diagnostics, () -> lower(statement))
          .ifPresent(all::addAll);
    }
    return UsingLowering.guarded(all, code);
  }

  public List<Stmt> body(@Nullable Statement node) {
    if (node instanceof Statement.Block it) {
      List<Stmt> all = all(it.statements(), it.span().start());
      int end =
          it.statements().isEmpty()
              ? it.span().start()
              : Comments.endOf(it.statements().get(it.statements().size() - 1).span());
      all.addAll(
          Comments.in(
              new Span(it.span().file(), Math.min(end, it.span().end()), it.span().end()), false));
      return all;
    }
    return node == null
        ? List.of()
        : Untranslatable.reporting(node.span(), code.diagnostics, () -> lower(node))
            .orElse(List.of());
  }

  public List<Stmt> lower(Statement node) {
    if (node instanceof Declaration it) {
      return declaration(it);
    } else if (node instanceof Statement.Empty
        || node instanceof Statement.Debugger
        || (node instanceof Linkage && !Executable.exportsValue(node))) {
      return List.of();
    }
    return code.awaits.around(() -> plain(node));
  }

  private List<Stmt> declaration(Declaration node) {
    if (node instanceof Declaration.ClassDeclaration it && code.hasCode(it)) {
      code.localClasses.add(new ClassLowering(code, it).lowerLocal());
      return code.closures.has(it) ? code.closures.declare(it) : List.of();
    } else if (!Executable.in(node)) {
      return List.of();
    } else if (node instanceof Declaration.FunctionDeclaration it) {
      return code.hoisting.define(
          code.outline(it).symbolOf(it), it.span(), code.literals.lambda(it, null));
    } else if (node instanceof Declaration.Variables it && UsingLowering.isUsing(it)) {
      return code.using.declare(it);
    } else if (node instanceof Declaration.Variables it) {
      return it.variables().stream()
          .filter(
              each ->
                  !Binder.namesIn(each.binding())
                      .allMatch(
                          name ->
                              code.builtIns.aliasedBy(name) != null
                                  || code.classValues.aliasedBy(name) != null))
          .flatMap(
              each ->
                  code
                      .awaits
                      .around(
                          () -> code.patterns.bind(each.binding(), optional(each.initializer())))
                      .stream())
          .toList();
    }
    throw Refusal.USING.of();
  }

  private List<Stmt> plain(Statement node) {
    Boolean feature =
        node instanceof Statement.If it ? code.builtIns.truthOf(it.condition()) : null;
    if (feature != null && node instanceof Statement.If it) {
      List<Stmt> taken = body(feature ? it.then() : it.otherwise());
      return taken.stream().anyMatch(Stmt.Declare.class::isInstance)
          ? List.of(new Stmt.Block(node.span(), null, taken))
          : taken;
    } else if (node instanceof Statement.Switch it) {
      return new SwitchLowering(code, it).lower();
    } else if (node instanceof Statement.Evaluate it
        && Forms.withoutParentheses(it.expression()) instanceof Expression.Binary assignment
        && AssignmentPatterns.isOne(assignment)) {
      return code.assignments.asStatements(assignment);
    } else if (node instanceof Statement.Labeled it && !LoopLowering.isLoop(it.body())) {
      return List.of(new Stmt.Block(node.span(), it.label().text(), body(it.body())));
    } else if (node instanceof Statement.Labeled it) {
      return new LoopLowering(code, it.body(), it.label().text()).lower();
    }
    return LoopLowering.isLoop(node)
        ? new LoopLowering(code, node, null).lower()
        : List.of(single(node));
  }

  private Stmt single(Statement node) {
    Span span = node.span();
    if (node instanceof Statement.Evaluate it) {
      return new Stmt.Evaluate(span, code.expressions.lower(it.expression()));
    } else if (node instanceof Statement.Return it) {
      return new Stmt.Return(span, optional(it.value()));
    } else if (node instanceof Statement.If it) {
      return choice(it);
    } else if (node instanceof Statement.Block) {
      return new Stmt.Block(span, null, body(node));
    } else if (node instanceof Statement.Throw it) {
      return new Stmt.Throw(span, code.expressions.lower(it.value()));
    } else if (node instanceof Statement.Break it) {
      return new Stmt.Jump(
          span, true, it.label() != null ? it.label().text() : SwitchLowering.labelFor(it, code));
    } else if (node instanceof Statement.Continue it) {
      return new Stmt.Jump(span, false, it.label() == null ? null : it.label().text());
    } else if (node instanceof Statement.Try it) {
      return new Stmt.Try(
          span,
          body(it.body()),
          it.handler() == null ? null : handler(it.handler()),
          body(it.finalizer()));
    }
    if (node instanceof Linkage.ExportValue it) {
      return new Stmt.Declare(span, code.locals.ofDefault(it), code.expressions.lower(it.value()));
    }
    throw Refusal.WITH.of();
  }

  /** The comments around an {@code else} go into the branch that follows them. */
  private Stmt choice(Statement.If node) {
    Expr condition = code.expressions.lower(node.condition());
    List<Stmt> then = new ArrayList<>(Comments.inside(node.then()));
    then.addAll(body(node.then()));
    Statement rest = node.otherwise();
    if (rest == null) {
      return new Stmt.If(node.span(), condition, then, List.of());
    }
    Span trailing = SourceComments.after(node.then().span());
    int start = rest.span().start();
    then.addAll(0, Comments.in(trailing, false));
    List<Stmt> comments =
        new ArrayList<>(
            Comments.in(new Span(trailing.file(), Math.min(trailing.end(), start), start), false));
    comments.addAll(Comments.inside(rest));
    List<Stmt> otherwise = body(rest);
    if (rest instanceof Statement.If
        && otherwise.size() == 1
        && otherwise.get(0) instanceof Stmt.If next) {
      comments.addAll(next.then());
      otherwise = List.of(new Stmt.If(next.span(), next.condition(), comments, next.otherwise()));
    } else {
      comments.addAll(otherwise);
      otherwise = comments;
    }
    return new Stmt.If(node.span(), condition, then, otherwise);
  }

  private Stmt.Catch handler(Statement.Catch clause) {
    Binding binding = clause.binding();
    if (binding == null || binding instanceof Binding.Identifier) {
      return new Stmt.Catch(
          binding instanceof Binding.Identifier it
                  && !code.locals.usesOf(code.outline(it).symbolOf(it)).isEmpty()
              ? code.locals.of(it)
              : null,
          body(clause.body()));
    }
    Variable error = code.locals.made("error", TypeUse.of(DataType.Scalar.ERROR));
    List<Stmt> all = code.patterns.parts(binding, new Expr.Read(binding.span(), error));
    all.addAll(body(clause.body()));
    return new Stmt.Catch(error, all);
  }

  public @Nullable Expr optional(@Nullable Expression node) {
    return node == null ? null : code.expressions.lower(node);
  }
}
