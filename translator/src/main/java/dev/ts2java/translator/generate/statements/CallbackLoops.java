package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.context.Sums;
import dev.ts2java.translator.generate.conversions.JdkCollections;
import dev.ts2java.translator.generate.conversions.Lambdas;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes {@code forEach}, and a {@code reduce} that is a whole statement's value, as loops. */
final class CallbackLoops extends StatementPart {
  CallbackLoops(Frame frame) {
    super(frame);
  }

  /** Null where the statement is none of those, or its callback has to stay a function. */
  @Nullable List<JavaStmt> of(Stmt node) {
    Expr value =
        node instanceof Stmt.Evaluate it
            ? it.expression()
            : node instanceof Stmt.Declare it
                ? it.value()
                : node instanceof Stmt.Return it ? it.value() : null;
    if (!(value instanceof Expr.Call call)
        || !(call.callee() instanceof Expr.Property method)
        || !(method.member() instanceof Member.OfBuiltIn member)
        || !member.which().isOneOf(BuiltIn.ARRAY_FOR_EACH, BuiltIn.ARRAY_REDUCE)
        || !(method.owner().valueType().type() instanceof DataType.ListOf list)
        || call.arguments().isEmpty()) {
      return null;
    }
    JdkCollections jdk = jdk();
    Function callback = callbackOf(call.arguments().get(0), member.which());
    if (callback == null
        || !jdk.isDense(plan.stored(list.element()))
        || !jdk.facts().isSteady(call.span())) {
      return null;
    } else if (member.which() == BuiltIn.ARRAY_REDUCE) {
      return node instanceof Stmt.Evaluate ? null : fold(node, call, method.owner(), callback);
    }
    boolean isUnused =
        node instanceof Stmt.Evaluate
            || (node == frame.routine.last
                && frame.routine.result == null
                && frame.routine.async == null);
    return isUnused && call.arguments().size() == 1 ? each(call, method.owner(), callback) : null;
  }

  /** A callback with at most two parameters, which can be the variables of a loop. */
  private @Nullable Function callbackOf(Expr given, BuiltIn which) {
    Function own =
        given instanceof Expr.Lambda it
            ? it.function()
            : given instanceof Expr.Named it ? frame.program.placed(it).function() : null;
    if (own == null
        || own.parameters().size() > 2
        || own.parameters().isEmpty()
        || !own.variables().isEmpty()
        || own.parameters().stream().anyMatch(Function.Parameter::rest)) {
      return null;
    } else if (given instanceof Expr.Named) {
      List<Variable> names =
          own.parameters().stream()
              .map(it -> frame.program.variable(it.variable().name()))
              .toList();
      return which == BuiltIn.ARRAY_REDUCE || names.size() == 1
          ? Lambdas.forwarding(names, false, given)
          : null;
    }
    return own.is(Function.Trait.ASYNC)
            || own.is(Function.Trait.GENERATOR)
            || own.is(Function.Trait.TAKES_THIS)
            || own.parameters().stream().anyMatch(it -> it.variable().is(Variable.Trait.REASSIGNED))
        ? null
        : own;
  }

  private @Nullable List<JavaStmt> each(Expr.Call call, Expr list, Function callback) {
    Variable item = callback.parameters().get(0).variable();
    Turn turn = new Turn(labelFor(item), it -> List.of(new Stmt.Evaluate(it.span(), it)));
    List<Stmt> body = turn.of(callback.body());
    if (callback.parameters().size() == 1) {
      return loops().of(new Stmt.Each(call.span(), turn.label, item, list, false, body));
    }
    Variable index = callback.parameters().get(1).variable();
    return index.is(Variable.Trait.CAPTURED)
        ? null
        : loops().counted(turn.label, list, item, index, body);
  }

