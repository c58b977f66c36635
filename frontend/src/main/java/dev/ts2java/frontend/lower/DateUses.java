package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds whether a program's dates are more than instants. */
public final class DateUses {
  /** The forms that are valid in every month, whatever the digits. */
  private static final Pattern SURELY_VALID =
      Pattern.compile(
          "\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?(T([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d+)?)?(Z|[+-][01]\\d:[0-5]\\d)?)?");

  private static final Set<String> NUMBER_TESTS =
      Set.of("isNaN", "isFinite", "Number.isNaN", "Number.isFinite");

  private final Typings typings;

  private DateUses(Typings typings) {
    this.typings = typings;
  }

  /**
   * They are where it changes a date, makes one of text that may be none, or looks for an invalid
   * one.
   */
  public static DataType.Scalar in(List<SyntaxTree> files, Typings typings) {
    DateUses uses = new DateUses(typings);
    return typings.types().names.isSpelled("Date")
            && files.stream()
                .flatMap(it -> it.statements().stream())
                .anyMatch(it -> Abandoned.at(it.span(), () -> uses.needsState(it)))
        ? DataType.Scalar.MUTABLE_DATE
        : DataType.Scalar.DATE;
  }

  private boolean needsState(Node statement) {
    return Nodes.contains(statement, this::usesState, it -> !Modifiers.Keyword.DORMANT.marks(it));
  }

  private boolean usesState(Node node) {
    if (node instanceof Expression.Access it
        && it.name().text().startsWith("set")
        && isDate(it.object())) {
      return true;
    } else if (node instanceof Expression.New it
        && it.arguments().size() == 1
        && isDate(it)
        && mayBeInvalid(it.arguments().get(0))) {
      return true;
    }
    return node instanceof Expression.Call it
        && NUMBER_TESTS.contains(it.callee().span().text())
        && it.arguments().stream().anyMatch(this::showsTime);
  }

  private boolean showsTime(Node node) {
    return (node instanceof Expression it
            && (it instanceof Expression.Identifier
                || it instanceof Expression.New
                || it instanceof Expression.Access)
            && isDate(it))
        || Children.of(node).stream().anyMatch(this::showsTime);
  }

  private boolean mayBeInvalid(Expression from) {
    if (from instanceof Expression.Literal it && it.value() instanceof String text) {
      return !SURELY_VALID.matcher(text).matches();
    } else if (from instanceof Expression.Spread) {
      return true;
    }
    return from.span().text().equals("NaN")
        || (!isDate(from)
            && !membersOf(from).stream()
                .map(Primitives::widen)
                .allMatch(Type.Intrinsic.NUMBER::equals))
        || membersOf(from).stream().map(Primitives::widen).anyMatch(Type.Intrinsic.STRING::equals);
  }

  private boolean isDate(Expression node) {
    return membersOf(node).stream()
        .anyMatch(
            it ->
                it instanceof Structured.Instance made
                    && made.symbol().isBuiltIn()
                    && made.symbol().name().equals("Date"));
  }

  private List<Type> membersOf(Expression node) {
    return typings.types().members(Abandoned.at(node.span(), () -> typings.of(node)).narrowed());
  }
}
