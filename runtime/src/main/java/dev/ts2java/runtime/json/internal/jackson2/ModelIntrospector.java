package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.ObjectIdInfo;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.MissingModule;
import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import org.jspecify.annotations.Nullable;

/**
 * Switches off the annotations that stop a mapper without the module: see {@link MissingModule}.
 */
final class ModelIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  /** The mapper asks this before it looks at the type that an enum is to be read as. */
  @Override
  public @Nullable Object findDeserializer(Annotated annotated) {
    return annotated instanceof AnnotatedClass && EnumKeys.handles(annotated.getRawType())
        ? ModelDeserializer.of(annotated.getType())
        : null;
  }

  @Override
  public @Nullable ObjectIdInfo findObjectReferenceInfo(
      Annotated type, @Nullable ObjectIdInfo found) {
    return found != null && found.getGeneratorType() == MissingModule.class ? null : found;
  }

  /** Leaves an absent {@code Nullish} out of the user's own beans. */
  @Override
  public JsonInclude.Value findPropertyInclusion(Annotated member) {
    return member.getRawType() == Nullish.class
        ? JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_EMPTY)
        : JsonInclude.Value.empty();
  }
}
