package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Types a call of a built-in value's method. */
final class MethodTyping {
  private static final TypeUse MATCH = TypeUse.of(DataType.Scalar.REG_EXP_MATCH);

  private final CallSite site;
  private final Context context;

  MethodTyping(CallSite site) {
    this.site = site;
    this.context = site.context;
  }

  /** Null where no built-in has such a method. */
  PlaceTyping.@Nullable Found call(DataType given, String name) {
    DataType type = context.types.underlying(given);
    if (name.equals(Function.ITERATOR)) {
      boolean waits =
          type instanceof DataType.Sequence it && it.kind() == DataType.SequenceKind.ASYNC_ITERATOR;
      return new PlaceTyping.Found(
          Member.Open.ITERATOR,
          TypeUse.of(
              waits
                  ? type
                  : new DataType.Sequence(
                      DataType.SequenceKind.ITERATOR, context.members.iterated(type))));
    }
    BuiltIn which = BuiltIn.method(BuiltInProperties.kindOf(context, given), name);
    if (which == BuiltIn.UNKNOWN && DataTypes.isDynamic(type)) {
      return guessed(name);
    } else if (which == BuiltIn.UNKNOWN
        && !DataTypes.partsOf(type).isEmpty()
        && !context.types.isObject(type)) {
      // What 'values' gives is held as a list, and is an iterator all the same.
      which = BuiltIn.method(BuiltIn.Owner.ITERATOR, name);
    }
    return which == BuiltIn.UNKNOWN
        ? null
        : new PlaceTyping.Found(new Member.OfBuiltIn(which), resultOf(which, type));
  }

  /** A method that only one kind of built-in has says what a value of any type is. */
  private PlaceTyping.Found guessed(String name) {
    List<BuiltIn> all =
        Stream.of(BuiltIn.Owner.STRING, BuiltIn.Owner.ARRAY, BuiltIn.Owner.NUMBER)
            .map(it -> BuiltIn.method(it, name))
            .filter(
                it ->
                    it != BuiltIn.UNKNOWN
                        && !it.isOneOf(
                            BuiltIn.ARRAY_KEYS, BuiltIn.ARRAY_VALUES, BuiltIn.ARRAY_ENTRIES))
            .toList();
    return all.size() != 1
        ? PlaceTyping.DYNAMIC
        : new PlaceTyping.Found(
            new Member.OfBuiltIn(all.get(0)),
            resultOf(all.get(0), DataTypes.listOf(TypeUse.ANY).type()));
  }

  private TypeUse resultOf(BuiltIn which, DataType owner) {
    return switch (which.owner()) {
      case ARRAY -> new ArrayTyping(site).method(which, owner);
      case PROMISE -> new PromiseTyping(site).method(which, owner);
      case MAP, SET -> ofCollection(which, owner);
      case STRING -> ofString(which);
      case DATE ->
          which == BuiltIn.DATE_TO_JSON
              ? new TypeUse(DataType.Scalar.STRING, owner == DataType.Scalar.MUTABLE_DATE, false)
              : which.jsName().startsWith("to") ? DataTypes.STRING : DataTypes.NUMBER;
      case SEARCH_PARAMS -> ofSearchParams(which, owner);
      case DATA_VIEW ->
          which.jsName().startsWith("set")
              ? TypeUse.UNDEFINED
              : which.jsName().startsWith("getBig")
                  ? TypeUse.of(DataType.Scalar.BIGINT)
                  : DataTypes.NUMBER;
      case ITERATOR -> {
        TypeUse step =
            TypeUse.of(
                new DataType.Sequence(
                    DataType.SequenceKind.ITERATION, context.members.iterated(owner)));
        yield owner instanceof DataType.Sequence it
                && it.kind() == DataType.SequenceKind.ASYNC_ITERATOR
            ? DataTypes.promiseOf(step)
            : step;
      }
      case SCHEMA -> {
        site.type(0, it -> site.expressions.of(plain(it)));
        TypeUse output = DataTypes.contentOf(owner);
        yield which == BuiltIn.SCHEMA_PARSE
            ? output
            : which == BuiltIn.SCHEMA_SAFE_PARSE
                ? TypeUse.of(new DataType.Parsing(DataType.ParsingKind.PARSE_RESULT, output))
                : DataTypes.BOOLEAN;
      }
      default ->
          switch (which) {
            case OBJECT_VALUE_OF -> TypeUse.of(owner);
            case OBJECT_HAS_OWN_PROPERTY, REG_EXP_TEST -> DataTypes.BOOLEAN;
            case REG_EXP_EXEC -> MATCH.orNothingOf(TypeUse.NULL);
            case TYPED_ARRAY_SUBARRAY, ARRAY_BUFFER_SLICE -> TypeUse.of(owner);
            case TEXT_ENCODER_ENCODE -> site.resultOr(DataType.Scalar.BYTES);
            case TEXT_ENCODER_ENCODE_INTO -> DataTypes.dictionaryOf(DataTypes.NUMBER);
            case COLLATOR_COMPARE -> DataTypes.NUMBER;
            case TYPED_ARRAY_SET, SCHEMA_ISSUES_ADD_ISSUE, SCHEMA_ISSUES_PUSH -> TypeUse.UNDEFINED;
            default -> DataTypes.STRING;
          };
    };
  }

