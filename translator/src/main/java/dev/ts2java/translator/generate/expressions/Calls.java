package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Async;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a call goes to: a function, a method, a function value or a built-in. */
public final class Calls extends ExpressionPart {

  public Calls(Frame frame) {
    super(frame);
  }

  /** Generic code may give a bound, or any value, where the caller knows the type. */
  public Value call(Expr.Call node, @Nullable JavaType wanted) {
    int erasures = frame.erasures;
    Value value = dispatch(node, wanted);
    TypeUse known = node.typeArguments().isEmpty() ? null : node.result();
    boolean vaguer =
        known != null
            && (frame.erasures > erasures
                || (mentionsAny(value.type()) && !mentionsAny(plan.stored(known))));
    return known != null && vaguer
        ? coercions().to(expressions().usable(value), plan.stored(known))
        : value;
  }

  private static boolean mentionsAny(JavaType type) {
    return type.base() == Library.OBJECT || type.arguments().stream().anyMatch(Calls::mentionsAny);
  }

  private Value dispatch(Expr.Call node, @Nullable JavaType wanted) {
    Expr callee = node.callee();
    Value builtIn = frame.builtIns().function(node, wanted);
    if (builtIn != null) {
      return builtIn;
    } else if (callee instanceof Expr.Named it) {
      CodePlan.Placed placed = frame.program.placed(it);
      return invoke(
          frame.homeOf(placed.module()), placed.signature(), placed.function(), node, wanted);
    } else if (callee instanceof Expr.Self) {
      return new Invocations(frame).callSuper(node.arguments());
    } else if (callee instanceof Expr.Property it && it.owner() instanceof Expr.ClassName owner) {
      ClassMembers.Method method =
          members.method(plan.plan().get(owner.definition()).type(), it.name(), null, true);
      if (method != null) {
        return invoke(
            frame.homeOf(method.owner()), method.signature(), method.function(), node, wanted);
      }
    } else if (callee instanceof Expr.Property it) {

      Value owner = places().ownerOf(it);
      List<Alternative> members = shapes.leftOf(owner.type(), it.owner());
      Value shared =
          it.name().equals("toString")
              ? null
              : new UnionMembers(frame).call(owner, members, it.name(), node);
      if (shared != null) {
        return shared;
      }
      return members.isEmpty() || it.name().equals("toString")
          ? method(owner, it.name(), node, wanted)
          : narrowing()
              .byMember(
                  owner,
                  members,
                  null,
                  each ->
                      states().stored(expressions().usable(method(each, it.name(), node, wanted))));
    }
    if (callee instanceof Expr.Index it && DataTypes.isAny(it.owner().valueType().type())) {
      // The owner is the this of the call.
      return frame
          .builtIns()
          .dynamicCall(
              expressions().stored(it.owner()),
              elements().asKey(expressions().present(it.key())),
              node);
    }
    return apply(generics().bounded(expressions().present(callee)), node);
  }

  /** A call whose result is not used. */
  public Value forEffect(Expr.Call node) {
    if (!(node.callee() instanceof Expr.Property it)
        || it.owner() instanceof Expr.ClassName
        || !shapes.membersOf(plan.of(it.owner().valueType().type())).isEmpty()) {
      return call(node, null);
    }
    return methodForEffect(places().ownerOf(it), it.name(), node);
  }

  /** A call of a method whose result is not used. */
  Value methodForEffect(Value owner, String name, Expr.Call node) {
    return method(owner, name, node, null, true);
  }

  public Value method(Value owner, String name, Expr.Call node, @Nullable JavaType wanted) {
    return method(owner, name, node, wanted, false);
  }

  private Value method(
      Value given, String name, Expr.Call node, @Nullable JavaType wanted, boolean unused) {
    Value owner = primitives().primitive(given);
    ClassMembers.Method own = members.method(owner.type(), name, null, false);
    BuiltIn inherited = BuiltIn.method(BuiltIn.Owner.OBJECT, name);
    if (own != null) {
      return invoke(owner, own.signature(), own.function(), node, wanted);
    }
    if (!(plan.formOf(owner.type()) instanceof Form.Data data)
        || inherited == BuiltIn.OBJECT_HAS_OWN_PROPERTY
        || (inherited == BuiltIn.OBJECT_TO_STRING && !shapes.has(owner.type(), name))) {
      return frame.builtIns().method(owner, name, node, wanted, unused);
    }
    List<Form.Method> overloads =
        data.methods().stream().filter(it -> it.key().equals(name)).toList();
    int count = node.arguments().size();
    if (!shapes.has(owner.type(), name)) {
      return frame.builtIns().method(coercions().to(owner, Value.ANY), name, node, wanted, unused);
    }
    return overloads.isEmpty()
        ? apply(states().unwrapped(states().flattened(places().field(owner, name))), node)
        : invoke(
            owner,
            plan.signatureOf(
                overloads.stream()
                    .filter(
                        it ->
                            it.required() <= count + (it.rest() ? 1 : 0)
                                && (it.rest() || count <= it.parameters().size()))
                    .findFirst()
                    .orElse(overloads.get(0)),
                owner.type()),
            null,
            node,
            wanted);
  }

  private Value apply(Value function, Expr.Call node) {
    Signature signature = shapes.signatureOf(function.type());
    List<Alternative> callables =
        shapes.membersOf(function.type()).stream()
            .filter(it -> shapes.signatureOf(it.content()) != null)
            .toList();
    if (signature == null
        && !callables.isEmpty()
        && shapes.membersOf(function.type()).stream()
            .noneMatch(it -> it.content().base() == Library.OBJECT)) {
      return narrowing()
          .byMember(
              function,
              callables,
              null,
              each -> states().stored(expressions().usable(apply(each, node))));
    } else if (signature == null) {
      return frame.builtIns().dynamicCall(function, node);
    }
    if (node.arguments().isEmpty()
        && function.code() instanceof JavaExpr.Cast cast
        && cast.operand().code() instanceof JavaExpr.Lambda lambda
        && lambda.body().size() == 1
        && lambda.body().get(0) instanceof JavaStmt.Return only
        && only.value() != null
        && only.value().code() instanceof JavaExpr.Call run
        && run.home() == Async.class) {
      // An async function that is called at once needs no lambda around the one that it has.
      return run.name().equals("perform")
          ? only.value()
          : only.value().withTypes(only.value().type().arguments());
    }
    return function.isLambda()
        ? frame.prelude.around(
            () -> invoke(frame.prelude.store("function", function), signature, null, node, null))
        : invoke(function, signature, null, node, null);
  }

  private Value invoke(
      Value receiver,
      Signature signature,
      @Nullable Function function,
      Expr.Call node,
      @Nullable JavaType wanted) {
    return new Invocations(frame)
        .invoke(receiver, signature, function, node.typeArguments(), node.arguments(), wanted);
  }
}
