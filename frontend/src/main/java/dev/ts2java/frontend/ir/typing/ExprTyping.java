package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Types operators, and gives each other kind of expression to the part that knows it. */
final class ExprTyping {
  private static final Set<String> TESTS =
      Set.of("===", "!==", "==", "!=", "<", "<=", ">", ">=", "in");

  private final Context context;
  private final Typing typing;
  private final ChoiceTyping choices;
  private final PlaceTyping places;
  private final LiteralTyping literals;
  private final CallTyping calls;

  ExprTyping(Context context, Typing typing) {
    this.context = context;
    this.typing = typing;
    choices = new ChoiceTyping(context, this);
    places = new PlaceTyping(context, this);
    literals = new LiteralTyping(context, this);
    calls = new CallTyping(context, this, places);
  }

  /** An expression that goes to a place of a type. */
  Expr to(Expr node, TypeUse target) {
    Expr typed = of(node, target);
    context.flow(typed, target);
    return typed;
  }

  Expr of(Expr node) {
    return of(node, null);
  }

  /**
   * An expression in the type that suits it; what is made here is made as the one that is wanted.
   */
  Expr of(Expr node, @Nullable TypeUse wanted) {
    Span span = node.span();
    if (node instanceof Expr.Read it) {
      return new Expr.Read(span, it.variable(), context.typeOf(it.variable()));
    } else if (node instanceof Expr.Property || node instanceof Expr.Index) {
      return places.read(node);
    } else if (node instanceof Expr.Call it) {
      return calls.call(it, wanted);
    } else if (node instanceof Expr.Binary it) {
      return binary(it, wanted);
    } else if (node instanceof Expr.Narrowed it) {
      return places.narrowed(it);
    } else if (node instanceof Expr.Assign it) {
      return assign(it);
    } else if (node instanceof Expr.New it) {
      return calls.construct(it, wanted);
    } else if (node instanceof Expr.ArrayOf it) {
      return literals.array(it, wanted);
    } else if (node instanceof Expr.ObjectOf it) {
      return literals.object(it, wanted);
    } else if (node instanceof Expr.Without it) {
      return literals.without(it);
    } else if (node instanceof Expr.Lambda
        || node instanceof Expr.Named
        || node instanceof Expr.BuiltIn) {
      return function(node, wanted);
    } else if (node instanceof Expr.Conditional it) {
      return choices.conditional(it, wanted);
    } else if (node instanceof Expr.Default it) {
      return choices.withDefault(it, wanted);
    } else if (node instanceof Expr.Chain it) {
      return choices.chain(it, wanted);
    } else if (node instanceof Expr.Probe it) {
      return choices.probe(it);
    }
    return other(node, wanted);
  }

  private Expr other(Expr node, @Nullable TypeUse wanted) {
    Span span = node.span();
    if (node instanceof Expr.Self it) {
      DataType owner = context.frame().owner();
      DataType self =
          it.of() == Expr.Self.Of.LITERAL
              ? context.frame().literal()
              : owner != null && it.of() == Expr.Self.Of.BASE ? context.types.baseOf(owner) : owner;
      return new Expr.Self(span, it.of(), self == null ? TypeUse.ANY : TypeUse.of(self));
    } else if (node instanceof Expr.SchemaName it) {
      return new Expr.SchemaName(
          span,
          it.schema(),
          TypeUse.of(
              new DataType.Parsing(DataType.ParsingKind.SCHEMA, context.outputOf(it.schema()))));
    } else if (node instanceof Expr.Let it) {
      Expr value = of(it.value());
      context.bind(it.variable(), value.valueType());
      return new Expr.Let(span, it.variable(), value, of(it.body(), wanted));
    } else if (node instanceof Expr.Asserted it) {
      Expr operand = of(it.operand());
      return new Expr.Asserted(span, operand, operand.valueType().present());
    } else if (node instanceof Expr.Increment it) {
      Expr place = places.written(it.operand());
      TypeUse number = arithmetic(place.valueType(), place.valueType());
      context.flow(span, number, place.valueType());
      return new Expr.Increment(span, place, it.operator(), it.prefix(), number);
    } else if (node instanceof Expr.Unary it) {
      return unary(it);
    }
    return node instanceof Expr.Cast it ? cast(it) : typing.children(node);
  }

