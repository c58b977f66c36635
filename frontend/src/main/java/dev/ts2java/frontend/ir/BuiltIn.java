package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that are translated: functions, constructors, tests by {@code instanceof}, and the
 * members of values.
 */
public enum BuiltIn {
  /** One that is not translated. */
  UNKNOWN(Owner.INTRINSIC, "(unknown)"),

  /** Takes a value and a message, and throws an error with that where the value is nothing. */
  INTRINSIC_REQUIRE(Owner.INTRINSIC, "(require)"),
  /** Makes an empty array that may get holes. */
  INTRINSIC_SPARSE(Owner.INTRINSIC, "(sparse)"),
  /** The same with items. It takes an array of the positions of its holes, and then the items. */
  INTRINSIC_HOLES(Owner.INTRINSIC, "(holes)"),
  /** Takes an object whose class extends a collection, and gives that without its overrides. */
  INTRINSIC_INHERITED(Owner.INTRINSIC, "(inherited)"),
  /** {@code await} as an expression, where async functions are plain methods. */
  INTRINSIC_AWAIT(Owner.INTRINSIC, "(await)"),
  /** Takes a class or a module, and runs its static initializers. */
  INTRINSIC_LOAD(Owner.INTRINSIC, "(load)"),
  /** Takes a message, and throws in the place of code that is not translated. */
  INTRINSIC_REFUSED(Owner.INTRINSIC, "(refused)"),
  /**
   * Takes anything iterable and a count, and gives a list of at least that many of its first items,
   * as far as it has them.
   */
  INTRINSIC_TAKE(Owner.INTRINSIC, "(take)"),
  /** Takes an object, and gives the name of its class. */
  INTRINSIC_CLASS_NAME(Owner.INTRINSIC, "(class name)"),
  /** Takes two values, and says whether they have the same constructor. */
  INTRINSIC_SAME_CLASS(Owner.INTRINSIC, "(same class)"),
  /** Takes any value, and gives a text such as {@code [object Array]}. */
  INTRINSIC_TAG(Owner.INTRINSIC, "(tag)"),
  /** Takes the pattern of a literal, and its flags if it has any. */
  INTRINSIC_REGEX_LITERAL(Owner.INTRINSIC, "(regex literal)"),

  GLOBAL_STRING(Owner.GLOBAL, "String"),
  GLOBAL_NUMBER(Owner.GLOBAL, "Number"),
  GLOBAL_BOOLEAN(Owner.GLOBAL, "Boolean"),
  GLOBAL_BIGINT(Owner.GLOBAL, "BigInt"),
  GLOBAL_SYMBOL(Owner.GLOBAL, "Symbol"),
  GLOBAL_REG_EXP(Owner.GLOBAL, "RegExp"),
  GLOBAL_ARRAY(Owner.GLOBAL, "Array"),
  GLOBAL_ERROR(Owner.GLOBAL, "Error"),
  GLOBAL_TYPE_ERROR(Owner.GLOBAL, "TypeError"),
  GLOBAL_RANGE_ERROR(Owner.GLOBAL, "RangeError"),
  GLOBAL_SYNTAX_ERROR(Owner.GLOBAL, "SyntaxError"),
  GLOBAL_REFERENCE_ERROR(Owner.GLOBAL, "ReferenceError"),
  GLOBAL_URI_ERROR(Owner.GLOBAL, "URIError"),
  GLOBAL_AGGREGATE_ERROR(Owner.GLOBAL, "AggregateError"),
  GLOBAL_PARSE_INT(Owner.GLOBAL, "parseInt"),
  GLOBAL_PARSE_FLOAT(Owner.GLOBAL, "parseFloat"),
  GLOBAL_IS_NAN(Owner.GLOBAL, "isNaN"),
  GLOBAL_IS_FINITE(Owner.GLOBAL, "isFinite"),
  GLOBAL_ENCODE_URI(Owner.GLOBAL, "encodeURI"),
  GLOBAL_ENCODE_URI_COMPONENT(Owner.GLOBAL, "encodeURIComponent"),
  GLOBAL_DECODE_URI(Owner.GLOBAL, "decodeURI"),
  GLOBAL_DECODE_URI_COMPONENT(Owner.GLOBAL, "decodeURIComponent"),
  GLOBAL_BTOA(Owner.GLOBAL, "btoa"),
  GLOBAL_ATOB(Owner.GLOBAL, "atob"),
  GLOBAL_STRUCTURED_CLONE(Owner.GLOBAL, "structuredClone"),
  GLOBAL_SET_TIMEOUT(Owner.GLOBAL, "setTimeout"),
  GLOBAL_SET_INTERVAL(Owner.GLOBAL, "setInterval"),
  GLOBAL_CLEAR_TIMEOUT(Owner.GLOBAL, "clearTimeout"),
  GLOBAL_CLEAR_INTERVAL(Owner.GLOBAL, "clearInterval"),
  GLOBAL_QUEUE_MICROTASK(Owner.GLOBAL, "queueMicrotask"),
  /** This and the next two are only named by the code that schemas are expanded to. */
  GLOBAL_ABORT(Owner.GLOBAL, "abort"),
  GLOBAL_REFUSED(Owner.GLOBAL, "refused"),
  GLOBAL_IS_SCHEMA_FAILURE(Owner.GLOBAL, "isSchemaFailure"),

