package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.List;
import java.util.Objects;

/**
 * Gives each expression its type and each property its member, from what the IR declares. It goes
 * both ways: a place says what it wants, and a literal, a function expression or a new container is
 * made as that. Every other value of another type is noted as a {@link ValueFlow}.
 */
public final class Typing extends Rewriter {
  private final Context context;
  private final ExprTyping expressions;

  private Typing(Model model) {
    context = new Context(model);
    expressions = new ExprTyping(context, this);
  }

  public static Model run(Model model) {
    Typing typing = new Typing(model);
    return typing.model(model).withFlows(typing.context.flows());
  }

  @Override
  public ClassCode classCode(ClassCode it) {
    DataType self = context.types.self(it.definition());
    return context.within(context.frame().inClass(self).with(it.variables()), () -> children(it));
  }

  @Override
  public ClassCode.Field field(ClassCode.Field it) {
    DataType owner = context.frame().owner();
    DataType base =
        owner == null || it.traits().contains(Function.Trait.STATIC)
            ? null
            : context.types.baseOf(owner);
    MemberTable.Slot inherited =
        base == null ? null : context.members.property(base, it.name(), false, false);
    if (inherited != null
        && inherited.member().kind() == Member.Kind.ACCESSOR
        && !context.subtyping.isSubtype(it.type().type(), inherited.type().type())) {
      // Its accessors have the type of the abstract property that it implements.
      context.flow(it.span(), it.type(), inherited.type());
      context.flow(
          it.span(),
          inherited.type(),
          it.writes() == ClassCode.Writes.ANY_TIME || it.writes() == ClassCode.Writes.LATE
              ? it.type()
              : null);
    }
    Expr first = it.initializer();
    return first == null
        ? it
        : new ClassCode.Field(
            it.name(),
            it.type(),
            it.traits(),
            it.writes(),
            expressions.to(first, it.type()),
            it.doc(),
            it.span());
  }

  @Override
  public Function function(Function it) {
    DataType owner = context.frame().owner();
    return function(
        it,
        owner == null
            ? DataTypes.signatureOf(it)
            : context.members.signatureOf(it, Definitions.idOf(owner)),
        Frame.Returns.VALUE);
  }

  /** A function that is called as a signature says, whatever it declares. */
  Function function(Function function, Body.FunctionBody signature, Frame.Returns returns) {
    TypeUse wanted = signature.result();
    TypeUse own = Objects.requireNonNullElse(function.result(), TypeUse.ANY);
    Frame frame = context.frame().with(function.variables());
    if (function.is(Function.Trait.GENERATOR)) {
      frame =
          frame.returning(
              Frame.Returns.ITEMS_ONE_BY_ONE,
              DataTypes.contentOf(
                  (wanted != null && wanted.type() instanceof DataType.Sequence ? wanted : own)
                      .type()));
    } else if (function.is(Function.Trait.ASYNC)) {
      TypeUse promise =
          wanted != null && wanted.type() instanceof DataType.PromiseOf ? wanted : own;
      context.flow(function.span(), promise, wanted);
      frame = frame.returning(Frame.Returns.PROMISE, DataTypes.contentOf(promise.type()));
    } else {
      frame = frame.returning(returns, wanted);
    }
    return context.within(
        frame,
        () -> {
          for (int i = 0; i < function.parameters().size(); i++) {
            receive(
                function.parameters().get(i),
                signature
                    .parameters()
                    .subList(Math.min(i, restAt(signature)), signature.parameters().size()),
                function.span());
          }
          return function.withBody(statements(function.body()));
        });
  }

  private static int restAt(Body.FunctionBody signature) {
    int count = signature.parameters().size();
    return count > 0 && signature.parameters().get(count - 1).rest() ? count - 1 : count;
  }

  /** A parameter has the type of what it is given, unless it needs a variable of its own. */
  private void receive(Function.Parameter parameter, List<Body.Item> given, Span span) {
    Variable variable = parameter.variable();
    TypeUse own = variable.type();
    if (given.isEmpty() || parameter.rest() != given.get(0).rest()) {
      given.forEach(
          it ->
              context.flow(
                  span, it.type(), parameter.rest() ? DataTypes.contentOf(own.type()) : own));
      context.bind(variable, own);
      return;
    }
    TypeUse type = parameter.rest() ? DataTypes.listOf(given.get(0).type()) : given.get(0).type();
    DataType scalar = DataTypes.widened(own.type());
    boolean copied =
        variable.is(Variable.Trait.REASSIGNED)
            || (DataTypes.isAny(type.type())
                && !own.admitsNothing()
                && (scalar == DataType.Scalar.STRING
                    || scalar == DataType.Scalar.NUMBER
                    || scalar == DataType.Scalar.BOOLEAN));
    context.flow(span, type, copied ? own : null);
    context.bind(
        variable,
        copied || context.subtyping.areAlike(type, own) ? Context.heldIn(variable) : type);
  }

