package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A decorated class. The whole value is transformed, then validated, then brought to its Java
 * types, since a constraint may look at any property of its object.
 *
 * @param exposesAll whether properties are read that no {@code Expose} names
 */
public record ClassNode(
    String name,
    Map<String, Property> properties,
    boolean exposesAll,
    Class<?> type,
    Target target,
    boolean closed)
    implements Node {
  public static final String UNKNOWN_VALUE = "an unknown value was passed to the validate function";

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (value == null || !Values.isPlain(value)) {
      return run.wrongType(this, value);
    }
    int mark = run.mark();
    Instance instance = new Transformation(run.checksOutput()).instance(this, value, null, 0);
    new Validation(run).object(instance);
    return run.mark() > mark || run.checksOutput() ? instance : new Typing(run).typed(instance);
  }

  /** Returns what {@code new} gives. */
  public Instance fresh() {
    Instance instance = new Instance(this);
    properties.forEach(
        (key, property) -> {
          Property.Initial initial = property.first(Property.Initial.class);
          if (initial != null) {
            instance.put(key, initial.value().get());
          }
        });
    return instance;
  }

  @Override
  public List<Node> fieldsNamed(String key) {
    Property.Initial initial =
        properties.getOrDefault(key, Property.PLAIN).first(Property.Initial.class);
    return initial == null
        ? List.of()
        : List.of(
            new DefaultNode(
                new ScalarNode(ScalarNode.Type.UNKNOWN, false),
                initial.value(),
                DefaultNode.Use.TAKEN));
  }

  @Override
  public String kind() {
    return "object";
  }
}
