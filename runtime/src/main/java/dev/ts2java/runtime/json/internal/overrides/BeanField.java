package dev.ts2java.runtime.json.internal.overrides;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.ts2java.runtime.json.internal.model.Models;
import java.lang.annotation.Annotation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A property of the user's own bean that holds a generated type, or a collection of them.
 *
 * @param annotations gives its annotation of a class
 * @param isDirect whether the generated type is the property's own, and not that of its elements
 */
public record BeanField(
    String name,
    Function<Class<? extends Annotation>, @Nullable Annotation> annotations,
    Class<?> model,
    boolean isDirect) {

  /** Returns what is left out in writing, and throws for what cannot be done. */
  public Hidden unwritten() {
    refuse(annotations.apply(JsonFilter.class));
    checkForm();
    return Hidden.by(annotations.apply(JsonIgnoreProperties.class), false)
        .and(Hidden.by(annotations.apply(JsonIncludeProperties.class), false));
  }

  /** Throws for what cannot be done in reading. */
  public void checkReading() {
    checkForm();
    if (isDirect
        && annotations.apply(JsonMerge.class) instanceof JsonMerge merge
        && merge.value() != OptBoolean.FALSE) {
      refuse(merge);
    }
    refuseHiding(annotations.apply(JsonIgnoreProperties.class));
    refuseHiding(annotations.apply(JsonIncludeProperties.class));
  }

  private void checkForm() {
    refuse(annotations.apply(JsonIdentityInfo.class));
    // A string is what an enum is written as anyway.
    if (isDirect
        && annotations.apply(JsonFormat.class) instanceof JsonFormat format
        && format.shape() != JsonFormat.Shape.ANY
        && format.shape()
            != (Models.isEnum(model) ? JsonFormat.Shape.STRING : JsonFormat.Shape.OBJECT)) {
      refuse(format);
    }
  }

  private void refuseHiding(@Nullable Annotation annotation) {
    if (annotation != null && !Hidden.by(annotation, true).isEmpty()) {
      throw Unhonoured.inReading(Unhonoured.nameOf(annotation), place(), model);
    }
  }

  private void refuse(@Nullable Annotation annotation) {
    if (annotation != null) {
      throw Unhonoured.atAll(Unhonoured.nameOf(annotation), place(), model);
    }
  }

  private String place() {
    return "the property \"" + name + "\"";
  }
}