  private @Nullable List<JavaStmt> fold(Stmt node, Expr.Call call, Expr list, Function callback) {
    TypeUse type = call.result();
    if (type == null
        || call.arguments().size() != 2
        || callback.parameters().size() != 2
        || Sums.termOf(callback) != null
        || (SideEffects.in(call.arguments().get(1)) && !Temporaries.isFixed(list))
        || (SideEffects.in(list)
            && Operands.any(call.arguments().get(1), Expr.Read.class::isInstance))) {
      return null;
    }
    Variable earlier = callback.parameters().get(0).variable();
    if (earlier.is(Variable.Trait.CAPTURED)) {
      return null;
    }
    Span span = call.span();
    Variable result =
        new Variable(
            frame.program.variable("").id(),
            earlier.name().length() == 1 ? "result" : earlier.name(),
            type,
            Set.of(Variable.Trait.REASSIGNED),
            Doc.NONE);
    Expr read = new Expr.Read(span, result);
    Turn turn =
        new Turn(labelFor(callback.parameters().get(1).variable()), it -> storing(it, result));
    List<Stmt> renamed =
        new Rewriter() {
          @Override
          public Variable variable(Variable it) {
            return it.id() == earlier.id() ? result : it;
          }
        }.statements(callback.body());
    if (!endsInReturn(renamed)) {
      return null;
    }
    List<Stmt> body = turn.of(renamed);
    List<JavaStmt> loop =
        statements()
            .sequence(
                List.of(
                    new Stmt.Declare(span, result, call.arguments().get(1)),
                    new Stmt.Each(
                        span,
                        turn.label,
                        callback.parameters().get(1).variable(),
                        list,
                        false,
                        body)));
    return turn.givesNothing
        ? null
        : Java.concat(
            loop,
            node instanceof Stmt.Declare it
                ? statements().sequence(List.of(new Stmt.Declare(it.span(), it.variable(), read)))
                : returns().leave(read, node == frame.routine.last));
  }

  /** Java refuses a label inside another of the same name. */
  private String labelFor(Variable item) {
    int depth = frame.routine.open.size();
    return "each " + item.name() + (depth == 0 ? "" : depth + 1);
  }

  private static List<Stmt> storing(Expr value, Variable result) {
    Predicate<Expr> isResult =
        it -> it instanceof Expr.Read read && read.variable().id() == result.id();
    Span span = value.span();
    Expr target = new Expr.Read(span, result);
    Expr store =
        value instanceof Expr.Binary it
                && isResult.test(it.left())
                && result.type().equals(TypeUse.of(DataType.Scalar.NUMBER))
                && List.of("+", "-", "*", "/").contains(it.operator())
            ? new Expr.Assign(span, target, it.operator(), it.right())
            : new Expr.Assign(span, target, "", value);
    return isResult.test(value) ? List.of() : List.of(new Stmt.Evaluate(span, store));
  }

  private static boolean endsInReturn(List<Stmt> body) {
    Stmt last = body.isEmpty() ? null : body.get(body.size() - 1);
    return last instanceof Stmt.Return
        || (last instanceof Stmt.If it && endsInReturn(it.then()) && endsInReturn(it.otherwise()));
  }

  /** Makes one turn of a loop of a function's body: each {@code return} goes on with the next. */
  private static final class Turn extends Rewriter {
    /** That of the loop, where a {@code return} stands in another. */
    @Nullable String label;

    /** Whether some {@code return} has no value. */
    boolean givesNothing;

    private final String name;
    private final java.util.function.Function<Expr, List<Stmt>> use;
    private int loops;

    Turn(String name, java.util.function.Function<Expr, List<Stmt>> use) {
      this.name = name;
      this.use = use;
    }

    /** Statements that end the turn need no {@code continue}. */
    List<Stmt> of(List<Stmt> body) {
      if (body.isEmpty()) {
        return body;
      }
      List<Stmt> all = statements(body.subList(0, body.size() - 1));
      Stmt last = body.get(body.size() - 1);
      if (last instanceof Stmt.Return it) {
        all.addAll(used(it));
      } else if (last instanceof Stmt.If it) {
        all.add(new Stmt.If(it.span(), it.condition(), of(it.then()), of(it.otherwise())));
      } else {
        all.add(statement(last));
      }
      return all;
    }

    private List<Stmt> used(Stmt.Return node) {
      Expr value = node.value();
      givesNothing |= value == null;
      return value == null ? List.of() : use.apply(value);
    }

    @Override
    public List<Stmt> statements(List<Stmt> given) {
      List<Stmt> all = new ArrayList<>();
      for (Stmt each : given) {
        if (each instanceof Stmt.Return it) {
          label = loops > 0 ? name : label;
          all.addAll(used(it));
          all.add(new Stmt.Jump(it.span(), false, loops > 0 ? label : null));
        } else {
          all.add(statement(each));
        }
      }
      return all;
    }

    @Override
    public Stmt statement(Stmt node) {
      int inner = node instanceof Stmt.Loop || node instanceof Stmt.Each ? 1 : 0;
      loops += inner;
      Stmt changed = children(node);
      loops -= inner;
      return changed;
    }

    @Override
    public Expr expression(Expr node) {
      return node;
    }
  }
}
