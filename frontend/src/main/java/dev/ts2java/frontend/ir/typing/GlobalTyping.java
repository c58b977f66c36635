package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Types a call of a built-in function or constructor. */
final class GlobalTyping {
  private static final TypeUse ANY_SET = TypeUse.of(new DataType.SetOf(TypeUse.ANY));
  private static final TypeUse ANY_OBJECT = DataTypes.dictionaryOf(TypeUse.ANY);

  private final CallSite site;
  private final Context context;
  private final ExprTyping expressions;

  GlobalTyping(CallSite site) {
    this.site = site;
    this.context = site.context;
    this.expressions = site.expressions;
  }

  Expr call(Expr.BuiltIn callee) {
    TypeUse result = site.node.result();
    if (callee.which() == BuiltIn.OBJECT_ASSIGN
        && site.given(0) instanceof Expr.ObjectOf start
        && result != null) {
      // Assigning to a literal is spreading into it.
      Stream<Expr.Entry> spreads =
          site.node.arguments().stream().skip(1).map(it -> new Expr.Entry(null, null, it));
      return expressions.of(
          new Expr.ObjectOf(
              site.node.span(),
              Stream.concat(start.entries().stream(), spreads).toList(),
              result.type()),
          site.wanted);
    }
    return site.typed(callee, resultOf(callee.which()));
  }

  private TypeUse resultOf(BuiltIn which) {
    if (which.isReflective()) {
      site.rest(0, TypeUse.ANY);
      return TypeUse.ANY;
    }
    return switch (which.owner()) {
      case MATH, DATE_STATIC -> DataTypes.NUMBER;
      case INSTANCEOF, URL_STATIC, MUTABLE_URL_STATIC, ARRAY_BUFFER_STATIC -> DataTypes.BOOLEAN;
      case CONSOLE -> TypeUse.UNDEFINED;
      case STRING_STATIC, CRYPTO -> DataTypes.STRING;
      case BIGINT_STATIC -> TypeUse.of(DataType.Scalar.BIGINT);
      case PROMISE_STATIC -> new PromiseTyping(site).call(which);
      case OBJECT_STATIC -> ofObject(which);
      case UINT8_ARRAY_STATIC -> typedArray(DataType.Scalar.BYTES);
      case INT16_ARRAY_STATIC -> typedArray(DataType.Scalar.INT16_ARRAY);
      case UINT16_ARRAY_STATIC -> typedArray(DataType.Scalar.UINT16_ARRAY);
      case INT32_ARRAY_STATIC -> typedArray(DataType.Scalar.INT32_ARRAY);
      case UINT32_ARRAY_STATIC -> typedArray(DataType.Scalar.UINT32_ARRAY);
      case FLOAT32_ARRAY_STATIC -> typedArray(DataType.Scalar.FLOAT32_ARRAY);
      case FLOAT64_ARRAY_STATIC -> typedArray(DataType.Scalar.FLOAT64_ARRAY);
      case INT8_ARRAY_STATIC -> typedArray(DataType.Scalar.INT8_ARRAY);
      case UINT8_CLAMPED_ARRAY_STATIC -> typedArray(DataType.Scalar.UINT8_CLAMPED_ARRAY);
      default -> other(which);
    };
  }

  private TypeUse typedArray(DataType.Scalar type) {
    if (site.given(1) instanceof Expr.Lambda) {
      new ArrayTyping(site).from(DataTypes.listOf(DataTypes.NUMBER));
    }
    return site.resultOr(type);
  }

