package dev.ts2java.spring.internal.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.spring.internal.describe.Catalogue;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers each generated type with a reference to an empty schema. {@link ComponentWriter} fills it
 * at the end, since Swagger's own steps would rework what they do not expect of a bean.
 */
final class GeneratedTypeConverter implements ModelConverter {
  private final ComponentNames names;
  private final BooleanSupplier isOpenApi31;

  GeneratedTypeConverter(ComponentNames names, BooleanSupplier isOpenApi31) {
    this.isOpenApi31 = isOpenApi31;
    this.names = names;
  }

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType asked, ModelConverterContext context, Iterator<ModelConverter> chain) {
    if (asked.getType() != null) {
      JavaType type = TypeFactory.defaultInstance().constructType(asked.getType());
      Class<?> raw = type.getRawClass();
      if (Models.isModel(raw)) {
        TypeUse use =
            RootCodec.describe(
                type, JavaType::getRawClass, it -> it.getBindings().getTypeParameters());
        String name = names.nameOf(new ComponentNames.Side(Catalogue.componentOf(use), false));
        context.defineModel(name, new ObjectSchema().name(name));
        return new Schema<>().$ref(SwaggerSchemas.PREFIX + name);
      }
      if (raw == Nullish.class) {
        Schema<?> content =
            context.resolve(new AnnotatedType(type.containedTypeOrUnknown(0)).resolveAsRef(true));
        return content == null ? null : SwaggerSchemas.orNull(content, isOpenApi31.getAsBoolean());
      }
      if (!raw.getName().startsWith("java.") && !raw.isEnum() && !type.hasGenericTypes()) {
        names.reserve(raw);
      }
    }
    return chain.hasNext() ? chain.next().resolve(asked, context, chain) : null;
  }
}
