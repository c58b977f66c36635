package dev.ts2java.frontend.lower.code.variables;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that serve as indexes or for bits, and that no loop can take out of the range
 * of an int.
 */
public final class IntegerVariables {
  private static final Pattern BITS = Pattern.compile("([&|^]|<<|>>>?)=?");
  private static final Pattern BY_POSITION =
      Pattern.compile("char(Code)?At|codePointAt|at|slice|splice|substr(ing)?");
  private static final int LARGEST_STEP = 1 << 10;
  private final CodeLowering code;

  public IntegerVariables(CodeLowering code) {
    this.code = code;
  }

  boolean has(Symbol symbol) {
    List<Expression.Identifier> uses = code.locals.usesOf(symbol);
    return uses.stream().anyMatch(it -> wantsInteger(it) || counts(it, symbol))
        && uses.stream().allMatch(it -> staysInRange(it, symbol) || counts(it, symbol));
  }

  /** Whether a use adds or takes one, at most once for each item of an array or a string. */
  private boolean counts(Expression.Identifier use, Symbol symbol) {
    Node writer = code.outline(use).writerOf(use);
    if (writer == null
        || writer instanceof Expression.Binary
        || !(code.locals.loopAround(use, symbol) instanceof Statement.ForOf loop)
        || code.locals.loopAround(loop, symbol) != null) {
      return false;
    }
    return directionOf(writer) != 0
        && code.types.members(code.typeOf(loop.iterable())).stream()
            .allMatch(it -> it instanceof Type.Array || Primitives.isPrimitive(it));
  }

  private boolean wantsInteger(Expression value) {
    Node user = code.outline(value).userOf(value);
    if (user instanceof Expression.Binary it) {
      return BITS.matcher(it.operator()).matches()
          || (it.operator().equals("=")
              && it.left() == value
              && it.right() instanceof Expression.Binary assigned
              && BITS.matcher(assigned.operator()).matches())
          || (List.of("-", "+").contains(it.operator()) && wantsInteger(it))
          || (List.of("<", "<=", ">", ">=").contains(it.operator())
              && code.parentOf(it) instanceof Statement.For);
    } else if (user instanceof Expression.Prefix || user instanceof Expression.Postfix) {
      return wantsInteger((Expression) user);
    }
    return user instanceof Expression.Element
        || (user instanceof Expression.Call call
            && call.callee() instanceof Expression.Access it
            && BY_POSITION.matcher(it.name().text()).matches());
  }

  private boolean staysInRange(Expression.Identifier use, Symbol symbol) {
    Node writer = code.outline(use).writerOf(use);
    if (writer instanceof Expression.Binary it
        && it.left() == use
        && !List.of("-=", "+=").contains(it.operator())) {
      return BITS.matcher(it.operator()).matches()
          || (it.operator().equals("=") && !feedsOn(it.right(), symbol, new HashSet<>()));
    }
    int direction = writer == null ? 0 : directionOf(writer);
    Node loop = code.locals.loopAround(use, symbol);
    return writer == null
        || (direction != 0
            && (loop == null
                || stops(
                    loop instanceof Statement.For it
                        ? it.condition()
                        : loop instanceof Statement.While it ? it.condition() : null,
                    symbol,
                    direction)));
  }

  /** The sign of a small step; 0 for any other write. */
  private static int directionOf(Node writer) {
    if (writer instanceof Expression.Binary it) {
      return List.of("-=", "+=").contains(it.operator())
              && it.right() instanceof Expression.Literal by
              && by.value() instanceof Double size
              && size <= LARGEST_STEP
          ? (it.operator().equals("+=") ? 1 : -1)
          : 0;
    }
    String operator =
        writer instanceof Expression.Prefix it
            ? it.operator()
            : writer instanceof Expression.Postfix it ? it.operator() : "";
    return operator.equals("++") ? 1 : operator.equals("--") ? -1 : 0;
  }

  /** Whether a loop's condition ends it at a length, or the like. */
  private boolean stops(@Nullable Expression condition, Symbol symbol, int direction) {
    if (condition == null
        || !(Forms.withoutParentheses(condition) instanceof Expression.Binary it)) {
      return false;
    }
    return it.operator().equals("&&")
        ? stops(it.left(), symbol, direction) || stops(it.right(), symbol, direction)
        : it.operator().matches(direction > 0 ? "<=?" : ">=?")
            && code.expressions.symbolOf(it.left()) == symbol
            && isLength(it.right(), new HashSet<>());
  }

  private boolean isLength(Expression given, Set<Symbol> seen) {
    Expression value = Forms.withoutParentheses(given);
    if (value instanceof Expression.Binary it) {
      return List.of("-", "+").contains(it.operator())
          && isLength(it.left(), seen)
          && isLength(it.right(), seen);
    }
    if (value instanceof Expression.Access it) {
      return it.name().text().equals("length")
          && code.types.members(code.typeOf(it.object())).stream()
              .allMatch(
                  owner ->
                      owner instanceof Type.Array
                          || Primitives.isPrimitive(owner)
                          || code.arrays.isOfBytes(it.object()));
    }
    Symbol symbol = code.expressions.symbolOf(value);
    return symbol == null
        ? value instanceof Expression.Literal it
            && it.value() instanceof Double number
            && number < 1 << 20
        : seen.add(symbol)
            && initializerOf(symbol) != null
            && code.locals.usesOf(symbol).stream()
                .allMatch(it -> code.outline(it).writerOf(it) == null)
            && isLength(Objects.requireNonNull(initializerOf(symbol)), seen);
  }

  private @Nullable Expression initializerOf(Symbol symbol) {
    Binding.Identifier name =
        symbol.isBuiltIn() || symbol.declarations().isEmpty() ? null : symbol.variable();
    return name != null && code.parentOf(name) instanceof Declaration.Variable it
        ? it.initializer()
        : null;
  }

  /**
   * Whether a value may be computed from an earlier one of a variable, other than through a bit
   * operator.
   */
  private boolean feedsOn(Node value, Symbol symbol, Set<Symbol> seen) {
    if (value instanceof Expression.Call
        || Forms.isAccess(value)
        || (value instanceof Expression.Binary it && BITS.matcher(it.operator()).matches())) {
      return false;
    }
    Symbol read = value instanceof Expression.Identifier it ? code.expressions.symbolOf(it) : null;
    if (read == symbol) {
      return true;
    }
    Stream<? extends Node> sources =
        read == null
            ? Children.of(value).stream()
            : !seen.add(read)
                ? Stream.of()
                : Stream.concat(
                    Stream.ofNullable(initializerOf(read)),
                    code.locals.usesOf(read).stream()
                        .flatMap(it -> Stream.ofNullable(code.outline(it).writerOf(it))));
    return sources.anyMatch(it -> feedsOn(it, symbol, seen));
  }
}
