package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.ArrayBuffer;
import dev.ts2java.runtime.js.ArrayBufferView;
import dev.ts2java.runtime.js.AsyncIterator;
import dev.ts2java.runtime.js.DataView;
import dev.ts2java.runtime.js.Disposal;
import dev.ts2java.runtime.js.Encodings;
import dev.ts2java.runtime.js.Float32Array;
import dev.ts2java.runtime.js.Float64Array;
import dev.ts2java.runtime.js.Int16Array;
import dev.ts2java.runtime.js.Int32Array;
import dev.ts2java.runtime.js.Int8Array;
import dev.ts2java.runtime.js.Iteration;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.JsSymbol;
import dev.ts2java.runtime.js.LocaleDates;
import dev.ts2java.runtime.js.LocaleNumbers;
import dev.ts2java.runtime.js.LocaleOrder;
import dev.ts2java.runtime.js.RegExpMatch;
import dev.ts2java.runtime.js.SearchParams;
import dev.ts2java.runtime.js.Uint16Array;
import dev.ts2java.runtime.js.Uint32Array;
import dev.ts2java.runtime.js.Uint8Array;
import dev.ts2java.runtime.js.Uint8ClampedArray;
import dev.ts2java.runtime.js.web.JsUrl;
import dev.ts2java.runtime.schema.Issue;
import dev.ts2java.runtime.schema.Issues;
import dev.ts2java.runtime.schema.ParseResult;
import dev.ts2java.runtime.schema.Schema;
import dev.ts2java.runtime.schema.SchemaException;
import dev.ts2java.runtime.schema.Url;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A Java type at one place, with the annotations that say what its class cannot. */
public record JavaType(Base base, List<JavaType> arguments, List<Mark> marks) {
  /** What a type is, apart from its arguments. */
  public sealed interface Base {}

  /** A generated class. */
  public record Own(int id) implements Base {}

  /** A class that the user has chosen. */
  public record Foreign(JavaName name, DataType.Scalar written) implements Base {}

  /** Any other class of the JDK or the runtime, which only code names. */
  public record Platform(Class<?> type) implements Base {}

  /**
   * A class inside a generated one that has no plan of its own: a builder, an implementation or a
   * view.
   */
  public record Inner(int owner, String name) implements Base {}

  /** A type variable. */
  public record Variable(String name) implements Base {}

  /** A type of the JDK or the runtime. */
  public enum Library implements Base {
    BOOLEAN(boolean.class),
    INT(int.class),
    LONG(long.class),
    DOUBLE(double.class),
    BOXED_BOOLEAN(Boolean.class),
    BOXED_INT(Integer.class),
    BOXED_LONG(Long.class),
    BOXED_DOUBLE(Double.class),
    STRING(String.class),
    OBJECT(Object.class),
    VOID(Void.class),
    BYTES(byte[].class),
    BIG_INTEGER(BigInteger.class),
    INSTANT(Instant.class),
    MUTABLE_DATE(JsDate.class),
    INT16_ARRAY(short[].class),
    UINT16_ARRAY(char[].class),
    INT32_ARRAY(int[].class),
    UINT32_ARRAY(long[].class),
    FLOAT32_ARRAY(float[].class),
    FLOAT64_ARRAY(double[].class),
    SHARED_UINT8_ARRAY(Uint8Array.class),
    SHARED_INT16_ARRAY(Int16Array.class),
    SHARED_UINT16_ARRAY(Uint16Array.class),
    SHARED_INT32_ARRAY(Int32Array.class),
    SHARED_UINT32_ARRAY(Uint32Array.class),
    SHARED_FLOAT32_ARRAY(Float32Array.class),
    SHARED_FLOAT64_ARRAY(Float64Array.class),
    INT8_ARRAY(Int8Array.class),
    UINT8_CLAMPED_ARRAY(Uint8ClampedArray.class),
    ARRAY_BUFFER(ArrayBuffer.class),
    ARRAY_BUFFER_VIEW(ArrayBufferView.class),
    DATA_VIEW(DataView.class),
    REG_EXP(JsRegExp.class),
    REG_EXP_MATCH(RegExpMatch.class),
    TEXT_ENCODER(Encodings.TextEncoder.class),
    TEXT_DECODER(Encodings.TextDecoder.class),
    NUMBER_FORMAT(LocaleNumbers.class),
    DATE_FORMAT(LocaleDates.class),
    COLLATOR(LocaleOrder.class),
    DISPOSAL(Disposal.class),
    SYMBOL(JsSymbol.class),
    LIST(List.class),
    SET(Set.class),
    MAP(Map.class),
    OPTIONAL(Optional.class),
    NULLISH(Nullish.class),
    FUTURE(CompletableFuture.class),
    RUNNABLE(Runnable.class),
    SUPPLIER(Supplier.class),
    CONSUMER(Consumer.class),
    BI_CONSUMER(BiConsumer.class),
    FUNCTION(Function.class),
    BI_FUNCTION(BiFunction.class),
    PREDICATE(Predicate.class),
    BI_PREDICATE(BiPredicate.class),
    ENTRY(Map.Entry.class),
    ITERABLE(Iterable.class),
    ITERATOR(JsIterator.class),
    ASYNC_ITERATOR(AsyncIterator.class),
    ITERATION(Iteration.class),
    SCHEMA(Schema.class),
    PARSE_RESULT(ParseResult.class),
    SCHEMA_ISSUES(Issues.class),
    SCHEMA_ISSUE(Issue.class),
    SCHEMA_FAILURE(SchemaException.class),
    URL(Url.class),
    MUTABLE_URL(JsUrl.class),
    SEARCH_PARAMS(SearchParams.class),
    ERROR(JsError.class),
    /** The result of a function that never returns, which its caller can throw. */
    THROWN(JsError.class);

