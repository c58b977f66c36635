package dev.ts2java.runtime.json.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.MissingModule;
import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotationIntrospectorPair;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.introspect.ObjectIdInfo;

/**
 * Switches off the annotations that stop a mapper without the module: see {@link MissingModule}.
 */
final class ModelIntrospector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  /** The mapper asks this before it looks at the type that an enum is to be read as. */
  @Override
  public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
    return annotated instanceof AnnotatedClass && EnumKeys.handles(annotated.getRawType())
        ? ModelDeserializer.of(annotated.getType())
        : null;
  }

  @Override
  public @Nullable ObjectIdInfo findObjectReferenceInfo(
      MapperConfig<?> config, Annotated type, @Nullable ObjectIdInfo found) {
    return found != null && found.getGeneratorType() == MissingModule.class ? null : found;
  }

  /**
   * Hides the id generator from the check of {@code @JsonUnwrapped}, which asks for no reference.
   */
  static final class WithoutIds extends AnnotationIntrospectorPair {
    private static final long serialVersionUID = 1;

    WithoutIds(AnnotationIntrospector others) {
      super(others, NopAnnotationIntrospector.instance);
    }

    @Override
    public @Nullable ObjectIdInfo findObjectIdInfo(MapperConfig<?> config, Annotated type) {
      ObjectIdInfo found = super.findObjectIdInfo(config, type);
      return found != null && found.getGeneratorType() == MissingModule.class ? null : found;
    }
  }

  /** Leaves an absent {@code Nullish} out of the user's own beans. */
  @Override
  public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated member) {
    return member.getRawType() == Nullish.class
        ? JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_EMPTY)
        : JsonInclude.Value.empty();
  }
}
