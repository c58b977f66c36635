package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.ListSubclass;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.BuiltInGenerator;
import dev.ts2java.translator.generate.context.BuiltInOwners;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each call of a built-in to the class for its owner. */
public final class BuiltIns extends ExpressionPart implements BuiltInGenerator {
  public BuiltIns(Frame frame) {
    super(frame);
  }

  @Override
  public @Nullable Value function(Expr.Call node, @Nullable JavaType wanted) {
    Expr callee = node.callee();
    if (callee instanceof Expr.BuiltIn it) {
      if (it.which() == BuiltIn.UNKNOWN) {
        throw BuiltInCall.unknown(it.name());
      }
      if (it.which().isReflective() || it.which().owner() == BuiltIn.Owner.DYNAMIC) {
        return new ReflectionCalls(frame, node).call(it.which());
      }
      Value own = new Intrinsics(frame, node).call(it.which());
      own = own != null ? own : new SchemaCalls(frame, node).function(it.which());
      return own != null ? own : new GlobalCalls(frame, node, wanted).call(it.which());
    } else if (callee instanceof Expr.Property it
        && it.owner() instanceof Expr.Call
        && BuiltIn.method(BuiltIn.Owner.ARRAY, it.name()) == BuiltIn.ARRAY_FILL
        && node.arguments().size() == 1) {
      Expr length = ArrayFactories.lengthIn(it.owner());
      return length == null ? null : new ArrayFactories(frame, node, wanted).filled(length);
    }
    return callee instanceof Expr.Foreign it
        ? new Intrinsics(frame, node).foreign(it.declared())
        : null;
  }

  @Override
  public Value method(
      Value owner, String name, Expr.Call node, @Nullable JavaType wanted, boolean unused) {
    BuiltIn.Owner kind = BuiltInOwners.of(owner.type(), plan);
    BuiltIn which = BuiltIn.method(kind, name);
    List<Expr> given = node.arguments();
    List<JavaType> parts = owner.type().arguments();
    if (unused
        && ((owner.is(Library.LIST) && which == BuiltIn.ARRAY_PUSH)
            || which.isOneOf(BuiltIn.MAP_SET, BuiltIn.SET_ADD))
        && given.size() == parts.size()
        && !(given.get(0) instanceof Expr.Spread)) {
      // Without a result to give, Java's own collections have the method.
      return owner.call(
          Effect.WRITES,
          Value.VOID,
          owner.is(Library.MAP) ? "put" : "add",
          IntStream.range(0, parts.size())
              .mapToObj(i -> coercions().targeted(expressions().to(given.get(i), parts.get(i))))
              .toList());
    } else if (unused
        && owner.is(Library.LIST)
        && which == BuiltIn.ARRAY_PUSH
        && !given.isEmpty()
        && jdk().isDense(parts.get(0))) {
      return owner.call(Effect.WRITES, Value.VOID, "addAll", arrays().toRead(given, owner.type()));
    } else if (unused && which == BuiltIn.MAP_DELETE && given.size() == 1 && isRegular(owner)) {
      return owner.call(
          Effect.WRITES, Value.VOID, "remove", expressions().to(given.get(0), parts.get(0)));
    } else if (owner.is(Library.LIST) && name.equals("toString") && plan.extendsArray()) {
      // A subclass may have its own.
      return Java.callStatic(Value.STRING, Js.class, "string", owner);
    } else if (SchemaCalls.has(owner) && which != BuiltIn.OBJECT_TO_STRING) {
      return new SchemaCalls(frame, node).method(owner, name);
    } else if (kind == BuiltIn.Owner.ITERATOR
        || name.equals(Function.ITERATOR)
        || (BuiltIn.method(BuiltIn.Owner.ITERATOR, name) == BuiltIn.ITERATOR_NEXT
            && shapes.itemOf(owner.type()) != null)) {
      return new IteratorCalls(frame).method(owner, name, given);
    } else if (which.isOneOf(BuiltIn.ARRAY_INCLUDES, BuiltIn.MAP_HAS, BuiltIn.SET_HAS)
        && given.size() == 1
        && mayBeNoMember(owner, given.get(0))) {
      return Java.callStatic(
          Value.BOOLEAN,
          Dynamic.class,
          "contains",
          owner,
          expressions().stored(given.get(0) instanceof Expr.Cast it ? it.operand() : given.get(0)));
    } else if ((owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable)
        && which != BuiltIn.OBJECT_HAS_OWN_PROPERTY
        && !(which == BuiltIn.OBJECT_TO_STRING && given.isEmpty())) {
      return new DynamicCalls(frame, node).method(owner, name);
    } else if ((which == BuiltIn.UNKNOWN || (which == BuiltIn.OBJECT_TO_STRING && !given.isEmpty()))
        && isOfEachMember(owner, name)) {
      return narrowing()
          .byMember(
              owner,
              shapes.membersOf(owner.type()),
              null,
              it -> method(primitives().primitive(it), name, node, wanted, false));
    } else if (which == BuiltIn.UNKNOWN
        && (shapes.signatureOf(owner.type()) != null || plan.formOf(owner.type()) != null)) {
      return new DynamicCalls(frame, node).method(coercions().to(owner, Value.ANY), name);
    } else if (which == BuiltIn.UNKNOWN) {
      throw BuiltInCall.unknown(kind.qualify(name));
    }
    return switch (kind) {
      case ARRAY -> ofArray(node, wanted, owner, which);
      case PROMISE -> PromiseChains.of(new PromiseCalls(frame, node, wanted).method(owner, which));
      case MAP, SET -> new CollectionCalls(frame, node, wanted).method(owner, which);
      default -> new ValueCalls(frame, node, wanted, owner).call(kind, which);
    };
  }

