package dev.ts2java.translator.diff.shape;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.runtime.json.JsonPattern;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Flag;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gives each Java type the shape that the runtime's codec for it reads. */
public final class PlannedShapes {
  /** A generic type may give itself ever larger arguments. It is followed to this depth. */
  private static final int ARGUMENT_DEPTH = 6;

  private static final Shape ANY_OBJECT = dictionary(Shape.STRING, () -> Shape.ANYTHING, false);

  private final Plan plan;
  private final SchemaShapes schemas;
  private final Map<JavaType, Shape> known = new HashMap<>();
  private final Set<JavaType> underWay = new HashSet<>();

  public PlannedShapes(Plan plan, Model model) {
    this.plan = plan;
    this.schemas = new SchemaShapes(plan, model);
  }

  /** A class as a whole document. A type parameter stands for its default, or else for itself. */
  public Shape ofDocument(JavaClass type) {
    List<JavaType> arguments =
        type.defaults().isEmpty()
            ? IntStream.range(0, type.variables().size())
                .mapToObj(i -> JavaType.of(new JavaType.Variable(String.valueOf(i))))
                .toList()
            : type.defaults();
    Shape shape = of(new JavaType(new JavaType.Own(type.id()), arguments, List.of()));
    return (type.nullable() ? shape.or(Shape.NULL) : shape).optional(false);
  }

  static Shape dictionary(Shape key, Supplier<Shape> value, boolean closed) {
    return Shape.of(
        new Structure.Properties(
            () ->
                new Structure.Properties.Members(
                    Map.of(), List.of(new Structure.Index(key, value.get())), closed)));
  }

  private Shape of(JavaType type) {
    Shape shape = known.get(type);
    if (shape != null) {
      return shape;
    } else if (!underWay.add(type)) {
      return Shape.NOTHING;
    }
    shape = withNullState(type);
    underWay.remove(type);
    known.put(type, shape);
    return shape;
  }

  private Shape withNullState(JavaType type) {
    JavaType.NullState state = type.state();
    if (state == JavaType.NullState.PLAIN) {
      return marked(type);
    }
    Shape content = of(type.content());
    boolean admitsNull =
        state.admitsNull() && (!type.has(Flag.NULL_IF_ARGUMENT) || mayBeNull(type.content()));
    return (admitsNull ? content.or(Shape.NULL) : content)
        .optional(content.optional() || state.admitsUndefined());
  }

  private static boolean mayBeNull(JavaType argument) {
    return argument.state().admitsNull();
  }

  private Shape marked(JavaType type) {
    if (type.has(Flag.OPAQUE)) {
      return Shape.NOTHING;
    }
    for (JavaType.Mark mark : type.marks()) {
      if (mark instanceof JavaType.Literals it) {
        return Shape.literals(it.values());
      } else if (mark instanceof JavaType.Matching it) {
        return Shape.STRING.checked(new Check.Template(it.pattern()));
      }
    }
    JavaType.Base base = type.base();
    if (base instanceof JavaType.Own it) {
      return depthOf(type) > ARGUMENT_DEPTH
          ? Shape.of(new Structure.Unknown(plan.get(it.id()).name().simpleName()))
          : own(plan.get(it.id()), type.arguments());
    } else if (base instanceof JavaType.Variable it) {
      return it.name().matches("\\d+")
          ? Shape.of(new Structure.Variable(Integer.parseInt(it.name())))
          : Shape.ANYTHING;
    } else if (base instanceof JavaType.Foreign it) {
      return foreign(it);
    }
    return base instanceof Library it ? library(it, type) : Shape.NOTHING;
  }

  private static int depthOf(JavaType type) {
    return 1 + type.arguments().stream().mapToInt(PlannedShapes::depthOf).max().orElse(0);
  }

  /** What the user's mapper makes of a class of their own is taken to be what TypeScript says. */
  private static Shape foreign(JavaType.Foreign type) {
    Shape written =
        switch (type.written()) {
          case STRING -> Shape.STRING;
          case NUMBER -> Shape.NUMBER;
          case BOOLEAN -> Shape.BOOLEAN;
          default -> Shape.of(new Structure.Unknown(type.name().canonical()));
        };
    Class<?> inJdk = type.name().inJdk();
    boolean quoted =
        inJdk != null
            && Number.class.isAssignableFrom(inJdk)
            && type.written() == DataType.Scalar.STRING;
    return inJdk == null
        ? written
        : written.checked(
            quoted ? new Check.Template(JsonPattern.NUMBER) : new Check.ReadAs(inJdk));
  }

  private Shape library(Library base, JavaType type) {
    return switch (base) {
      case BOOLEAN, BOXED_BOOLEAN -> Shape.BOOLEAN;
      case DOUBLE, BOXED_DOUBLE -> Shape.NUMBER;
      case INT, BOXED_INT -> Shape.NUMBER.checked(new Check.ReadAs(Integer.class));
      case LONG, BOXED_LONG -> Shape.NUMBER.checked(new Check.ReadAs(Long.class));
      case BIG_INTEGER -> Shape.NUMBER.checked(new Check.ReadAs(BigInteger.class));
      case INSTANT, MUTABLE_DATE -> Shape.STRING.checked(new Check.ReadAs(Instant.class));
      case BYTES, SHARED_UINT8_ARRAY -> Shape.STRING.checked(new Check.ReadAs(byte[].class));
      case STRING ->
          type.has(Flag.NUMERIC_KEY)
              ? Shape.STRING.checked(new Check.Template(JsonPattern.NUMBER))
              : Shape.STRING;
      case OBJECT ->
          type.has(Flag.NON_PRIMITIVE)
              ? ANY_OBJECT.or(Shape.of(Structure.Items.of(() -> Shape.ANYTHING, 0)))
              : Shape.of(Structure.Scalar.ANY);
      case LIST, SET ->
          Shape.of(Structure.Items.of(() -> of(type.arguments().get(0)), leastOf(type)));
      case MAP -> map(type.arguments().get(0), type.arguments().get(1));
      default -> Shape.NOTHING;
    };
  }

