package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import dev.ts2java.frontend.types.Types;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers arrays, dictionaries and the built-in types, which need no definition unless they recur.
 */
final class ContainerLowering {
  /** The built-in interfaces whose subtypes have their Java form too. */
  private static final Set<String> INHERITED =
      Set.of(
          "String",
          "Number",
          "Boolean",
          "BigInt",
          "Date",
          "Uint8Array",
          "Set",
          "ReadonlySet",
          "Map",
          "ReadonlyMap",
          "Promise");

  /** The built-ins that are lowered as they are declared, like any interface of the user's. */
  private static final Set<String> AS_DECLARED =
      Set.of("Error", "RegExp", "ArrayBuffer", "SharedArrayBuffer", "ThisType");

  /** The same where there is code. */
  private static final Set<String> AS_DECLARED_IN_CODE =
      Set.of("ErrorOptions", "PromiseFulfilledResult", "PromiseRejectedResult");

  /** The built-ins that code has a Java class for. */
  private static final Map<String, Scalar> IN_CODE =
      Map.ofEntries(
          Map.entry("Int16Array", Scalar.INT16_ARRAY),
          Map.entry("Uint16Array", Scalar.UINT16_ARRAY),
          Map.entry("Int32Array", Scalar.INT32_ARRAY),
          Map.entry("Uint32Array", Scalar.UINT32_ARRAY),
          Map.entry("Float32Array", Scalar.FLOAT32_ARRAY),
          Map.entry("Float64Array", Scalar.FLOAT64_ARRAY),
          Map.entry("RegExp", Scalar.REG_EXP),
          Map.entry("RegExpMatchArray", Scalar.REG_EXP_MATCH),
          Map.entry("RegExpExecArray", Scalar.REG_EXP_MATCH),
          Map.entry("URL", Scalar.MUTABLE_URL),
          Map.entry("URLSearchParams", Scalar.SEARCH_PARAMS),
          Map.entry("Url", Scalar.URL),
          Map.entry("SchemaIssues", Scalar.SCHEMA_ISSUES),
          Map.entry("SchemaIssue", Scalar.SCHEMA_ISSUE),
          Map.entry("SchemaFailure", Scalar.SCHEMA_FAILURE),
          Map.entry("TextEncoder", Scalar.TEXT_ENCODER),
          Map.entry("TextDecoder", Scalar.TEXT_DECODER),
          Map.entry("NumberFormat", Scalar.NUMBER_FORMAT),
          Map.entry("DateTimeFormat", Scalar.DATE_FORMAT),
          Map.entry("Collator", Scalar.COLLATOR),
          Map.entry("Disposable", Scalar.ANYTHING),
          Map.entry("AsyncDisposable", Scalar.ANYTHING),
          Map.entry("TextDecoderOptions", Scalar.ANYTHING),
          Map.entry("TextDecodeOptions", Scalar.ANYTHING),
          Map.entry("NumberFormatOptions", Scalar.ANYTHING),
          Map.entry("DateTimeFormatOptions", Scalar.ANYTHING),
          Map.entry("CollatorOptions", Scalar.ANYTHING));

  private final Types types;
  private final DefinitionTable drafts;
  private final TypeUseLowering uses;
  private final Map<Type, UseSite> entered = new HashMap<>();
  private final Set<Type> withoutInheritedForm = new HashSet<>();

  ContainerLowering(Types types, DefinitionTable drafts, TypeUseLowering uses) {
    this.types = types;
    this.drafts = drafts;
    this.uses = uses;
  }

  /** Null where the resolved type is no container. */
  @Nullable DataType lower(Type type, UseSite use) {
    Function<UseSite, DataType> form = formOf(type);
    if (form == null) {
      return null;
    }
    UseSite site =
        type instanceof Structured.Instance it
                && !it.symbol().isBuiltIn()
                && it.arguments().isEmpty()
            ? UseSite.declaring(it.symbol(), Scalar.NUMBER, List.of())
            : use;
    List<Object> key = List.of(ContainerLowering.class, type);
    UseSite outer = entered.get(type);
    if (outer != null) {
      return drafts
          .define(
              key, type, outer, outer.anchor(), draft -> new Body.RecursiveBody(form.apply(outer)))
          .reference();
    }
    PendingDefinition recursive = drafts.find(key);
    if (recursive != null) {
      return recursive.reference();
    }
    entered.put(type, site);
    DataType lowered = form.apply(site);
    entered.remove(type);
    recursive = drafts.find(key);
    return recursive == null ? lowered : recursive.reference();
  }