  NEW_ARRAY(Owner.NEW, "Array"),
  NEW_MAP(Owner.NEW, "Map"),
  NEW_SET(Owner.NEW, "Set"),
  NEW_WEAK_MAP(Owner.NEW, "WeakMap"),
  NEW_WEAK_SET(Owner.NEW, "WeakSet"),
  NEW_DATE(Owner.NEW, "Date"),
  NEW_REG_EXP(Owner.NEW, "RegExp"),
  NEW_PROMISE(Owner.NEW, "Promise"),
  NEW_ERROR(Owner.NEW, "Error"),
  NEW_TYPE_ERROR(Owner.NEW, "TypeError"),
  NEW_RANGE_ERROR(Owner.NEW, "RangeError"),
  NEW_SYNTAX_ERROR(Owner.NEW, "SyntaxError"),
  NEW_REFERENCE_ERROR(Owner.NEW, "ReferenceError"),
  NEW_URI_ERROR(Owner.NEW, "URIError"),
  NEW_AGGREGATE_ERROR(Owner.NEW, "AggregateError"),
  NEW_UINT8_ARRAY(Owner.NEW, "Uint8Array"),
  NEW_INT16_ARRAY(Owner.NEW, "Int16Array"),
  NEW_UINT16_ARRAY(Owner.NEW, "Uint16Array"),
  NEW_INT32_ARRAY(Owner.NEW, "Int32Array"),
  NEW_UINT32_ARRAY(Owner.NEW, "Uint32Array"),
  NEW_FLOAT32_ARRAY(Owner.NEW, "Float32Array"),
  NEW_FLOAT64_ARRAY(Owner.NEW, "Float64Array"),
  NEW_INT8_ARRAY(Owner.NEW, "Int8Array"),
  NEW_UINT8_CLAMPED_ARRAY(Owner.NEW, "Uint8ClampedArray"),
  NEW_ARRAY_BUFFER(Owner.NEW, "ArrayBuffer"),
  NEW_DATA_VIEW(Owner.NEW, "DataView"),
  NEW_TEXT_ENCODER(Owner.NEW, "TextEncoder"),
  NEW_TEXT_DECODER(Owner.NEW, "TextDecoder"),
  NEW_INTL_NUMBER_FORMAT(Owner.NEW, "Intl.NumberFormat"),
  NEW_INTL_DATE_TIME_FORMAT(Owner.NEW, "Intl.DateTimeFormat"),
  NEW_INTL_COLLATOR(Owner.NEW, "Intl.Collator"),
  NEW_MUTABLE_URL(Owner.NEW, "URL"),
  NEW_SEARCH_PARAMS(Owner.NEW, "URLSearchParams"),
  NEW_URL(Owner.NEW, "Url"),

  INSTANCEOF_ARRAY(Owner.INSTANCEOF, "Array"),
  INSTANCEOF_MAP(Owner.INSTANCEOF, "Map"),
  INSTANCEOF_SET(Owner.INSTANCEOF, "Set"),
  INSTANCEOF_WEAK_MAP(Owner.INSTANCEOF, "WeakMap"),
  INSTANCEOF_WEAK_SET(Owner.INSTANCEOF, "WeakSet"),
  INSTANCEOF_DATE(Owner.INSTANCEOF, "Date"),
  INSTANCEOF_REG_EXP(Owner.INSTANCEOF, "RegExp"),
  INSTANCEOF_PROMISE(Owner.INSTANCEOF, "Promise"),
  INSTANCEOF_ERROR(Owner.INSTANCEOF, "Error"),
  INSTANCEOF_TYPE_ERROR(Owner.INSTANCEOF, "TypeError"),
  INSTANCEOF_RANGE_ERROR(Owner.INSTANCEOF, "RangeError"),
  INSTANCEOF_SYNTAX_ERROR(Owner.INSTANCEOF, "SyntaxError"),
  INSTANCEOF_REFERENCE_ERROR(Owner.INSTANCEOF, "ReferenceError"),
  INSTANCEOF_URI_ERROR(Owner.INSTANCEOF, "URIError"),
  INSTANCEOF_AGGREGATE_ERROR(Owner.INSTANCEOF, "AggregateError"),
  INSTANCEOF_UINT8_ARRAY(Owner.INSTANCEOF, "Uint8Array"),
  INSTANCEOF_INT16_ARRAY(Owner.INSTANCEOF, "Int16Array"),
  INSTANCEOF_UINT16_ARRAY(Owner.INSTANCEOF, "Uint16Array"),
  INSTANCEOF_INT32_ARRAY(Owner.INSTANCEOF, "Int32Array"),
  INSTANCEOF_UINT32_ARRAY(Owner.INSTANCEOF, "Uint32Array"),
  INSTANCEOF_FLOAT32_ARRAY(Owner.INSTANCEOF, "Float32Array"),
  INSTANCEOF_FLOAT64_ARRAY(Owner.INSTANCEOF, "Float64Array"),
  INSTANCEOF_INT8_ARRAY(Owner.INSTANCEOF, "Int8Array"),
  INSTANCEOF_UINT8_CLAMPED_ARRAY(Owner.INSTANCEOF, "Uint8ClampedArray"),
  INSTANCEOF_ARRAY_BUFFER(Owner.INSTANCEOF, "ArrayBuffer"),
  INSTANCEOF_DATA_VIEW(Owner.INSTANCEOF, "DataView"),
  INSTANCEOF_SHARED_ARRAY_BUFFER(Owner.INSTANCEOF, "SharedArrayBuffer"),
  INSTANCEOF_MUTABLE_URL(Owner.INSTANCEOF, "URL"),
  INSTANCEOF_SEARCH_PARAMS(Owner.INSTANCEOF, "URLSearchParams"),
  INSTANCEOF_URL(Owner.INSTANCEOF, "Url"),
  INSTANCEOF_SCHEMA_FAILURE(Owner.INSTANCEOF, "SchemaFailure"),

  CONSOLE_LOG(Owner.CONSOLE, "log"),
  CONSOLE_INFO(Owner.CONSOLE, "info"),
  CONSOLE_WARN(Owner.CONSOLE, "warn"),
  CONSOLE_ERROR(Owner.CONSOLE, "error"),
  CONSOLE_DEBUG(Owner.CONSOLE, "debug"),

  JSON_PARSE(Owner.JSON, "parse"),
  JSON_STRINGIFY(Owner.JSON, "stringify"),

  MATH_ABS(Owner.MATH, "abs"),
  MATH_ACOS(Owner.MATH, "acos"),
  MATH_ACOSH(Owner.MATH, "acosh"),
  MATH_ASIN(Owner.MATH, "asin"),
  MATH_ASINH(Owner.MATH, "asinh"),
  MATH_ATAN(Owner.MATH, "atan"),
  MATH_ATAN2(Owner.MATH, "atan2"),
  MATH_ATANH(Owner.MATH, "atanh"),
  MATH_CBRT(Owner.MATH, "cbrt"),
  MATH_CEIL(Owner.MATH, "ceil"),
  MATH_CLZ32(Owner.MATH, "clz32"),
  MATH_COS(Owner.MATH, "cos"),
  MATH_COSH(Owner.MATH, "cosh"),
  MATH_EXP(Owner.MATH, "exp"),
  MATH_EXPM1(Owner.MATH, "expm1"),
  MATH_FLOOR(Owner.MATH, "floor"),
  MATH_FROUND(Owner.MATH, "fround"),
  MATH_HYPOT(Owner.MATH, "hypot"),
  MATH_IMUL(Owner.MATH, "imul"),
  MATH_LOG(Owner.MATH, "log"),
  MATH_LOG10(Owner.MATH, "log10"),
  MATH_LOG1P(Owner.MATH, "log1p"),
  MATH_LOG2(Owner.MATH, "log2"),
  MATH_MAX(Owner.MATH, "max"),
  MATH_MIN(Owner.MATH, "min"),
  MATH_POW(Owner.MATH, "pow"),
  MATH_RANDOM(Owner.MATH, "random"),
  MATH_ROUND(Owner.MATH, "round"),
  MATH_SIGN(Owner.MATH, "sign"),
  MATH_SIN(Owner.MATH, "sin"),
  MATH_SINH(Owner.MATH, "sinh"),
  MATH_SQRT(Owner.MATH, "sqrt"),
  MATH_TAN(Owner.MATH, "tan"),
  MATH_TANH(Owner.MATH, "tanh"),
  MATH_TRUNC(Owner.MATH, "trunc"),

