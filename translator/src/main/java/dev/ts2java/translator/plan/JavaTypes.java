package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.JavaType.Flag;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The null mapping and the table of types: gives each use in the IR its Java type. */
final class JavaTypes {
  private final Layout layout;
  private final NullableVariables nullableVariables;
  private final boolean nullableOptionals;

  JavaTypes(Layout layout, NullableVariables nullableVariables, boolean nullableOptionals) {
    this.layout = layout;
    this.nullableVariables = nullableVariables;
    this.nullableOptionals = nullableOptionals;
  }

  /** For a property, a result or an element inside a definition: the value shows its own state. */
  JavaType stored(TypeUse use, @Nullable Definition inside) {
    return stored(use, inside, nullableOptionals);
  }

  /**
   * For an argument of a generated class. It is never a null that means absence, which the class
   * could not tell from the null of its own {@code T | null}.
   */
  JavaType argument(TypeUse use, @Nullable Definition inside) {
    return stored(use, inside, false).boxed();
  }

  private JavaType stored(TypeUse use, @Nullable Definition inside, boolean nullMeansAbsent) {
    JavaType value = of(use.type(), inside);
    if (!use.optional()) {
      return use.nullable() ? value.boxed().with(Flag.NULLABLE) : value;
    } else if (use.nullable()) {
      return JavaType.of(Library.NULLISH, value.definite());
    } else if (use.type() instanceof DataType.Variable it
        && inside != null
        && nullableVariables.contains(inside, it.name())) {
      return JavaType.of(Library.NULLISH, value.definite()).with(Flag.NULL_IF_ARGUMENT);
    }
    return nullMeansAbsent
        ? value.boxed().with(Flag.NULLABLE).with(Flag.NULL_MEANS_ABSENT)
        : JavaType.of(Library.OPTIONAL, value.definite());
  }

  /** For a parameter, where either kind of nothing is null. */
  JavaType parameter(Body.Item item, @Nullable Definition inside) {
    TypeUse use = item.type();
    if (layout.hasCode() && !item.rest()) {
      return local(use, inside);
    }
    return item.rest()
        ? JavaType.of(Library.LIST, element(use, inside))
        : stored(new TypeUse(use.type(), use.nullable() || use.optional(), false), inside);
  }

  /** For a parameter or a variable in code, which has to tell null from undefined. */
  JavaType local(TypeUse use, @Nullable Definition inside) {
    return use.optional() && !use.nullable()
        ? of(use.type(), inside).in(JavaType.NullState.NULLABLE_OPTIONAL)
        : stored(use, inside);
  }

  JavaType element(TypeUse use, @Nullable Definition inside) {
    return stored(use, inside).boxed();
  }

  JavaType of(DataType type, @Nullable Definition inside) {
    if (type instanceof Scalar it) {
      return scalar(it);
    } else if (type instanceof DataType.Defined it) {
      return defined(it, inside);
    } else if (type instanceof DataType.Literal it) {
      return scalar(it.scalar()).with(new JavaType.Literals(List.of(it.value())));
    } else if (type instanceof DataType.EnumSubset it) {
      boolean isEnum = EnumPlanner.isEnum(layout.get(it.definition()).body());
      return (isEnum
              ? JavaType.of(new JavaType.Own(it.definition()))
              : EnumPlanner.valueType(it.values()))
          .with(new JavaType.Literals(it.values()));
    } else if (type instanceof DataType.Text it) {
      return JavaType.of(Library.STRING).with(new JavaType.Matching(it.pattern()));
    } else if (type instanceof DataType.External it) {
      return ForeignTypes.of(it);
    } else if (type instanceof DataType.NumericKey) {
      return JavaType.of(Library.STRING).with(Flag.NUMERIC_KEY);
    } else if (type instanceof DataType.ListOf it) {
      JavaType list = JavaType.of(Library.LIST, element(it.element(), inside));
      return it.minimum() > 0 ? list.with(new JavaType.MinItems(it.minimum())) : list;
    } else if (type instanceof DataType.Parsing it) {
      return JavaType.of(Library.valueOf(it.kind().name()), element(it.output(), inside));
    } else if (type instanceof DataType.Sequence it) {
      return JavaType.of(Library.valueOf(it.kind().name()), element(it.item(), inside));
    } else if (type instanceof DataType.Entry it) {
      return JavaType.of(Library.ENTRY, element(it.key(), inside), element(it.value(), inside));
    } else if (type instanceof DataType.Consumer it) {
      return JavaType.of(Library.CONSUMER, element(it.value(), inside));
    } else if (type instanceof DataType.SetOf it) {
      return JavaType.of(Library.SET, element(it.element(), inside));
    } else if (type instanceof DataType.MapOf it) {
      return JavaType.of(Library.MAP, key(it.key(), inside), element(it.value(), inside));
    } else if (type instanceof DataType.Dictionary it) {
      return JavaType.of(Library.MAP, of(it.key(), inside), element(it.value(), inside));
    } else if (type instanceof DataType.PromiseOf it) {
      return JavaType.of(
          Library.FUTURE,
          it.value().type() == Scalar.NOTHING
              ? JavaType.of(Library.VOID)
                  .in(
                      it.value().nullable()
                          ? JavaType.NullState.NULLABLE
                          : JavaType.NullState.NULLABLE_OPTIONAL)
              : element(it.value(), inside));
    }
    return JavaType.of(new JavaType.Variable(Spelling.variable(((DataType.Variable) type).name())));
  }

