package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.generate.context.BuiltInOwners;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;

/** Reads the properties of strings, collections and errors, and those of a value of any type. */
final class BuiltInProperties extends ExpressionPart {
  BuiltInProperties(Frame frame) {
    super(frame);
  }

  Value read(Value given, String key) {
    BuiltIn direct = BuiltInOwners.property(frame, given, key);
    Value own = PatternCalls.property(given, direct);
    if (own != null) {
      return own;
    } else if (SchemaCalls.has(given)) {
      return new SchemaProperties(frame).read(given, key);
    } else if (direct == BuiltIn.ARRAY_LENGTH && Shapes.isTypedArray(given.type())) {
      return Shapes.isOnBuffer(given.type())
          ? size(given, key)
          : given.field(Value.INT, "length", JavaExpr.Stability.ALWAYS);
    } else if (direct == BuiltIn.TYPED_ARRAY_BYTE_LENGTH && given.is(Library.BYTES)) {
      return read(given, "length");
    } else if (direct.owner() == BuiltIn.Owner.VIEW
        || direct.owner() == BuiltIn.Owner.ARRAY_BUFFER
        || direct.owner() == BuiltIn.Owner.TYPED_ARRAY) {
      return ofBinary(given, direct);
    }
    Value owner = primitives().primitive(given);
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    Form form = plan.formOf(owner.type());
    Form.Accessor others = shapes.othersOf(owner.type());
    if (which == BuiltIn.STRING_LENGTH
        || (which == BuiltIn.ARRAY_LENGTH && owner.is(Library.LIST))) {
      return size(owner, owner.is(Library.STRING) ? "length" : "size");
    } else if (which == BuiltIn.ARRAY_LENGTH
        && form instanceof Form.Tuple it
        && owner.repeatable()
        && it.items().stream()
            .allMatch(
                item -> item.role() == Form.Role.ITEM && !item.type().state().admitsUndefined())) {
      return Value.constant((double) it.items().size());
    } else if (which == BuiltIn.ARRAY_LENGTH && form instanceof Form.Tuple) {
      return Java.callStatic(
          Value.DOUBLE,
          Js.class,
          "number",
          Java.callStatic(Value.ANY, Js.class, "get", owner, Value.constant(key)));
    } else if (which.isOneOf(BuiltIn.SET_SIZE, BuiltIn.MAP_SIZE)) {
      return size(owner, "size");
    } else if (which != BuiltIn.UNKNOWN
        && (owner.is(Library.MUTABLE_URL) || owner.is(Library.SEARCH_PARAMS))) {
      return UrlCalls.property(owner, which);
    } else if (owner.is(Library.ITERATION)) {
      return new IteratorCalls(frame).property(owner, which);
    } else if (owner.is(Library.ENTRY) && List.of("0", "1").contains(key)) {
      return owner.call(
          Effect.READS,
          owner.type().arguments().get(Integer.parseInt(key)),
          key.equals("0") ? "getKey" : "getValue");
    } else if (owner.is(Library.MAP) || others != null) {
      Value map =
          others == null
              ? owner
              : owner.accessor(
                  shapes.typeOf(others, owner.type()), others.name(), JavaExpr.Stability.UNTRACKED);
      return elements().element(map, Value.constant(key), true);
    } else if (which.owner() == BuiltIn.Owner.ERROR) {
      return owner.call(Effect.READS, which == BuiltIn.ERROR_CAUSE ? Value.ANY : Value.STRING, key);
    } else if (form != null
        || isExtra(owner.type(), key)
        || owner.is(Library.ERROR)
        || owner.is(Library.ARRAY_BUFFER_VIEW)
        || states().isDynamic(owner)
        || owner.type().base() instanceof JavaType.Variable) {
      frame.warnOfAny();
      return Java.callStatic(Value.ANY, Js.class, "get", owner, Value.constant(key));
    }
    throw BuiltInCall.unknown(key);
  }

  /** Whether a built-in kind of value can only have a key that the program has given it. */
  private boolean isExtra(JavaType type, String key) {
    return shapes.signatureOf(type) != null
        ? !key.equals("name")
        : BuiltIn.method(BuiltInOwners.of(type, plan), key) == BuiltIn.UNKNOWN
            && type.base() != Library.SYMBOL;
  }

  private static Value ofBinary(Value owner, BuiltIn which) {
    boolean isJavaArray = Shapes.isTypedArray(owner.type()) && !Shapes.isOnBuffer(owner.type());
    if (which == BuiltIn.TYPED_ARRAY_BYTES_PER_ELEMENT) {
      return Java.callStatic(Value.INT, TypedArrays.class, "bytesPerElement", owner);
    } else if (isJavaArray && which == BuiltIn.TYPED_ARRAY_BYTE_LENGTH) {
      return Java.callStatic(Value.INT, TypedArrays.class, "byteLength", owner);
    } else if (isJavaArray) {
      throw BuiltInCall.unknown(which.jsName());
    }
    return which.isOneOf(BuiltIn.TYPED_ARRAY_BUFFER, BuiltIn.VIEW_BUFFER)
        ? owner.call(Effect.PURE, BufferCalls.BUFFER, which.jsName())
        : size(owner, which.jsName());
  }

  private static Value size(Value owner, String method) {
    return owner.call(Effect.PURE, Value.INT, method);
  }
}