  /** Whether the JDK's methods take each key of a map. */
  private boolean isRegular(Value map) {
    return map.is(Library.MAP) && jdk().isKey(map.type().arguments().get(0));
  }

  /** The result for a subclass of Array is of that class, so a spread still has to copy it. */
  private Value ofArray(Expr.Call node, @Nullable JavaType wanted, Value owner, BuiltIn which) {
    if (owner.isFresh()
        || !which.isOneOf(
            BuiltIn.ARRAY_CONCAT,
            BuiltIn.ARRAY_MAP,
            BuiltIn.ARRAY_FILTER,
            BuiltIn.ARRAY_SLICE,
            BuiltIn.ARRAY_SPLICE,
            BuiltIn.ARRAY_FLAT,
            BuiltIn.ARRAY_FLAT_MAP)
        || !plan.extendsArray()) {
      return ArrayCalls.call(frame, node, wanted, owner, which);
    } else if (which != BuiltIn.ARRAY_CONCAT) {
      Value result = ArrayCalls.call(frame, node, wanted, owner, which);
      return Value.of(result.type(), result.code());
    }
    return frame.prelude.holding(
        owner,
        "list",
        held -> {
          Value all = ArrayCalls.call(frame, node, wanted, held, which);
          return Java.callStatic(
              Effect.WRITES, all.type(), ListSubclass.class, "concatenated", held, all);
        });
  }

  /** Whether it is a union, such as {@code number | bigint}, of built-ins with this method. */
  private boolean isOfEachMember(Value owner, String name) {
    List<Alternative> all = shapes.membersOf(owner.type());
    return !all.isEmpty()
        && all.stream()
            .allMatch(
                it ->
                    BuiltIn.method(BuiltInOwners.of(it.content(), plan), name) != BuiltIn.UNKNOWN);
  }

  /** A value is often cast to a union of literals only to ask whether it is one of them. */
  private boolean mayBeNoMember(Value collection, Expr sought) {
    List<JavaType> parts = collection.type().arguments();
    return collection.type().base() instanceof Library
        && !parts.isEmpty()
        && plan.formOf(parts.get(0).content()) instanceof Form.Enumeration
        && (sought instanceof Expr.Cast
            || (!(sought instanceof Expr.Constant)
                && !plan.of(sought.valueType().type()).equals(parts.get(0).content())));
  }

  @Override
  public Value dynamicCall(Value function, Expr.Call node) {
    return new DynamicCalls(frame, node).function(function);
  }

  @Override
  public Value dynamicCall(Value owner, Value key, Expr.Call node) {
    return new DynamicCalls(frame, node).method(owner, key);
  }

  @Override
  public Value property(Value owner, String key) {
    return new BuiltInProperties(frame).read(owner, key);
  }
}