  private TypeUse other(BuiltIn which) {
    return switch (which) {
      case GLOBAL_STRING,
          GLOBAL_ENCODE_URI,
          GLOBAL_ENCODE_URI_COMPONENT,
          GLOBAL_DECODE_URI,
          GLOBAL_DECODE_URI_COMPONENT,
          GLOBAL_BTOA,
          GLOBAL_ATOB,
          INTRINSIC_TAG,
          DYNAMIC_LAST_MATCH,
          INTRINSIC_CLASS_NAME ->
          DataTypes.STRING;
      case GLOBAL_NUMBER,
          GLOBAL_PARSE_INT,
          GLOBAL_PARSE_FLOAT,
          NUMBER_PARSE_INT,
          NUMBER_PARSE_FLOAT ->
          DataTypes.NUMBER;
      case GLOBAL_BOOLEAN,
          INTRINSIC_SAME_CLASS,
          GLOBAL_IS_NAN,
          GLOBAL_IS_FINITE,
          GLOBAL_IS_SCHEMA_FAILURE,
          NUMBER_IS_FINITE,
          NUMBER_IS_INTEGER,
          NUMBER_IS_NAN,
          NUMBER_IS_SAFE_INTEGER,
          ARRAY_IS_ARRAY ->
          DataTypes.BOOLEAN;
      case GLOBAL_ERROR,
          GLOBAL_TYPE_ERROR,
          GLOBAL_RANGE_ERROR,
          GLOBAL_SYNTAX_ERROR,
          GLOBAL_REFERENCE_ERROR,
          GLOBAL_URI_ERROR,
          GLOBAL_AGGREGATE_ERROR,
          NEW_ERROR,
          NEW_TYPE_ERROR,
          NEW_RANGE_ERROR,
          NEW_SYNTAX_ERROR,
          NEW_REFERENCE_ERROR,
          NEW_URI_ERROR,
          NEW_AGGREGATE_ERROR ->
          DataTypes.ERROR;
      case GLOBAL_BIGINT -> TypeUse.of(DataType.Scalar.BIGINT);
      case GLOBAL_SYMBOL, SYMBOL_FOR, DYNAMIC_SYMBOL -> TypeUse.of(DataType.Scalar.SYMBOL);
      case DYNAMIC_ENVIRONMENT -> DataTypes.STRING.optionalIf(true);
      case GLOBAL_REG_EXP, NEW_REG_EXP, INTRINSIC_REGEX_LITERAL ->
          TypeUse.of(DataType.Scalar.REG_EXP);
      case INTL_NUMBER_FORMAT -> TypeUse.of(DataType.Scalar.NUMBER_FORMAT);
      case INTL_DATE_TIME_FORMAT -> TypeUse.of(DataType.Scalar.DATE_FORMAT);
      case INTL_COLLATOR -> TypeUse.of(DataType.Scalar.COLLATOR);
      case INTRINSIC_REFUSED, GLOBAL_REFUSED, GLOBAL_ABORT -> DataTypes.NEVER;
      case INTRINSIC_REQUIRE, INTRINSIC_LOAD, GLOBAL_CLEAR_TIMEOUT, GLOBAL_CLEAR_INTERVAL ->
          TypeUse.UNDEFINED;
      case INTRINSIC_AWAIT -> new PromiseTyping(site).awaited();
      case INTRINSIC_INHERITED -> Objects.requireNonNull(site.node.result());
      case INTRINSIC_HOLES -> {
        TypeUse made = site.madeList();
        site.rest(1, DataTypes.contentOf(made.type()));
        yield made;
      }
      case INTRINSIC_TAKE -> DataTypes.listOf(context.iterated(site.of(0)));
      case GLOBAL_STRUCTURED_CLONE -> same();
      case GLOBAL_SET_TIMEOUT, GLOBAL_SET_INTERVAL, GLOBAL_QUEUE_MICROTASK -> {
        site.callback(
            0,
            null,
            IntStream.range(2, site.count())
                .mapToObj(i -> site.of(i).valueType())
                .toArray(TypeUse[]::new));
        yield which == BuiltIn.GLOBAL_QUEUE_MICROTASK ? TypeUse.UNDEFINED : DataTypes.NUMBER;
      }
      case JSON_PARSE, JSON_STRINGIFY -> json(which);
      case NEW_PROMISE -> new PromiseTyping(site).call(which);
      case ARRAY_FROM -> new ArrayTyping(site).from(site.peek(DataTypes.listOf(TypeUse.ANY)));
      case GLOBAL_ARRAY, NEW_ARRAY, ARRAY_OF, INTRINSIC_SPARSE -> {
        TypeUse made = site.madeList();
        site.rest(ArrayTyping.isOfLength(site.node) ? 1 : 0, DataTypes.contentOf(made.type()));
        yield made;
      }
      case NEW_SET, NEW_WEAK_SET -> {
        TypeUse made = site.made(ANY_SET);
        site.type(0, it -> expressions.items(it, DataTypes.contentOf(made.type())));
        yield made;
      }
      case NEW_MAP, NEW_WEAK_MAP -> fromEntries(true);
      default -> site.result();
    };
  }

  /** The call gives its argument, or a copy of it. */
  private TypeUse same() {
    return site.type(0, it -> expressions.of(it, site.wanted)).valueType();
  }

