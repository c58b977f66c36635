package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what TypeScript's types hide about the groups of a regular expression: which may be
 * undefined, and what the parameters of a callback of {@code replace} are.
 */
public final class CaptureGroups {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]|\\((?:\\?<(?<name>[^=!>]+)>|(?<plain>\\?<?[:=!]))?|\\)(?<optional>[?*]|\\{0)?|\\|",
          Pattern.DOTALL);

  private static final int LONGEST_TRAIL = 8;

  /**
   * How many groups a pattern has, and the numbers and names of those that have a part in every
   * match.
   */
  private record Groups(int count, Set<String> certain) {}

  private final CodeLowering code;

  public CaptureGroups(CodeLowering code) {
    this.code = code;
  }

  private static Groups groupsOf(String pattern) {
    // Each open group holds its own keys, and then those inside it; a bar among the latter voids
    // them.
    Deque<List<String>> open =
        new ArrayDeque<>(List.of(new ArrayList<>(), new ArrayList<>(List.of("0"))));
    int count = 0;
    Matcher token = TOKEN.matcher(pattern);
    while (token.find()) {
      String text = token.group();
      if (text.equals("|")) {
        open.element().add(text);
      } else if (text.startsWith("(")) {
        String name = Objects.requireNonNullElse(token.group("name"), "");
        open.push(
            new ArrayList<>(
                token.group("plain") == null
                    ? List.of(Integer.toString(++count), name)
                    : List.of()));
        open.push(new ArrayList<>(text.endsWith("!") ? List.of("|") : List.of()));
      } else if (text.startsWith(")") && open.size() > 2) {
        List<String> keys = close(open);
        open.element().addAll(token.group("optional") == null ? keys : List.of());
      }
    }
    return new Groups(count, Set.copyOf(close(open)));
  }

  private static List<String> close(Deque<List<String>> open) {
    List<String> inside = open.pop();
    List<String> keys = open.pop();
    keys.addAll(inside.contains("|") ? List.of() : inside);
    return keys;
  }

  /** Follows a pattern, a match or its groups back to a literal, through constants. */
  private @Nullable Groups behind(@Nullable Node node, int steps) {
    if (node == null || steps == 0) {
      return null;
    } else if (node instanceof Expression.Regex it) {
      return groupsOf(it.pattern());
    } else if (node instanceof Expression.Call it
        && it.callee() instanceof Expression.Access method) {
      String name = method.name().text();
      return behind(
          name.equals("exec")
              ? method.object()
              : List.of("match", "matchAll").contains(name) && !it.arguments().isEmpty()
                  ? it.arguments().get(0)
                  : null,
          steps - 1);
    } else if (node instanceof Expression.Access it) {
      return behind(it.name().text().equals("groups") ? it.object() : null, steps - 1);
    } else if (node instanceof Expression.Identifier it) {
      Symbol symbol = code.typings.symbolOf(it);
      Binding.Identifier name = symbol == null ? null : symbol.variable();
      return symbol == null
              || name == null
              || code.locals.usesOf(symbol).stream()
                  .anyMatch(use -> code.outline(use).writerOf(use) != null)
          ? null
          : behind(sourceOf(name), steps - 1);
    }
    return node instanceof Expression.NonNull || node instanceof Expression.Parenthesized
        ? behind(Children.of(node).get(0), steps - 1)
        : null;
  }

  /** What a name or a pattern is initialised with, or iterates over. */
  private @Nullable Expression sourceOf(Binding binding) {
    if (!(code.parentOf(binding) instanceof Declaration.Variable variable)) {
      return null;
    }
    Node statement = code.parentOf(variable);
    return statement != null && code.parentOf(statement) instanceof Statement.ForOf loop
        ? loop.iterable()
        : variable.initializer();
  }

  private boolean mayLack(@Nullable Node match, String key) {
    Groups groups = behind(match, LONGEST_TRAIL);
    return groups == null ? !key.equals("0") : !groups.certain().contains(key);
  }

  boolean isMatch(Type type) {
    return code.types.members(type).stream()
        .anyMatch(
            it ->
                it instanceof Structured.Instance made
                    && made.symbol().isBuiltIn()
                    && List.of("RegExpMatchArray", "RegExpExecArray")
                        .contains(made.symbol().name()));
  }

  private boolean isGroups(@Nullable Node node) {
    return node instanceof Expression.Access it
        ? it.name().text().equals("groups") && isMatch(code.typeOf(it.object()))
        : (node instanceof Expression.NonNull || node instanceof Expression.Parenthesized)
            && isGroups(Children.of(node).get(0));
  }

  /** Whether an expression reads a group that may be undefined. */
  public boolean readsUncertain(@Nullable Expression node) {
    if (node instanceof Expression.Element it && isMatch(code.typeOf(it.object()))) {
      return mayLack(it.object(), it.index().span().text());
    }
    return node instanceof Expression.Access it
        && isGroups(it.object())
        && mayLack(it.object(), it.name().text());
  }

  /**
   * A variable that takes a group which may be undefined holds that, and only fails where it is
   * relied on.
   */
  public TypeUse typeOf(Binding.Identifier name, TypeUse declared) {
    Node parent = code.parentOf(name);
    if (parent instanceof Declaration.Variable it) {
      return declared.optionalIf(readsUncertain(it.initializer()));
    } else if (parent instanceof Signature.Parameter it) {
      return ofParameter(it, declared);
    } else if (parent instanceof Binding.Element it
        && !it.rest()
        && it.initializer() == null
        && code.parentOf(it) instanceof Binding pattern) {
      Expression source = sourceOf(pattern);
      PropertyName key = it.property();
      return declared.optionalIf(
          pattern instanceof Binding.ArrayPattern
              ? isMatch(code.typings.typeOfPattern(pattern))
                  && mayLack(source, Integer.toString(Nodes.indexOf(Children.of(pattern), it)))
              : isGroups(source) && mayLack(source, key == null ? name.name() : key.span().text()));
    }
    return declared;
  }

  private TypeUse ofParameter(Signature.Parameter parameter, TypeUse declared) {
    Node function = code.outline(parameter).containerOf(parameter);
    Routine routine = Routine.of(function);
    Node callback =
        function == null || function instanceof Expression ? function : code.parentOf(function);
    return routine != null
            && callback instanceof Expression
            && code.parentOf(callback) instanceof Expression.Call call
            && replaces(call)
        ? parameter.rest()
            ? TypeUse.of(new DataType.ListOf(new TypeUse(DataType.Scalar.ANYTHING, true, false), 0))
            : ofParameter(
                call, Nodes.indexOf(routine.signature().parameters(), parameter), declared)
        : declared;
  }

  private boolean replaces(Expression.Call call) {
    return call.arguments().size() == 2
        && call.callee() instanceof Expression.Access method
        && List.of("replace", "replaceAll").contains(method.name().text())
        && code.types.members(code.typeOf(method.object())).stream()
            .map(Primitives::widen)
            .anyMatch(Type.Intrinsic.STRING::equals);
  }

  private TypeUse ofParameter(Expression.Call call, int position, TypeUse declared) {
    Groups groups = behind(call.arguments().get(0), LONGEST_TRAIL);
    boolean untyped = declared.type() == DataType.Scalar.ANYTHING;
    if (groups == null) {
      return declared.optionalIf(position > 0 && declared.type() == DataType.Scalar.STRING);
    } else if (position <= groups.count()) {
      return (untyped ? TypeUse.of(DataType.Scalar.STRING) : declared)
          .optionalIf(!groups.certain().contains(Integer.toString(position)));
    }
    return untyped && position <= groups.count() + 2
        ? TypeUse.of(
            position == groups.count() + 1 ? DataType.Scalar.NUMBER : DataType.Scalar.STRING)
        : declared;
  }

  /**
   * The arguments of a call, where a function that {@code replace} is given by its name has a
   * lambda around it.
   */
  public List<Expr> withCallback(Expression.Call call, List<Expr> arguments) {
    Type type =
        replaces(call)
            ? code.types.resolve(code.typeOf(call.arguments().get(1)))
            : Type.Intrinsic.ANY;
    if (!(type instanceof Structured)
        || code.types.shapeOf(type).calls().isEmpty()
        || arguments.get(1) instanceof Expr.Lambda) {
      return arguments;
    }
    Expr callee = arguments.get(1);
    Span span = callee.span();
    if (Operands.any(callee, Expr.Call.class::isInstance)) {
      throw Refusal.REPLACER_FROM_CALL.of();
    }
    List<Function.Parameter> parameters = new ArrayList<>();
    List<Expr> passed = new ArrayList<>();
    Type all =
        code.types.resolve(
            code.types.signatures.open(code.types.shapeOf(type).calls().get(0)).parameters());
    for (Type.Element it :
        Objects.requireNonNullElse(Tuples.elementsOf(all), List.<Type.Element>of())) {
      boolean rest = it.occurs() == Type.Occurs.REST;
      TypeUse use =
          code.expressionTypes.use(it.type(), it.occurs() == Type.Occurs.OPTIONAL, "group", call);
      Variable variable =
          code.locals.made(
              rest ? "rest" : Objects.requireNonNullElse(it.label(), "group"),
              rest
                  ? TypeUse.of(new DataType.ListOf(use, 0))
                  : ofParameter(call, parameters.size(), use));
      parameters.add(new Function.Parameter(variable, false, rest));
      passed.add(
          rest
              ? new Expr.Spread(span, new Expr.Read(span, variable))
              : new Expr.Read(span, variable));
    }
    Function function =
        Function.returning(List.of(), new Expr.Call(span, callee, List.of(), passed, null));
    return List.of(
        arguments.get(0), new Expr.Lambda(span, function.withParameters(parameters), null));
  }

  /**
   * {@code index} and {@code input} have a second name where the program is ready for the matches
   * of a global pattern, which lack them.
   */
  public String keyOf(Expression.Access node) {
    String name = node.name().text();
    boolean optional =
        List.of("index", "input").contains(name)
            && isMatch(code.typeOf(node.object()))
            && !(code.parentOf(node) instanceof Expression.NonNull)
            && code.typings.of(node).nothing().contains(Typings.Nothing.UNDEFINED)
            && !Forms.isOptionalLink(node);
    return !optional ? name : name.equals("index") ? "optionalIndex" : "optionalInput";
  }

  /**
   * Whether a group that may be undefined is read where that has a meaning: in a conversion, a
   * choice or an operator.
   */
  boolean staysUndefined(Expression node) {
    Node user = code.outline(node).userOf(node);
    return (user instanceof Expression.Conditional
            || user instanceof Expression.Call
            || user instanceof Expression.Binary)
        && readsUncertain(node);
  }
}
