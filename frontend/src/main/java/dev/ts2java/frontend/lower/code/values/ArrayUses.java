package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Structured;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the arrays that need more than a list, and the views of typed arrays that a copy can stand
 * for.
 */
public final class ArrayUses {
  private static final Pattern READERS =
      Pattern.compile(
          "at|every|filter|find\\w*|forEach|includes|indexOf|join|length|map|reduce\\w*|slice|some|to[A-Z]\\w+|values");

  private static final Set<BuiltIn> COPYING =
      EnumSet.of(
          BuiltIn.ARRAY_FROM,
          BuiltIn.NEW_UINT8_ARRAY,
          BuiltIn.NEW_INT16_ARRAY,
          BuiltIn.NEW_UINT16_ARRAY,
          BuiltIn.NEW_INT32_ARRAY,
          BuiltIn.NEW_UINT32_ARRAY,
          BuiltIn.NEW_FLOAT32_ARRAY,
          BuiltIn.NEW_FLOAT64_ARRAY,
          BuiltIn.UINT8_ARRAY_FROM,
          BuiltIn.INT16_ARRAY_FROM,
          BuiltIn.UINT16_ARRAY_FROM,
          BuiltIn.INT32_ARRAY_FROM,
          BuiltIn.UINT32_ARRAY_FROM,
          BuiltIn.FLOAT32_ARRAY_FROM,
          BuiltIn.FLOAT64_ARRAY_FROM);

  private final CodeLowering code;
  private final Set<String> writtenByIndex = new HashSet<>();
  private final Set<String> pushedTo = new HashSet<>();

  /** The variables that start as a property, by its name. */
  private final Map<String, Set<String>> aliases = new HashMap<>();

  public ArrayUses(CodeLowering code) {
    this.code = code;
  }

  public void note(Node node) {
    if (node instanceof Expression.Binary it
        && List.of("=", "??=", "||=").contains(it.operator())) {
      if (it.left() instanceof Expression.Element element) {
        writtenByIndex.add(nameOf(element.object()));
      } else if (it.left() instanceof Expression.Access length
          && length.name().text().equals("length")
          && !(it.right() instanceof Expression.Literal size && size.value().equals(0.0))) {
        writtenByIndex.add(nameOf(length.object()));
      }
    } else if (node instanceof Expression.Access it && it.name().text().equals("push")) {
      pushedTo.add(nameOf(it.object()));
    } else if (node instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier alias
        && it.initializer() instanceof Expression.Access property) {
      aliases.computeIfAbsent(nameOf(property), key -> new HashSet<>()).add(alias.name());
    }
  }

  private static String nameOf(Expression array) {
    return array instanceof Expression.Access it
        ? it.name().text()
        : array instanceof Expression.Identifier it ? it.name() : "";
  }

  /**
   * Whether a new, empty array goes by a name under which one grows by assignments alone, which may
   * leave holes.
   */
  public boolean mayGetHoles(Expression empty) {
    Node user = code.outline(empty).userOf(empty);
    String name =
        user instanceof Expression.Binary it
            ? nameOf(it.left())
            : user instanceof Signature.Parameter it
                ? it.binding().span().text()
                : user instanceof Declaration.Variable
                        || user instanceof Member.Property
                        || user instanceof Expression.Assignment
                    ? code.expressionTypes.nameOf(user)
                    : "";
    return !name.isEmpty()
        && !pushedTo.contains(name)
        && (writtenByIndex.contains(name)
            || aliases.getOrDefault(name, Set.of()).stream()
                .anyMatch(it -> writtenByIndex.contains(it) && !pushedTo.contains(it)));
  }

  /**
   * Whether a {@code subarray} is read at once by a built-in, or is all that is left of a local
   * array.
   */
  public boolean isAsGoodAsCopy(Expression.Call view, Expression whole) {
    Node user = code.outline(view).userOf(view);
    if (user instanceof Expression.Call || user instanceof Expression.New) {
      Expression callee = (Expression) Children.of(user).get(0);
      return user instanceof Expression.New
          ? COPYING.contains(
              BuiltIn.named(
                  BuiltIn.Owner.NEW.qualify(String.valueOf(code.builtIns.nameOf(callee)))))
          : COPYING.contains(code.builtIns.builtInOf(callee))
              || code.builtIns.builtInOf(callee).owner() == BuiltIn.Owner.CONSOLE
              || (callee instanceof Expression.Access it
                  && List.of("set", "decode").contains(it.name().text())
                  && isOfBytes(it.object()));
    }
    return user instanceof Expression.Spread
        || (user instanceof Expression.Access it && READERS.matcher(it.name().text()).matches())
        || (user instanceof Statement.Return && isLocalAndFresh(whole));
  }

  /** Whether it is a typed array or a decoder. */
  public boolean isOfBytes(Expression node) {
    return code.types.members(code.typeOf(node)).stream()
        .anyMatch(
            it ->
                it instanceof Structured.Instance made
                    && made.symbol().isBuiltIn()
                    && made.symbol().name().matches("\\w+\\dArray|TextDecoder"));
  }

  private boolean isLocalAndFresh(Expression array) {
    Symbol symbol = code.expressions.symbolOf(array);
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    return symbol != null
        && name != null
        && code.parentOf(name) instanceof Declaration.Variable it
        && it.initializer() instanceof Expression.New
        && code.locals.usesOf(symbol).stream()
            .allMatch(
                use ->
                    code.outline(use).containerOf(use) == code.outline(name).containerOf(name)
                        && Stream.ofNullable(code.outline(use).userOf(use))
                            .anyMatch(Forms::isAccess));
  }
}
