package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.JsPatterns;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes regular expressions, their methods and properties, and the methods of strings that take
 * one.
 */
final class PatternCalls extends BuiltInCall {
  static final JavaType REGEXP = JavaType.of(Library.REG_EXP);
  static final JavaType MATCH = JavaType.of(Library.REG_EXP_MATCH);

  PatternCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  /** A literal, or {@code new RegExp}. What is constant is checked now. */
  Value create() {
    if (given(0) instanceof Expr.Constant source
        && arguments.stream().allMatch(Expr.Constant.class::isInstance)) {
      check(
          source.value().toString(),
          arguments.size() > 1 ? ((Expr.Constant) given(1)).value().toString() : "");
    }
    return byMember(
        expressions().present(given(0)),
        REGEXP,
        source -> {
          Value first = source.is(Library.REG_EXP) ? source : coercions().to(source, Value.STRING);
          return arguments.size() == 1 ? of(first) : of(first, orDefault(1, "", Value.STRING));
        });
  }

  private void check(String source, String flags) {
    try {
      JsRegExp.of(source, flags);
    } catch (UnsupportedOperationException refusal) {
      throw Refusal.UNSUPPORTED_REGEX.of(String.valueOf(refusal.getMessage()));
    } catch (JsError invalid) {
      // A program may well catch the error of the constructor.
      if (node.callee() instanceof Expr.BuiltIn it
          && it.which() == BuiltIn.INTRINSIC_REGEX_LITERAL) {
        throw Refusal.INVALID_REGEX.of(invalid.message());
      }
    }
  }

  private Value of(Value... parts) {
    return Java.callStatic(REGEXP, JsRegExp.class, "of", parts);
  }

  private Value byMember(Value value, @Nullable JavaType result, UnaryOperator<Value> use) {
    List<Alternative> members = shapes.leftOf(value.type(), given(0));
    return members.isEmpty() ? use.apply(value) : narrowing().byMember(value, members, result, use);
  }