  INTL_NUMBER_FORMAT(Owner.INTL, "NumberFormat"),
  INTL_DATE_TIME_FORMAT(Owner.INTL, "DateTimeFormat"),
  INTL_COLLATOR(Owner.INTL, "Collator"),

  /** Its argument, whose members are then looked up at run time. */
  DYNAMIC_VALUE(Owner.DYNAMIC, "(any)"),
  /** A class as a value: one of the program's, or a built-in by its name. */
  DYNAMIC_CLASS(Owner.DYNAMIC, "(class)"),
  /** A symbol of the language's own, by its name. */
  DYNAMIC_SYMBOL(Owner.DYNAMIC, "(symbol)"),
  /** {@code RegExp.$1} and its siblings, by the number of the group. */
  DYNAMIC_LAST_MATCH(Owner.DYNAMIC, "(last match)"),
  /** A member of {@code process.env}. */
  DYNAMIC_ENVIRONMENT(Owner.DYNAMIC, "(environment)"),
  /** {@code instanceof}, with a class that is a value. */
  DYNAMIC_IS_INSTANCE(Owner.DYNAMIC, "isInstance"),
  /** Gives a method of a class a symbol for its key. */
  DYNAMIC_DEFINE_METHOD(Owner.DYNAMIC, "defineMethod"),
  /** A method of a built-in, as a function that needs a {@code this}. */
  DYNAMIC_UNBOUND(Owner.DYNAMIC, "unbound"),
  /** Makes the object of a class inside a function. The next four take that first. */
  DYNAMIC_CLOSURE(Owner.DYNAMIC, "create"),
  DYNAMIC_ADOPT(Owner.DYNAMIC, "adopt"),
  DYNAMIC_STATIC_METHOD(Owner.DYNAMIC, "method"),
  DYNAMIC_STATIC_GETTER(Owner.DYNAMIC, "getter"),
  DYNAMIC_STATIC_SETTER(Owner.DYNAMIC, "setter"),
  /** Makes what holds the resources of a block. The next six take that first. */
  DISPOSAL_OPEN(Owner.DYNAMIC, "(disposal)"),
  DISPOSAL_USE(Owner.DYNAMIC, "use"),
  DISPOSAL_USE_ASYNC(Owner.DYNAMIC, "useAsync"),
  DISPOSAL_FAILED(Owner.DYNAMIC, "failed"),
  DISPOSAL_WAITS(Owner.DYNAMIC, "waits"),
  DISPOSAL_CLOSE(Owner.DYNAMIC, "close"),
  DISPOSAL_CLOSE_ASYNC(Owner.DYNAMIC, "closeAsync"),
  OBJECT_CREATE(Owner.OBJECT_REFLECTION, "create"),
  OBJECT_DEFINE_PROPERTIES(Owner.OBJECT_REFLECTION, "defineProperties"),
  OBJECT_DEFINE_PROPERTY(Owner.OBJECT_REFLECTION, "defineProperty"),
  OBJECT_GET_OWN_PROPERTY_DESCRIPTOR(Owner.OBJECT_REFLECTION, "getOwnPropertyDescriptor"),
  OBJECT_GET_OWN_PROPERTY_NAMES(Owner.OBJECT_REFLECTION, "getOwnPropertyNames"),
  OBJECT_GET_OWN_PROPERTY_SYMBOLS(Owner.OBJECT_REFLECTION, "getOwnPropertySymbols"),
  OBJECT_GET_PROTOTYPE_OF(Owner.OBJECT_REFLECTION, "getPrototypeOf"),
  REFLECT_APPLY(Owner.REFLECT, "apply"),
  REFLECT_CONSTRUCT(Owner.REFLECT, "construct"),
  REFLECT_DELETE_PROPERTY(Owner.REFLECT, "deleteProperty"),
  REFLECT_GET(Owner.REFLECT, "get"),
  REFLECT_GET_PROTOTYPE_OF(Owner.REFLECT, "getPrototypeOf"),
  REFLECT_HAS(Owner.REFLECT, "has"),
  REFLECT_OWN_KEYS(Owner.REFLECT, "ownKeys"),
  REFLECT_SET(Owner.REFLECT, "set"),

  OBJECT_ASSIGN(Owner.OBJECT_STATIC, "assign"),

  OBJECT_ENTRIES(Owner.OBJECT_STATIC, "entries"),
  OBJECT_FREEZE(Owner.OBJECT_STATIC, "freeze"),
  OBJECT_FROM_ENTRIES(Owner.OBJECT_STATIC, "fromEntries"),
  OBJECT_HAS_OWN(Owner.OBJECT_STATIC, "hasOwn"),
  OBJECT_IS(Owner.OBJECT_STATIC, "is"),
  OBJECT_KEYS(Owner.OBJECT_STATIC, "keys"),
  OBJECT_PREVENT_EXTENSIONS(Owner.OBJECT_STATIC, "preventExtensions"),
  OBJECT_SEAL(Owner.OBJECT_STATIC, "seal"),
  OBJECT_VALUES(Owner.OBJECT_STATIC, "values"),

  ARRAY_FROM(Owner.ARRAY_STATIC, "from"),
  ARRAY_IS_ARRAY(Owner.ARRAY_STATIC, "isArray"),
  ARRAY_OF(Owner.ARRAY_STATIC, "of"),

  STRING_FROM_CHAR_CODE(Owner.STRING_STATIC, "fromCharCode"),
  STRING_FROM_CODE_POINT(Owner.STRING_STATIC, "fromCodePoint"),

  NUMBER_IS_FINITE(Owner.NUMBER_STATIC, "isFinite"),
  NUMBER_IS_INTEGER(Owner.NUMBER_STATIC, "isInteger"),
  NUMBER_IS_NAN(Owner.NUMBER_STATIC, "isNaN"),
  NUMBER_IS_SAFE_INTEGER(Owner.NUMBER_STATIC, "isSafeInteger"),
  NUMBER_PARSE_FLOAT(Owner.NUMBER_STATIC, "parseFloat"),
  NUMBER_PARSE_INT(Owner.NUMBER_STATIC, "parseInt"),

