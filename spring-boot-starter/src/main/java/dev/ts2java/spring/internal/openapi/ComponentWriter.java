package dev.ts2java.spring.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ts2java.spring.internal.describe.Catalogue;
import dev.ts2java.spring.internal.describe.Component;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;

/** Writes the schemas that {@link GeneratedTypeConverter} has left empty, and those they need. */
final class ComponentWriter implements GlobalOpenApiCustomizer, Ordered {
  private final ComponentNames names;
  private final Catalogue catalogue = new Catalogue();

  ComponentWriter(ComponentNames names) {
    this.names = names;
  }

  /** The application's own customizers see the finished schemas. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public synchronized void customise(OpenAPI document) {
    if (document.getComponents() != null && document.getComponents().getSchemas() != null) {
      new Pass(document).run();
    }
  }

  private final class Pass {
    private final OpenAPI document;
    private final boolean isOpenApi31;
    private final Deque<String> waiting = new ArrayDeque<>();

    Pass(OpenAPI document) {
      this.document = document;
      this.isOpenApi31 = !document.getOpenapi().startsWith("3.0");
    }

    void run() {
      if (document.getPaths() != null) {
        for (PathItem path : document.getPaths().values()) {
          path.readOperations().forEach(this::pointToInputs);
        }
      }
      waiting.addAll(document.getComponents().getSchemas().keySet());
      // This brings back a schema that was set aside for its input, if something still uses it.
      JsonNode tree = (isOpenApi31 ? Json31.mapper() : Json.mapper()).valueToTree(document);
      tree.findValuesAsText("$ref").forEach(ref -> waiting.add(nameIn(ref)));
      Set<String> done = new HashSet<>();
      while (!waiting.isEmpty()) {
        String name = waiting.removeFirst();
        ComponentNames.Side side = names.named(name);
        if (side != null && done.add(name)) {
          SwaggerSchemas schemas =
              new SwaggerSchemas(isOpenApi31, it -> refTo(it, side.input()), this::foreign);
          document
              .getComponents()
              .addSchemas(name, schemas.of(catalogue.describe(side.component(), side.input())));
        }
      }
    }

    private void pointToInputs(Operation operation) {
      if (operation.getRequestBody() != null && operation.getRequestBody().getContent() != null) {
        for (MediaType media : operation.getRequestBody().getContent().values()) {
          pointToInputs(media.getSchema());
        }
      }
    }

    private void pointToInputs(@Nullable Object part) {
      if (!(part instanceof Schema<?> schema)) {
        return;
      }
      String name = schema.get$ref() == null ? "" : nameIn(schema.get$ref());
      ComponentNames.Side side = names.named(name);
      if (side != null && !side.input() && catalogue.hasOwnInput(side.component())) {
        schema.set$ref(refTo(side.component(), true));
        document.getComponents().getSchemas().remove(name);
      }
      pointToInputs(schema.getItems());
      pointToInputs(schema.getAdditionalProperties());
      if (schema.getProperties() != null) {
        schema.getProperties().values().forEach(this::pointToInputs);
      }
    }

    private String refTo(Component component, boolean input) {
      String name =
          names.nameOf(
              new ComponentNames.Side(component, input && catalogue.hasOwnInput(component)));
      waiting.add(name);
      return SwaggerSchemas.PREFIX + name;
    }

    /** Has Swagger describe a type argument or a mapped type that is the application's own. */
    private Schema<?> foreign(Type type) {
      ResolvedSchema resolved =
          ModelConverters.getInstance(isOpenApi31)
              .resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
      if (resolved == null || resolved.schema == null) {
        return new Schema<>();
      }
      resolved.referencedSchemas.forEach(document.getComponents().getSchemas()::putIfAbsent);
      waiting.addAll(resolved.referencedSchemas.keySet());
      return resolved.schema;
    }
  }

  private static String nameIn(String ref) {
    return ref.substring(ref.lastIndexOf('/') + 1);
  }
}