  Value method(Value pattern, BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case REG_EXP_TEST ->
          pattern.call(Effect.WRITES, Value.BOOLEAN, name, passed(null, Value.STRING));
      case REG_EXP_EXEC ->
          pattern.call(
              Effect.WRITES, MATCH.in(NullState.NULLABLE), name, passed(null, Value.STRING));
      default -> throw unknown(which);
    };
  }

  /** A property of a pattern or a match; null for any other. */
  static @Nullable Value property(Value owner, BuiltIn which) {
    JavaType type =
        switch (which) {
          case REG_EXP_SOURCE, REG_EXP_FLAGS, MATCH_INPUT -> Value.STRING;
          case REG_EXP_GLOBAL,
              REG_EXP_IGNORE_CASE,
              REG_EXP_MULTILINE,
              REG_EXP_DOT_ALL,
              REG_EXP_UNICODE,
              REG_EXP_UNICODE_SETS,
              REG_EXP_STICKY,
              REG_EXP_HAS_INDICES ->
              Value.BOOLEAN;
          case REG_EXP_LAST_INDEX -> Value.DOUBLE;
          case MATCH_INDEX -> Value.INT;
          case MATCH_OPTIONAL_INDEX -> Value.DOUBLE.in(NullState.OPTIONAL);
          case MATCH_OPTIONAL_INPUT -> Value.STRING.in(NullState.OPTIONAL);
          case MATCH_GROUPS ->
              JavaType.of(Library.MAP, Value.STRING, Value.STRING).in(NullState.NULLABLE_OPTIONAL);
          case MATCH_ARGUMENTS -> listOf(Value.ANY);
          default -> null;
        };
    return type == null
        ? null
        : owner.accessor(
            type,
            which.jsName(),
            which == BuiltIn.REG_EXP_LAST_INDEX
                ? JavaExpr.Stability.UNTIL_A_CALL
                : JavaExpr.Stability.ALWAYS);
  }

  /** A method of a string that looks for a pattern or for text. */
  Value onText(Value text, BuiltIn which) {
    String name = which.jsName();
    Value sought = expressions().present(given(0));
    if (!shapes.membersOf(sought.type()).isEmpty() && !text.repeatable()) {
      throw Refusal.PATTERN_OR_TEXT_AFTER_CALL.of(name);
    }
    return byMember(
        sought,
        null,
        it ->
            it.is(Library.REG_EXP)
                ? withPattern(text, which, it)
                : withText(text, which, coercions().to(it, Value.STRING)));
  }

  private Value withText(Value text, BuiltIn which, Value sought) {
    String name = which.jsName();
    if (which == BuiltIn.STRING_SPLIT) {
      return split(JsStrings.class, text, sought);
    } else if (!which.isOneOf(BuiltIn.STRING_REPLACE, BuiltIn.STRING_REPLACE_ALL)) {
      return withPattern(text, which, of(sought));
    }
    return given(1) instanceof Expr.Lambda
        ? replaced(
            text,
            Java.callStatic(
                REGEXP,
                JsPatterns.class,
                "literal",
                sought,
                Value.constant(which == BuiltIn.STRING_REPLACE ? "" : "g")))
        : Java.callStatic(
            Value.STRING, JsStrings.class, name, text, sought, argument(1, Value.STRING));
  }

  private Value withPattern(Value text, BuiltIn which, Value pattern) {
    String name = which.jsName();
    return switch (which) {
      case STRING_MATCH ->
          Java.callStatic(MATCH.in(NullState.NULLABLE), JsPatterns.class, name, text, pattern);
      case STRING_MATCH_ALL ->
          Java.callStatic(listOf(MATCH), JsPatterns.class, name, text, pattern).fresh();
      case STRING_SEARCH -> Java.callStatic(Value.INT, JsPatterns.class, name, text, pattern);
      case STRING_SPLIT -> split(JsPatterns.class, text, pattern);
      case STRING_REPLACE -> replaced(text, pattern);
      default ->
          replaced(
              text,
              isGlobalLiteral(given(0))
                  ? pattern
                  : Java.callStatic(REGEXP, JsPatterns.class, "global", pattern));
    };
  }

  private static boolean isGlobalLiteral(Expr pattern) {
    return pattern instanceof Expr.Call call
        && call.callee() instanceof Expr.BuiltIn it
        && it.which() == BuiltIn.INTRINSIC_REGEX_LITERAL
        && call.arguments().size() > 1
        && call.arguments().get(1) instanceof Expr.Constant flags
        && flags.value().toString().contains("g");
  }

  private Value split(Class<?> home, Value text, Value separator) {
    return (arguments.size() == 1
            ? Java.callStatic(listOf(Value.STRING), home, "split", text, separator)
            : Java.callStatic(
                listOf(Value.STRING),
                home,
                "split",
                text,
                separator,
                orDefault(1, -1.0, Value.DOUBLE)))
        .fresh();
  }

  private Value replaced(Value text, Value pattern) {
    if (!(given(1) instanceof Expr.Lambda callback)) {
      return Java.callStatic(
          Value.STRING, JsPatterns.class, "replace", text, pattern, argument(1, Value.STRING));
    }
    List<Function.Parameter> parameters = callback.function().parameters();
    if (parameters.size() < 2 && parameters.stream().noneMatch(Function.Parameter::rest)) {
      return Java.callStatic(
          Value.STRING,
          JsPatterns.class,
          "replaceText",
          text,
          pattern,
          function(1, List.of(Value.STRING), Value.STRING, false));
    }
    Variable match = frame.program.variable("match");
    List<Expr> values = valuesFor(parameters, new Expr.Read(node.span(), match));
    List<Stmt> body = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).variable().is(Variable.Trait.UNUSED)) {
        body.add(new Stmt.Declare(node.span(), parameters.get(i).variable(), values.get(i)));
      }
    }
    body.addAll(callback.function().body());
    Function function =
        callback
            .function()
            .withParameters(List.of(new Function.Parameter(match, false, false)))
            .withBody(body);
    return Java.callStatic(
        Value.STRING,
        JsPatterns.class,
        "replaceMatch",
        text,
        pattern,
        lambdas().lambda(function, Signature.plain("", List.of(MATCH), Value.STRING), false));
  }

  /**
   * The groups come first, and a number after them is the position. What has no type is looked up
   * at run time.
   */
  private List<Expr> valuesFor(List<Function.Parameter> parameters, Expr match) {
    Span span = given(1).span();
    List<Expr> values = new ArrayList<>();
    boolean pastGroups = false;
    for (Function.Parameter parameter : parameters) {
      TypeUse type = parameter.variable().type();
      Expr position = new Expr.Constant(span, (double) values.size(), null);
      Expr all = new Expr.Property(span, match, "arguments");
      if (parameter.rest()) {
        values.add(
            new Expr.Call(
                span, new Expr.Property(span, all, "slice"), List.of(), List.of(position), null));
      } else if (type.type() == DataType.Scalar.NUMBER) {
        values.add(new Expr.Property(span, match, "index"));
        pastGroups = true;
      } else if (type.type() == DataType.Scalar.ANYTHING) {
        values.add(new Expr.Index(span, all, position, true));
      } else if (pastGroups) {
        values.add(
            new Expr.Property(
                span, match, type.type() == DataType.Scalar.STRING ? "input" : "groups"));
      } else {
        values.add(new Expr.Index(span, match, position, type.optional()));
      }
    }
    return values;
  }
}