  /**
   * Text is read as the definition that is wanted, and a copy through text has the type of its
   * original.
   */
  private TypeUse json(BuiltIn which) {
    if (site.given(1) instanceof Expr.Lambda || site.given(1) instanceof Expr.Named) {
      site.callback(1, TypeUse.ANY, DataTypes.STRING, TypeUse.ANY);
    }
    TypeUse wanted = site.wanted;
    if (which == BuiltIn.JSON_STRINGIFY) {
      return DataTypes.STRING;
    } else if (site.count() == 1
        && site.of(0) instanceof Expr.Call inner
        && inner.callee() instanceof Expr.BuiltIn it
        && it.which() == BuiltIn.JSON_STRINGIFY
        && inner.arguments().size() == 1
        && inner.arguments().get(0).valueType().type() instanceof DataType.Variable) {
      return inner.arguments().get(0).valueType();
    }
    return site.count() == 1
            && wanted != null
            && !wanted.admitsNothing()
            && wanted.type() instanceof DataType.Defined it
            && it.arguments().isEmpty()
        ? wanted
        : TypeUse.ANY;
  }

  private TypeUse ofObject(BuiltIn which) {
    return switch (which) {
      case OBJECT_KEYS -> DataTypes.listOf(DataTypes.STRING);
      case OBJECT_VALUES, OBJECT_ENTRIES -> {
        DataType owner = context.ownerOf(site.of(0));
        TypeUse item = DataTypes.isMap(owner) ? DataTypes.contentOf(owner) : TypeUse.ANY;
        TypeUse all =
            DataTypes.listOf(
                which == BuiltIn.OBJECT_VALUES
                    ? item
                    : TypeUse.of(new DataType.Entry(DataTypes.STRING, item)));
        TypeUse type = context.types.isObject(owner) ? site.madeList() : all;
        context.flow(site.node.span(), all, type, ValueFlow.Kind.FRESH);
        yield type;
      }
      case OBJECT_FROM_ENTRIES -> fromEntries(false);

      case OBJECT_HAS_OWN, OBJECT_IS -> DataTypes.BOOLEAN;
      case OBJECT_ASSIGN -> assigned();
      default -> same();
    };
  }

  private TypeUse assigned() {
    TypeUse target = site.of(0).valueType().present();
    for (int i = 1; i < site.count(); i++) {
      Expr source = site.of(i);
      context.flow(source, DataTypes.isMap(target.type()) ? target : null);
      for (MemberTable.Slot it : context.members.fieldsOf(source.valueType().type())) {
        MemberTable.Slot slot =
            context.members.property(target.type(), it.member().key(), false, true);
        context.flow(source.span(), it.type(), slot == null ? null : slot.type());
      }
    }
    return target;
  }

  /** The keys of an object are texts, whatever they are given as. */
  private TypeUse fromEntries(boolean keepsKeys) {
    TypeUse made = site.made(ANY_OBJECT);
    TypeUse key = keepsKeys ? DataTypes.partsOf(made.type()).get(0) : TypeUse.ANY;
    TypeUse item = DataTypes.contentOf(made.type());
    site.type(
        0,
        given -> {
          if (given instanceof Expr.ArrayOf pairs
              && pairs.elements().stream()
                  .allMatch(it -> it instanceof Expr.ArrayOf pair && pair.elements().size() == 2)) {
            return new Expr.ArrayOf(
                pairs.span(),
                pairs.elements().stream()
                    .map(Expr.ArrayOf.class::cast)
                    .<Expr>map(
                        it ->
                            new Expr.ArrayOf(
                                it.span(),
                                List.of(
                                    expressions.to(it.elements().get(0), key),
                                    expressions.to(it.elements().get(1), item)),
                                it.type()))
                    .toList(),
                pairs.type());
          }
          Expr source = expressions.of(given);
          DataType pair = context.iterated(source).type();
          List<TypeUse> parts =
              pair instanceof DataType.Entry
                  ? DataTypes.partsOf(pair)
                  : context.types.isTuple(pair)
                      ? context.types.itemsOf(pair).stream().map(Body.Item::type).toList()
                      : Collections.nCopies(2, context.members.iterated(pair));
          IntStream.range(0, Math.min(2, parts.size()))
              .forEach(i -> context.flow(source.span(), parts.get(i), i == 0 ? key : item));
          return source;
        });
    return made;
  }
}
