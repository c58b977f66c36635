package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Facts;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports the use of a value that may be nothing, with where that comes from and a way out. */
final class Nulls {
  /** What a value is needed for, which decides the fix that fits. */
  enum Need {
    /** A property is read from it, or it is called. */
    RECEIVER,
    /** A property of it is assigned to, which {@code ?.} cannot do. */
    TARGET,
    VALUE
  }

  /** tsc names an expression in its message where it is a path of fewer characters than this. */
  private static final int NAMED_LENGTH = 100;

  private static final List<Problem> CALLED =
      List.of(Problem.CALLS_NULL, Problem.CALLS_UNDEFINED, Problem.CALLS_NULLISH);
  private static final List<Problem> NAMED =
      List.of(Problem.NAME_NULL, Problem.NAME_UNDEFINED, Problem.NAME_NULLISH);
  private static final List<Problem> UNNAMED =
      List.of(Problem.OBJECT_NULL, Problem.OBJECT_UNDEFINED, Problem.OBJECT_NULLISH);

  private final Checker checker;
  private final Types types;
  private final Facts facts;
  private final Origins origins;
  private final LostNarrowing lost;

  Nulls(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.facts = checker.facts;
    this.origins = new Origins(checker);
    this.lost = new LostNarrowing(checker);
  }

  /** The type of an operand that must be there, without what was reported. */
  Type required(Expression node, Type type) {
    if (!checker.strictness.strictNullChecks()) {
      return Unions.isNullish(types.resolve(type)) ? Type.Intrinsic.ANY : type;
    } else if (types.resolve(type) == Type.Intrinsic.UNKNOWN) {
      String name = nameOf(node);
      checker.report(
          name != null
              ? Problem.NAME_UNKNOWN.at(node.span(), name)
              : Problem.OBJECT_UNKNOWN.at(node.span()));
      return Type.Intrinsic.ANY;
    } else if (!facts.mayBeNullish(type)) {
      return type;
    }
    Node user = checker.parentOf(node);
    boolean called = user instanceof Expression.Call it && it.callee() == node;

    if (!called && Forms.isNothing(node) && !(node instanceof Expression.Parenthesized)) {
      checker.report(Problem.NOTHING_USED.at(node.span(), node.span().text()));
    } else {
      Diagnostic error =
          called ? CALLED.get(kindOf(type)).at(node.span()) : possiblyNothing(node, type);
      checker.report(explained(error, node, type, needOf(node, user)));
      if (called
          && checker.outline(node).userOf(Objects.requireNonNull(user))
              instanceof Declaration.Variable it
          && it.type() == null) {
        reportAgain(node, type);
      }
    }
    Type present = facts.present(type);
    return types.members(present).isEmpty() ? Type.Intrinsic.ANY : present;
  }

  /**
   * tsc reports a callee twice where a variable takes its type from the call, or narrowing looks
   * into it.
   */
  void reportAgain(Expression callee, Type type) {
    if (checker.strictness.strictNullChecks() && facts.mayBeNullish(type)) {
      checker.report(possiblyNothing(callee, type));
    }
  }

  private Diagnostic possiblyNothing(Expression node, Type type) {
    String name = nameOf(node);
    return name == null
        ? UNNAMED.get(kindOf(type)).at(node.span())
        : NAMED.get(kindOf(type)).at(node.span(), name);
  }

  /** The position in a list of problems for null, for undefined and for both. */
  private int kindOf(Type type) {
    return !facts.mayBeUndefined(type) ? 0 : facts.mayBeNull(type) ? 2 : 1;
  }

  private static @Nullable String nameOf(Expression node) {
    List<Name> path = Names.qualifiedName(node);
    String name =
        path == null ? null : path.stream().map(Name::text).collect(Collectors.joining("."));
    return name != null && name.length() < NAMED_LENGTH ? name : null;
  }

  private Need needOf(Expression node, @Nullable Node user) {
    if (!(user instanceof Expression link) || Forms.receiverOf(link) != node) {
      return Need.VALUE;
    }
    Expression last = link;
    while (checker.parentOf(last) instanceof Expression next && Forms.receiverOf(next) == last) {
      last = next;
    }
    return checker.outline(last).writerOf(last) != null ? Need.TARGET : Need.RECEIVER;
  }

