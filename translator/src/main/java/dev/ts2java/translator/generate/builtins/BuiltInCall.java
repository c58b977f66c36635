package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Live;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.Lambdas;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a built-in, with the ways in which its arguments are passed. */
abstract class BuiltInCall extends ExpressionPart {
  final Expr.Call node;
  final List<Expr> arguments;
  private final @Nullable JavaType wanted;

  BuiltInCall(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame);
    this.node = node;
    this.arguments = node.arguments();
    this.wanted = wanted;
  }

  final Expr given(int position) {
    if (position >= arguments.size()) {
      throw form();
    }
    return arguments.get(position);
  }

  final Value argument(int position, JavaType type) {
    Expr given = given(position);
    // Without null checks a number may be missing, which a built-in takes as arithmetic does.
    return type.equals(Value.DOUBLE) && !frame.program.nullChecked
        ? expressions()
            .at(given, () -> coercions().to(operators().number(expressions().of(given)), type))
        : type.equals(Value.DOUBLE) ? expressions().number(given) : expressions().to(given, type);
  }

  /** An argument that Java takes as any object, where a lambda has to say its type. */
  final Value argumentAsObject(int position, JavaType type) {
    Value value = argument(position, type);
    return value.isLambda() ? Lambdas.typed(value) : value.alone();
  }

  /** The receiver, if any, and the arguments that are given, in these types. */
  final Value[] passed(@Nullable Value receiver, JavaType... types) {
    if (arguments.size() > types.length) {
      throw form();
    }
    List<Value> all = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
    for (int i = 0; i < arguments.size(); i++) {
      all.add(argument(i, types[i]));
    }
    return all.toArray(Value[]::new);
  }

  /** The same for numbers that may be undefined, each with the number that this then stands for. */
  final Value[] passedOr(Value receiver, double... defaults) {
    if (arguments.size() > defaults.length) {
      throw form();
    }
    List<Value> all = new ArrayList<>(List.of(receiver));
    for (int i = 0; i < arguments.size(); i++) {
      all.add(orDefault(i, defaults[i], Value.DOUBLE));
    }
    return all.toArray(Value[]::new);
  }

  /** All arguments, as numbers. */
  final Value[] numbers() {
    return arguments.stream()
        .map(it -> expressions().at(it, () -> operators().number(expressions().of(it))))
        .toArray(Value[]::new);
  }

  final boolean spreads() {
    return arguments.stream().anyMatch(Expr.Spread.class::isInstance);
  }

  /** All arguments, as one list of numbers. */
  final Value listed() {
    return arguments.size() == 1 && given(0) instanceof Expr.Spread it
        ? arrays().spread(it.operand(), listOf(Value.DOUBLE))
        : arrays().toRead(arguments, listOf(Value.DOUBLE));
  }

  /** An argument that JavaScript turns into a string. */
  final Value asText(int position) {
    return operators().joined(List.of(given(position)));
  }

  final Value orDefault(int position, Object fallback, JavaType type) {
    Expr given = given(position);
    return expressions()
        .to(
            new Expr.Default(given.span(), given, new Expr.Constant(given.span(), fallback, null)),
            type);
  }

  /** A callback among the arguments; where it {@code tests}, it gives the truth of its result. */
  final Value function(
      int position, List<JavaType> parameters, @Nullable JavaType result, boolean tests) {
    Expr given = given(position);
    return expressions()
        .at(given, () -> lambdas().callback(given, Signature.plain("", parameters, result), tests));
  }

  /** The type that TypeScript gives the call. */
  final JavaType result() {
    TypeUse result = node.result();
    return result == null ? Value.ANY : plan.stored(result);
  }

  /** What is made anew is made as the type that is wanted, where that is of its kind. */
  final JavaType result(Library kind) {
    JavaType own =
        wanted != null && wanted.content().base() == kind ? wanted.content() : result().content();
    return own.base() == kind
        ? own
        : kind == Library.MAP
            ? JavaType.of(kind, Value.STRING, Value.ANY)
            : JavaType.of(kind, Value.ANY);
  }

  final @Nullable JavaType wanted() {
    return wanted;
  }

  /** Whether the result is wanted item by item, so that its collection may change meanwhile. */
  final boolean isIterated() {
    return wanted != null
        && (wanted.content().base() == Library.ITERATOR
            || wanted.content().base() == Library.ITERABLE);
  }

  /** The keys, values or entries of a collection: a copy, unless they are wanted one by one. */
  final Value itemsOf(Value collection, Class<?> home, BuiltIn which, JavaType item) {
    return isIterated()
        ? Java.callStatic(listOf(item), Live.class, which.jsName(), collection)
        : Java.callStatic(listOf(item), home, which.jsName(), collection).fresh();
  }

  static JavaType listOf(JavaType item) {
    return JavaType.of(Library.LIST, item.boxed());
  }

  static Untranslatable form() {
    return Refusal.BUILT_IN_ARGUMENTS.of();
  }

  static Untranslatable unknown(BuiltIn which) {
    return unknown(which.qualifiedName());
  }

  static Untranslatable unknown(String name) {
    return Refusal.ofBuiltIn(name);
  }
}