  private @Nullable Function<UseSite, DataType> formOf(Type type) {
    if (type instanceof Type.Array it) {
      return site -> list(it.element(), 0, site);
    } else if (type instanceof Type.Tuple it && drafts.withCode && isConstantList(it)) {
      return site ->
          list(
              types.unions.of(
                  it.elements().stream()
                      .map(Type.Element::type)
                      .map(
                          item ->
                              Primitives.valueOf(types.resolve(item)) instanceof Double
                                  ? Intrinsic.NUMBER
                                  : item)
                      .toList()),
              0,
              site);
    } else if (type instanceof Type.Tuple it) {
      return isList(it)
          ? site -> list(it.elements().get(0).type(), it.elements().size() - 1, site)
          : null;
    } else if (type instanceof Structured.Instance it) {
      return isBuiltInForm(it) ? site -> builtIn(it, site) : inheritedForm(it);
    } else if (type instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(Type.Array.class::isInstance)) {
      List<Type> elements =
          it.parts().stream()
              .flatMap(
                  part ->
                      part instanceof Type.Array array
                          ? Stream.of(array.element())
                          : Stream.empty())
              .toList();
      return it.parts().stream().anyMatch(Type.Tuple.class::isInstance)
          ? null
          : site -> list(types.intersections.of(elements), 0, site);
    }
    Shape shape = type instanceof Structured ? types.shapeOf(type) : null;
    if (shape != null && drafts.withCode && isArrayLike(shape)) {
      return site -> list(shape.indexes().get(0).value(), 0, site);
    }
    boolean dictionary =
        shape != null
            && shape.properties().isEmpty()
            && !shape.isCallable()
            && dataIndexes(shape).size() == 1;
    return shape != null && dictionary ? site -> dictionary(dataIndexes(shape).get(0), site) : null;
  }

  boolean hasForm(Type type) {
    return formOf(type) != null;
  }

  /**
   * A generic tree, such as a {@code Map<string, T | Tree<T>>}, would need a union for each {@code
   * T}, and code could not pass one tree for another. So it holds any values.
   */
  private Type withoutRecursion(Type base, Structured.Instance heir) {
    if (!drafts.withCode
        || heir.arguments().isEmpty()
        || !(base instanceof Structured.Instance it)) {
      return base;
    }
    Predicate<Type> recurs =
        argument ->
            types.members(argument).size() > 1
                && types.members(argument).stream()
                    .anyMatch(
                        each ->
                            each instanceof Structured.Instance inner
                                && inner.symbol() == heir.symbol());
    return it.arguments().stream().noneMatch(recurs)
        ? base
        : types.resolve(
            types.references.apply(
                it.symbol(),
                it.arguments().stream()
                    .map(argument -> recurs.test(argument) ? Intrinsic.UNKNOWN : argument)
                    .toList()));
  }

  private static boolean isArrayLike(Shape shape) {
    return shape.properties().keySet().equals(Set.of("length"))
        && shape.indexes().size() == 1
        && shape.indexes().get(0).key() == Intrinsic.NUMBER;
  }

  /** {@code interface Tags extends Array<string>} is a list. */
  private @Nullable Function<UseSite, DataType> inheritedForm(Structured.Instance type) {
    if ((drafts.withCode && ExtendedCollections.baseOf(type, types) != null)
        || !withoutInheritedForm.add(type)) {
      return null;
    }
    for (Type supertype : types.supertypesOf(type)) {
      Type base = withoutRecursion(types.resolve(supertype), type);
      boolean tooGeneral =
          base instanceof Structured.Instance it
              && it.symbol().isBuiltIn()
              && !INHERITED.contains(it.symbol().name());
      Function<UseSite, DataType> form =
          !tooGeneral && (base instanceof Structured.Instance || base instanceof Type.Array)
              ? types.deeper(() -> Optional.ofNullable(formOf(base))).orElse(null)
              : null;
      if (form != null) {
        withoutInheritedForm.remove(type);
        return form;
      }
    }
    return null;
  }

  /** Whether a tuple is {@code [T, ...T[]]}: a list with a minimum length. */
  static boolean isList(Type.Tuple tuple) {
    List<Type.Element> elements = tuple.elements();
    return elements.stream().anyMatch(it -> it.occurs() == Occurs.REST)
        && elements.stream()
            .allMatch(
                it ->
                    it.label() == null
                        && it.occurs() != Occurs.OPTIONAL
                        && it.type().equals(elements.get(0).type()));
  }

  /**
   * Whether it is the type of an array of like values {@code as const}, which code uses as a list.
   */
  private boolean isConstantList(Type.Tuple tuple) {
    List<Type> items = tuple.elements().stream().map(it -> types.resolve(it.type())).toList();
    return tuple.readonly()
        && !items.isEmpty()
        && (items.stream().allMatch(Structured.OfValue.class::isInstance)
            || (items.stream().allMatch(it -> Primitives.valueOf(it) != null)
                && items.stream().map(Primitives::widen).distinct().count() == 1));
  }

