package dev.ts2java.runtime.js;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Makes the recorded calls that are more than one static method. */
final class LibraryCalls {
  private LibraryCalls() {}

  static Object call(String name, Object[] given) {
    return switch (name) {
      case "number format" -> new LocaleNumbers(given[1], given[2]).format((Double) given[0]);
      case "date format" -> new LocaleDates(given[1], given[2]).toLocaleString(given[0]);
      case "collation" ->
          new LocaleOrder("en", given[2]).compare((String) given[0], (String) given[1]);
      case "typed array" -> shown(TypedArrays.sort(typed((String) given[0], (List<?>) given[1])));
      case "bigint" -> wrapped(JsBigInts.of(given[0]), (Double) given[1]);
      default -> onPattern(name, JsRegExp.of((String) given[0], (String) given[1]), given);
    };
  }

  private static Object onPattern(String name, JsRegExp pattern, Object[] given) {
    String text = given.length > 2 ? (String) given[2] : "";
    return switch (name) {
      case "pattern exec" -> {
        pattern.setLastIndex((Double) given[3]);
        yield shown(Arrays.asList(pattern.exec(text), pattern.lastIndex()));
      }
      case "pattern replace" -> JsPatterns.replace(text, pattern, (String) given[3]);
      case "pattern split" -> shown(JsPatterns.split(text, pattern));
      case "pattern match" ->
          shown(Arrays.asList(JsPatterns.search(text, pattern), JsPatterns.match(text, pattern)));
      case "pattern source" -> pattern.toString();
      default -> throw new AssertionError(name);
    };
  }

  private static Object typed(String name, List<?> numbers) {
    Class<?> type =
        TypedArrayList.NAMES.entrySet().stream()
            .filter(it -> it.getValue().equals(name))
            .map(Map.Entry::getKey)
            .findAny()
            .orElseThrow();
    return TypedArrays.from(type, numbers.stream().map(Double.class::cast).toList());
  }

  private static String wrapped(BigInteger value, double bits) {
    return JsBigInts.asIntN(bits, value) + " " + JsBigInts.asUintN(bits, value);
  }

  private static String shown(Object value) {
    return Inspector.inspect(value);
  }
}
