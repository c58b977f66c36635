package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;

/** Reads the properties of strings, collections and errors, and those of a value of any type. */
final class BuiltInProperties {
  private BuiltInProperties() {}

  static Value read(Frame frame, Value given, String key) {
    BuiltIn direct = BuiltInOwners.property(frame, given, key);
    Value own = PatternCalls.property(frame, given, direct);
    if (own != null) {
      return own;
    } else if (SchemaCalls.has(given)) {
      return SchemaCalls.property(frame, given, key);
    } else if (direct == BuiltIn.ARRAY_LENGTH && TypedArrayCalls.isTyped(given.type())) {
      return frame.pure(Value.INT, Binds.PRIMARY, "$L.length", Frame.receiver(given));
    } else if (direct == BuiltIn.TYPED_ARRAY_BYTE_LENGTH && given.is(Library.BYTES)) {
      return read(frame, given, "length");
    }
    Value owner = frame.operators.primitive(given);
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    Form form = frame.plan.formOf(owner.type());
    Form.Accessor others = frame.places.othersOf(owner.type());
    if (which == BuiltIn.STRING_LENGTH
        || (which == BuiltIn.ARRAY_LENGTH && owner.is(Library.LIST))) {
      return size(frame, owner, owner.is(Library.STRING) ? "length" : "size");
    } else if (which == BuiltIn.ARRAY_LENGTH
        && form instanceof Form.Tuple it
        && owner.repeatable()
        && it.items().stream()
            .allMatch(
                item -> item.role() == Form.Role.ITEM && !item.type().state().admitsUndefined())) {
      return Value.constant((double) it.items().size());
    } else if (which == BuiltIn.ARRAY_LENGTH && form instanceof Form.Tuple) {
      return frame.callStatic(
          Value.DOUBLE,
          Js.class,
          "number",
          frame.callStatic(Value.ANY, Js.class, "get", owner, Value.constant(key)));
    } else if (which.isOneOf(BuiltIn.SET_SIZE, BuiltIn.MAP_SIZE)) {
      return size(frame, owner, "size");
    } else if (owner.is(Library.ITERATION)) {
      return frame.sequences.property(owner, which);
    } else if (owner.is(Library.ENTRY) && key.matches("[01]")) {
      return frame.queryOn(
          owner.type().arguments().get(Integer.parseInt(key)),
          owner,
          key.equals("0") ? "getKey" : "getValue");
    } else if (owner.is(Library.MAP) || others != null) {
      Value map =
          others == null
              ? owner
              : frame.places.step(
                  owner,
                  frame.places.typeOf(others, owner.type()),
                  others.name() + "()",
                  Places.Holds.UNFOLLOWED);
      return new Elements(frame).element(map, Value.constant(key), true);
    } else if (which.owner() == BuiltIn.Owner.ERROR) {
      return frame.queryOn(which == BuiltIn.ERROR_CAUSE ? Value.ANY : Value.STRING, owner, key);
    } else if (form instanceof Form.Data it
        && it.methods().stream().anyMatch(method -> method.key().equals(key))) {
      throw Refusal.METHOD_AS_VALUE.of();
    } else if (form != null
        || owner.is(Library.ERROR)
        || frame.states.isDynamic(owner)
        || owner.type().base() instanceof JavaType.Variable) {
      frame.warnOfAny();
      return frame.callStatic(Value.ANY, Js.class, "get", owner, Value.constant(key));
    }
    throw BuiltInCall.unknown(key);
  }

  private static Value size(Frame frame, Value owner, String method) {
    return frame.pure(Value.INT, Binds.PRIMARY, "$L.$L()", Frame.receiver(owner), method);
  }
}