  @Override
  public Expr expression(Expr node) {
    return expressions.of(node, null);
  }

  @Override
  public Stmt statement(Stmt node) {
    Span span = node.span();
    if (node instanceof Stmt.Declare it) {
      return declare(it);
    } else if (node instanceof Stmt.Return it) {
      Expr value = it.value();
      return value == null ? it : new Stmt.Return(span, returned(value));
    } else if (node instanceof Stmt.Await it) {
      Expr promise = expression(it.promise());
      TypeUse given = promise.valueType();
      TypeUse value =
          given.type() instanceof DataType.PromiseOf own && !given.admitsNothing()
              ? own.value()
              : it.value();
      context.settle(promise, value);
      context.bind(it.variable(), value);
      return new Stmt.Await(span, it.variable(), promise, it.value());
    } else if (node instanceof Stmt.Yield it) {
      return new Stmt.Yield(
          span, expressions.to(it.item(), context.frame().resultOrAny()), it.sent());
    } else if (node instanceof Stmt.Delegate it) {
      return new Stmt.Delegate(
          span,
          expressions.to(
              it.source(),
              TypeUse.of(
                  new DataType.Sequence(
                      DataType.SequenceKind.ITERABLE, context.frame().resultOrAny()))),
          it.result());
    } else if (node instanceof Stmt.Each it) {
      Expr source = expression(it.source());
      context.bind(it.variable(), context.iterated(source));
      return new Stmt.Each(
          span, it.label(), it.variable(), source, it.waits(), statements(it.parts()));
    } else if (node instanceof Stmt.Try it) {
      Stmt.Catch handler = it.handler();
      context.bind(handler == null ? null : handler.error(), DataTypes.ERROR);
    }
    return children(node);
  }

  private Stmt declare(Stmt.Declare node) {
    Variable variable = node.variable();
    TypeUse declared = Context.heldIn(variable);
    Expr written = node.value();
    if (variable.is(Variable.Trait.STATIC)) {
      return new Stmt.Declare(
          node.span(), variable, written == null ? null : expressions.to(written, declared));
    }
    context.bind(variable, written == null ? Context.unassigned(declared) : declared);
    if (written == null) {
      return node;
    }
    Expr value = expressions.of(written, declared);
    TypeUse type = variable.is(Variable.Trait.INFERRED) ? inferred(declared, value) : declared;
    context.flow(value, type);
    context.bind(variable, type);
    return new Stmt.Declare(node.span(), variable, value);
  }

  /** A constant without a written type keeps that of its value, where that is not vaguer. */
  private TypeUse inferred(TypeUse declared, Expr value) {
    DataType own = value.valueType().type();
    if (declared.type() instanceof DataType.Sequence it
        && it.kind() == DataType.SequenceKind.ITERATOR
        && !DataTypes.isAny(own)) {
      return declared.holding(new DataType.Sequence(it.kind(), context.iterated(value)));
    }
    boolean vague =
        own == DataType.Scalar.NOTHING
            || DataTypes.isAny(own)
            || DataTypes.isNumber(own)
            || value instanceof Expr.Constant
            || (context.types.isUnion(own) && !context.types.isUnion(declared.type()));
    if (vague || declared.type() instanceof DataType.Variable) {
      return declared;
    }
    return DataTypes.isAny(declared.type()) && !declared.optional()
        ? value.valueType()
        : declared.holding(own);
  }

  private Expr returned(Expr value) {
    Frame frame = context.frame();
    TypeUse result = frame.result();
    if (result == null || frame.returns() == Frame.Returns.ITEMS_ONE_BY_ONE) {
      return expression(value);
    } else if (frame.returns() == Frame.Returns.VALUE) {
      return result.type() == DataType.Scalar.NOTHING
          ? expression(value)
          : expressions.to(value, result);
    } else if (value instanceof Expr.Conditional it) {
      Expr condition = expression(it.condition());
      Expr whenTrue = returned(it.whenTrue());
      Expr whenFalse = returned(it.whenFalse());
      return new Expr.Conditional(
          it.span(),
          condition,
          whenTrue,
          whenFalse,
          context.joined(List.of(whenTrue.valueType(), whenFalse.valueType())));
    }
    boolean promises = frame.returns() == Frame.Returns.PROMISE;
    Expr typed =
        expressions.of(
            value,
            promises && PromiseTyping.makesPromise(value) ? DataTypes.promiseOf(result) : result);
    if (promises) {
      context.settle(typed, result);
    } else {
      context.flatten(typed.span(), typed.valueType(), DataTypes.contentOf(result.type()));
    }
    return typed;
  }
}