  /**
   * An open or a mapped set of strings is a plain string as a key, so that its map is an object in
   * JSON.
   */
  private JavaType key(TypeUse key, @Nullable Definition inside) {
    JavaType planned = element(key, inside);
    boolean wrapped =
        planned.state() == JavaType.NullState.PLAIN
            && key.type() instanceof DataType.Defined it
            && layout.get(it.definition()).body() instanceof Body.EnumBody body
            && body.open()
            && body.constants().get(0).value() instanceof String;
    boolean mapped =
        planned.state() == JavaType.NullState.PLAIN
            && key.type() instanceof DataType.External it
            && it.written() == Scalar.STRING;
    return wrapped || mapped ? JavaType.of(Library.STRING) : planned;
  }

  private static JavaType scalar(Scalar scalar) {
    return switch (scalar) {
      case STRING -> JavaType.of(Library.STRING);
      case NUMBER -> JavaType.of(Library.DOUBLE);
      case INTEGER -> JavaType.of(Library.LONG);
      case INT32 -> JavaType.of(Library.INT);
      case BOOLEAN -> JavaType.of(Library.BOOLEAN);
      case BIGINT -> JavaType.of(Library.BIG_INTEGER);
      case DATE -> JavaType.of(Library.INSTANT);
      case BYTES -> JavaType.of(Library.BYTES);
      case ANYTHING -> JavaType.of(Library.OBJECT);
      case NON_PRIMITIVE -> JavaType.of(Library.OBJECT).with(Flag.NON_PRIMITIVE);
      case OPAQUE -> JavaType.of(Library.OBJECT).with(Flag.OPAQUE);
      case NOTHING -> JavaType.of(Library.VOID);
      case ERROR,
          MUTABLE_DATE,
          INT16_ARRAY,
          UINT16_ARRAY,
          INT32_ARRAY,
          UINT32_ARRAY,
          FLOAT32_ARRAY,
          FLOAT64_ARRAY,
          SHARED_UINT8_ARRAY,
          SHARED_INT16_ARRAY,
          SHARED_UINT16_ARRAY,
          SHARED_INT32_ARRAY,
          SHARED_UINT32_ARRAY,
          SHARED_FLOAT32_ARRAY,
          SHARED_FLOAT64_ARRAY,
          INT8_ARRAY,
          UINT8_CLAMPED_ARRAY,
          ARRAY_BUFFER,
          ARRAY_BUFFER_VIEW,
          DATA_VIEW,
          REG_EXP,
          REG_EXP_MATCH,
          TEXT_ENCODER,
          TEXT_DECODER,
          NUMBER_FORMAT,
          DATE_FORMAT,
          COLLATOR,
          DISPOSAL,
          SCHEMA_ISSUES,
          SCHEMA_ISSUE,
          SCHEMA_FAILURE,
          URL,
          MUTABLE_URL,
          SEARCH_PARAMS,
          SYMBOL ->
          JavaType.of(Library.valueOf(scalar.name()));
    };
  }