  /** Whether a value can be an index, which nothing cannot. */
  boolean isKey(Expression index, Type type) {
    List<Type> refused = types.members(type).stream().filter(Unions::isNullish).toList();
    for (Type nothing : refused) {
      checker.report(
          explained(
              (types.isGeneric(type) ? Problem.BAD_GENERIC_INDEX : Problem.BAD_INDEX)
                  .at(index.span(), checker.text(nothing)),
              index,
              nothing,
              Need.VALUE));
    }
    return refused.isEmpty();
  }

  /** The error with a note on where the nothing comes from, and with a fix. */
  Diagnostic explained(Diagnostic error, @Nullable Expression value, Type type, Need need) {
    Type nothing = facts.nullishIn(type);
    if (value == null || Forms.isNothing(value)) {
      return error.withHelp(
          "Give it a value, or add '| "
              + checker.text(nothing)
              + "' to the type that it goes into.");
    }
    Diagnostic traced = origins.added(error, Forms.withoutParentheses(value), nothing);
    Type whole = checker.typings.narrowed.get(value);
    return traced.withHelp(
        whole != null && types.members(facts.present(whole)).isEmpty()
            ? "It is always "
                + checker.text(whole).replace(" | ", " or ")
                + " here. Assign it a value first, or correct the test that leads here."
            : fix(value, nothing, need));
  }

  private String fix(Expression written, Type nothing, Need need) {
    Expression value = Forms.withoutParentheses(written);
    String text = Advice.brief(value);
    Node user = checker.parentOf(written);
    String absent = nothing instanceof Type.Intrinsic ? "=== " + checker.text(nothing) : "== null";
    if (lost.inClosure(value)) {
      return "Copy '" + text + "' to a constant outside the function, and test and use that.";
    }
    String guard =
        checker.flows.paths.of(value) == null
            ? "put it in a constant and test that"
            : "leave early with 'if (" + text + " " + absent + ")'";
    String operator;
    if (need == Need.RECEIVER) {
      operator = "Skip it with '" + Advice.brief(written) + linkOf(user) + "'";
    } else if (need == Need.TARGET
        || (user instanceof Expression.New it && it.callee() == written)) {
      operator = null;
    } else if (checker.outline(value).writerOf(value) != null) {
      operator = "Give it a first value with '" + text + " ??= …'";
    } else {
      operator = "Give it a default with '" + withDefault(value, user) + "'";
    }
    return (operator == null
            ? Character.toUpperCase(guard.charAt(0)) + guard.substring(1)
            : operator + ", or " + guard)
        + ". If it is always there, say so with an assertion function.";
  }

  private String linkOf(@Nullable Node user) {
    if (user instanceof Expression.Access it) {
      boolean called = checker.parentOf(it) instanceof Expression.Call call && call.callee() == it;
      return "?." + it.name().text() + (called ? "(…)" : "");
    }
    return user instanceof Expression.Call ? "?.(…)" : "?.[…]";
  }

  /** {@code ??} binds loosely, and cannot stand beside {@code ||} or {@code &&}. */
  private static String withDefault(Expression value, @Nullable Node user) {
    boolean loose = value instanceof Expression.Binary || value instanceof Expression.Conditional;
    String text = (loose ? "(" + Advice.brief(value) + ")" : Advice.brief(value)) + " ?? …";
    boolean operand =
        user instanceof Expression.Prefix
            || (user instanceof Expression.Binary it && !Forms.assigns(it.operator()));
    return operand ? "(" + text + ")" : text;
  }

  Diagnostic unassigned(Expression.Identifier use, Binding.Identifier declaration) {
    return Problem.USED_BEFORE_ASSIGNED
        .at(use.span(), use.name())
        .withNote(
            declaration.span(),
            "It is declared without a value, and not every way here assigns one.")
        .withHelp(
            "Give it a first value, or add '| undefined' to its type and test for that. If a callback assigns it, write '"
                + use.name()
                + "!'.");
  }

  Diagnostic uninitialized(Member.Property field) {
    String name = field.name().span().text();
    return Problem.NO_INITIALIZER
        .at(field.name().span(), name)
        .withHelp(
            "Give it a value here or in the constructor, or make it optional with '"
                + name
                + "?'. If other code sets it before any use, write '"
                + name
                + "!'.");
  }
}
