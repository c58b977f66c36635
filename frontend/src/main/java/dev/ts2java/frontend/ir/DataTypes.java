package dev.ts2java.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be said of a type without its definitions. */
public final class DataTypes {
  public static final TypeUse STRING = TypeUse.of(DataType.Scalar.STRING);
  public static final TypeUse NUMBER = TypeUse.of(DataType.Scalar.NUMBER);
  public static final TypeUse BOOLEAN = TypeUse.of(DataType.Scalar.BOOLEAN);
  public static final TypeUse ERROR = TypeUse.of(DataType.Scalar.ERROR);
  public static final TypeUse NEVER = TypeUse.of(DataType.Scalar.NOTHING);

  private static final Set<DataType> TYPED_ARRAYS =
      Set.of(
          DataType.Scalar.BYTES,
          DataType.Scalar.INT16_ARRAY,
          DataType.Scalar.UINT16_ARRAY,
          DataType.Scalar.INT32_ARRAY,
          DataType.Scalar.UINT32_ARRAY,
          DataType.Scalar.FLOAT32_ARRAY,
          DataType.Scalar.FLOAT64_ARRAY,
          DataType.Scalar.SHARED_UINT8_ARRAY,
          DataType.Scalar.SHARED_INT16_ARRAY,
          DataType.Scalar.SHARED_UINT16_ARRAY,
          DataType.Scalar.SHARED_INT32_ARRAY,
          DataType.Scalar.SHARED_UINT32_ARRAY,
          DataType.Scalar.SHARED_FLOAT32_ARRAY,
          DataType.Scalar.SHARED_FLOAT64_ARRAY,
          DataType.Scalar.INT8_ARRAY,
          DataType.Scalar.UINT8_CLAMPED_ARRAY);

  private DataTypes() {}

  public static TypeUse listOf(TypeUse item) {
    return TypeUse.of(new DataType.ListOf(item, 0));
  }

  public static TypeUse promiseOf(TypeUse value) {
    return TypeUse.of(new DataType.PromiseOf(value));
  }

  public static TypeUse dictionaryOf(TypeUse value) {
    return TypeUse.of(new DataType.Dictionary(DataType.Scalar.STRING, value));
  }

  /** The type of one String, Double or Boolean. */
  public static DataType literal(Object value) {
    return new DataType.Literal(
        value instanceof String
            ? DataType.Scalar.STRING
            : value instanceof Boolean ? DataType.Scalar.BOOLEAN : DataType.Scalar.NUMBER,
        value);
  }

  /** Whether nothing is known of its values. */
  public static boolean isAny(DataType type) {
    return type == DataType.Scalar.ANYTHING
        || type == DataType.Scalar.NON_PRIMITIVE
        || type == DataType.Scalar.OPAQUE;
  }

  /** Whether its values' members are only known at run time. */
  public static boolean isDynamic(DataType type) {
    return isAny(type) || type instanceof DataType.Variable;
  }

  public static boolean isNumber(DataType type) {
    return widened(type) == DataType.Scalar.NUMBER;
  }

  public static boolean isTypedArray(DataType type) {
    return type instanceof DataType.Scalar && TYPED_ARRAYS.contains(type);
  }

  /** Whether it is an {@code ArrayBufferView}, or of a class below that. */
  public static boolean isViewOfBuffer(DataType type) {
    return type instanceof DataType.Scalar it
        && it.compareTo(DataType.Scalar.SHARED_UINT8_ARRAY) >= 0
        && it.compareTo(DataType.Scalar.DATA_VIEW) <= 0
        && it != DataType.Scalar.ARRAY_BUFFER;
  }

  /** Whether it is a {@code Map} or an index signature. */
  public static boolean isMap(DataType type) {
    return type instanceof DataType.MapOf || type instanceof DataType.Dictionary;
  }

  /** Without what only limits the values of a scalar or an enum. */
  public static DataType widened(DataType type) {
    if (type instanceof DataType.Literal it) {
      return widened(it.scalar());
    } else if (type instanceof DataType.EnumSubset it) {
      return new DataType.Defined(it.definition(), List.of());
    } else if (type instanceof DataType.Text || type instanceof DataType.NumericKey) {
      return DataType.Scalar.STRING;
    } else if (type == DataType.Scalar.INTEGER || type == DataType.Scalar.INT32) {
      return DataType.Scalar.NUMBER;
    }
    return isAny(type) ? DataType.Scalar.ANYTHING : type;
  }

  /** The types directly inside one. The items of a container come last. */
  public static List<TypeUse> partsOf(DataType type) {
    if (type instanceof DataType.Scalar) {
      return List.of();
    } else if (type instanceof DataType.Defined it) {
      return it.arguments();
    } else if (type instanceof DataType.ListOf it) {
      return List.of(it.element());
    } else if (type instanceof DataType.Parsing it) {
      return List.of(it.output());
    } else if (type instanceof DataType.Sequence it) {
      return List.of(it.item());
    } else if (type instanceof DataType.SetOf it) {
      return List.of(it.element());
    } else if (type instanceof DataType.MapOf it) {
      return List.of(it.key(), it.value());
    } else if (type instanceof DataType.Entry it) {
      return List.of(it.key(), it.value());
    } else if (type instanceof DataType.Dictionary it) {
      return List.of(TypeUse.of(it.key()), it.value());
    } else if (type instanceof DataType.Consumer it) {
      return List.of(it.value());
    }
    return type instanceof DataType.PromiseOf it ? List.of(it.value()) : List.of();
  }

