package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies a tree, and is the one place that knows the children of each node. A pass overrides the
 * methods for what it changes, and calls {@code children} to go on below. Children are visited in
 * the order of the source, and a copy keeps its node's type.
 */
public abstract class Rewriter {
  protected Rewriter() {}

  public Model model(Model model) {
    return model.withModules(each(model.modules(), this::module));
  }

  public ModuleCode module(ModuleCode it) {
    return children(it);
  }

  public ClassCode classCode(ClassCode it) {
    return children(it);
  }

  public ClassCode.Field field(ClassCode.Field it) {
    return children(it);
  }

  public Function function(Function it) {
    return children(it);
  }

  /** A variable, wherever it is declared or named. */
  public Variable variable(Variable it) {
    return it;
  }

  /** A run of statements. Override this to put several statements, or none, in the place of one. */
  public List<Stmt> statements(List<Stmt> all) {
    return each(all, this::statement);
  }

  /** One statement. A module's field has to stay a declaration. */
  public Stmt statement(Stmt node) {
    return children(node);
  }

  public Expr expression(Expr node) {
    return children(node);
  }

  public final ModuleCode children(ModuleCode it) {
    return new ModuleCode(
        it.file(),
        it.namespace(),
        it.start(),
        it.imports(),
        each(it.functions(), this::function),
        each(it.classes(), this::classCode),
        each(it.fields(), field -> (Stmt.Declare) statement(field)),
        it.schemas(),
        statements(it.statements()));
  }

  public final ClassCode children(ClassCode it) {
    return new ClassCode(
        it.definition(),
        it.variables(),
        it.isAbstract(),
        it.base(),
        it.errorName(),
        each(it.fields(), this::field),
        function(it.constructor()),
        each(it.methods(), this::function),
        statements(it.loading()));
  }

  public final ClassCode.Field children(ClassCode.Field it) {
    return new ClassCode.Field(
        it.name(),
        it.type(),
        it.traits(),
        it.writes(),
        optional(it.initializer()),
        it.doc(),
        it.span());
  }

  public final Function children(Function it) {
    return it.withParameters(
            each(
                it.parameters(),
                each ->
                    new Function.Parameter(
                        variable(each.variable()), each.optional(), each.rest())))
        .withBody(statements(it.body()));
  }

  /** A statement with all that is directly inside it rewritten. */
  public final Stmt children(Stmt node) {
    Span span = node.span();
    if (node instanceof Stmt.Evaluate it) {
      return new Stmt.Evaluate(span, expression(it.expression()));
    } else if (node instanceof Stmt.Declare it) {
      return new Stmt.Declare(span, variable(it.variable()), optional(it.value()));
    } else if (node instanceof Stmt.Return it) {
      return new Stmt.Return(span, optional(it.value()));
    } else if (node instanceof Stmt.If it) {
      return new Stmt.If(
          span, expression(it.condition()), statements(it.then()), statements(it.otherwise()));
    } else if (node instanceof Stmt.Await it) {
      return new Stmt.Await(span, optional(it.variable()), expression(it.promise()), it.value());
    } else if (node instanceof Stmt.Yield it) {
      return new Stmt.Yield(span, expression(it.item()), optional(it.sent()));
    } else if (node instanceof Stmt.Delegate it) {
      return new Stmt.Delegate(span, expression(it.source()), optional(it.result()));
    } else if (node instanceof Stmt.Block it) {
      return new Stmt.Block(span, it.label(), statements(it.parts()));
    } else if (node instanceof Stmt.Switch it) {
      return new Stmt.Switch(
          span,
          expression(it.subject()),
          each(
              it.clauses(),
              clause -> new Stmt.Clause(expressions(clause.values()), statements(clause.body()))),
          statements(it.otherwise()));
    } else if (node instanceof Stmt.Loop it) {
      return new Stmt.Loop(
          span,
          it.label(),
          statements(it.start()),
          optional(it.condition()),
          expressions(it.steps()),
          statements(it.parts()),
          it.testsLast());
    } else if (node instanceof Stmt.Each it) {
      return new Stmt.Each(
          span,
          it.label(),
          variable(it.variable()),
          expression(it.source()),
          it.waits(),
          statements(it.parts()));
    } else if (node instanceof Stmt.Throw it) {
      return new Stmt.Throw(span, expression(it.error()));
    } else if (node instanceof Stmt.Try it) {
      Stmt.Catch handler = it.handler();
      return new Stmt.Try(
          span,
          statements(it.body()),
          handler == null
              ? null
              : new Stmt.Catch(optional(handler.error()), statements(handler.body())),
          statements(it.finalizer()));
    }
    return node;
  }

