package dev.ts2java.frontend.ir;

import java.util.List;

/** The values of a type, apart from {@code null} and {@code undefined}. */
public sealed interface DataType {
  /** A type without parts. */
  enum Scalar implements DataType {
    STRING,
    NUMBER,
    INTEGER,
    INT32,
    BOOLEAN,
    BIGINT,
    DATE,
    BYTES,
    /** A date in a program that changes one, or may make an invalid one. */
    MUTABLE_DATE,
    /** This and those up to the collator are the built-ins of their names, in code. */
    INT16_ARRAY,
    UINT16_ARRAY,
    INT32_ARRAY,
    UINT32_ARRAY,
    FLOAT32_ARRAY,
    FLOAT64_ARRAY,
    REG_EXP,
    REG_EXP_MATCH,
    TEXT_ENCODER,
    TEXT_DECODER,
    NUMBER_FORMAT,
    DATE_FORMAT,
    COLLATOR,
    /** The resources of the {@code using} declarations in one block. */
    DISPOSAL,
    /** This and those up to the view of data are the binary types of a program with buffers. */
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
    /** A symbol as a value, in code. */
    SYMBOL,
    /** What a schema's refinement reports to. */
    SCHEMA_ISSUES,
    /** One thing that a schema has found wrong. */
    SCHEMA_ISSUE,
    /** The error that holds those. */
    SCHEMA_FAILURE,
    /** A {@code URL}, in a program with schemas. */
    URL,
    /** A {@code URL} in any other program. */
    MUTABLE_URL,
    /** A {@code URLSearchParams}. */
    SEARCH_PARAMS,
    /** An {@code Error}, where code throws and catches it. */
    ERROR,
    /** Any value. */
    ANYTHING,
    /** Any object or array. */
    NON_PRIMITIVE,
    /** A value that is no data, such as a symbol. */
    OPAQUE,
    /** No value at all. */
    NOTHING
  }

  /** One String, Double or Boolean, as a value of the scalar that it belongs to. */
  record Literal(Scalar scalar, Object value) implements DataType {}

  /** Some members of an enum, by their values. */
  record EnumSubset(int definition, List<Object> values) implements DataType {}

  /** The strings that match a regular expression. */
  record Text(String pattern) implements DataType {}

  /** The strings that are the keys of a number index signature. */
  record NumericKey() implements DataType {}

  /** An array with at least {@code minimum} elements. */
  record ListOf(TypeUse element, int minimum) implements DataType {}

  /** A {@code Set}. */
  record SetOf(TypeUse element) implements DataType {}

  /** A {@code Map}. */
  record MapOf(TypeUse key, TypeUse value) implements DataType {}

  /** An index signature; its key is a string, a pattern or a numeric key. */
  record Dictionary(DataType key, TypeUse value) implements DataType {}

  /** A {@code Promise}. */
  record PromiseOf(TypeUse value) implements DataType {}

  /** What gives items one by one, in code. */
  record Sequence(SequenceKind kind, TypeUse item) implements DataType {}

  /** The kinds of sequence, and one step of any. */
  enum SequenceKind {
    ITERABLE,
    ITERATOR,
    ASYNC_ITERATOR,
    ITERATION
  }

  /** A schema that gives values of a type, or the outcome of one parse, in code. */
  record Parsing(ParsingKind kind, TypeUse output) implements DataType {}

  /** Which of the two. */
  enum ParsingKind {
    SCHEMA,
    PARSE_RESULT
  }

  /** A definition, with an argument for each of its variables. */
  record Defined(int definition, List<TypeUse> arguments) implements DataType {}

  /**
   * A type that the user has replaced by one from outside the program.
   *
   * @param written whether it was a string, a number, a boolean or anything else
   */
  record External(String name, Scalar written) implements DataType {}

  /** A key with its value, as a built-in gives them. Only the typing pass makes one. */
  record Entry(TypeUse key, TypeUse value) implements DataType {}

  /**
   * A built-in's function that takes one value, such as {@code resolve}. Only the typing pass makes
   * one.
   */
  record Consumer(TypeUse value) implements DataType {}

  /** A type parameter. */
  record Variable(String name) implements DataType {}
}
