package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter without a type is any to tsc. Where its module sees every call, it starts with no
 * type here and gets that of its arguments. It goes back to any unless one type covers them and its
 * uses.
 */
final class UntypedParameters {
  private final Typings typings;
  private final Types types;
  private final Findings findings;

  UntypedParameters(Typings typings, Findings findings) {
    this.typings = typings;
    this.types = typings.types();
    this.findings = findings;
  }

  /** Those that are to start with no type. */
  static List<Signature.Parameter> among(List<Node> nodes, Names names) {
    return nodes.stream()
        .<Routine>mapMulti(
            (node, sink) -> {
              Routine routine = Routine.of(node);
              if (routine != null && routine.body() != null && !routine.is(Member.Role.SETTER)) {
                sink.accept(routine);
              }
            })
        .filter(it -> it.parameters().stream().anyMatch(UntypedParameters::isBare))
        .filter(it -> isPrivateToModule(it.node(), names))
        .flatMap(it -> it.parameters().stream())
        .filter(UntypedParameters::isBare)
        .toList();
  }

  private static boolean isBare(Signature.Parameter parameter) {
    return parameter.type() == null
        && parameter.initializer() == null
        && !parameter.rest()
        && parameter.binding() instanceof Binding.Identifier;
  }

  private static boolean isPrivateToModule(Node function, Names names) {
    Outline outline = names.outlineOf(function);
    Node declaration = declarationOf(function, outline);
    if (declaration == null) {
      return false;
    }
    Symbol own = outline.symbolOf(declaration);
    Symbol module = names.moduleOf(function.span().file());
    return module == null
        || names.exportNames(module).stream()
            .noneMatch(it -> names.export(module, it, Meaning.VALUE) == own);
  }

  /** What gives a function, or its class, a name; null for one that is written as a value. */
  private static @Nullable Node declarationOf(Node function, Outline outline) {
    Node parent = outline.parentOf(function);
    if (function instanceof Member) {
      return parent instanceof Declaration.ClassDeclaration it && it.name() != null ? it : null;
    } else if (function instanceof Declaration.FunctionDeclaration it
        && !(parent instanceof Expression.FunctionExpression)) {
      return it.name() == null ? null : it;
    }
    return outline.userOf(parent instanceof Expression.FunctionExpression ? parent : function)
                instanceof Declaration.Variable it
            && it.type() == null
            && it.binding() instanceof Binding.Identifier name
        ? name
        : null;
  }

  void visit(Node node) {
    if (node instanceof Signature.Parameter it
        && types.places.takesArguments(it)
        && it.binding() instanceof Binding.Identifier name
        && kindsIn(typings.declaredTypeOf(name)) != 1) {
      giveUp(it);
    } else if (node instanceof Expression.Identifier it && typings.has(it) && isProbed(it)) {
      Sugar.Placed placed = findings.placed(typings.of(it).declared());
      if (placed != null
          && placed.place() instanceof Signature.Parameter parameter
          && types.places.takesArguments(parameter)) {
        giveUp(parameter);
      }
    }
  }

  private long kindsIn(Type type) {
    return types.members(type).stream()
        .filter(it -> !Unions.isNothing(it))
        .map(Primitives::widen)
        .distinct()
        .count();
  }

  /** Whether the code asks what kind of value it is, or for a member that its type lacks. */
  private boolean isProbed(Expression.Identifier value) {
    Node user = types.names.outlineOf(value).userOf(value);
    if (user instanceof Expression.Access it) {
      return typings.has(it) && typings.of(it).nothing().contains(Typings.Nothing.ANY);
    } else if (user instanceof Expression.Element it && it.object() == value) {
      return typings.has(it) && typings.of(it).nothing().contains(Typings.Nothing.ANY);
    } else if (user instanceof Expression.Call it) {
      return it.callee().span().text().equals("Array.isArray");
    }
    return Forms.operandOf("typeof", user) != null
        || (user instanceof Expression.Binary it && it.operator().equals("instanceof"));
  }

  private void giveUp(Signature.Parameter parameter) {
    findings.admit(parameter, Type.Intrinsic.ANY, Findings.Certainty.SUSPECTED);
  }
}