  /** A cast to a type that says nothing leaves the value's own. */
  private Expr cast(Expr.Cast node) {
    Expr operand = to(node.operand(), node.type());
    TypeUse own = operand.valueType();
    boolean kept =
        DataTypes.isAny(node.type().type())
            && !(node.type().equals(TypeUse.ANY) && context.types.isUnion(own.type()));
    return new Expr.Cast(
        node.span(), operand, node.type(), node.doubted(), kept ? own : node.type());
  }

  private Expr unary(Expr.Unary node) {
    Expr operand =
        node.operator().equals("delete") ? places.written(node.operand()) : of(node.operand());
    TypeUse own = operand.valueType();
    return new Expr.Unary(
        node.span(),
        node.operator(),
        operand,
        switch (node.operator()) {
          case "!", "delete" -> DataTypes.BOOLEAN;
          case "typeof" -> DataTypes.STRING;
          case "void" -> TypeUse.UNDEFINED;
          case Expr.Unary.FALSY -> choices.falsy(own);
          default -> arithmetic(own, own);
        });
  }

  private Expr binary(Expr.Binary node, @Nullable TypeUse wanted) {
    String operator = node.operator();
    if (ChoiceTyping.chooses(operator)) {
      return choices.logical(node, wanted);
    }
    Expr left = of(node.left());
    Expr right = of(node.right(), operator.equals(",") ? wanted : null);
    return new Expr.Binary(
        node.span(),
        left,
        operator,
        right,
        operator.equals(",")
            ? right.valueType()
            : computed(left.valueType(), operator, right.valueType()));
  }

  private TypeUse computed(TypeUse left, String operator, TypeUse right) {
    if (TESTS.contains(operator)) {
      return DataTypes.BOOLEAN;
    } else if (!operator.equals("+")) {
      return arithmetic(left, right);
    }
    List<DataType> both =
        Stream.of(left, right)
            .map(it -> context.types.underlying(context.bounded(it.type())))
            .toList();
    if (both.contains(DataType.Scalar.STRING)) {
      return DataTypes.STRING;
    }
    boolean mayBeText =
        both.stream()
            .flatMap(it -> context.types.casesOf(it).stream())
            .map(context.types::underlying)
            .anyMatch(it -> it == DataType.Scalar.STRING || DataTypes.isDynamic(it));
    return mayBeText ? TypeUse.of(DataType.Scalar.ANYTHING) : arithmetic(left, right);
  }

  private static TypeUse arithmetic(TypeUse left, TypeUse right) {
    return left.type() == DataType.Scalar.BIGINT || right.type() == DataType.Scalar.BIGINT
        ? TypeUse.of(DataType.Scalar.BIGINT)
        : DataTypes.NUMBER;
  }

  private Expr assign(Expr.Assign node) {
    Expr place = places.written(node.target());
    List<TypeUse> targets = places.targetsOf(place);
    if (!node.operator().isEmpty() && !ChoiceTyping.chooses(node.operator())) {
      Expr operand = of(node.value());
      TypeUse result = computed(place.valueType(), node.operator(), operand.valueType());
      targets.forEach(it -> context.flow(node.span(), result, it));
      return new Expr.Assign(node.span(), place, node.operator(), operand, result);
    }
    Expr value = targets.stream().map(it -> to(node.value(), it)).toList().get(0);
    boolean variable = place instanceof Expr.Read || !node.operator().isEmpty();
    TypeUse type =
        !variable
            ? value.valueType()
            : value.valueType().admitsNothing() ? place.valueType() : place.valueType().present();
    return new Expr.Assign(node.span(), place, node.operator(), value, type);
  }

