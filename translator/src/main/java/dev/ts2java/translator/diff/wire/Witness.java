package dev.ts2java.translator.diff.wire;

import dev.ts2java.runtime.js.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole document that one version admits and the other refuses.
 *
 * @param excerpt the same for people, where a long one shows only the way to the change
 * @param certain false where code of the admitting version, which is not run, could still refuse it
 */
public record Witness(String json, String excerpt, boolean certain) {
  private static final int SHORT = 120;

  static Witness of(Sample document, List<Step> steps, boolean certain) {
    String json = Json.stringify(document.value());
    return new Witness(json, excerptOf(document.value(), steps), certain);
  }

  private static String excerptOf(@Nullable Object value, List<Step> steps) {
    String json = Json.stringify(value);
    if (json.length() <= SHORT) {
      return json;
    } else if (!steps.isEmpty()) {
      Step step = steps.get(0);
      List<Step> rest = steps.subList(1, steps.size());
      if (value instanceof Map<?, ?> object) {
        String name = Json.stringify(step.name());
        return object.containsKey(step.name())
            ? "{…," + name + ":" + excerptOf(object.get(step.name()), rest) + "}"
            : "{… without " + name + "}";
      } else if (value instanceof List<?> array
          && step.index() >= 0
          && step.index() < array.size()) {
        return (step.index() > 0 ? "[…," : "[")
            + excerptOf(array.get(step.index()), rest)
            + (step.index() < array.size() - 1 ? ",…]" : "]");
      }
    }
    return json.substring(0, json.offsetByCodePoints(0, SHORT / 2))
        + "…"
        + json.substring(json.length() - 1);
  }
}
