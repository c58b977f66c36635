package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Evaluates calls: a library's go to its reader, and the program's own are run. */
final class CallEvaluator {
  private final ConstantEvaluator evaluator;
  private final Map<Dialect, Reader> readers;

  CallEvaluator(ConstantEvaluator evaluator, Map<String, Value> registeredFormats) {
    this.evaluator = evaluator;
    Reader zod = new ZodReader();
    this.readers =
        Map.of(
            Dialect.ZOD,
            zod,
            Dialect.ZOD3,
            zod,
            Dialect.CLASS_VALIDATOR,
            new DecoratorReader(evaluator),
            Dialect.VALIBOT,
            new ValibotReader(),
            Dialect.TYPE_BOX,
            new TypeBoxReader(registeredFormats));
  }

  Reader readerOf(Dialect dialect) {
    return Objects.requireNonNull(readers.get(dialect));
  }

  /** Null where the result is not known. */
  @Nullable Value evaluate(Expression.Call node, Frame frame) {
    Value.Unknown place = new Value.Unknown(node, frame);
    String builtIn = evaluator.builtInName(node.callee());
    if (builtIn != null) {
      return global(builtIn, node.arguments(), place);
    }
    Expression callee = ConstantEvaluator.bare(node.callee());
    if (!(callee instanceof Expression.Access access)) {
      return function(evaluator.evaluate(callee, frame), node, place);
    }
    Value owner = evaluator.evaluate(access.object(), frame);
    String name = access.name().text();
    if (owner instanceof Schema it) {
      return method(it, access.name(), node, frame);
    } else if (owner instanceof Value.Items || owner instanceof Value.Constant) {
      List<Call.Given> given = arguments(node.arguments(), frame);
      return given == null
          ? null
          : new PureCalls(evaluator.functions, valuesOf(given), place).method(owner, name);
    }
    Value function = evaluator.member(owner, name);
    return function == null ? null : function(function, node, place);
  }

  @Nullable Value global(String name, List<Expression> arguments, Value.Unknown place) {
    List<Call.Given> given = arguments(arguments, place.frame());
    return given == null
        ? null
        : new PureCalls(evaluator.functions, valuesOf(given), place).global(name);
  }

  private @Nullable Value function(Value function, Expression.Call node, Value.Unknown place) {
    if (!(function instanceof Value.Export || function instanceof Value.Closure)) {
      return null;
    }
    List<Call.Given> given = arguments(node.arguments(), place.frame());
    if (function instanceof Value.Export it) {
      return given == null
          ? evaluator.refused(it.dialect(), node, unknownSpread(node))
          : ofLibrary(it, given, place);
    }
    Value result =
        given == null ? null : evaluator.functions.apply(function, valuesOf(given), place);
    // What a function's own expression is worth is only known inside that function.
    return result instanceof Value.Unknown ? null : result;
  }

  Value ofLibrary(Value.Export function, List<Call.Given> given, Value.Unknown place) {
    Expression node = place.expression();
    Call call =
        new Call(
            function.path(),
            evaluator.originOf(function.dialect(), node.span()),
            node instanceof Expression.Call it ? it.typeArguments() : List.of(),
            given,
            evaluator);
    try {
      return Objects.requireNonNullElse(readerOf(function.dialect()).function(call), place);
    } catch (SchemaRefusal refusal) {
      return evaluator.refused(function.dialect(), node, refusal);
    }
  }

  /** Its place starts at its name, since a chain of calls all start where the first does. */
  private @Nullable Value method(Schema schema, Name name, Expression.Call node, Frame frame) {
    Dialect dialect = schema.origin().dialect();
    Span span = new Span(name.span().file(), name.span().start(), node.span().end());
    List<Call.Given> given = arguments(node.arguments(), frame);
    try {
      if (given == null) {
        throw unknownSpread(node);
      }
      Call call =
          new Call(
              name.text(),
              evaluator.originOf(dialect, span),
              node.typeArguments(),
              given,
              evaluator);
      return readerOf(dialect).method(schema, call);
    } catch (SchemaRefusal refusal) {
      return new Schema.Refused(schema, refusal);
    }
  }

  private static SchemaRefusal unknownSpread(Expression.Call node) {
    return new SchemaRefusal(
        node.span(),
        "A spread of arguments that are only known when the program runs",
        "Write the arguments out.");
  }

  /** Null where a spread hides how many there are. */
  @Nullable List<Call.Given> arguments(List<Expression> arguments, Frame frame) {
    List<Call.Given> given = new ArrayList<>();
    for (Expression argument : arguments) {
      Value.Unknown source = new Value.Unknown(argument, frame);
      if (!(argument instanceof Expression.Spread spread)) {
        given.add(new Call.Given(evaluator.evaluate(argument, frame), source));
      } else if (evaluator.evaluate(spread.operand(), frame) instanceof Value.Items it) {
        it.items().forEach(item -> given.add(new Call.Given(item, source)));
      } else {
        return null;
      }
    }
    return given;
  }

  static List<Value> valuesOf(List<Call.Given> given) {
    return given.stream().map(Call.Given::value).collect(Collectors.toCollection(ArrayList::new));
  }
}
