package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.json.internal.io.TreeTokens;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any other class, such as a mapped one: its plain codec reads the value's JSON. */
final class CodecTarget implements Target {
  private final Class<?> type;
  private final RootCodec codec;

  CodecTarget(TypeUse use) {
    this.type = MethodType.methodType(use.raw()).wrap().returnType();
    this.codec = RootCodec.of(use);
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    Object bare = Values.bare(value);
    if (bare == null || Values.isUndefined(bare)) {
      throw Target.misfit(Models.name(type), bare);
    }
    Object present = Js.bare(value);
    if (type.isInstance(present)) {
      return present;
    }
    if (type.isInstance(bare)) {
      return bare;
    }
    conversion.loss += Conversion.DETOUR;
    return codec.read(new TreeTokens(json(bare, 0), conversion.tokens));
  }

  private static @Nullable Object json(@Nullable Object bare, int depth) {
    if (bare instanceof Double number && JsNumbers.isSafeInteger(number)) {
      return number.longValue();
    }
    if (bare == null
        || bare instanceof String
        || bare instanceof Number
        || bare instanceof Boolean) {
      return bare;
    }
    if (Values.isDate(bare) && !Double.isNaN(Js.number(bare))) {
      return JsDates.toIsoString(JsDates.of(Js.number(bare)));
    }
    List<?> items = Values.items(bare);
    if (items != null) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object item : items) {
        copy.add(Js.isUndefined(item) ? null : json(Values.bare(item), TooDeep.deeper(depth)));
      }
      return copy;
    }
    if (!Values.isPlain(bare)) {
      throw Target.misfit("plain data", bare);
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : Values.properties(bare).entrySet()) {
      if (!Js.isUndefined(entry.getValue())) {
        copy.put(
            String.valueOf(entry.getKey()),
            json(Values.bare(entry.getValue()), TooDeep.deeper(depth)));
      }
    }
    return copy;
  }
}
