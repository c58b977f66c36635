package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows an element that may be missing out of a function, and into one. TypeScript types {@code
 * text[i]} as a string, and a parser's {@code peek()} relies on its undefined all the same.
 *
 * <p>This changes a signature. So for a function that Java code can call, it takes a caller that
 * asks for the undefined itself.
 */
public final class MissingElements {
  private final CodeLowering code;
  private final List<Expression.Call> calls = new ArrayList<>();

  /** The functions that return an element, by their signatures. */
  private final Map<Span, Routine> returning = new HashMap<>();

  private final Map<Span, Boolean> results = new HashMap<>();
  private final Map<Span, List<Expression.Call>> callers = new HashMap<>();

  /** The parameters that some call gives a character of a string. */
  private final Set<Span> givenCharacters = new HashSet<>();

  public MissingElements(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Expression.Call it) {
      calls.add(it);
    } else if (node instanceof Expression.Element it && code.typings.has(it)) {
      Routine routine = returnedBy(it);
      if (routine != null && !routine.async() && !routine.generator()) {
        returning.put(routine.signature().span(), routine);
      } else if (isCharacter(it)) {
        Stream.ofNullable(parameterFor(it)).forEach(each -> givenCharacters.add(each.span()));
      }
    }
  }

  private boolean isCharacter(Expression.Element node) {
    return code.typings.has(node.object())
        && code.types.resolve(code.typeOf(node.object())) == Type.Intrinsic.STRING;
  }

  private @Nullable Routine returnedBy(Expression value) {
    Node user = code.outline(value).userOf(value);
    return user instanceof Statement.Return || user instanceof Expression.Arrow
        ? Routine.of(code.outline(value).containerOf(value))
        : null;
  }

  private Signature.@Nullable Parameter parameterFor(Expression argument) {
    CallSignature signature =
        code.parentOf(argument) instanceof Expression.Call it && it.callee() != argument
            ? code.typings.signatureOf(it)
            : null;
    if (signature == null) {
      return null;
    }
    int position =
        Nodes.indexOf(
            ((Expression.Call) Objects.requireNonNull(code.parentOf(argument))).arguments(),
            argument);
    List<Signature.Parameter> all = signature.node().parameters();
    return position < all.size() && !all.get(position).rest() ? all.get(position) : null;
  }

  /** Whether a function gives undefined, although its type does not say so. */
  public boolean isResultOf(Signature signature) {
    Routine routine = returning.get(signature.span());
    if (routine == null) {
      return false;
    }
    Boolean known = results.get(signature.span());
    if (known == null) {
      results.put(signature.span(), false);
      known =
          isDeclared(routine)
              && callersOf(signature).stream().anyMatch(it -> isAskedOf(it, routine));
      results.put(signature.span(), known);
    }
    return known;
  }

  private boolean isAskedOf(Expression.Call call, Routine routine) {
    boolean isText = code.types.resolve(code.typeOf(call)) == Type.Intrinsic.STRING;
    return usesOfValue(call).stream()
        .anyMatch(
            it ->
                code.contexts.asksForNothing(it)
                    || (isText && isInternal(routine) && isCompared(it)));
  }

  /** The expression, or the uses of the variable that it is the first value of. */
  private List<? extends Expression> usesOfValue(Expression value) {
    return code.outline(value).userOf(value) instanceof Declaration.Variable it
            && it.binding() instanceof Binding.Identifier name
        ? code.locals.usesOf(code.outline(name).symbolOf(name))
        : List.of(value);
  }

  private boolean isCompared(Expression value) {
    Node user = code.outline(value).userOf(value);
    return user instanceof Statement.Switch
        || (user instanceof Expression.Binary it && it.operator().matches("[=!]==?|[<>]=?"));
  }

  /** Whether it is a method of a class or a function of a module, whose signature is its own. */
  private boolean isDeclared(Routine routine) {
    return code.parentOf(routine.node()) instanceof Declaration.ClassDeclaration
        || code.functions.isOfModule(symbolOf(routine));
  }

  private @Nullable Symbol symbolOf(Routine routine) {
    Node node = routine.node();
    Node named =
        code.parentOf(node) instanceof Declaration.Variable it
            ? it.binding()
            : node instanceof Declaration.FunctionDeclaration
                    && !(code.parentOf(node) instanceof Expression)
                ? node
                : null;
    return named instanceof Binding.Identifier || named instanceof Declaration
        ? code.outline(named).symbolOf(named)
        : null;
  }

  private boolean isInternal(Routine routine) {
    Node node = routine.node();
    if (node instanceof Member.Method it) {
      return it.modifiers().has(Modifiers.Keyword.PRIVATE)
          || it.modifiers().has(Modifiers.Keyword.PROTECTED)
          || it.name() instanceof PropertyName.Private;
    }
    Symbol symbol = symbolOf(routine);
    return symbol != null
        && (node instanceof Declaration ? node : code.outline(node).around(node, code::isAtTop))
            instanceof Declaration statement
        && !code.exports.exports(symbol, statement);
  }

  private List<Expression.Call> callersOf(Signature signature) {
    for (Expression.Call it : calls) {
      CallSignature called = code.typings.signatureOf(it);
      if (called != null && returning.containsKey(called.node().span())) {
        callers.computeIfAbsent(called.node().span(), key -> new ArrayList<>()).add(it);
      }
    }
    calls.clear();
    return callers.getOrDefault(signature.span(), List.of());
  }

  /** Whether a call is one of such a function. */
  public boolean mayGiveOne(@Nullable Expression value) {
    CallSignature signature =
        !returning.isEmpty() && value instanceof Expression.Call it
            ? code.typings.signatureOf(it)
            : null;
    return signature != null && isResultOf(signature.node());
  }

  /** Whether a parameter may be given a missing character, and its function only compares it. */
  public boolean isTakenBy(Signature.Parameter parameter) {
    if (!givenCharacters.contains(parameter.span())
        || !(parameter.binding() instanceof Binding.Identifier name)
        || !code.types.names.isSource(name.span().file())
        || code.types.names.isAmbient(name.span().file())
        || !code.outline(name).holds(name)) {
      return false;
    }
    Routine routine = Routine.of(code.outline(name).containerOf(name));
    return routine != null
        && isDeclared(routine)
        && isInternal(routine)
        && code.locals.usesOf(code.outline(name).symbolOf(name)).stream()
            .anyMatch(this::isCompared);
  }

  /** Whether an element goes to such a result or parameter. */
  boolean isPassedOn(Expression node) {
    if (!(node instanceof Expression.Element it)) {
      return false;
    }
    Routine routine = returning.isEmpty() ? null : returnedBy(it);
    Signature.Parameter parameter = givenCharacters.isEmpty() ? null : parameterFor(it);
    return (routine != null && isResultOf(routine.signature()))
        || (parameter != null && isTakenBy(parameter));
  }
}