    private final Class<?> type;

    Library(Class<?> type) {
      this.type = type;
    }

    public Class<?> type() {
      return type;
    }
  }

  /** A type annotation. */
  public sealed interface Mark {}

  /** An annotation without elements. The first three are about null, the others about JSON. */
  public enum Flag implements Mark {
    NULLABLE,
    NON_NULL,
    /** In code, null stands for undefined. It is not printed. */
    UNDEFINED,
    /** In code, an int that is far from overflowing. It is not printed. */
    SMALL,
    /** On a list that a lone item can stand for, as in {@code flatMap}. It is not printed. */
    OR_ITEM,
    /** On a function that waits for its promise, and gives the value. It is not printed. */
    BLOCKING,
    NULL_MEANS_ABSENT,
    NULL_IF_ARGUMENT,
    NON_PRIMITIVE,
    OPAQUE,
    NUMERIC_KEY,
    FOREIGN,
    QUOTED
  }

  /** Only these JSON values. */
  public record Literals(List<Object> values) implements Mark {}

  /** Only the strings that match. */
  public record Matching(String pattern) implements Mark {}

  /** Only lists this long or longer. */
  public record MinItems(int count) implements Mark {}

  /** An annotation of Jakarta Validation, with its elements. */
  public record Constraint(JavaName annotation, List<Map.Entry<String, Object>> elements)
      implements Mark {}

  /** Which kinds of nothing a type admits, and how it shows them. */
  public enum NullState {
    PLAIN,
    NULLABLE,
    OPTIONAL,
    NULLABLE_OPTIONAL,
    NULLISH;

    /** The state of a variable that admits these. */
    public static NullState admitting(boolean isNull, boolean undefined) {
      return isNull ? (undefined ? NULLISH : NULLABLE) : undefined ? NULLABLE_OPTIONAL : PLAIN;
    }

    public boolean admitsNull() {
      return this == NULLABLE || this == NULLISH;
    }

    public boolean admitsUndefined() {
      return this != PLAIN && this != NULLABLE;
    }

    public boolean admitsAllOf(NullState other) {
      return (admitsNull() || !other.admitsNull())
          && (admitsUndefined() || !other.admitsUndefined());
    }

    /** Whether the value is inside another object. */
    public boolean wraps() {
      return this == OPTIONAL || this == NULLISH;
    }
  }

  public static JavaType of(Base base, JavaType... arguments) {
    return new JavaType(base, List.of(arguments), List.of());
  }

