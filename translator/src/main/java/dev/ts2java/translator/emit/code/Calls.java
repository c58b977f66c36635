package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a call goes to: a function, a method, a function value or a built-in. */
final class Calls {
  private final Frame frame;

  Calls(Frame frame) {
    this.frame = frame;
  }

  /** Generic code may give a bound, or any value, where the caller knows the type. */
  Value call(Expr.Call node, @Nullable JavaType wanted) {
    int erasures = frame.generics.erasures;
    Value value = dispatch(node, wanted);
    TypeUse known = node.typeArguments().isEmpty() ? null : node.result();
    boolean vaguer =
        known != null
            && (frame.generics.erasures > erasures
                || (mentionsAny(value.type()) && !mentionsAny(frame.plan.stored(known))));
    return known != null && vaguer
        ? frame.coercions.to(frame.expressions.usable(value), frame.plan.stored(known))
        : value;
  }

  private static boolean mentionsAny(JavaType type) {
    return type.base() == Library.OBJECT || type.arguments().stream().anyMatch(Calls::mentionsAny);
  }

  private Value dispatch(Expr.Call node, @Nullable JavaType wanted) {
    Expr callee = node.callee();
    if (callee instanceof Expr.Named it) {
      CodePlan.Placed placed = placed(it);
      return invoke(homeOf(placed.module()), placed.signature(), placed.function(), node, wanted);
    } else if (callee instanceof Expr.BuiltIn it) {
      if (it.which() == BuiltIn.UNKNOWN) {
        throw BuiltInCall.unknown(it.name());
      }
      Value own = new Intrinsics(frame, node).call(it.which());
      own = own != null ? own : new SchemaCalls(frame, node).function(it.which());
      return own != null ? own : new GlobalCalls(frame, node, wanted).call(it.which());
    } else if (callee instanceof Expr.Foreign it) {
      return new Intrinsics(frame, node).foreign(it.declared());
    } else if (callee instanceof Expr.Self) {
      return new Invocations(frame).callSuper(node.arguments());
    } else if (callee instanceof Expr.Property it && it.owner() instanceof Expr.ClassName owner) {
      ClassMembers.Method method =
          frame.program.members.method(
              frame.plan.plan().get(owner.definition()).type(), it.name(), null, true);
      if (method != null) {
        return invoke(homeOf(method.owner()), method.signature(), method.function(), node, wanted);
      }
    } else if (callee instanceof Expr.Property it) {
      Expr length = it.owner() instanceof Expr.Call ? ArrayFactories.lengthIn(it.owner()) : null;
      if (length != null
          && BuiltIn.method(BuiltIn.Owner.ARRAY, it.name()) == BuiltIn.ARRAY_FILL
          && node.arguments().size() == 1) {
        return new ArrayFactories(frame, node, wanted).filled(length);
      }
      Value owner = frame.places.ownerOf(it);
      List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), it.owner());
      return members.isEmpty() || it.name().equals("toString")
          ? method(owner, it.name(), node, wanted)
          : frame.narrowing.byMember(
              owner,
              members,
              null,
              each ->
                  frame.states.stored(
                      frame.expressions.usable(method(each, it.name(), node, wanted))));
    }
    return apply(frame.generics.bounded(frame.expressions.present(callee)), node);
  }

  /** A call whose result is not used. */
  Value forEffect(Expr.Call node) {
    if (!(node.callee() instanceof Expr.Property it)
        || it.owner() instanceof Expr.ClassName
        || !it.name().matches("push|set|add")) {
      return call(node, null);
    }
    return methodForEffect(frame.places.ownerOf(it), it.name(), node);
  }

  /** Without a result to give, Java's own collections often have the method. */
  Value methodForEffect(Value owner, String name, Expr.Call node) {
    List<JavaType> parts = owner.type().arguments();
    List<Expr> given = node.arguments();
    BuiltIn which = BuiltInOwners.method(frame, owner, name);
    boolean adds =
        (owner.is(Library.LIST) && which == BuiltIn.ARRAY_PUSH)
            || which.isOneOf(BuiltIn.MAP_SET, BuiltIn.SET_ADD);
    if (!adds || given.size() != parts.size() || given.get(0) instanceof Expr.Spread) {
      return method(owner, name, node, null);
    }
    frame.loops.noteResize(owner.type());
    if (!owner.is(Library.LIST)) {
      frame.lambdas.noteCompared(parts.get(0));
    }
    Value[] passed =
        IntStream.range(0, parts.size())
            .mapToObj(
                i -> frame.declarations.targeted(frame.expressions.to(given.get(i), parts.get(i))))
            .toArray(Value[]::new);
    return frame.callOn(Value.VOID, owner, owner.is(Library.MAP) ? "put" : "add", passed);
  }

  CodePlan.Placed placed(Expr.Named function) {
    CodePlan.Placed placed = frame.plan.function(function.function());
    if (placed == null) {
      throw Untranslatable.again();
    }
    return placed;
  }

  /** What stands before a static member of a class. */
  CodeBlock homeOf(JavaClass home) {
    return home.id() == frame.owner.id() && frame.literals.isEmpty()
        ? CodeBlock.of("")
        : frame.code("$T.", frame.scope.name(home.name()));
  }

  /** What stands before a method of a value. */
  CodeBlock before(Value owner) {
    return "this".equals(owner.path())
        ? CodeBlock.of("")
        : frame.code("$L.", Frame.receiver(owner));
  }

  Value method(Value given, String name, Expr.Call node, @Nullable JavaType wanted) {
    Value owner = frame.operators.primitive(given);
    ClassMembers.Method own = frame.program.members.method(owner.type(), name, null, false);
    Form form = frame.plan.formOf(owner.type());
    BuiltIn.Owner kind = BuiltInOwners.of(owner.type(), frame.plan);
    BuiltIn which = BuiltIn.method(kind, name);
    if (form == null
        && !owner.type().arguments().isEmpty()
        && which.isOneOf(
            BuiltIn.ARRAY_INCLUDES,
            BuiltIn.ARRAY_INDEX_OF,
            BuiltIn.ARRAY_LAST_INDEX_OF,
            BuiltIn.MAP_HAS,
            BuiltIn.MAP_GET,
            BuiltIn.MAP_DELETE,
            BuiltIn.SET_HAS,
            BuiltIn.SET_DELETE)) {
      frame.lambdas.noteCompared(owner.type().arguments().get(0));
    }
    if (SchemaCalls.has(owner) && which != BuiltIn.OBJECT_TO_STRING) {
      return new SchemaCalls(frame, node).method(owner, name);
    } else if (own != null) {
      frame.places.calling(owner, own.signature().name());
      return invoke(before(owner), own.signature(), own.function(), node, wanted);
    } else if (form instanceof Form.Data data
        && !(which == BuiltIn.OBJECT_TO_STRING && !frame.places.has(owner.type(), name))
        && which != BuiltIn.OBJECT_HAS_OWN_PROPERTY) {
      Form.Method declared =
          data.methods().stream()
              .filter(
                  it ->
                      it.key().equals(name)
                          && it.required() <= node.arguments().size() + (it.rest() ? 1 : 0)
                          && (it.rest() || node.arguments().size() <= it.parameters().size()))
              .findFirst()
              .or(() -> data.methods().stream().filter(it -> it.key().equals(name)).findFirst())
              .orElse(null);
      if (declared != null) {
        return invoke(
            before(owner),
            Signature.of(declared).with(frame.plan.bindings(owner.type())),
            null,
            node,
            wanted);
      }
      return apply(
          frame.states.unwrapped(frame.states.flattened(frame.places.field(owner, name))), node);
    } else if (owner.is(Library.ITERATOR)
        || owner.is(Library.ASYNC_ITERATOR)
        || name.equals(Function.ITERATOR)
        || (name.equals("next") && frame.sequences.itemOf(owner.type()) != null)) {
      return frame.sequences.method(owner, name, node.arguments());
    } else if (which.isOneOf(BuiltIn.ARRAY_INCLUDES, BuiltIn.MAP_HAS, BuiltIn.SET_HAS)
        && node.arguments().size() == 1
        && mayBeNoMember(owner, node.arguments().get(0))) {
      return frame.callStatic(
          Value.BOOLEAN,
          Dynamic.class,
          "contains",
          owner,
          frame.expressions.stored(uncast(node.arguments().get(0))));
    } else if ((owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable)
        && which != BuiltIn.OBJECT_HAS_OWN_PROPERTY
        && !(which == BuiltIn.OBJECT_TO_STRING && node.arguments().isEmpty())) {
      return new DynamicCalls(frame, node).method(owner, name);
    } else if (which == BuiltIn.UNKNOWN) {
      throw BuiltInCall.unknown(kind.qualify(name));
    }
    return switch (kind) {
      case ARRAY -> new ArrayCalls(frame, node, wanted, owner).call(which);
      case PROMISE -> new PromiseCalls(frame, node, wanted).method(owner, which);
      case MAP, SET -> new CollectionCalls(frame, node, wanted).method(owner, which);
      default -> new ValueCalls(frame, node, wanted, owner).call(kind, which);
    };
  }

  /** A value is often cast to a union of literals only to ask whether it is one of them. */
  private boolean mayBeNoMember(Value collection, Expr sought) {
    List<JavaType> parts = collection.type().arguments();
    return collection.type().base() instanceof Library
        && !parts.isEmpty()
        && frame.plan.formOf(parts.get(0).content()) instanceof Form.Enumeration
        && (sought instanceof Expr.Cast
            || (!(sought instanceof Expr.Constant)
                && !Effects.in(sought)
                && !frame.expressions.trial(sought).content().equals(parts.get(0).content())));
  }

  private static Expr uncast(Expr value) {
    return value instanceof Expr.Cast it ? it.operand() : value;
  }

  private Value apply(Value function, Expr.Call node) {
    Signature signature = frame.lambdas.signatureOf(function.type());
    if (signature == null
        && (function.is(Library.OBJECT) || function.type().base() instanceof JavaType.Variable)) {
      return new DynamicCalls(frame, node).function(function);
    } else if (signature == null) {
      throw Refusal.NOT_CALLABLE.of(frame.inMessage(function.type()));
    }
    Value callee =
        function.binds() == Binds.ASSIGNMENT
            ? frame.order.afterStatements(() -> frame.order.first("function", () -> function))
            : function;
    return invoke(frame.code("$L.", Frame.receiver(callee)), signature, null, node, null);
  }

  private Value invoke(
      CodeBlock receiver,
      Signature signature,
      @Nullable Function function,
      Expr.Call node,
      @Nullable JavaType wanted) {
    return new Invocations(frame)
        .invoke(receiver, signature, function, node.typeArguments(), node.arguments(), wanted);
  }
}