  BIGINT_AS_INT_N(Owner.BIGINT_STATIC, "asIntN"),
  BIGINT_AS_UINT_N(Owner.BIGINT_STATIC, "asUintN"),

  SYMBOL_FOR(Owner.SYMBOL_STATIC, "for"),

  DATE_UTC(Owner.DATE_STATIC, "UTC"),
  DATE_NOW(Owner.DATE_STATIC, "now"),
  DATE_PARSE(Owner.DATE_STATIC, "parse"),

  PROMISE_ALL(Owner.PROMISE_STATIC, "all"),
  PROMISE_ALL_SETTLED(Owner.PROMISE_STATIC, "allSettled"),
  PROMISE_ANY(Owner.PROMISE_STATIC, "any"),
  PROMISE_RACE(Owner.PROMISE_STATIC, "race"),
  PROMISE_REJECT(Owner.PROMISE_STATIC, "reject"),
  PROMISE_RESOLVE(Owner.PROMISE_STATIC, "resolve"),

  URL_CAN_PARSE(Owner.URL_STATIC, "canParse"),

  UINT8_ARRAY_FROM(Owner.UINT8_ARRAY_STATIC, "from"),
  UINT8_ARRAY_OF(Owner.UINT8_ARRAY_STATIC, "of"),

  INT16_ARRAY_FROM(Owner.INT16_ARRAY_STATIC, "from"),
  INT16_ARRAY_OF(Owner.INT16_ARRAY_STATIC, "of"),

  UINT16_ARRAY_FROM(Owner.UINT16_ARRAY_STATIC, "from"),
  UINT16_ARRAY_OF(Owner.UINT16_ARRAY_STATIC, "of"),

  INT32_ARRAY_FROM(Owner.INT32_ARRAY_STATIC, "from"),
  INT32_ARRAY_OF(Owner.INT32_ARRAY_STATIC, "of"),

  UINT32_ARRAY_FROM(Owner.UINT32_ARRAY_STATIC, "from"),
  UINT32_ARRAY_OF(Owner.UINT32_ARRAY_STATIC, "of"),

  FLOAT32_ARRAY_FROM(Owner.FLOAT32_ARRAY_STATIC, "from"),
  FLOAT32_ARRAY_OF(Owner.FLOAT32_ARRAY_STATIC, "of"),

  FLOAT64_ARRAY_FROM(Owner.FLOAT64_ARRAY_STATIC, "from"),
  FLOAT64_ARRAY_OF(Owner.FLOAT64_ARRAY_STATIC, "of"),

  INT8_ARRAY_FROM(Owner.INT8_ARRAY_STATIC, "from"),
  INT8_ARRAY_OF(Owner.INT8_ARRAY_STATIC, "of"),

  UINT8_CLAMPED_ARRAY_FROM(Owner.UINT8_CLAMPED_ARRAY_STATIC, "from"),
  UINT8_CLAMPED_ARRAY_OF(Owner.UINT8_CLAMPED_ARRAY_STATIC, "of"),

  ARRAY_BUFFER_IS_VIEW(Owner.ARRAY_BUFFER_STATIC, "isView"),

  MUTABLE_URL_CAN_PARSE(Owner.MUTABLE_URL_STATIC, "canParse"),

  CRYPTO_RANDOM_UUID(Owner.CRYPTO, "randomUUID"),

  OBJECT_TO_STRING(Owner.OBJECT, "toString"),
  OBJECT_VALUE_OF(Owner.OBJECT, "valueOf"),
  OBJECT_HAS_OWN_PROPERTY(Owner.OBJECT, "hasOwnProperty"),

  ARRAY_LENGTH(Owner.ARRAY, "length", Kind.PROPERTY),
  ARRAY_AT(Owner.ARRAY, "at"),
  ARRAY_CONCAT(Owner.ARRAY, "concat"),
  ARRAY_COPY_WITHIN(Owner.ARRAY, "copyWithin"),
  ARRAY_ENTRIES(Owner.ARRAY, "entries"),
  ARRAY_EVERY(Owner.ARRAY, "every"),
  ARRAY_FILL(Owner.ARRAY, "fill"),
  ARRAY_FILTER(Owner.ARRAY, "filter"),
  ARRAY_FIND(Owner.ARRAY, "find"),
  ARRAY_FIND_INDEX(Owner.ARRAY, "findIndex"),
  ARRAY_FIND_LAST(Owner.ARRAY, "findLast"),
  ARRAY_FIND_LAST_INDEX(Owner.ARRAY, "findLastIndex"),
  ARRAY_FLAT(Owner.ARRAY, "flat"),
  ARRAY_FLAT_MAP(Owner.ARRAY, "flatMap"),
  ARRAY_FOR_EACH(Owner.ARRAY, "forEach"),
  ARRAY_INCLUDES(Owner.ARRAY, "includes"),
  ARRAY_INDEX_OF(Owner.ARRAY, "indexOf"),
  ARRAY_JOIN(Owner.ARRAY, "join"),
  ARRAY_KEYS(Owner.ARRAY, "keys"),
  ARRAY_LAST_INDEX_OF(Owner.ARRAY, "lastIndexOf"),
  ARRAY_MAP(Owner.ARRAY, "map"),
  ARRAY_POP(Owner.ARRAY, "pop"),
  ARRAY_PUSH(Owner.ARRAY, "push"),
  ARRAY_REDUCE(Owner.ARRAY, "reduce"),
  ARRAY_REDUCE_RIGHT(Owner.ARRAY, "reduceRight"),
  ARRAY_REVERSE(Owner.ARRAY, "reverse"),
  ARRAY_SHIFT(Owner.ARRAY, "shift"),
  ARRAY_SLICE(Owner.ARRAY, "slice"),
  ARRAY_SOME(Owner.ARRAY, "some"),
  ARRAY_SORT(Owner.ARRAY, "sort"),
  ARRAY_SPLICE(Owner.ARRAY, "splice"),
  ARRAY_TO_REVERSED(Owner.ARRAY, "toReversed"),
  ARRAY_TO_SORTED(Owner.ARRAY, "toSorted"),
  ARRAY_TO_SPLICED(Owner.ARRAY, "toSpliced"),
  ARRAY_TO_STRING(Owner.ARRAY, "toString"),
  ARRAY_UNSHIFT(Owner.ARRAY, "unshift"),
  ARRAY_VALUES(Owner.ARRAY, "values"),
  ARRAY_WITH(Owner.ARRAY, "with"),

