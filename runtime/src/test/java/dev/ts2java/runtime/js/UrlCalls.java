package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.web.JsUrl;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;

/** Makes the calls that {@code record-urls.cjs} has recorded. */
final class UrlCalls {
  private UrlCalls() {}

  static Object call(String name, Object[] given) throws ReflectiveOperationException {
    String text = given[0].toString();
    return switch (name) {
      case "url resolve" ->
          JsUrl.canParse(text, given[1]) ? new JsUrl(text, given[1]).href() : "none";
      case "url set" -> set(new JsUrl(text), (String) given[1], given[2]);
      case "url print" -> Printed.log(new JsUrl(text)).stripTrailing();
      case "url params" -> params(text, (List<?>) given[1], (String) given[2]);
      case "url query" -> Printed.log(new SearchParams(given[0])).stripTrailing();
      default -> throw new AssertionError(name);
    };
  }

  private static String set(JsUrl url, String part, Object value)
      throws ReflectiveOperationException {
    SearchParams params = url.searchParams();
    invoke(url, "set" + Character.toUpperCase(part.charAt(0)) + part.substring(1), List.of(value));
    return url + " " + params;
  }

  private static String params(String query, List<?> steps, String name)
      throws ReflectiveOperationException {
    JsUrl url = new JsUrl("https://example.com/?" + query + "#end");
    SearchParams params = url.searchParams();
    for (Object each : steps) {
      List<?> step = (List<?>) each;
      invoke(params, (String) step.get(0), step.subList(1, step.size()));
    }
    return Printed.log(
            Arrays.asList(
                url.href(),
                params.size(),
                params.get(name),
                params.getAll(name),
                params.has(name),
                params.has(name, "1"),
                params.keys(),
                params.values()))
        .stripTrailing();
  }

  private static void invoke(Object owner, String method, List<?> texts)
      throws ReflectiveOperationException {
    Class<?>[] types = new Class<?>[texts.size()];
    Arrays.fill(types, String.class);
    try {
      owner.getClass().getMethod(method, types).invoke(owner, texts.toArray());
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    }
  }
}