  private static int leastOf(JavaType list) {
    return list.marks().stream()
        .mapToInt(mark -> mark instanceof JavaType.MinItems it ? it.count() : 0)
        .max()
        .orElse(0);
  }

  private Shape map(JavaType key, JavaType value) {
    boolean named =
        key.state() == JavaType.NullState.PLAIN
            && (key.base() == Library.STRING
                || key.base() instanceof JavaType.Variable
                || (key.base() instanceof JavaType.Own it
                    && plan.get(it.id()).form() instanceof Form.Enumeration keys
                    && keys.valueType().base() == Library.STRING));
    if (named) {
      return dictionary(of(key), () -> of(value), false);
    }
    Shape pair =
        Shape.of(
            new Structure.Items(
                () ->
                    new Structure.Items.Content(List.of(of(key), of(value)), null, List.of(), 2)));
    return Shape.of(Structure.Items.of(() -> pair, 0));
  }

  private Shape own(JavaClass type, List<JavaType> arguments) {
    SchemaPlan.Field schema = plan.schemas().of(type.id());
    if (schema != null) {
      return schemas.of(schema.code());
    }
    Map<String, JavaType> bindings = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(type.variables().get(i), arguments.get(i));
    }
    return ofForm(type, bindings).of(new Alternative.Origin(type.id(), !arguments.isEmpty()));
  }

  private Shape ofForm(JavaClass type, Map<String, JavaType> bindings) {
    Form form = type.form();
    if (form instanceof Form.Data it && it.kind() != Form.Kind.SERVICE) {
      return Shape.of(new Structure.Properties(() -> properties(it, bindings)));
    } else if (form instanceof Form.Tuple it) {
      return Shape.of(new Structure.Items(() -> items(it, bindings)));
    } else if (form instanceof Form.Wrapper it) {
      return of(bound(it.valueType(), bindings));
    } else if (form instanceof Form.Enumeration it) {
      Shape values = Shape.literals(it.members().stream().map(Form.Member::value).toList());
      return it.open() ? values.tolerating(of(it.valueType())) : values;
    } else if (form instanceof Form.Union it) {
      Shape all =
          Shape.union(it.members().stream().map(id -> of(member(id, type, bindings))).toList());
      return new Shape(all.alternatives(), all.optional(), true);
    }
    return Shape.NOTHING;
  }

  /** A member gets its type arguments from the place where it names the union. */
  private JavaType member(int id, JavaClass union, Map<String, JavaType> bindings) {
    JavaClass member = plan.get(id);
    Map<String, JavaType> own = new HashMap<>();
    for (JavaType implemented : member.interfaces()) {
      if (implemented.base().equals(new JavaType.Own(union.id()))) {
        for (int i = 0; i < implemented.arguments().size(); i++) {
          JavaType given = bindings.get(union.variables().get(i));
          if (given != null
              && implemented.arguments().get(i).base() instanceof JavaType.Variable it) {
            own.put(it.name(), given);
          }
        }
      }
    }
    return member.type().substitute(own);
  }

  /** As {@link JavaType#substitute}, but {@code T?} keeps the null of its argument in sight. */
  private static JavaType bound(JavaType type, Map<String, JavaType> bindings) {
    if (type.has(Flag.NULL_IF_ARGUMENT) && type.content().base() instanceof JavaType.Variable it) {
      JavaType argument = bindings.getOrDefault(it.name(), type.content());
      return new JavaType(type.base(), List.of(argument), type.marks());
    } else if (type.arguments().isEmpty()) {
      return type.substitute(bindings);
    }
    return new JavaType(
        type.base(),
        type.arguments().stream().map(it -> bound(it, bindings)).toList(),
        type.marks());
  }

  private Structure.Properties.Members properties(Form.Data data, Map<String, JavaType> bindings) {
    Map<String, Structure.Property> named = new LinkedHashMap<>();
    List<Structure.Index> indexes = new ArrayList<>();
    for (Form.Accessor accessor : data.declared()) {
      JavaType type = bound(accessor.type(), bindings);
      if (accessor.role() == Form.Role.OTHERS) {
        indexes.add(new Structure.Index(of(type.arguments().get(0)), of(type.arguments().get(1))));
      } else {
        Shape shape = of(type);
        boolean lenient = plan.options().lenient() && shape.optional();
        named.put(
            accessor.key(),
            new Structure.Property(
                lenient ? shape.tolerating(Shape.NULL) : shape, accessor.span()));
      }
    }
    data.forbidden().forEach(key -> named.put(key, new Structure.Property(Shape.ABSENT, null)));
    return new Structure.Properties.Members(
        named, indexes, plan.options().undeclared() == ModelOptions.Undeclared.REFUSE);
  }

  private Structure.Items.Content items(Form.Tuple tuple, Map<String, JavaType> bindings) {
    List<Shape> first = new ArrayList<>();
    List<Shape> last = new ArrayList<>();
    Shape rest = null;
    int least = 0;
    for (Form.Accessor item : tuple.items()) {
      JavaType type = bound(item.type(), bindings);
      if (item.role() == Form.Role.REST) {
        rest = of(type.arguments().get(0));
        least += leastOf(type);
      } else {
        (rest == null ? first : last).add(of(type));
        least += item.role() == Form.Role.ITEM ? 1 : 0;
      }
    }
    return new Structure.Items.Content(first, rest, last, least);
  }
}