  /** An expression with all that is directly inside it rewritten. */
  public final Expr children(Expr node) {
    Span span = node.span();
    if (node instanceof Expr.Read it) {
      return new Expr.Read(span, variable(it.variable()), it.valueType());
    } else if (node instanceof Expr.Property it) {
      return new Expr.Property(
          span, expression(it.owner()), it.name(), it.member(), it.valueType());
    } else if (node instanceof Expr.Call it) {
      return new Expr.Call(
          span,
          expression(it.callee()),
          it.typeArguments(),
          expressions(it.arguments()),
          it.result(),
          it.givesPromise(),
          it.valueType());
    } else if (node instanceof Expr.Binary it) {
      return new Expr.Binary(
          span, expression(it.left()), it.operator(), expression(it.right()), it.valueType());
    } else if (node instanceof Expr.OnOne it) {
      return around(it, expression(it.operand()));
    } else if (node instanceof Expr.Index it) {
      return new Expr.Index(
          span, expression(it.owner()), expression(it.key()), it.tested(), it.valueType());
    } else if (node instanceof Expr.Assign it) {
      return new Expr.Assign(
          span, expression(it.target()), it.operator(), expression(it.value()), it.valueType());
    } else if (node instanceof Expr.Lambda it) {
      return new Expr.Lambda(span, function(it.function()), it.type());
    } else if (node instanceof Expr.Let it) {
      return new Expr.Let(
          span, variable(it.variable()), expression(it.value()), expression(it.body()));
    } else if (node instanceof Expr.New it) {
      return new Expr.New(span, it.type(), expressions(it.arguments()));
    } else if (node instanceof Expr.Conditional it) {
      return new Expr.Conditional(
          span,
          expression(it.condition()),
          expression(it.whenTrue()),
          expression(it.whenFalse()),
          it.valueType());
    } else if (node instanceof Expr.Default it) {
      return new Expr.Default(
          span, expression(it.value()), expression(it.fallback()), it.valueType());
    } else if (node instanceof Expr.Template it) {
      return new Expr.Template(span, expressions(it.parts()));
    } else if (node instanceof Expr.ArrayOf it) {
      return new Expr.ArrayOf(span, expressions(it.elements()), it.type());
    } else if (node instanceof Expr.ObjectOf it) {
      return new Expr.ObjectOf(
          span,
          each(
              it.entries(),
              entry ->
                  new Expr.Entry(entry.name(), optional(entry.key()), expression(entry.value()))),
          it.type());
    }
    return node;
  }

  private static Expr around(Expr.OnOne node, Expr operand) {
    Span span = node.span();
    if (node instanceof Expr.Narrowed it) {
      return new Expr.Narrowed(span, operand, it.members(), it.mayBeNothing(), it.valueType());
    } else if (node instanceof Expr.Unary it) {
      return new Expr.Unary(span, it.operator(), operand, it.valueType());
    } else if (node instanceof Expr.Increment it) {
      return new Expr.Increment(span, operand, it.operator(), it.prefix(), it.valueType());
    } else if (node instanceof Expr.Without it) {
      return new Expr.Without(span, operand, it.keys(), it.type());
    } else if (node instanceof Expr.Is it) {
      return new Expr.Is(span, operand, it.type());
    } else if (node instanceof Expr.Cast it) {
      return new Expr.Cast(span, operand, it.type(), it.doubted(), it.valueType());
    } else if (node instanceof Expr.Chain it) {
      return new Expr.Chain(span, operand, it.valueType());
    } else if (node instanceof Expr.Probe it) {
      return new Expr.Probe(span, operand, it.valueType());
    } else if (node instanceof Expr.Asserted it) {
      return new Expr.Asserted(span, operand, it.valueType());
    }
    return new Expr.Spread(((Expr.Spread) node).span(), operand);
  }

  public final List<Expr> expressions(List<Expr> all) {
    return each(all, this::expression);
  }

  private @Nullable Expr optional(@Nullable Expr node) {
    return node == null ? null : expression(node);
  }

  private @Nullable Variable optional(@Nullable Variable it) {
    return it == null ? null : variable(it);
  }

  private static <T> List<T> each(List<T> all, UnaryOperator<T> change) {
    List<T> changed = null;
    for (int i = 0, size = all.size(); i < size; i++) {
      T before = all.get(i);
      T after = change.apply(before);
      if (changed == null && after != before) {
        if (size == 1) {
          return List.of(after);
        }
        changed = new ArrayList<>(all);
      }
      if (changed != null) {
        changed.set(i, after);
      }
    }
    return changed == null ? all : List.copyOf(changed);
  }
}
