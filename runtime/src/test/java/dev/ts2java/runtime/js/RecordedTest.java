package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.Nullish;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Replays the edge cases and seeded random cases that the {@code record} scripts ran on Node. */
@Isolated
class RecordedTest {
  @Test
  void numbersStringsAndArraysGiveWhatNodeGave() throws Exception {
    replay("recorded.jsonl");
  }

  @Test
  void patternsDatesAndLocalesGiveWhatNodeGave() throws Exception {
    TimeZone own = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    try {
      replay("recorded-library.jsonl");
    } finally {
      TimeZone.setDefault(own);
    }
  }

  @Test
  void buffersAndTheirViewsGiveWhatNodeGave() throws Exception {
    replay("recorded-binary.jsonl");
  }

  @Test
  void urlsGiveWhatNodeGave() throws Exception {
    replay("recorded-urls.jsonl");
  }

  private static void replay(String file) throws Exception {
    List<String> lines;
    try (InputStream in = RecordedTest.class.getResourceAsStream(file)) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    ObjectMapper mapper = new ObjectMapper();
    List<String> differences = new ArrayList<>();
    for (String line : lines) {
      List<?> row = (List<?>) decode(mapper.readValue(line, Object.class));
      Object actual = call((String) row.get(0), ((List<?>) row.get(1)).toArray());
      if (!Objects.equals(actual, row.get(2))
          && !(line.startsWith("[\"near ") && isNear(actual, row.get(2)))) {
        differences.add(line + " but got " + actual);
      }
    }
    assertThat(lines).hasSizeGreaterThan(1000);
    assertThat(differences).isEmpty();
  }

  /** JavaScript leaves the last digit of some functions to the engine. */
  private static boolean isNear(Object actual, Object expected) {
    return actual instanceof Double a
        && expected instanceof Double b
        && Math.abs(a - b) <= 2 * Math.ulp(b);
  }

  private static Object call(String name, Object[] arguments) throws Exception {
    if (name.equals("log")) {
      return Printed.log(arguments).replaceFirst("\n\\z", "");
    }
    if (name.equals("toIsoString")) {
      return JsDates.toIsoString(JsDates.of((Double) arguments[0]));
    }
    if (name.startsWith("changing ")) {
      Object result = call(name.substring("changing ".length()), arguments);
      return result instanceof Map<?, ?> ? result : List.of(result, arguments[0]);
    }
    int dot = name.indexOf('.');
    if (dot < 0) {
      try {
        return name.startsWith("binary ")
            ? BinaryCalls.call(name, arguments)
            : name.startsWith("url ")
                ? UrlCalls.call(name, arguments)
                : LibraryCalls.call(name, arguments);
      } catch (JsError thrown) {
        return Map.of("thrown", thrown.toString());
      }
    }
    Object date = name.startsWith("JsDate.") ? new JsDate((Double) arguments[0]) : null;
    Object[] given = Arrays.copyOfRange(arguments, date == null ? 0 : 1, arguments.length);
    for (Method method :
        Class.forName("dev.ts2java.runtime.js." + name.substring(name.indexOf(' ') + 1, dot))
            .getMethods()) {
      boolean numbers = method.isVarArgs() && Stream.of(given).allMatch(Double.class::isInstance);
      if (method.getName().equals(name.substring(dot + 1)) && (numbers || accepts(method, given))) {
        try {
          return plain(
              numbers
                  ? method.invoke(
                      date, (Object) Stream.of(given).mapToDouble(Double.class::cast).toArray())
                  : method.invoke(date, given));
        } catch (InvocationTargetException failure) {
          return Map.of("thrown", failure.getCause().toString());
        }
      }
    }
    throw new AssertionError("No method " + name + " for " + Arrays.toString(arguments));
  }

  private static boolean accepts(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    boolean fits = types.length == arguments.length;
    for (int i = 0; fits && i < types.length; i++) {
      fits =
          types[i] == Object.class
              || (types[i] == double.class ? Double.class : types[i]).isInstance(arguments[i]);
    }
    return fits;
  }

  private static Object plain(Object result) {
    if (result instanceof Nullish<?> nullish) {
      return nullish.isAbsent() ? Optional.empty() : nullish.orNull();
    }
    if (result instanceof Optional<?> optional && optional.isPresent()) {
      return optional.get();
    }
    return result instanceof Integer number ? (Object) number.doubleValue() : result;
  }

  private static Object decode(Object json) {
    if (json instanceof Number number) {
      return number.doubleValue();
    }
    if (json instanceof List<?> list) {
      return new ArrayList<>(list.stream().map(RecordedTest::decode).toList());
    }
    if (!(json instanceof Map<?, ?> object)) {
      return json;
    }
    if (!(object.get("$") instanceof String tag)) {
      Map<Object, Object> decoded = new LinkedHashMap<>();
      object.forEach((key, value) -> decoded.put(key, decode(value)));
      return decoded;
    }
    List<?> items = (List<?>) decode(object.get("items"));
    return switch (tag) {
      case "undefined" -> Optional.empty();
      case "thrown" -> Map.of("thrown", object.get("text"));
      case "Set" -> new JsSet<Object>(items);
      case "Map" -> {
        Map<Object, Object> map = new JsMap<>();
        items.forEach(pair -> map.put(((List<?>) pair).get(0), ((List<?>) pair).get(1)));
        yield map;
      }
      default -> Double.valueOf(tag);
    };
  }
}