  public NullState state() {
    if (has(Flag.NULLABLE)) {
      return has(Flag.NULL_MEANS_ABSENT) || has(Flag.UNDEFINED)
          ? NullState.NULLABLE_OPTIONAL
          : NullState.NULLABLE;
    }
    return base == Library.OPTIONAL
        ? NullState.OPTIONAL
        : base == Library.NULLISH ? NullState.NULLISH : NullState.PLAIN;
  }

  /** The type of the value, where there is one. */
  public JavaType content() {
    return switch (state()) {
      case PLAIN -> this;
      case NULLABLE, NULLABLE_OPTIONAL ->
          keeping(
              mark ->
                  mark != Flag.NULLABLE
                      && mark != Flag.NULL_MEANS_ABSENT
                      && mark != Flag.UNDEFINED);
      case OPTIONAL, NULLISH -> arguments.get(0);
    };
  }

  /** A type of values with a null state around it. */
  public JavaType in(NullState state) {
    return switch (state) {
      case PLAIN -> this;
      case NULLABLE -> boxed().with(Flag.NULLABLE);
      case NULLABLE_OPTIONAL -> boxed().with(Flag.UNDEFINED).with(Flag.NULLABLE);
      case OPTIONAL -> of(Library.OPTIONAL, definite());
      case NULLISH -> of(Library.NULLISH, definite());
    };
  }

  public boolean has(Flag flag) {
    return marks.contains(flag);
  }

  /** With one more annotation. {@code @Nullable} comes last, beside the type. */
  public JavaType with(Mark mark) {
    if (marks.contains(mark)) {
      return this;
    }
    List<Mark> more = new ArrayList<>(marks);
    more.removeIf(other -> mark == Flag.NULLABLE && other == Flag.NON_NULL);
    more.add(has(Flag.NULLABLE) ? more.size() - 1 : more.size(), mark);
    return new JavaType(base, arguments, List.copyOf(more));
  }

  /** Without its annotations about JSON, at any depth: the type as javac sees it. */
  public JavaType bare() {
    if (marks.isEmpty() && arguments.isEmpty()) {
      return this;
    }
    return new JavaType(base, arguments.stream().map(JavaType::bare).toList(), marks)
        .keeping(
            mark ->
                mark == Flag.NULLABLE
                    || mark == Flag.NON_NULL
                    || mark == Flag.UNDEFINED
                    || mark == Flag.BLOCKING);
  }

  private JavaType keeping(Predicate<Mark> kept) {
    return new JavaType(base, arguments, marks.stream().filter(kept).toList());
  }

  public boolean isPrimitive() {
    return base instanceof Library it && it.type().isPrimitive();
  }

  /** Whether null can be one of its values, which for a variable its argument decides. */
  public boolean mayBeNull() {
    return has(Flag.NULLABLE) || (base instanceof Variable && !has(Flag.NON_NULL));
  }

  public JavaType boxed() {
    return isPrimitive() ? new JavaType(Library.valueOf("BOXED_" + base), arguments, marks) : this;
  }

  public JavaType unboxed() {
    boolean box =
        base instanceof Library it && it.name().startsWith("BOXED_") && !has(Flag.NULLABLE);
    return box
        ? new JavaType(
            Library.valueOf(base.toString().substring("BOXED_".length())), arguments, marks)
        : this;
  }

  /** With each variable replaced by its argument. */
  public JavaType substitute(Map<String, JavaType> bindings) {
    if (bindings.isEmpty()) {
      return this;
    }
    JavaType bound = base instanceof Variable it ? bindings.get(it.name()) : null;
    if (bound == null) {
      return new JavaType(
          base, arguments.stream().map(argument -> argument.substitute(bindings)).toList(), marks);
    }
    for (Mark mark : marks) {
      bound =
          mark != Flag.NON_NULL
              ? bound.with(mark)
              : bound.keeping(other -> other != Flag.NULLABLE).definite();
    }
    return bound;
  }

  /**
   * As the content of {@code Optional} or {@code Nullish}, which is never null. The Nullness
   * Checker takes a bare {@code Void} to be nullable.
   */
  public JavaType definite() {
    return base instanceof Variable || base == Library.VOID ? with(Flag.NON_NULL) : boxed();
  }
}
