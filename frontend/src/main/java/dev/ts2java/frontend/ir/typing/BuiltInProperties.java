package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.TypeUse;
import org.jspecify.annotations.Nullable;

/** Knows which built-in kind a value is of, and types the properties of those. */
final class BuiltInProperties {
  private BuiltInProperties() {}

  /** A tuple and an entry are arrays, and an index signature has only what every object has. */
  static BuiltIn.Owner kindOf(Context context, DataType given) {
    DataType type =
        given == DataType.Scalar.REG_EXP_MATCH ? given : context.types.underlying(given);
    if (context.types.isArray(type) || type instanceof DataType.Entry) {
      return BuiltIn.Owner.ARRAY;
    } else if (DataTypes.isTypedArray(type)) {
      return BuiltIn.Owner.TYPED_ARRAY;
    } else if (type instanceof DataType.MapOf) {
      return BuiltIn.Owner.MAP;
    } else if (type instanceof DataType.SetOf) {
      return BuiltIn.Owner.SET;
    } else if (type instanceof DataType.PromiseOf) {
      return BuiltIn.Owner.PROMISE;
    } else if (type instanceof DataType.Sequence it) {
      return it.kind() == DataType.SequenceKind.ITERATION
          ? BuiltIn.Owner.ITERATION
          : BuiltIn.Owner.ITERATOR;
    } else if (type instanceof DataType.Parsing it) {
      return it.kind() == DataType.ParsingKind.SCHEMA
          ? BuiltIn.Owner.SCHEMA
          : BuiltIn.Owner.PARSE_RESULT;
    } else if (!(type instanceof DataType.Scalar)) {
      return context.subtyping.isSubtype(type, DataType.Scalar.ERROR)
          ? BuiltIn.Owner.ERROR
          : BuiltIn.Owner.OBJECT;
    }
    return switch ((DataType.Scalar) type) {
      case STRING -> BuiltIn.Owner.STRING;
      case NUMBER -> BuiltIn.Owner.NUMBER;
      case BIGINT -> BuiltIn.Owner.BIGINT;
      case DATE, MUTABLE_DATE -> BuiltIn.Owner.DATE;
      case REG_EXP -> BuiltIn.Owner.REG_EXP;
      case REG_EXP_MATCH -> BuiltIn.Owner.MATCH;
      case ERROR -> BuiltIn.Owner.ERROR;
      case ARRAY_BUFFER -> BuiltIn.Owner.ARRAY_BUFFER;
      case ARRAY_BUFFER_VIEW -> BuiltIn.Owner.VIEW;
      case DATA_VIEW -> BuiltIn.Owner.DATA_VIEW;
      case TEXT_ENCODER -> BuiltIn.Owner.TEXT_ENCODER;
      case TEXT_DECODER -> BuiltIn.Owner.TEXT_DECODER;
      case NUMBER_FORMAT -> BuiltIn.Owner.NUMBER_FORMAT;
      case DATE_FORMAT -> BuiltIn.Owner.DATE_FORMAT;
      case COLLATOR -> BuiltIn.Owner.COLLATOR;
      case MUTABLE_URL -> BuiltIn.Owner.MUTABLE_URL;
      case SEARCH_PARAMS -> BuiltIn.Owner.SEARCH_PARAMS;
      case URL -> BuiltIn.Owner.URL;
      case SCHEMA_FAILURE -> BuiltIn.Owner.SCHEMA_FAILURE;
      case SCHEMA_ISSUE -> BuiltIn.Owner.SCHEMA_ISSUE;
      case SCHEMA_ISSUES -> BuiltIn.Owner.SCHEMA_ISSUES;
      default -> BuiltIn.Owner.OBJECT;
    };
  }

  /** Null where no built-in has such a property. */
  static PlaceTyping.@Nullable Found find(Context context, DataType owner, String key) {
    if (owner instanceof DataType.Entry it && (key.equals("0") || key.equals("1"))) {
      return new PlaceTyping.Found(Member.Open.ENTRY, key.equals("0") ? it.key() : it.value());
    }
    boolean maybe = !key.endsWith(Expr.Property.PRESENT);
    BuiltIn which =
        BuiltIn.property(kindOf(context, owner), key.replace(Expr.Property.PRESENT, ""));
    TypeUse issues = DataTypes.listOf(TypeUse.of(DataType.Scalar.SCHEMA_ISSUE));
    return which == BuiltIn.UNKNOWN
        ? null
        : new PlaceTyping.Found(
            new Member.OfBuiltIn(which),
            switch (which) {
              case ARRAY_LENGTH,
                  STRING_LENGTH,
                  TYPED_ARRAY_BYTE_LENGTH,
                  TYPED_ARRAY_BYTE_OFFSET,
                  TYPED_ARRAY_BYTES_PER_ELEMENT,
                  ARRAY_BUFFER_BYTE_LENGTH,
                  VIEW_BYTE_LENGTH,
                  VIEW_BYTE_OFFSET,
                  MAP_SIZE,
                  SEARCH_PARAMS_SIZE,
                  SET_SIZE,
                  REG_EXP_LAST_INDEX,
                  MATCH_INDEX ->
                  DataTypes.NUMBER;
              case REG_EXP_GLOBAL,
                  REG_EXP_IGNORE_CASE,
                  REG_EXP_MULTILINE,
                  REG_EXP_DOT_ALL,
                  REG_EXP_UNICODE,
                  REG_EXP_UNICODE_SETS,
                  REG_EXP_STICKY,
                  REG_EXP_HAS_INDICES,
                  ITERATION_DONE,
                  PARSE_RESULT_SUCCESS ->
                  DataTypes.BOOLEAN;
              case TYPED_ARRAY_BUFFER, VIEW_BUFFER -> TypeUse.of(DataType.Scalar.ARRAY_BUFFER);
              case MUTABLE_URL_SEARCH_PARAMS -> TypeUse.of(DataType.Scalar.SEARCH_PARAMS);
              case MATCH_OPTIONAL_INDEX -> DataTypes.NUMBER.optionalIf(true);
              case MATCH_OPTIONAL_INPUT -> DataTypes.STRING.optionalIf(true);
              case MATCH_GROUPS -> DataTypes.dictionaryOf(DataTypes.STRING).optionalIf(true);
              case MATCH_ARGUMENTS -> DataTypes.listOf(TypeUse.ANY);
              case ERROR_CAUSE, SCHEMA_ISSUE_INPUT -> TypeUse.ANY;
              case ITERATION_VALUE -> PlaceTyping.missing(DataTypes.contentOf(owner), true);
              case PARSE_RESULT_DATA, PARSE_RESULT_OUTPUT ->
                  PlaceTyping.missing(DataTypes.contentOf(owner), maybe);
              case PARSE_RESULT_ERROR ->
                  TypeUse.of(DataType.Scalar.SCHEMA_FAILURE).optionalIf(maybe);
              case PARSE_RESULT_ISSUES -> issues.optionalIf(maybe);
              case SCHEMA_FAILURE_ISSUES, SCHEMA_FAILURE_ERRORS -> issues;
              case SCHEMA_ISSUE_PATH -> DataTypes.listOf(TypeUse.of(DataType.Scalar.ANYTHING));
              case SCHEMA_ISSUES_ISSUES -> TypeUse.of(owner);
              default -> DataTypes.STRING;
            });
  }
}
