package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.FallbackNode;
import dev.ts2java.runtime.schema.internal.MaybeNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.PresentNode;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.StringBoolNode;
import dev.ts2java.runtime.schema.internal.TypedNode;
import dev.ts2java.runtime.schema.internal.decorated.ClassNode;
import dev.ts2java.runtime.schema.internal.decorated.Constraint;
import dev.ts2java.runtime.schema.internal.decorated.Property;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a schema says of one value: the node that has its structure, and all that is around it. */
final class Ruling {
  private @Nullable Node core;
  private final List<Step> checks = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private @Nullable Boolean takesNull;
  private @Nullable Boolean takesAbsence;
  private @Nullable Preset preset;
  private boolean reshapes;

  private Ruling() {}

  /**
   * Reads a node, or with null, says nothing.
   *
   * @param input whether the value is the one before parsing
   * @param shallow whether to stop at another schema, which its own class describes
   */
  static Ruling of(@Nullable Node node, boolean input, boolean shallow) {
    Ruling ruling = new Ruling();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Node next = node; next != null && seen.add(next); next = innerOf(next, input)) {
      if ((shallow && next instanceof TypedNode) || !ruling.take(next, input)) {
        ruling.core = null;
        break;
      }
      ruling.core = next;
    }
    return ruling;
  }

  /** What comes out of a pipe is what its last schema gives. */
  private static @Nullable Node innerOf(Node node, boolean input) {
    Node piped = input || !(node instanceof Chain chain) ? null : pipedTo(chain.steps());
    return piped == null ? node.inner() : piped;
  }

  private static @Nullable Node pipedTo(List<Step> steps) {
    Node last = null;
    for (Step step : steps) {
      if (step.role().replaces()) {
        last = step.argument() instanceof Node next ? next : null;
      }
    }
    return last;
  }

  /** Returns whether what is inside the node still bears on the value. */
  private boolean take(Node node, boolean input) {
    if (node instanceof Chain chain) {
      return takeSteps(chain.steps(), input);
    } else if (node instanceof Decorated decorated) {
      takeDecorators(decorated.property(), input);
    } else if (node instanceof MaybeNode maybe) {
      boolean nullable =
          maybe.form() == MaybeNode.Form.NULLABLE || maybe.form() == MaybeNode.Form.NULLISH;
      settle(nullable ? true : null, maybe.form().takesAbsence() ? true : null);
      presetTo(input && maybe.form().takesAbsence() ? maybe.standIn() : null);
    } else if (node instanceof DefaultNode standard) {
      boolean applies = standard.use() != DefaultNode.Use.NOTED;
      settle(null, applies ? true : null);
      presetTo(input || !applies ? standard.preset() : null);
    } else if (node instanceof FallbackNode) {
      settle(null, true);
    } else if (node instanceof PresentNode present) {
      boolean keepsAbsence = present.form() == PresentNode.Form.NON_NULLABLE;
      boolean refusesNull = keepsAbsence || present.form() == PresentNode.Form.NON_NULLISH;
      settle(refusesNull ? false : null, keepsAbsence ? null : false);
    } else if (node instanceof StringBoolNode) {
      reshapes = true;
    }
    return true;
  }

  /** The input has the checks before the first transform, and the output those after the last. */
  private boolean takeSteps(List<Step> steps, boolean input) {
    List<Step> own = new ArrayList<>();
    boolean replaced = false;
    for (Step step : steps) {
      if (step.role().replaces()) {
        replaced = true;
        if (input) {
          checks.clear();
          break;
        }
        own.clear();
      } else {
        own.add(step);
      }
    }
    checks.addAll(own);
    reshapes |= replaced;
    return input || !replaced || pipedTo(steps) != null;
  }

  private void takeDecorators(Property property, boolean input) {
    for (Property.Decorator decorator : property.decorators()) {
      if (decorator instanceof Property.Check check && check.constraint().condition() == null) {
        constraints.add(check.constraint());
      } else if (decorator instanceof Property.Initial initial && input) {
        settle(null, true);
        presetTo(initial.value());
      }
    }
  }

  /** The outermost node that has a say decides. */
  private void settle(@Nullable Boolean nullable, @Nullable Boolean optional) {
    takesNull = takesNull == null ? nullable : takesNull;
    takesAbsence = takesAbsence == null ? optional : takesAbsence;
  }

  private void presetTo(@Nullable Preset other) {
    preset = preset == null ? other : preset;
  }

  /** Returns the node under all wrappers; null where the rules say nothing of the structure. */
  @Nullable Node core() {
    return core instanceof Decorated ? null : core;
  }

  /** Returns whether the value may come out as another type than it went in. */
  boolean reshapes() {
    return reshapes;
  }

  boolean takesNull(boolean otherwise) {
    return takesNull == null ? otherwise : takesNull;
  }

  boolean takesAbsence(boolean otherwise) {
    return takesAbsence == null ? otherwise : takesAbsence;
  }

  /** Returns the rules for a property of the object that these are for. */
  @Nullable Node field(String name) {
    if (core instanceof ClassNode type) {
      return new Decorated(type.properties().getOrDefault(name, Property.PLAIN));
    }
    List<Node> fields =
        core == null || !core.options().isEmpty() ? List.of() : core.fieldsNamed(name);
    return fields.isEmpty() ? null : fields.get(0);
  }

  /** Returns the name that a property is sent under; null for one that is never read. */
  @Nullable String sentName(String name) {
    if (core instanceof ClassNode type) {
      String sent = type.exposesAll() ? name : null;
      for (Property.Decorator it :
          type.properties().getOrDefault(name, Property.PLAIN).decorators()) {
        if (it instanceof Property.Excluded) {
          return null;
        } else if (it instanceof Property.Exposed exposed) {
          sent = Objects.requireNonNullElse(exposed.key(), name);
        }
      }
      return sent;
    }
    return name;
  }

  boolean refusesOtherProperties() {
    return (core instanceof ObjectNode object && object.rest().isRefused())
        || (core instanceof ClassNode type && type.closed());
  }

  Keywords limit(Keywords schema) {
    Limits limits = new Limits(schema);
    checks.forEach(limits::add);
    constraints.forEach(limits::add);
    return schema;
  }

  /** Adds the default, unless it is computed each time. */
  Keywords withDefault(Keywords schema) {
    Object json = preset != null && preset.isConstant() ? jsonOf(preset.get()) : null;
    return json == null ? schema : schema.with("default", json);
  }

  private static @Nullable Object jsonOf(@Nullable Object stored) {
    Object value = Values.bare(stored);
    if (value == null || Values.isUndefined(value)) {
      return null;
    }
    List<?> items = Values.items(value);
    if (items != null) {
      return items.stream().map(Ruling::jsonOf).toList();
    }
    if (Values.isPlain(value)) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      Values.properties(value).forEach((name, it) -> object.put(String.valueOf(name), jsonOf(it)));
      return object;
    }
    return Values.isObject(value) ? null : Keywords.plain(value);
  }

  /** Lets the decorators of a property stand where the node of a schema's field would. */
  private record Decorated(Property property) implements Node {
    @Override
    public @Nullable Object parse(@Nullable Object value, Run run) {
      throw new UnsupportedOperationException("Only its class parses a decorated property");
    }
  }
}