  TYPED_ARRAY_BYTE_LENGTH(Owner.TYPED_ARRAY, "byteLength", Kind.PROPERTY),
  TYPED_ARRAY_BYTE_OFFSET(Owner.TYPED_ARRAY, "byteOffset", Kind.PROPERTY),
  TYPED_ARRAY_BUFFER(Owner.TYPED_ARRAY, "buffer", Kind.PROPERTY),
  TYPED_ARRAY_BYTES_PER_ELEMENT(Owner.TYPED_ARRAY, "BYTES_PER_ELEMENT", Kind.PROPERTY),
  TYPED_ARRAY_SET(Owner.TYPED_ARRAY, "set"),
  TYPED_ARRAY_SUBARRAY(Owner.TYPED_ARRAY, "subarray"),

  ARRAY_BUFFER_BYTE_LENGTH(Owner.ARRAY_BUFFER, "byteLength", Kind.PROPERTY),
  ARRAY_BUFFER_SLICE(Owner.ARRAY_BUFFER, "slice"),

  VIEW_BYTE_LENGTH(Owner.VIEW, "byteLength", Kind.PROPERTY),
  VIEW_BYTE_OFFSET(Owner.VIEW, "byteOffset", Kind.PROPERTY),
  VIEW_BUFFER(Owner.VIEW, "buffer", Kind.PROPERTY),

  DATA_VIEW_GET_INT8(Owner.DATA_VIEW, "getInt8"),
  DATA_VIEW_GET_UINT8(Owner.DATA_VIEW, "getUint8"),
  DATA_VIEW_GET_INT16(Owner.DATA_VIEW, "getInt16"),
  DATA_VIEW_GET_UINT16(Owner.DATA_VIEW, "getUint16"),
  DATA_VIEW_GET_INT32(Owner.DATA_VIEW, "getInt32"),
  DATA_VIEW_GET_UINT32(Owner.DATA_VIEW, "getUint32"),
  DATA_VIEW_GET_FLOAT32(Owner.DATA_VIEW, "getFloat32"),
  DATA_VIEW_GET_FLOAT64(Owner.DATA_VIEW, "getFloat64"),
  DATA_VIEW_GET_BIG_INT64(Owner.DATA_VIEW, "getBigInt64"),
  DATA_VIEW_GET_BIG_UINT64(Owner.DATA_VIEW, "getBigUint64"),
  DATA_VIEW_SET_INT8(Owner.DATA_VIEW, "setInt8"),
  DATA_VIEW_SET_UINT8(Owner.DATA_VIEW, "setUint8"),
  DATA_VIEW_SET_INT16(Owner.DATA_VIEW, "setInt16"),
  DATA_VIEW_SET_UINT16(Owner.DATA_VIEW, "setUint16"),
  DATA_VIEW_SET_INT32(Owner.DATA_VIEW, "setInt32"),
  DATA_VIEW_SET_UINT32(Owner.DATA_VIEW, "setUint32"),
  DATA_VIEW_SET_FLOAT32(Owner.DATA_VIEW, "setFloat32"),
  DATA_VIEW_SET_FLOAT64(Owner.DATA_VIEW, "setFloat64"),
  DATA_VIEW_SET_BIG_INT64(Owner.DATA_VIEW, "setBigInt64"),
  DATA_VIEW_SET_BIG_UINT64(Owner.DATA_VIEW, "setBigUint64"),

  STRING_LENGTH(Owner.STRING, "length", Kind.PROPERTY),
  STRING_AT(Owner.STRING, "at"),
  STRING_CHAR_AT(Owner.STRING, "charAt"),
  STRING_CHAR_CODE_AT(Owner.STRING, "charCodeAt"),
  STRING_CODE_POINT_AT(Owner.STRING, "codePointAt"),
  STRING_CONCAT(Owner.STRING, "concat"),
  STRING_ENDS_WITH(Owner.STRING, "endsWith"),
  STRING_INCLUDES(Owner.STRING, "includes"),
  STRING_INDEX_OF(Owner.STRING, "indexOf"),
  STRING_IS_WELL_FORMED(Owner.STRING, "isWellFormed"),
  STRING_LAST_INDEX_OF(Owner.STRING, "lastIndexOf"),
  STRING_LOCALE_COMPARE(Owner.STRING, "localeCompare"),
  STRING_MATCH(Owner.STRING, "match"),
  STRING_MATCH_ALL(Owner.STRING, "matchAll"),
  STRING_NORMALIZE(Owner.STRING, "normalize"),
  STRING_PAD_END(Owner.STRING, "padEnd"),
  STRING_PAD_START(Owner.STRING, "padStart"),
  STRING_REPEAT(Owner.STRING, "repeat"),
  STRING_REPLACE(Owner.STRING, "replace"),
  STRING_REPLACE_ALL(Owner.STRING, "replaceAll"),
  STRING_SEARCH(Owner.STRING, "search"),
  STRING_SLICE(Owner.STRING, "slice"),
  STRING_SPLIT(Owner.STRING, "split"),
  STRING_STARTS_WITH(Owner.STRING, "startsWith"),
  STRING_SUBSTR(Owner.STRING, "substr"),
  STRING_SUBSTRING(Owner.STRING, "substring"),
  STRING_TO_LOCALE_LOWER_CASE(Owner.STRING, "toLocaleLowerCase"),
  STRING_TO_LOCALE_UPPER_CASE(Owner.STRING, "toLocaleUpperCase"),
  STRING_TO_LOWER_CASE(Owner.STRING, "toLowerCase"),
  STRING_TO_UPPER_CASE(Owner.STRING, "toUpperCase"),
  STRING_TO_WELL_FORMED(Owner.STRING, "toWellFormed"),
  STRING_TRIM(Owner.STRING, "trim"),
  STRING_TRIM_END(Owner.STRING, "trimEnd"),
  STRING_TRIM_LEFT(Owner.STRING, "trimLeft"),
  STRING_TRIM_RIGHT(Owner.STRING, "trimRight"),
  STRING_TRIM_START(Owner.STRING, "trimStart"),

  NUMBER_TO_EXPONENTIAL(Owner.NUMBER, "toExponential"),
  NUMBER_TO_FIXED(Owner.NUMBER, "toFixed"),
  NUMBER_TO_LOCALE_STRING(Owner.NUMBER, "toLocaleString"),
  NUMBER_TO_PRECISION(Owner.NUMBER, "toPrecision"),
  NUMBER_TO_STRING(Owner.NUMBER, "toString"),

