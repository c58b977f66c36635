package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A value of type any need not be what the type at its destination says, and JavaScript never
 * looks. A user can correct such a type, but not in an installed package. So where a private
 * function of a package only passes such a value through, it stays a value of type any.
 */
public final class UntrustedTypes {
  private UntrustedTypes() {}

  /** Whether a parameter for an array is given a value of type any. */
  public static boolean has(Signature.Parameter parameter, CodeLowering code) {
    Routine routine = Routine.of(code.outline(parameter).containerOf(parameter));
    if (routine == null
        || !parameter.span().file().isLibrary()
        || !(parameter.type() instanceof TypeNode.Array)
        || parameter.rest()
        || parameter.initializer() != null) {
      return false;
    }
    int position = Nodes.indexOf(routine.parameters(), parameter);
    return callsOf(routine, code).stream()
        .anyMatch(
            it ->
                position >= 0
                    && position < it.arguments().size()
                    && isAny(it.arguments().get(position), code));
  }

  /** Whether a function returns a value of type any, and its callers all return that as one. */
  public static boolean hasResultOf(Routine routine, CodeLowering code) {
    Node body = routine.body();
    if (body == null
        || !body.span().file().isLibrary()
        || routine.async()
        || routine.generator()
        || !Nodes.contains(
            body,
            it ->
                it instanceof Statement.Return back
                    && back.value() != null
                    && isAny(back.value(), code),
            it -> !Outline.isContainer(it))) {
      return false;
    }
    List<Expression.Call> calls = callsOf(routine, code);
    return !calls.isEmpty()
        && calls.stream()
            .allMatch(
                it ->
                    code.outline(it).userOf(it) instanceof Statement.Return
                        && code.types.resolve(code.typings.expectedOf(it)) == Type.Intrinsic.ANY);
  }

  private static boolean isAny(Expression value, CodeLowering code) {
    return code.typings.has(value) && code.types.resolve(code.typeOf(value)) == Type.Intrinsic.ANY;
  }

  /** All the uses of a function that its module keeps to itself; none where one is no call. */
  private static List<Expression.Call> callsOf(Routine routine, CodeLowering code) {
    Node node = routine.node();
    List<Expression> uses = new ArrayList<>();
    if (node instanceof Declaration.FunctionDeclaration it && code.isAtTop(it)) {
      Symbol symbol = code.outline(it).symbolOf(it);
      if (!code.exports.exports(symbol, it)) {
        uses.addAll(code.locals.usesOf(symbol));
      }
    } else if (node instanceof Member.Method it
        && it.modifiers().has(Modifiers.Keyword.PRIVATE)
        && code.parentOf(it) instanceof Declaration.ClassDeclaration owner) {
      Rewriter.forEach(
          owner,
          part -> {
            if (part instanceof Expression.Access use
                && use.name().text().equals(it.name().span().text())) {
              uses.add(use);
            }
          });
    }
    List<Expression.Call> calls = new ArrayList<>();
    for (Expression use : uses) {
      if (!(code.parentOf(use) instanceof Expression.Call call && call.callee() == use)) {
        return List.of();
      }
      calls.add(call);
    }
    return calls;
  }
}