  private JavaType defined(DataType.Defined type, @Nullable Definition inside) {
    Definition target = layout.get(type.definition());
    JavaType own =
        new JavaType(
            new JavaType.Own(layout.classOf(target.id())),
            type.arguments().stream().map(argument -> argument(argument, inside)).toList(),
            List.of());
    return layout.isInlined(target)
        ? function((Body.FunctionBody) target.body(), target).substitute(bindings(own))
        : own;
  }

  boolean isDeclaredEnum(int id) {
    return layout.get(id).body() instanceof Body.EnumBody it
        && it.constants().stream().allMatch(each -> each.name() != null);
  }

  /** A definition's class, with its own variables as arguments. */
  JavaType self(Definition definition) {
    return new JavaType(
        new JavaType.Own(definition.id()),
        definition.variables().stream()
            .map(name -> of(new DataType.Variable(name), definition))
            .toList(),
        List.of());
  }

  /** What the variables of a generated class stand for in a type. */
  Map<String, JavaType> bindings(JavaType own) {
    List<String> variables = layout.get(((JavaType.Own) own.base()).id()).variables();
    Map<String, JavaType> bindings = new HashMap<>();
    for (int i = 0; i < own.arguments().size(); i++) {
      bindings.put(Spelling.variable(variables.get(i)), own.arguments().get(i));
    }
    return bindings;
  }

  private JavaType function(Body.FunctionBody function, @Nullable Definition inside) {
    List<JavaType> arguments =
        new ArrayList<>(
            function.parameters().stream().map(it -> parameter(it, inside).boxed()).toList());
    int arity = arguments.size();
    boolean blocks = blocks(function.result());
    TypeUse result = returned(function.result());
    Library base;
    if (result == null) {
      base = List.of(Library.RUNNABLE, Library.CONSUMER, Library.BI_CONSUMER).get(arity);
    } else if (arity > 0 && !blocks && result.equals(TypeUse.of(Scalar.BOOLEAN))) {
      base = arity == 1 ? Library.PREDICATE : Library.BI_PREDICATE;
    } else {
      base = List.of(Library.SUPPLIER, Library.FUNCTION, Library.BI_FUNCTION).get(arity);
      arguments.add(element(result, inside));
    }
    return new JavaType(base, List.copyOf(arguments), blocks ? List.of(Flag.BLOCKING) : List.of())
        .bare();
  }

  /** Whether a function with this result waits for its promise, and returns the value. */
  boolean blocks(@Nullable TypeUse result) {
    return layout.options.blocking()
        && result != null
        && result.type() instanceof DataType.PromiseOf
        && !result.admitsNothing();
  }

  /** What the Java of a function with this result returns; null for nothing. */
  @Nullable TypeUse returned(@Nullable TypeUse result) {
    if (result != null && blocks(result) && result.type() instanceof DataType.PromiseOf it) {
      return it.value().type() == Scalar.NOTHING && !it.value().nullable() ? null : it.value();
    }
    return result;
  }

  Form.Method method(
      String key, String name, Body.FunctionBody function, Doc doc, @Nullable Definition inside) {
    List<Body.Item> items = function.parameters();
    List<String> names =
        Spelling.members(
            items.stream()
                .map(it -> Objects.requireNonNullElse(it.name(), it.rest() ? "values" : "value"))
                .toList(),
            NameTable.forMembers());
    int required = items.size();
    while (required > 0 && items.get(required - 1).optional()) {
      required--;
    }
    TypeUse result = returned(function.result());
    return new Form.Method(
        key,
        name,
        function.variables().stream().map(Spelling::variable).toList(),
        IntStream.range(0, items.size())
            .mapToObj(i -> new Form.Parameter(names.get(i), parameter(items.get(i), inside).bare()))
            .toList(),
        required,
        !items.isEmpty() && items.get(items.size() - 1).rest(),
        result == null ? null : stored(result, inside).bare(),
        blocks(function.result()),
        doc);
  }
}
