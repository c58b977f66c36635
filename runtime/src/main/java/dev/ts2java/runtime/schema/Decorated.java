package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.convert.Targets;
import dev.ts2java.runtime.schema.internal.decorated.ClassNode;
import dev.ts2java.runtime.schema.internal.decorated.Property;
import dev.ts2java.runtime.schema.internal.dialect.ClassValidator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A class with the decorators of class-validator and class-transformer. It is immutable. */
public final class Decorated {
  private final String name;
  private final Map<String, Property> properties;
  private final boolean exposesAll;

  private Decorated(String name, Map<String, Property> properties, boolean exposesAll) {
    this.name = name;
    this.properties = properties;
    this.exposesAll = exposesAll;
  }

  /** Starts a class, whose name is what {@code $target} stands for in a message. */
  public static Decorated named(String name) {
    return new Decorated(name, Map.of(), true);
  }

  /** {@code Exclude} on the class: only the exposed properties are read. */
  public Decorated exclude() {
    return new Decorated(name, properties, false);
  }

  /** Adds a property, or replaces the one of that name. Issues come in this order. */
  public Decorated field(String property, Decorators decorators) {
    Map<String, Property> more = new LinkedHashMap<>(properties);
    more.put(property, decorators.property());
    return new Decorated(name, more, exposesAll);
  }

  /** Returns the schema that does what {@code plainToInstance} and then {@code validateSync} do. */
  public <T extends @NonNull Object> Schema<T> as(Class<T> type) {
    return new Schema<T>(
        ClassValidator.DIALECT, chain(type, Targets.ofResult(type)), Targets.ofResult(type));
  }

  /** The same for a generic class. */
  public <T extends @Nullable Object> Schema<T> as(TypeOf<T> type) {
    return new Schema<T>(ClassValidator.DIALECT, chain(Void.class, type.target()), type.target());
  }

  private Chain chain(Class<?> type, Target target) {
    return Chain.of(new ClassNode(name, properties, exposesAll, type, target, isClosed(type)));
  }

  private static boolean isClosed(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return model != null
        && (model.closed() || (type.isInterface() && isClosed(model.implementation())));
  }
}
