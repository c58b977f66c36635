package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.ArrayBuffer;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.Uint8Array;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;

/** Writes buffers, {@code DataView}, and the coders between text and bytes. */
final class BufferCalls extends BuiltInCall {
  static final JavaType BUFFER = JavaType.of(Library.ARRAY_BUFFER);

  BufferCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  Value call(BuiltIn which) {
    return switch (which) {
      case NEW_ARRAY_BUFFER ->
          Java.create(
              BUFFER,
              arguments.isEmpty() ? new Value[] {Value.constant(0.0)} : passed(null, Value.DOUBLE));
      case NEW_DATA_VIEW -> view(JavaType.of(Library.DATA_VIEW));
      case ARRAY_BUFFER_IS_VIEW ->
          Java.callStatic(
              Value.BOOLEAN, ArrayBuffer.class, "isView", expressions().stored(given(0)));
      case NEW_TEXT_ENCODER -> Java.create(JavaType.of(Library.TEXT_ENCODER), passed(null));
      case NEW_TEXT_DECODER -> decoder();
      default -> throw unknown(which);
    };
  }

  /** A new view of a buffer, from an offset and with a length if those are given. */
  Value view(JavaType type) {
    List<Value> all = new ArrayList<>(List.of(argument(0, BUFFER)));
    for (int i = 1; i < arguments.size(); i++) {
      all.add(orDefault(i, i == 1 ? 0 : Double.POSITIVE_INFINITY, Value.DOUBLE));
    }
    return Java.create(type, all);
  }

  /** {@code instanceof} with one of the runtime's classes. */
  Value isInstance(BuiltIn which, JavaType type) {
    Value value = expressions().of(given(0));
    // Nothing can make a SharedArrayBuffer.
    return which == BuiltIn.INSTANCEOF_SHARED_ARRAY_BUFFER
        ? expressions().thenGives(value, Value.constant(false))
        : Value.of(
            Value.BOOLEAN,
            new JavaExpr.InstanceOf(
                value.type().equals(JavaType.of(Library.ARRAY_BUFFER_VIEW))
                    ? value
                    : Java.callStatic(Value.ANY, Js.class, "unwrapped", states().stored(value)),
                type,
                null));
  }

  private Value decoder() {
    JavaType type = JavaType.of(Library.TEXT_DECODER);
    Expr label = arguments.isEmpty() ? null : given(0);
    if (label instanceof Expr.Constant it && !it.value().toString().matches("(?i)utf-?8")) {
      throw form();
    } else if (label != null
        && !(label instanceof Expr.Constant || label instanceof Expr.Nothing)) {
      return arguments.size() > 1
          ? Java.create(type, expressions().stored(label), expressions().stored(given(1)))
          : Java.create(type, expressions().stored(label), Value.NULL);
    }
    return arguments.size() > 1
        ? Java.create(type, expressions().stored(given(1)))
        : Java.create(type);
  }

  Value method(Value owner, BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case ARRAY_BUFFER_SLICE -> part(owner, name);
      case TEXT_ENCODER_ENCODE -> {
        Value bytes =
            owner.call(
                Effect.READS,
                JavaType.of(Library.BYTES),
                name,
                arguments.isEmpty() ? Value.constant("") : orDefault(0, "", Value.STRING));
        yield result().base() == Library.SHARED_UINT8_ARRAY
            ? Java.callStatic(result(), Uint8Array.class, "wrap", bytes)
            : bytes;
      }
      case TEXT_ENCODER_ENCODE_INTO ->
          owner.call(
              Effect.WRITES,
              JavaType.of(Library.MAP, Value.STRING, Value.DOUBLE.boxed()),
              name,
              argument(0, Value.STRING),
              expressions().present(given(1)));
      case TEXT_DECODER_DECODE ->
          owner.call(
              Effect.WRITES,
              Value.STRING,
              name,
              arguments.stream().map(it -> expressions().stored(it)).toList());
      default -> ofDataView(owner, which);
    };
  }

  /** {@code slice} or {@code subarray}, which the runtime's classes have themselves. */
  Value part(Value owner, String name) {
    List<Value> all = List.of(passedOr(owner, 0, Double.POSITIVE_INFINITY));
    return owner.call(Effect.OPAQUE, owner.type(), name, all.subList(1, all.size()));
  }

  private Value ofDataView(Value view, BuiltIn which) {
    if (which.owner() != BuiltIn.Owner.DATA_VIEW) {
      throw unknown(which);
    }
    String name = which.jsName();
    boolean writes = name.startsWith("set");
    JavaType number =
        switch (name.substring("get".length())) {
          case "BigInt64", "BigUint64" -> Value.BIG_INTEGER;
          case "Int8", "Uint8", "Int16", "Uint16" -> writes ? Value.DOUBLE : Value.INT;
          case "Int32" -> writes ? Value.DOUBLE : Value.INT32;
          default -> Value.DOUBLE;
        };
    List<Value> all = new ArrayList<>(List.of(argument(0, Value.DOUBLE)));
    if (writes) {
      all.add(
          number.equals(Value.DOUBLE)
              ? expressions().at(given(1), () -> operators().number(expressions().of(given(1))))
              : argument(1, number));
    }
    if (arguments.size() > all.size()) {
      all.add(operators().condition(given(all.size())));
    }
    return view.call(
        writes ? Effect.WRITES : Effect.READS, writes ? Value.VOID : number, name, all);
  }
}
