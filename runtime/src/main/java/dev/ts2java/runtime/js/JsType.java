package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.JsonModel;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a stored value is to JavaScript. */
enum JsType {
  UNDEFINED,
  NULL,
  BOOLEAN,
  NUMBER,
  BIGINT,
  STRING,
  SYMBOL,
  FUNCTION,
  ARRAY,
  TYPED_ARRAY,
  /** An {@link ArrayBuffer} or a {@link DataView}. */
  BINARY,
  SET,
  MAP,
  /** A URL or a {@link SearchParams}. */
  URL,
  DATE,
  REGEXP,
  /** A weak map or set. */
  WEAK,
  PROMISE,
  ERROR,
  PLAIN_OBJECT,
  INSTANCE;

  private static final ClassValue<JsType> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected JsType computeValue(Class<?> type) {
          return classify(type);
        }
      };

  /** Returns the type of a value that {@link StoredValues#unwrap} gave. */
  static JsType of(@Nullable Object bare) {
    return bare == null ? NULL : OF_CLASS.get(bare.getClass());
  }

  boolean isPrimitive() {
    return switch (this) {
      case UNDEFINED, NULL, BOOLEAN, NUMBER, BIGINT, STRING, SYMBOL -> true;
      default -> false;
    };
  }

  /** Java has no lambda for a generic method, so such a function is an anonymous class. */
  private static boolean isCallback(Class<?> type) {
    return type.isAnonymousClass()
        && Stream.of(type.getInterfaces())
            .anyMatch(it -> it.isAnnotationPresent(FunctionalInterface.class));
  }

  private static JsType classify(Class<?> type) {
    if (type == Optional.class) {
      return UNDEFINED;
    }
    if (type == Boolean.class) {
      return BOOLEAN;
    }
    if (type == String.class) {
      return STRING;
    }
    if (Number.class.isAssignableFrom(type)) {
      return type == BigInteger.class ? BIGINT : NUMBER;
    }
    if (List.class.isAssignableFrom(type) || Map.Entry.class.isAssignableFrom(type)) {
      return ARRAY;
    }
    if (type == JsWeakMap.class || type == JsWeakSet.class) {
      return WEAK;
    }
    if (Set.class.isAssignableFrom(type)) {
      return SET;
    }
    if (Map.class.isAssignableFrom(type)) {
      return JsMap.class.isAssignableFrom(type) ? MAP : PLAIN_OBJECT;
    }
    if (TypedArrayList.NAMES.containsKey(type) || TypedArray.class.isAssignableFrom(type)) {
      return TYPED_ARRAY;
    }
    if (type == ArrayBuffer.class || type == DataView.class) {
      return BINARY;
    }
    if (Address.class.isAssignableFrom(type) || type == SearchParams.class) {
      return URL;
    }
    if (type == JsRegExp.class) {
      return REGEXP;
    }
    if (type == JsSymbol.class) {
      return SYMBOL;
    }
    if (type == Instant.class || type == JsDate.class) {
      return DATE;
    }
    if (CompletableFuture.class.isAssignableFrom(type)) {
      return PROMISE;
    }
    if (Throwable.class.isAssignableFrom(type)) {
      return ERROR;
    }
    if (type.isSynthetic()
        || type == JsFunction.class
        || type == JsClass.class
        || isCallback(type)) {
      return FUNCTION;
    }
    JsonModel model = type.getAnnotation(JsonModel.class);
    if (model != null) {
      return model.shape() == JsonModel.Shape.TUPLE ? ARRAY : PLAIN_OBJECT;
    }
    return type.isRecord() || type.isAnonymousClass() || type == Object.class
        ? PLAIN_OBJECT
        : INSTANCE;
  }
}
