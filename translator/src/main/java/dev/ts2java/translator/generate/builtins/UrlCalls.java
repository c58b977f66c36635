package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.web.JsUrl;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes {@code URL} and {@code URLSearchParams}. */
final class UrlCalls extends BuiltInCall {
  static final Set<BuiltIn> CALLS =
      EnumSet.of(
          BuiltIn.NEW_MUTABLE_URL,
          BuiltIn.NEW_SEARCH_PARAMS,
          BuiltIn.MUTABLE_URL_CAN_PARSE,
          BuiltIn.INSTANCEOF_MUTABLE_URL,
          BuiltIn.INSTANCEOF_SEARCH_PARAMS);

  private static final JavaType URL = JavaType.of(Library.MUTABLE_URL);
  private static final JavaType PARAMS = JavaType.of(Library.SEARCH_PARAMS);

  UrlCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  Value call(BuiltIn which) {
    return switch (which) {
      case NEW_MUTABLE_URL -> Java.create(URL, address());
      case MUTABLE_URL_CAN_PARSE ->
          Java.callStatic(Value.BOOLEAN, JsUrl.class, which.jsName(), address());
      case INSTANCEOF_MUTABLE_URL -> comparisons().isInstance(expressions().of(given(0)), URL);
      case INSTANCEOF_SEARCH_PARAMS -> comparisons().isInstance(expressions().of(given(0)), PARAMS);
      default ->
          Java.create(PARAMS, arguments.stream().map(it -> expressions().stored(it)).toList());
    };
  }

  private Value[] address() {
    return arguments.size() > 1
        ? new Value[] {asText(0), expressions().stored(given(1))}
        : new Value[] {asText(0)};
  }

  static Value property(Value owner, BuiltIn which) {
    JavaType type =
        switch (which) {
          case MUTABLE_URL_SEARCH_PARAMS -> PARAMS;
          case SEARCH_PARAMS_SIZE -> Value.INT;
          default -> Value.STRING;
        };
    return owner.call(Effect.READS, type, which.jsName());
  }

  Value method(Value owner, BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case MUTABLE_URL_TO_JSON -> owner.call(Effect.READS, Value.STRING, name);
      case SEARCH_PARAMS_GET ->
          owner.call(Effect.READS, Value.STRING.in(NullState.NULLABLE), name, texts());
      case SEARCH_PARAMS_GET_ALL ->
          owner.call(Effect.OPAQUE, listOf(Value.STRING), name, texts()).fresh();
      case SEARCH_PARAMS_HAS -> owner.call(Effect.READS, Value.BOOLEAN, name, sought());
      case SEARCH_PARAMS_DELETE -> owner.call(Effect.WRITES, Value.VOID, name, sought());
      case SEARCH_PARAMS_APPEND, SEARCH_PARAMS_SET, SEARCH_PARAMS_SORT ->
          owner.call(Effect.WRITES, Value.VOID, name, texts());
      case SEARCH_PARAMS_KEYS, SEARCH_PARAMS_VALUES ->
          owner.call(Effect.READS, listOf(Value.STRING), name);
      case SEARCH_PARAMS_ENTRIES -> iterables().itemsOf(owner);
      case SEARCH_PARAMS_FOR_EACH ->
          owner.call(
              Effect.WRITES,
              Value.VOID,
              "forEachValue",
              function(0, List.of(Value.STRING, Value.STRING), null, false));
      default -> throw unknown(which);
    };
  }

  /** A name, and perhaps a value. One that is undefined would mean any value. */
  private List<Value> sought() {
    if (arguments.size() > 1 && given(1).valueType().optional()) {
      throw form();
    }
    return texts();
  }

  private List<Value> texts() {
    return IntStream.range(0, arguments.size()).mapToObj(this::asText).toList();
  }
}