  boolean isBuiltInForm(Structured.Instance type) {
    String name = type.symbol().name();
    return type.symbol().isBuiltIn()
        && (drafts.withCode
            ? IN_CODE.containsKey(name)
                || drafts.buffers.classOf(name) != null
                || !(AS_DECLARED.contains(name) || AS_DECLARED_IN_CODE.contains(name))
            : !AS_DECLARED.contains(name));
  }

  /** The index signatures that JSON can meet, the narrowest first. */
  static List<Shape.Index> dataIndexes(Shape shape) {
    return shape.indexes().stream()
        .filter(
            it ->
                it.key() != Intrinsic.SYMBOL
                    && !(it.key() == Intrinsic.NUMBER
                        && shape.indexes().stream()
                            .anyMatch(
                                all ->
                                    all.key() == Intrinsic.STRING
                                        && all.value().equals(it.value()))))
        .sorted(Comparator.comparing(it -> it.key() == Intrinsic.STRING))
        .toList();
  }

  private DataType list(Type element, int minimum, UseSite site) {
    return new DataType.ListOf(uses.use(element, site.content("item")), minimum);
  }

  DataType.Dictionary dictionary(Shape.Index index, UseSite site) {
    DataType key = uses.values(index.key(), site.with(Scalar.NUMBER));
    return new DataType.Dictionary(
        key == Scalar.NUMBER
            ? new DataType.NumericKey()
            : key instanceof DataType.Text ? key : Scalar.STRING,
        uses.use(index.value(), site.content("value")));
  }

  private DataType builtIn(Structured.Instance type, UseSite site) {
    List<Type> arguments = type.arguments();
    DataType.SequenceKind kind = drafts.withCode ? paceOf(type.symbol().name()) : null;
    if (kind != null) {
      return new DataType.Sequence(kind, uses.use(arguments.get(0), site.content("item")));
    }
    String name =
        drafts.withCode
            ? type.symbol().name().replaceFirst("^Weak(?=Map|Set)", "")
            : type.symbol().name();
    Scalar binary = drafts.buffers.classOf(name);
    if (binary != null) {
      return binary;
    } else if (drafts.withCode && IN_CODE.containsKey(name)) {
      return IN_CODE.get(name);
    }
    return switch (name) {
      case "String" -> Scalar.STRING;
      case "Number" -> site.numbers();
      case "Boolean" -> Scalar.BOOLEAN;
      case "BigInt" -> Scalar.BIGINT;
      case "Object" -> Scalar.ANYTHING;
      case "TemplateStringsArray" ->
          drafts.withCode
              ? list(Intrinsic.STRING, 0, site)
              : uses.opaque(type.symbol().name(), site);
      case "Date" -> drafts.dates;
      case "Uint8Array" -> Scalar.BYTES;
      case "TextEncoderEncodeIntoResult" -> DataTypes.dictionaryOf(DataTypes.NUMBER).type();
      case "Iterable", "ArrayLike" -> list(arguments.get(0), 0, site);
      case "Set", "ReadonlySet" ->
          new DataType.SetOf(uses.use(arguments.get(0), site.content("item")));
      case "Map", "ReadonlyMap" ->
          new DataType.MapOf(
              uses.use(arguments.get(0), site.content("key")),
              uses.use(arguments.get(1), site.content("value")));
      case "Schema", "ParseSuccess", "ParseFailure" ->
          new DataType.Parsing(
              name.equals("Schema")
                  ? DataType.ParsingKind.SCHEMA
                  : DataType.ParsingKind.PARSE_RESULT,
              uses.use(arguments.get(0), site.content("output")));
      case "Promise", "PromiseLike" ->
          new DataType.PromiseOf(uses.use(arguments.get(0), site.content("value")));
      default -> uses.opaque(type.symbol().name(), site);
    };
  }

  private static DataType.@Nullable SequenceKind paceOf(String name) {
    if (List.of("IteratorYieldResult", "IteratorReturnResult").contains(name)) {
      return DataType.SequenceKind.ITERATION;
    } else if (List.of(
            "AsyncGenerator",
            "AsyncIterable",
            "AsyncIterator",
            "AsyncIteratorObject",
            "AsyncIterableIterator",
            "AsyncIterableIteratorObject")
        .contains(name)) {
      return DataType.SequenceKind.ASYNC_ITERATOR;
    }
    return name.equals("Iterable")
        ? DataType.SequenceKind.ITERABLE
        : name.equals("Generator") || name.endsWith("Iterator") || name.endsWith("IteratorObject")
            ? DataType.SequenceKind.ITERATOR
            : null;
  }
}