  /** The last of its parts; any value where it has none. */
  public static TypeUse contentOf(DataType type) {
    List<TypeUse> parts = partsOf(type);
    return parts.isEmpty() ? TypeUse.ANY : parts.get(parts.size() - 1);
  }

  private static DataType withParts(DataType type, List<TypeUse> parts) {
    TypeUse first = parts.get(0);
    if (type instanceof DataType.Defined it) {
      return new DataType.Defined(it.definition(), parts);
    } else if (type instanceof DataType.ListOf it) {
      return new DataType.ListOf(first, it.minimum());
    } else if (type instanceof DataType.Parsing it) {
      return new DataType.Parsing(it.kind(), first);
    } else if (type instanceof DataType.Sequence it) {
      return new DataType.Sequence(it.kind(), first);
    } else if (type instanceof DataType.SetOf) {
      return new DataType.SetOf(first);
    } else if (type instanceof DataType.MapOf) {
      return new DataType.MapOf(first, parts.get(1));
    } else if (type instanceof DataType.Entry) {
      return new DataType.Entry(first, parts.get(1));
    } else if (type instanceof DataType.Dictionary) {
      return new DataType.Dictionary(first.type(), parts.get(1));
    }
    return type instanceof DataType.Consumer
        ? new DataType.Consumer(first)
        : new DataType.PromiseOf(first);
  }

  /** Whether two types are the same apart from their parts. */
  public static boolean haveSameHead(DataType first, DataType second) {
    DataType one = widened(first);
    DataType other = widened(second);
    if (one instanceof DataType.Defined it) {
      return other instanceof DataType.Defined that && it.definition() == that.definition();
    } else if (one instanceof DataType.Sequence it) {
      return other instanceof DataType.Sequence that && it.kind() == that.kind();
    } else if (one instanceof DataType.Parsing it) {
      return other instanceof DataType.Parsing that && it.kind() == that.kind();
    }
    return partsOf(one).isEmpty()
        ? one.equals(other)
        : one.getClass() == other.getClass() || (isMap(one) && isMap(other));
  }

  /** With each variable replaced by its argument. */
  public static TypeUse substitute(TypeUse use, Map<String, TypeUse> bindings) {
    if (use.type() instanceof DataType.Variable it) {
      return bindings.getOrDefault(it.name(), use).orNothingOf(use);
    }
    List<TypeUse> parts = bindings.isEmpty() ? List.of() : partsOf(use.type());
    return parts.isEmpty()
        ? use
        : use.holding(
            withParts(use.type(), parts.stream().map(it -> substitute(it, bindings)).toList()));
  }

  public static DataType substitute(DataType type, Map<String, TypeUse> bindings) {
    return substitute(TypeUse.of(type), bindings).type();
  }

  public static Body.FunctionBody substitute(
      Body.FunctionBody signature, Map<String, TypeUse> bindings) {
    TypeUse result = signature.result();
    return bindings.isEmpty()
        ? signature
        : new Body.FunctionBody(
            signature.variables(),
            substitute(signature.parameters(), bindings),
            result == null ? null : substitute(result, bindings));
  }

  public static List<Body.Item> substitute(List<Body.Item> items, Map<String, TypeUse> bindings) {
    return items.stream()
        .map(
            it ->
                new Body.Item(it.name(), substitute(it.type(), bindings), it.optional(), it.rest()))
        .toList();
  }

  /** A type and all that are inside it, without entering definitions. */
  public static Stream<DataType> within(DataType type) {
    return Stream.concat(Stream.of(type), partsOf(type).stream().flatMap(it -> within(it.type())));
  }

  /** The names of the variables that a type mentions. */
  public static Stream<String> variablesIn(DataType type) {
    return within(type)
        .flatMap(
            it -> it instanceof DataType.Variable each ? Stream.of(each.name()) : Stream.empty());
  }

  /** A signature with required parameters alone. */
  public static Body.FunctionBody signature(@Nullable TypeUse result, TypeUse... parameters) {
    return new Body.FunctionBody(
        List.of(),
        Stream.of(parameters).map(it -> new Body.Item(null, it, false, false)).toList(),
        result);
  }

  public static Body.FunctionBody signatureOf(Function function) {
    List<Body.Item> parameters = new ArrayList<>();
    for (Function.Parameter it : function.parameters()) {
      TypeUse type = it.variable().type();
      parameters.add(
          new Body.Item(
              it.variable().name(),
              !it.rest()
                  ? type
                  : type.type() instanceof DataType.ListOf list ? list.element() : TypeUse.ANY,
              it.optional(),
              it.rest()));
    }
    return new Body.FunctionBody(
        function.variables().stream().map(Generic::name).toList(),
        parameters,
        function.is(Function.Trait.NEVER_RETURNS) ? NEVER : function.result());
  }

  /** The parameter or the item that takes the value at a position; null past the end. */
  public static Body.@Nullable Item itemAt(List<Body.Item> items, int position) {
    int last = items.size() - 1;
    return position <= last
        ? items.get(position)
        : last >= 0 && items.get(last).rest() ? items.get(last) : null;
  }
}