  /** A literal that is only there to be parsed is a map or a list, and needs no class. */
  private static Expr plain(Expr value) {
    if (value instanceof Expr.ArrayOf it
        && it.elements().stream().noneMatch(Expr.Spread.class::isInstance)) {
      return new Expr.ArrayOf(
          it.span(),
          it.elements().stream().map(MethodTyping::plain).toList(),
          DataTypes.listOf(TypeUse.ANY).type());
    } else if (value instanceof Expr.ObjectOf it
        && it.entries().stream()
            .allMatch(entry -> entry.name() != null && !(entry.value() instanceof Expr.Lambda))) {
      return new Expr.ObjectOf(
          it.span(),
          it.entries().stream()
              .map(entry -> new Expr.Entry(entry.name(), null, plain(entry.value())))
              .toList(),
          DataTypes.dictionaryOf(TypeUse.ANY).type());
    }
    return value;
  }

  private TypeUse ofCollection(BuiltIn which, DataType owner) {
    TypeUse key = DataTypes.partsOf(owner).get(0);
    TypeUse item = DataTypes.contentOf(owner);
    switch (which) {
      case MAP_HAS, SET_HAS -> site.sought(key, key);
      case MAP_GET, MAP_DELETE, SET_ADD, SET_DELETE -> site.to(0, key);
      case MAP_SET -> site.pass(DataTypes.signature(null, key, item));
      case MAP_FOR_EACH, SET_FOR_EACH -> site.callback(0, null, item, key, TypeUse.of(owner));
      default -> {}
    }
    return switch (which) {
      case MAP_GET -> PlaceTyping.missing(item, true);
      case MAP_HAS, MAP_DELETE, SET_HAS, SET_DELETE -> DataTypes.BOOLEAN;
      case MAP_KEYS -> DataTypes.listOf(key);
      case MAP_VALUES -> DataTypes.listOf(item);
      case MAP_ENTRIES, SET_ENTRIES -> DataTypes.listOf(TypeUse.of(new DataType.Entry(key, item)));
      case MAP_SET, SET_ADD, SET_KEYS, SET_VALUES -> TypeUse.of(owner);
      default -> TypeUse.UNDEFINED;
    };
  }

  private TypeUse ofSearchParams(BuiltIn which, DataType owner) {
    if (which == BuiltIn.SEARCH_PARAMS_FOR_EACH) {
      site.callback(0, null, DataTypes.STRING, DataTypes.STRING);
    }
    return switch (which) {
      case SEARCH_PARAMS_GET -> DataTypes.STRING.orNothingOf(TypeUse.NULL);
      case SEARCH_PARAMS_HAS -> DataTypes.BOOLEAN;
      case SEARCH_PARAMS_GET_ALL, SEARCH_PARAMS_KEYS, SEARCH_PARAMS_VALUES ->
          DataTypes.listOf(DataTypes.STRING);
      case SEARCH_PARAMS_ENTRIES -> DataTypes.listOf(context.members.iterated(owner));
      default -> TypeUse.UNDEFINED;
    };
  }

  private TypeUse ofString(BuiltIn which) {
    if (site.given(1) instanceof Expr.Lambda it) {
      // What a replacement is given depends on the pattern, so its parameters are as it declares
      // them.
      List<Body.Item> parameters =
          it.function().parameters().size() == 1 && !it.function().parameters().get(0).rest()
              ? DataTypes.signature(null, DataTypes.STRING).parameters()
              : DataTypes.signatureOf(it.function()).parameters();
      site.type(
          1,
          callback ->
              site.expressions.callback(
                  callback, new Body.FunctionBody(List.of(), parameters, DataTypes.STRING)));
    }
    return switch (which) {
      case STRING_AT -> DataTypes.STRING.optionalIf(true);
      case STRING_CODE_POINT_AT -> DataTypes.NUMBER.optionalIf(true);
      case STRING_CHAR_CODE_AT,
          STRING_INDEX_OF,
          STRING_LAST_INDEX_OF,
          STRING_LOCALE_COMPARE,
          STRING_SEARCH ->
          DataTypes.NUMBER;
      case STRING_ENDS_WITH, STRING_INCLUDES, STRING_IS_WELL_FORMED, STRING_STARTS_WITH ->
          DataTypes.BOOLEAN;
      case STRING_MATCH -> MATCH.orNothingOf(TypeUse.NULL);
      case STRING_MATCH_ALL -> DataTypes.listOf(MATCH);
      case STRING_SPLIT -> DataTypes.listOf(DataTypes.STRING);
      default -> DataTypes.STRING;
    };
  }
}