  BIGINT_TO_LOCALE_STRING(Owner.BIGINT, "toLocaleString"),
  BIGINT_TO_STRING(Owner.BIGINT, "toString"),

  DATE_GET_FULL_YEAR(Owner.DATE, "getFullYear"),
  DATE_GET_UTC_FULL_YEAR(Owner.DATE, "getUTCFullYear"),
  DATE_GET_MONTH(Owner.DATE, "getMonth"),
  DATE_GET_UTC_MONTH(Owner.DATE, "getUTCMonth"),
  DATE_GET_DATE(Owner.DATE, "getDate"),
  DATE_GET_UTC_DATE(Owner.DATE, "getUTCDate"),
  DATE_GET_HOURS(Owner.DATE, "getHours"),
  DATE_GET_UTC_HOURS(Owner.DATE, "getUTCHours"),
  DATE_GET_MINUTES(Owner.DATE, "getMinutes"),
  DATE_GET_UTC_MINUTES(Owner.DATE, "getUTCMinutes"),
  DATE_GET_SECONDS(Owner.DATE, "getSeconds"),
  DATE_GET_UTC_SECONDS(Owner.DATE, "getUTCSeconds"),
  DATE_GET_MILLISECONDS(Owner.DATE, "getMilliseconds"),
  DATE_GET_UTC_MILLISECONDS(Owner.DATE, "getUTCMilliseconds"),
  DATE_GET_DAY(Owner.DATE, "getDay"),
  DATE_GET_UTC_DAY(Owner.DATE, "getUTCDay"),
  DATE_SET_FULL_YEAR(Owner.DATE, "setFullYear"),
  DATE_SET_UTC_FULL_YEAR(Owner.DATE, "setUTCFullYear"),
  DATE_SET_MONTH(Owner.DATE, "setMonth"),
  DATE_SET_UTC_MONTH(Owner.DATE, "setUTCMonth"),
  DATE_SET_DATE(Owner.DATE, "setDate"),
  DATE_SET_UTC_DATE(Owner.DATE, "setUTCDate"),
  DATE_SET_HOURS(Owner.DATE, "setHours"),
  DATE_SET_UTC_HOURS(Owner.DATE, "setUTCHours"),
  DATE_SET_MINUTES(Owner.DATE, "setMinutes"),
  DATE_SET_UTC_MINUTES(Owner.DATE, "setUTCMinutes"),
  DATE_SET_SECONDS(Owner.DATE, "setSeconds"),
  DATE_SET_UTC_SECONDS(Owner.DATE, "setUTCSeconds"),
  DATE_SET_MILLISECONDS(Owner.DATE, "setMilliseconds"),
  DATE_SET_UTC_MILLISECONDS(Owner.DATE, "setUTCMilliseconds"),
  DATE_GET_TIME(Owner.DATE, "getTime"),
  DATE_SET_TIME(Owner.DATE, "setTime"),
  DATE_GET_TIMEZONE_OFFSET(Owner.DATE, "getTimezoneOffset"),
  DATE_TO_DATE_STRING(Owner.DATE, "toDateString"),
  DATE_TO_ISO_STRING(Owner.DATE, "toISOString"),
  DATE_TO_JSON(Owner.DATE, "toJSON"),
  DATE_TO_LOCALE_DATE_STRING(Owner.DATE, "toLocaleDateString"),
  DATE_TO_LOCALE_STRING(Owner.DATE, "toLocaleString"),
  DATE_TO_LOCALE_TIME_STRING(Owner.DATE, "toLocaleTimeString"),
  DATE_TO_TIME_STRING(Owner.DATE, "toTimeString"),
  DATE_TO_UTC_STRING(Owner.DATE, "toUTCString"),
  DATE_VALUE_OF(Owner.DATE, "valueOf"),

  MAP_SIZE(Owner.MAP, "size", Kind.PROPERTY),
  MAP_CLEAR(Owner.MAP, "clear"),
  MAP_DELETE(Owner.MAP, "delete"),
  MAP_ENTRIES(Owner.MAP, "entries"),
  MAP_FOR_EACH(Owner.MAP, "forEach"),
  MAP_GET(Owner.MAP, "get"),
  MAP_HAS(Owner.MAP, "has"),
  MAP_KEYS(Owner.MAP, "keys"),
  MAP_SET(Owner.MAP, "set"),
  MAP_VALUES(Owner.MAP, "values"),

  SET_SIZE(Owner.SET, "size", Kind.PROPERTY),
  SET_ADD(Owner.SET, "add"),
  SET_CLEAR(Owner.SET, "clear"),
  SET_DELETE(Owner.SET, "delete"),
  SET_ENTRIES(Owner.SET, "entries"),
  SET_FOR_EACH(Owner.SET, "forEach"),
  SET_HAS(Owner.SET, "has"),
  SET_KEYS(Owner.SET, "keys"),
  SET_VALUES(Owner.SET, "values"),

  PROMISE_CATCH(Owner.PROMISE, "catch"),
  PROMISE_FINALLY(Owner.PROMISE, "finally"),
  PROMISE_THEN(Owner.PROMISE, "then"),

  REG_EXP_SOURCE(Owner.REG_EXP, "source", Kind.PROPERTY),
  REG_EXP_FLAGS(Owner.REG_EXP, "flags", Kind.PROPERTY),
  REG_EXP_GLOBAL(Owner.REG_EXP, "global", Kind.PROPERTY),
  REG_EXP_IGNORE_CASE(Owner.REG_EXP, "ignoreCase", Kind.PROPERTY),
  REG_EXP_MULTILINE(Owner.REG_EXP, "multiline", Kind.PROPERTY),
  REG_EXP_DOT_ALL(Owner.REG_EXP, "dotAll", Kind.PROPERTY),
  REG_EXP_UNICODE(Owner.REG_EXP, "unicode", Kind.PROPERTY),
  REG_EXP_UNICODE_SETS(Owner.REG_EXP, "unicodeSets", Kind.PROPERTY),
  REG_EXP_STICKY(Owner.REG_EXP, "sticky", Kind.PROPERTY),
  REG_EXP_HAS_INDICES(Owner.REG_EXP, "hasIndices", Kind.PROPERTY),
  REG_EXP_LAST_INDEX(Owner.REG_EXP, "lastIndex", Kind.PROPERTY),
  REG_EXP_EXEC(Owner.REG_EXP, "exec"),
  REG_EXP_TEST(Owner.REG_EXP, "test"),

