package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.Json;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes the calls of {@link Library} and {@link Rules} that {@code libraries.cjs} describes. */
final class RecordedRules {
  private final Library library;

  RecordedRules(Library library) {
    this.library = library;
  }

  Rules of(List<?> calls) {
    Rules rules = null;
    for (Object call : calls) {
      List<Object> parts = new ArrayList<>((List<?>) call);
      String name = (String) parts.remove(0);
      parts.replaceAll(this::resolve);
      rules = call(rules, name, parts);
    }
    return rules;
  }

  private Object resolve(Object argument) {
    if (!(argument instanceof Map<?, ?> map)) {
      return argument;
    }
    if (map.get("$") instanceof List<?> calls) {
      return of(calls);
    }
    if (map.get("regex") instanceof String source) {
      return JsRegExp.of(source);
    }
    Map<Object, Object> resolved = new LinkedHashMap<>();
    map.forEach((key, value) -> resolved.put(key, resolve(value)));
    return map.containsKey("code") ? map.get("code") : resolved;
  }

  private Rules call(Rules rules, String name, List<Object> arguments) {
    Object first = arguments.isEmpty() ? null : arguments.get(0);
    return switch (name) {
      case "lazy" -> library.lazy(() -> (Rules) first);
      case "preprocess" ->
          library.preprocess(Object.class, function(first), (Rules) arguments.get(1));
      case "refine" -> rules.refine(Object.class, value -> size(value) % 3 != 0);
      case "transform" -> rules.transform(Object.class, function(first));
      case "superRefine" ->
          rules.superRefine(Object.class, (value, issues) -> complain(first, value, issues));
      case "transformChecking" ->
          rules.transformChecking(Object.class, (value, issues) -> complain(first, value, issues));
      case "message" -> rules.message((String) first);
      default -> reflect(rules == null ? library : rules, name, arguments);
    };
  }

  private static int size(Object value) {
    return Json.stringify(value).length();
  }

  private static Function<Object, Object> function(Object name) {
    return switch ((String) name) {
      case "typeOf" -> Js::typeOf;
      case "listed" -> Collections::singletonList;
      default -> value -> "".equals(value) ? Library.UNDEFINED : value;
    };
  }

  private static Object complain(Object name, Object value, Issues issues) {
    if (size(value) % 2 == 0 && name.equals("complain")) {
      issues.add("even", "x", 1);
    } else if (size(value) % 2 == 0) {
      issues.add(Map.of("message", "fatal", "fatal", true));
    }
    return value;
  }

  private static Rules reflect(Object owner, String name, List<Object> arguments) {
    Method method =
        Arrays.stream(owner.getClass().getMethods())
            .filter(it -> it.getName().equals(name))
            .filter(it -> it.isVarArgs() || it.getParameterCount() == arguments.size())
            .findFirst()
            .orElseThrow();
    Class<?>[] types = method.getParameterTypes();
    Object[] values = new Object[types.length];
    for (int index = 0; index < types.length; index++) {
      if (types[index].isArray()) {
        values[index] =
            arguments
                .subList(index, arguments.size())
                .toArray((Object[]) Array.newInstance(types[index].getComponentType(), 0));
      } else if (types[index] == int.class) {
        values[index] = ((Double) arguments.get(index)).intValue();
      } else {
        values[index] = arguments.get(index);
      }
    }
    try {
      return (Rules) method.invoke(owner, values);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(name + arguments, failure);
    }
  }
}
