package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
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
        frame.expressions.present(given(0)),
        REGEXP,
        source -> {
          Value first =
              source.is(Library.REG_EXP) ? source : frame.coercions.to(source, Value.STRING);
          return arguments.size() == 1 ? of(first) : of(first, orDefault(1, "", Value.STRING));
        });
  }

  private void check(String source, String flags) {
    try {
      JsRegExp.of(source, flags);
    } catch (UnsupportedOperationException refusal) {
      throw Refusal.UNSUPPORTED_REGEX.of(refusal.getMessage());
    } catch (JsError invalid) {
      // A program may well catch the error of the constructor.
      if (node.span().text().startsWith("/")) {
        throw Refusal.INVALID_REGEX.of(invalid.message());
      }
    }
  }

  private Value of(Value... parts) {
    return frame.callStatic(REGEXP, JsRegExp.class, "of", parts);
  }

  private Value byMember(Value value, @Nullable JavaType result, UnaryOperator<Value> use) {
    List<Narrowing.Member> members = frame.narrowing.leftOf(value.type(), given(0));
    return members.isEmpty()
        ? use.apply(value)
        : frame.narrowing.byMember(value, members, result, use);
  }

  Value method(Value pattern, String name) {
    return switch (name) {
      case "test" -> frame.callOn(Value.BOOLEAN, pattern, name, passed(null, Value.STRING));
      case "exec" ->
          frame.callOn(MATCH.in(NullState.NULLABLE), pattern, name, passed(null, Value.STRING));
      default -> throw unknown("RegExp." + name);
    };
  }

  /** A property of a pattern or a match; null for those of the array that a match is. */
  static @Nullable Value property(Frame frame, Value owner, String key) {
    JavaType type =
        switch ((owner.is(Library.REG_EXP) ? "" : "match.") + key) {
          case "source", "flags", "match.input" -> Value.STRING;
          case "global",
              "ignoreCase",
              "multiline",
              "dotAll",
              "unicode",
              "unicodeSets",
              "sticky",
              "hasIndices" ->
              Value.BOOLEAN;
          case "lastIndex" -> Value.DOUBLE;
          case "match.index" -> Value.INT;
          case "match.optionalIndex" -> Value.DOUBLE.in(NullState.OPTIONAL);
          case "match.optionalInput" -> Value.STRING.in(NullState.OPTIONAL);
          case "match.groups" ->
              JavaType.of(Library.MAP, Value.STRING, Value.STRING).in(NullState.NULLABLE_OPTIONAL);
          case "match.arguments" -> listOf(Value.ANY);
          default -> null;
        };
    return type == null
        ? null
        : frame.places.step(
            owner,
            type,
            key + "()",
            key.equals("lastIndex") ? Places.Holds.UNTIL_A_CALL : Places.Holds.ALWAYS);
  }

  /** A method of a string that looks for a pattern or for text. */
  Value onText(Value text, String name) {
    Value sought = frame.expressions.present(given(0));
    if (!frame.narrowing.membersOf(sought.type()).isEmpty() && !text.repeatable()) {
      throw Refusal.PATTERN_OR_TEXT_AFTER_CALL.of(name);
    }
    return byMember(
        sought,
        null,
        it ->
            it.is(Library.REG_EXP)
                ? withPattern(text, name, it)
                : withText(text, name, frame.coercions.to(it, Value.STRING)));
  }

  private Value withText(Value text, String name, Value sought) {
    if (name.equals("split")) {
      return split(JsStrings.class, text, sought);
    } else if (!name.startsWith("replace")) {
      return withPattern(text, name, of(sought));
    }
    return given(1) instanceof Expr.Lambda
        ? replaced(
            text,
            frame.callStatic(
                REGEXP,
                JsPatterns.class,
                "literal",
                sought,
                Value.constant(name.equals("replace") ? "" : "g")))
        : frame.callStatic(
            Value.STRING, JsStrings.class, name, text, sought, argument(1, Value.STRING));
  }

  private Value withPattern(Value text, String name, Value pattern) {
    return switch (name) {
      case "match" ->
          frame.callStatic(MATCH.in(NullState.NULLABLE), JsPatterns.class, name, text, pattern);
      case "matchAll" ->
          frame.containers.fresh(
              frame.callStatic(listOf(MATCH), JsPatterns.class, name, text, pattern));
      case "search" -> frame.callStatic(Value.INT, JsPatterns.class, name, text, pattern);
      case "split" -> split(JsPatterns.class, text, pattern);
      case "replace" -> replaced(text, pattern);
      default ->
          replaced(
              text,
              given(0).span().text().matches("(?s)/.*/[a-z]*g[a-z]*")
                  ? pattern
                  : frame.callStatic(REGEXP, JsPatterns.class, "global", pattern));
    };
  }

  private Value split(Class<?> home, Value text, Value separator) {
    return frame.containers.fresh(
        arguments.size() == 1
            ? frame.callStatic(listOf(Value.STRING), home, "split", text, separator)
            : frame.callStatic(
                listOf(Value.STRING),
                home,
                "split",
                text,
                separator,
                orDefault(1, -1.0, Value.DOUBLE)));
  }

  private Value replaced(Value text, Value pattern) {
    if (!(given(1) instanceof Expr.Lambda callback)) {
      return frame.callStatic(
          Value.STRING, JsPatterns.class, "replace", text, pattern, argument(1, Value.STRING));
    }
    List<Function.Parameter> parameters = callback.function().parameters();
    if (parameters.size() < 2 && parameters.stream().noneMatch(Function.Parameter::rest)) {
      return frame.callStatic(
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
    return frame.callStatic(
        Value.STRING,
        JsPatterns.class,
        "replaceMatch",
        text,
        pattern,
        frame.lambdas.lambda(function, Signature.plain("", List.of(MATCH), Value.STRING), false));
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