  MATCH_INDEX(Owner.MATCH, "index", Kind.PROPERTY),
  MATCH_INPUT(Owner.MATCH, "input", Kind.PROPERTY),
  MATCH_GROUPS(Owner.MATCH, "groups", Kind.PROPERTY),
  /** {@code index}, where the program is ready for a match that lacks it. */
  MATCH_OPTIONAL_INDEX(Owner.MATCH, "optionalIndex", Kind.PROPERTY),
  /** The same for {@code input}. */
  MATCH_OPTIONAL_INPUT(Owner.MATCH, "optionalInput", Kind.PROPERTY),
  /** What a callback of {@code replace} is given. */
  MATCH_ARGUMENTS(Owner.MATCH, "arguments", Kind.PROPERTY),

  ERROR_MESSAGE(Owner.ERROR, "message", Kind.PROPERTY),
  ERROR_NAME(Owner.ERROR, "name", Kind.PROPERTY),
  ERROR_CAUSE(Owner.ERROR, "cause", Kind.PROPERTY),
  ERROR_STACK(Owner.ERROR, "stack", Kind.PROPERTY),

  ITERATOR_NEXT(Owner.ITERATOR, "next"),
  ITERATOR_RETURN(Owner.ITERATOR, "return"),
  ITERATOR_THROW(Owner.ITERATOR, "throw"),

  ITERATION_DONE(Owner.ITERATION, "done", Kind.PROPERTY),
  ITERATION_VALUE(Owner.ITERATION, "value", Kind.PROPERTY),

  TEXT_ENCODER_ENCODE(Owner.TEXT_ENCODER, "encode"),
  TEXT_ENCODER_ENCODE_INTO(Owner.TEXT_ENCODER, "encodeInto"),

  TEXT_DECODER_DECODE(Owner.TEXT_DECODER, "decode"),

  NUMBER_FORMAT_FORMAT(Owner.NUMBER_FORMAT, "format"),

  DATE_FORMAT_FORMAT(Owner.DATE_FORMAT, "format"),

  COLLATOR_COMPARE(Owner.COLLATOR, "compare"),

  URL_HREF(Owner.URL, "href", Kind.PROPERTY),
  URL_PROTOCOL(Owner.URL, "protocol", Kind.PROPERTY),
  URL_USERNAME(Owner.URL, "username", Kind.PROPERTY),
  URL_PASSWORD(Owner.URL, "password", Kind.PROPERTY),
  URL_HOST(Owner.URL, "host", Kind.PROPERTY),
  URL_HOSTNAME(Owner.URL, "hostname", Kind.PROPERTY),
  URL_PORT(Owner.URL, "port", Kind.PROPERTY),
  URL_ORIGIN(Owner.URL, "origin", Kind.PROPERTY),
  URL_PATHNAME(Owner.URL, "pathname", Kind.PROPERTY),
  URL_SEARCH(Owner.URL, "search", Kind.PROPERTY),
  URL_HASH(Owner.URL, "hash", Kind.PROPERTY),

  MUTABLE_URL_SEARCH_PARAMS(Owner.MUTABLE_URL, "searchParams", Kind.PROPERTY),
  MUTABLE_URL_TO_JSON(Owner.MUTABLE_URL, "toJSON"),

  SEARCH_PARAMS_SIZE(Owner.SEARCH_PARAMS, "size", Kind.PROPERTY),
  SEARCH_PARAMS_APPEND(Owner.SEARCH_PARAMS, "append"),
  SEARCH_PARAMS_DELETE(Owner.SEARCH_PARAMS, "delete"),
  SEARCH_PARAMS_ENTRIES(Owner.SEARCH_PARAMS, "entries"),
  SEARCH_PARAMS_FOR_EACH(Owner.SEARCH_PARAMS, "forEach"),
  SEARCH_PARAMS_GET(Owner.SEARCH_PARAMS, "get"),
  SEARCH_PARAMS_GET_ALL(Owner.SEARCH_PARAMS, "getAll"),
  SEARCH_PARAMS_HAS(Owner.SEARCH_PARAMS, "has"),
  SEARCH_PARAMS_KEYS(Owner.SEARCH_PARAMS, "keys"),
  SEARCH_PARAMS_SET(Owner.SEARCH_PARAMS, "set"),
  SEARCH_PARAMS_SORT(Owner.SEARCH_PARAMS, "sort"),
  SEARCH_PARAMS_VALUES(Owner.SEARCH_PARAMS, "values"),

  SCHEMA_PARSE(Owner.SCHEMA, "parse"),
  SCHEMA_SAFE_PARSE(Owner.SCHEMA, "safeParse"),
  SCHEMA_ACCEPTS(Owner.SCHEMA, "accepts"),
  SCHEMA_CHECK(Owner.SCHEMA, "Check"),

  PARSE_RESULT_SUCCESS(Owner.PARSE_RESULT, "success", Kind.PROPERTY),
  PARSE_RESULT_DATA(Owner.PARSE_RESULT, "data", Kind.PROPERTY),
  PARSE_RESULT_OUTPUT(Owner.PARSE_RESULT, "output", Kind.PROPERTY),
  PARSE_RESULT_ERROR(Owner.PARSE_RESULT, "error", Kind.PROPERTY),
  PARSE_RESULT_ISSUES(Owner.PARSE_RESULT, "issues", Kind.PROPERTY),

  SCHEMA_FAILURE_ISSUES(Owner.SCHEMA_FAILURE, "issues", Kind.PROPERTY),
  SCHEMA_FAILURE_ERRORS(Owner.SCHEMA_FAILURE, "errors", Kind.PROPERTY),

  SCHEMA_ISSUE_CODE(Owner.SCHEMA_ISSUE, "code", Kind.PROPERTY),
  SCHEMA_ISSUE_TYPE(Owner.SCHEMA_ISSUE, "type", Kind.PROPERTY),
  SCHEMA_ISSUE_MESSAGE(Owner.SCHEMA_ISSUE, "message", Kind.PROPERTY),
  SCHEMA_ISSUE_PATH(Owner.SCHEMA_ISSUE, "path", Kind.PROPERTY),
  SCHEMA_ISSUE_INPUT(Owner.SCHEMA_ISSUE, "input", Kind.PROPERTY),

  SCHEMA_ISSUES_ISSUES(Owner.SCHEMA_ISSUES, "issues", Kind.PROPERTY),
  SCHEMA_ISSUES_ADD_ISSUE(Owner.SCHEMA_ISSUES, "addIssue"),
  SCHEMA_ISSUES_PUSH(Owner.SCHEMA_ISSUES, "push");

  /** What a built-in belongs to. */
  public enum Owner {
    /** Lowering, which makes up calls that the source does not have. */
    INTRINSIC(""),
    /** What lowering makes up for values whose types Java does not know. */
    DYNAMIC(""),

