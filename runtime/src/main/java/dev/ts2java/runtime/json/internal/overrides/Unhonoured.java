package dev.ts2java.runtime.json.internal.overrides;

import dev.ts2java.runtime.json.internal.model.Models;
import java.lang.annotation.Annotation;

/** Says that a Jackson annotation cannot do its work, where ignoring it would be wrong. */
public final class Unhonoured extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  private Unhonoured(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static Unhonoured atAll(String annotation, String place, Class<?> model) {
    return new Unhonoured(
        "%s on %s does not apply to the generated type %s: remove it, and change the TypeScript type or map the value to a class of your own"
            .formatted(annotation, place, Models.name(model)));
  }

  static Unhonoured inReading(String annotation, String place, Class<?> model) {
    return new Unhonoured(
        "%s on %s cannot hide a property when the generated type %s is read: hide it in writing only, with @JsonIgnoreProperties(value = ..., allowSetters = true), or read an Omit<...> of the type"
            .formatted(annotation, place, Models.name(model)));
  }

  static String nameOf(Annotation annotation) {
    return "@" + annotation.annotationType().getSimpleName();
  }

  /** Returns the annotation, its place and the way out. */
  public String reason() {
    return reason;
  }
}