  /**
   * A function expression, or the name of a function, as the function type that is wanted or its
   * own.
   */
  private Expr function(Expr node, @Nullable TypeUse wanted) {
    List<DataType> options = wanted == null ? List.of() : context.types.casesOf(wanted.type());
    DataType type =
        options.stream()
            .filter(it -> !options.contains(node.valueType().type()))
            .filter(it -> context.types.signatureOf(it) != null)
            .findFirst()
            .orElse(node.valueType().type());
    Body.FunctionBody signature = context.types.signatureOf(type);
    Function declared =
        node instanceof Expr.Lambda it
            ? it.function()
            : node instanceof Expr.Named it ? context.types.function(it.function()) : null;
    if (signature == null || (declared != null && declared.is(Function.Trait.TAKES_THIS))) {
      return declared == null ? node : untyped(node, type);
    }
    Expr typed = callback(node, signature);
    return typed instanceof Expr.Lambda it
        ? new Expr.Lambda(it.span(), it.function(), type)
        : typed instanceof Expr.Named it
            ? new Expr.Named(it.span(), it.function(), it.name(), type)
            : typed;
  }

  /**
   * A function that takes any values, and gives one. It is then cast to its type, if it has one.
   */
  private Expr untyped(Expr function, DataType type) {
    context.flow(function.span(), TypeUse.ANY, TypeUse.of(type));
    return callback(
        function,
        new Body.FunctionBody(
            List.of(), List.of(new Body.Item(null, TypeUse.ANY, false, true)), TypeUse.ANY));
  }

  Expr callback(Expr function, Body.FunctionBody signature) {
    return callback(function, signature, Frame.Returns.VALUE);
  }

  /** Any function, where it is called as a signature says. */
  Expr callback(Expr function, Body.FunctionBody signature, Frame.Returns returns) {
    if (function instanceof Expr.Lambda it) {
      return new Expr.Lambda(
          it.span(), typing.function(it.function(), signature, returns), it.type());
    }
    Expr callee =
        function instanceof Expr.Named || function instanceof Expr.BuiltIn
            ? function
            : of(function);
    Span span = function.span();
    Variable held = new Variable(-1, "callee", callee.valueType(), Set.of(), Doc.NONE);
    // Its flows are those of a function expression that passes its arguments on.
    List<Function.Parameter> parameters = new ArrayList<>();
    List<Expr> passed = new ArrayList<>();
    for (Body.Item it :
        callee instanceof Expr.BuiltIn builtIn
            ? signature.parameters().stream().limit(builtIn.which().arityAsValue()).toList()
            : signature.parameters()) {
      Variable each =
          new Variable(
              -1,
              "argument " + passed.size(),
              it.rest() ? DataTypes.listOf(it.type()) : it.type(),
              Set.of(),
              Doc.NONE);
      parameters.add(new Function.Parameter(each, it.optional(), it.rest()));
      passed.add(
          it.rest() ? new Expr.Spread(span, new Expr.Read(span, each)) : new Expr.Read(span, each));
    }
    Expr call =
        new Expr.Call(
            span,
            callee instanceof Expr.Named || callee instanceof Expr.BuiltIn
                ? callee
                : new Expr.Read(span, held),
            List.of(),
            passed,
            null);
    typing.function(
        Function.returning(List.of(), call).withParameters(parameters), signature, returns);
    return callee;
  }

  /** A value, or with a spread the items of one, that go into a list. */
  Expr item(Expr node, TypeUse item) {
    if (!(node instanceof Expr.Spread it)) {
      return to(node, item);
    }
    return new Expr.Spread(it.span(), items(it.operand(), item));
  }

  /** What is iterated over, to fill a list. */
  Expr items(Expr node, TypeUse item) {
    Expr source = of(node, DataTypes.listOf(item));
    context.flow(node.span(), context.iterated(source), item);
    return source;
  }
}