    // What code names by itself.
    GLOBAL(""),
    NEW("new "),
    INSTANCEOF("instanceof "),
    CONSOLE("console."),
    JSON("JSON."),
    MATH("Math."),
    INTL("Intl."),
    OBJECT_STATIC("Object."),
    OBJECT_REFLECTION("Object."),
    REFLECT("Reflect."),
    ARRAY_STATIC("Array."),
    STRING_STATIC("String."),
    NUMBER_STATIC("Number."),
    BIGINT_STATIC("BigInt."),
    SYMBOL_STATIC("Symbol."),
    DATE_STATIC("Date."),
    PROMISE_STATIC("Promise."),
    URL_STATIC("Url."),
    MUTABLE_URL_STATIC("URL."),
    CRYPTO("crypto."),
    UINT8_ARRAY_STATIC("Uint8Array."),
    INT16_ARRAY_STATIC("Int16Array."),
    UINT16_ARRAY_STATIC("Uint16Array."),
    INT32_ARRAY_STATIC("Int32Array."),
    UINT32_ARRAY_STATIC("Uint32Array."),
    FLOAT32_ARRAY_STATIC("Float32Array."),
    FLOAT64_ARRAY_STATIC("Float64Array."),
    INT8_ARRAY_STATIC("Int8Array."),
    UINT8_CLAMPED_ARRAY_STATIC("Uint8ClampedArray."),
    ARRAY_BUFFER_STATIC("ArrayBuffer."),

    // Kinds of value.
    OBJECT(""),
    ARRAY("Array."),
    TYPED_ARRAY("Array."),
    ARRAY_BUFFER("ArrayBuffer."),
    /** An {@code ArrayBufferView}. */
    VIEW(""),
    DATA_VIEW("DataView."),
    STRING("String."),
    NUMBER("Number."),
    BIGINT(""),
    DATE("Date."),
    MAP("Map."),
    SET("Set."),
    PROMISE("Promise."),
    REG_EXP("RegExp."),
    MATCH("Array."),
    ERROR(""),
    ITERATOR(""),
    ITERATION(""),
    TEXT_ENCODER(""),
    TEXT_DECODER(""),
    NUMBER_FORMAT(""),
    DATE_FORMAT(""),
    COLLATOR(""),
    URL("URL."),
    MUTABLE_URL("URL."),
    SEARCH_PARAMS("URLSearchParams."),
    SCHEMA(""),
    PARSE_RESULT(""),
    SCHEMA_FAILURE(""),
    SCHEMA_ISSUE(""),
    SCHEMA_ISSUES("");

    private final String prefix;

    Owner(String prefix) {
      this.prefix = prefix;
    }

    /** What a message calls a member of this name. */
    public String qualify(String name) {
      return prefix + name;
    }

    private boolean isNamedByCode() {
      return compareTo(GLOBAL) >= 0 && compareTo(OBJECT) < 0;
    }

    /** The kind of value whose members it has too. */
    private @Nullable Owner base() {
      return switch (this) {
        case TYPED_ARRAY, MATCH -> ARRAY;
        case DATA_VIEW -> VIEW;
        case MUTABLE_URL -> URL;
        case SCHEMA_FAILURE -> ERROR;
        default -> compareTo(OBJECT) > 0 ? OBJECT : null;
      };
    }
  }

  private enum Kind {
    CALLED,
    PROPERTY
  }

  private record Key(Owner owner, String name, Kind kind) {}

  private static final Map<Key, BuiltIn> BY_OWNER =
      Stream.of(values())
          .collect(Collectors.toMap(it -> new Key(it.owner, it.jsName, it.kind), it -> it));
  private static final Set<String> MEMBER_NAMES =
      Stream.of(values()).map(it -> it.jsName).collect(Collectors.toSet());
  private static final Map<String, BuiltIn> BY_NAME =
      Stream.of(values())
          .filter(it -> it.owner.isNamedByCode())
          .collect(Collectors.toMap(BuiltIn::qualifiedName, it -> it));

  private final Owner owner;
  private final String jsName;
  private final Kind kind;

  BuiltIn(Owner owner, String jsName) {
    this(owner, jsName, Kind.CALLED);
  }

  BuiltIn(Owner owner, String jsName, Kind kind) {
    this.owner = owner;
    this.jsName = jsName;
    this.kind = kind;
  }

  /**
   * By a name such as {@code Math.max}, {@code new Map} or {@code instanceof Date}; else {@link
   * #UNKNOWN}.
   */
  public static BuiltIn named(String qualifiedName) {
    return BY_NAME.getOrDefault(qualifiedName, UNKNOWN);
  }

  /** What an owner has of this name to call, of its own or inherited; else {@link #UNKNOWN}. */
  public static BuiltIn method(Owner owner, String name) {
    return find(owner, name, Kind.CALLED);
  }

  /** The same for a property. */
  public static BuiltIn property(Owner owner, String name) {
    return find(owner, name, Kind.PROPERTY);
  }

  /** Whether any owner has a member of this name. */
  public static boolean isMember(String name) {
    return MEMBER_NAMES.contains(name);
  }

  private static BuiltIn find(@Nullable Owner owner, String name, Kind kind) {
    if (owner == null) {
      return UNKNOWN;
    }
    BuiltIn own = BY_OWNER.get(new Key(owner, name, kind));
    return own != null ? own : find(owner.base(), name, kind);
  }

  public Owner owner() {
    return owner;
  }

  /** Its name in JavaScript, without its owner's. */
  public String jsName() {
    return jsName;
  }

  public String qualifiedName() {
    return owner.qualify(jsName);
  }

  /** Whether it takes and gives values of any type, and may look at or change any part of them. */
  public boolean isReflective() {
    return (owner == Owner.DYNAMIC || owner == Owner.OBJECT_REFLECTION || owner == Owner.REFLECT)
        && this != DYNAMIC_SYMBOL
        && this != DYNAMIC_LAST_MATCH
        && this != DYNAMIC_ENVIRONMENT;
  }

  /** Whether it takes any number of arguments alike. */
  public boolean isVariadic() {
    return owner == Owner.CONSOLE || owner == Owner.STRING_STATIC || isOneOf(MATH_MAX, MATH_MIN);
  }

  /** How many arguments it is given where it is passed as a function. */
  public int arityAsValue() {
    return isOneOf(OBJECT_IS, OBJECT_HAS_OWN, MATH_IMUL, MATH_POW, MATH_ATAN2) ? 2 : 1;
  }

  public boolean isOneOf(BuiltIn... others) {
    return List.of(others).contains(this);
  }
}
