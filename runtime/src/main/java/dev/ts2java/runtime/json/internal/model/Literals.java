package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds JSON scalars as a String, a Double or a Boolean, so that equal ones compare equal. */
public final class Literals {
  private static final ClassValue<Map<Object, Object>> ENUM_VALUES =
      new ClassValue<>() {
        @Override
        protected Map<Object, Object> computeValue(Class<?> type) {
          Method accessor = Reflection.method(type, "value");
          Map<Object, Object> values = new LinkedHashMap<>();
          if (Reflection.call(Reflection.method(type, "values"), type)
              instanceof Object[] constants) {
            for (Object constant : constants) {
              Object value = Reflection.call(accessor, constant);
              if (value == null) {
                throw new Mismatch(type.getName() + "." + constant + " has no value");
              }
              values.put(constant, of(value));
            }
          }
          return values;
        }
      };

  private Literals() {}

  /** Returns the literal for a scalar, or for a constant of a generated enum. */
  public static Object of(Object value) {
    if (value instanceof Number number) {
      // Adding zero turns -0 into 0.
      return number.doubleValue() + 0.0;
    }
    if (value instanceof Enum<?> constant && Models.isModel(constant.getDeclaringClass())) {
      return ENUM_VALUES.get(constant.getDeclaringClass()).getOrDefault(constant, constant);
    }
    if (value instanceof Record && Models.isEnum(value.getClass())) {
      Object inside = Reflection.call(Reflection.method(value.getClass(), "value"), value);
      return inside == null ? value : of(inside);
    }
    return value;
  }

  /** Returns the values of a generated enum, in the order of its constants. */
  public static List<Object> ofEnum(Class<?> type) {
    return List.copyOf(ENUM_VALUES.get(type).values());
  }

  public static List<Object> constantsOf(Class<?> type) {
    return new ArrayList<Object>(ENUM_VALUES.get(type).keySet());
  }

  static List<Object> listedBy(JsonLiteral annotation) {
    List<Object> literals = new ArrayList<>(Arrays.asList(annotation.value()));
    for (double number : annotation.numbers()) {
      literals.add(of(number));
    }
    for (boolean truth : annotation.booleans()) {
      literals.add(truth);
    }
    return List.copyOf(literals);
  }
}
