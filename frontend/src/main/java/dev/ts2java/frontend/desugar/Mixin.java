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
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.Collections;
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
        || routine.signature().parameters().stream()
            .anyMatch(it -> it.rest() || !(it.binding() instanceof Binding.Identifier))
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
    return mixin.basePosition() >= 0
            && routine.signature().typeParameters().stream()
                    .filter(
                        it ->
                            mixin.positionOf(it) < 0
                                || mixin.positionOf(it) == mixin.basePosition())
                    .count()
                <= 1
            && given instanceof Expression.Identifier returned
            && body.name() != null
            && returned.name().equals(body.name().text())
            && Trees.isInert(body)
            && mixin
                .renaming("", Collections.nCopies(routine.signature().parameters().size(), ""))
                .isSafeIn(body)
        ? mixin
        : null;
  }

  static String nameOf(Signature.Parameter parameter) {
    return ((Binding.Identifier) parameter.binding()).name();
  }

  /** Which parameter its class extends; -1 for none. */
  int basePosition() {
    return body.base() instanceof Expression.Identifier base
        ? signature.parameters().stream().map(Mixin::nameOf).toList().indexOf(base.name())
        : -1;
  }

  /** The first parameter whose type is a type parameter itself; -1 for none. */
  private int positionOf(TypeParameter variable) {
    return signature.parameters().stream()
        .map(it -> it.type() == null ? "" : it.type().span().text())
        .toList()
        .indexOf(variable.name().text());
  }

  private Renaming renaming(String own, List<String> arguments) {
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      names.put(nameOf(signature.parameters().get(i)), arguments.get(i));
    }
    names.put(Objects.requireNonNull(body.name()).text(), own);
    Map<String, String> queries = new HashMap<>();
    for (TypeParameter it : signature.typeParameters()) {
      queries.put(
          it.name().text(), arguments.get(positionOf(it) < 0 ? basePosition() : positionOf(it)));
    }
    return new Renaming(names, queries);
  }

  /** A function that gives an argument the type and the default of its parameter. */
  Statement identity(int position, String name) {
    Signature.Parameter parameter =
        (Signature.Parameter) Trees.copyWithTypes(signature.parameters().get(position));
    Span span = parameter.span();
    return new Declaration.FunctionDeclaration(
        span,
        Modifiers.NONE,
        new Name(span, name),
        false,
        new Signature(
            span,
            signature.typeParameters().stream()
                .filter(it -> positionOf(it) == position)
                .map(it -> (TypeParameter) Trees.copyWithTypes(it))
                .toList(),
            List.of(parameter),
            null),
        new Statement.Block(
            span,
            List.of(
                new Statement.Return(span, new Expression.Identifier(span, nameOf(parameter))))));
  }

  /**
   * The class that a call gives.
   *
   * @param arguments the global key of each
   * @param variables the type parameters of its base, which it passes on
   */
  Declaration.ClassDeclaration appliedTo(
      List<String> arguments, List<TypeParameter> variables, String own) {
    Declaration.ClassDeclaration copy = renaming(own, arguments).of(body);
    List<TypeParameter> passed = Trees.movedTo(body.span(), variables);
    return new Declaration.ClassDeclaration(
        copy.span(),
        new Modifiers(
            copy.modifiers().keywords(),
            copy.modifiers().decorators(),
            statement.modifiers().doc()),
        new Name(Objects.requireNonNull(body.name()).span(), own),
        passed.isEmpty() ? copy.typeParameters() : passed,
        copy.base(),
        passed.isEmpty() ? copy.baseArguments() : Trees.referencesTo(passed),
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
