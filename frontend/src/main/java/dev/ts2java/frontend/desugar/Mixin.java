package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function at the top of a module that does nothing but return a subclass of its argument.
 *
 * @param declarer what declares its name: the function, or the binding of its constant
 */
record Mixin(
    Declaration statement,
    Node declarer,
    String name,
    Signature signature,
    Declaration.ClassDeclaration body) {
  static @Nullable Mixin of(Statement statement) {
    if (statement instanceof Declaration.FunctionDeclaration it && it.name() != null) {
      return of(it, it, it.name().text(), Routine.of(it));
    }
    return statement instanceof Declaration.Variables it
            && it.kind() == Declaration.VariableKind.CONST
            && it.variables().size() == 1
            && it.variables().get(0).binding() instanceof Binding.Identifier name
        ? of(it, name, name.name(), Routine.of(it.variables().get(0).initializer()))
        : null;
  }

  private static @Nullable Mixin of(
      Declaration statement, Node declarer, String name, @Nullable Routine routine) {
    if (routine == null
        || routine.async()
        || routine.generator()
        || routine.signature().parameters().size() != 1
        || routine.signature().typeParameters().size() > 1
        || !(routine.signature().parameters().get(0).binding()
            instanceof Binding.Identifier parameter)
        || !(routine.body() instanceof Statement.Block block)
        || block.statements().size() != 2
        || !(block.statements().get(0) instanceof Declaration.ClassDeclaration body)
        || !(block.statements().get(1) instanceof Statement.Return result)) {
      return null;
    }
    Expression given = result.value();
    while (given instanceof Expression.Cast it) {
      given = it.operand();
    }
    Mixin mixin = new Mixin(statement, declarer, name, routine.signature(), body);
    return body.base() instanceof Expression.Identifier base
            && base.name().equals(parameter.name())
            && given instanceof Expression.Identifier returned
            && body.name() != null
            && returned.name().equals(body.name().text())
            && Trees.isInert(body)
            && mixin.renaming("", "").isSafeIn(body)
        ? mixin
        : null;
  }

  private Renaming renaming(String own, String base) {
    Map<String, String> names = new HashMap<>();
    names.put(((Binding.Identifier) signature.parameters().get(0).binding()).name(), base);
    names.put(Objects.requireNonNull(body.name()).text(), own);
    Map<String, String> queries = new HashMap<>();
    signature.typeParameters().forEach(it -> queries.put(it.name().text(), base));
    return new Renaming(names, queries);
  }

  /** The class that a call gives. */
  Declaration.ClassDeclaration appliedTo(String base, String own) {
    Declaration.ClassDeclaration copy = renaming(own, base).of(body);
    return new Declaration.ClassDeclaration(
        copy.span(),
        new Modifiers(
            copy.modifiers().keywords(),
            copy.modifiers().decorators(),
            statement.modifiers().doc()),
        new Name(Objects.requireNonNull(body.name()).span(), own),
        copy.typeParameters(),
        copy.base(),
        copy.baseArguments(),
        copy.interfaces(),
        copy.members().stream().map(Mixin::withoutForwarding).toList());
  }

  /**
   * TypeScript makes a mixin write {@code constructor(...args: any[]) { super(...args); … }}. The
   * class inherits its parameters instead, and the other statements become a synthetic method,
   * which lowering puts back into the constructor.
   */
  private static Member withoutForwarding(Member member) {
    if (!(member instanceof Member.Constructor it)
        || it.body() == null
        || it.body().statements().isEmpty()
        || it.signature().parameters().size() != 1
        || !it.signature().parameters().get(0).rest()
        || !(it.signature().parameters().get(0).binding() instanceof Binding.Identifier all)) {
      return member;
    }
    List<Statement> statements = it.body().statements();
    Statement first = statements.get(0);
    Statement.Block others =
        new Statement.Block(
            new Span(it.span().file(), first.span().end(), it.body().span().end()),
            statements.subList(1, statements.size()));
    boolean forwards =
        first instanceof Statement.Evaluate each
            && each.expression() instanceof Expression.Call call
            && call.callee() instanceof Expression.Super
            && call.arguments().size() == 1
            && call.arguments().get(0) instanceof Expression.Spread spread
            && isName(spread.operand(), all.name());
    return !forwards
            || Nodes.contains(
                others,
                each ->
                    isName(each, all.name())
                        || (each instanceof Statement.Return back && back.value() != null),
                each -> true)
        ? member
        : new Member.Method(
            it.span(),
            Modifiers.NONE.with(Modifiers.Keyword.SYNTHETIC),
            Member.Role.METHOD,
            new PropertyName.Private(it.span(), "#constructor"),
            false,
            false,
            new Signature(it.signature().span(), List.of(), List.of(), null),
            others);
  }

  private static boolean isName(Node node, String name) {
    return node instanceof Expression.Identifier it && it.name().equals(name);
  }
}
