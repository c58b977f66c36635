package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.lower.LooseVariables;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the casts whose value the program checks by itself, afterwards. */
public final class CheckedCasts {
  private CheckedCasts() {}

  /**
   * The type that a cast gives. It keeps the null and undefined of its operand where the code goes
   * on to handle them, as in {@code (names as string[]) || []}.
   */
  public static Type typeOf(Expression.Cast cast, CodeLowering code) {
    Type written = widened(cast, code);
    List<Type> nothings = nothingsIn(cast.operand(), code);
    return nothings.isEmpty() || !isHandled(cast, code)
        ? written
        : code.types.unions.of(Stream.concat(Stream.of(written), nothings.stream()).toList());
  }

  /**
   * An array that is cast only to be passed as a wider one is taken as that, which may be truer.
   */
  private static Type widened(Expression.Cast cast, CodeLowering code) {
    Type expected = code.typings.expectedOf(cast);
    return code.parentOf(cast) instanceof Expression.Call
            && code.types.resolve(code.typeOf(cast)) instanceof Type.Array
            && code.types.resolve(expected) instanceof Type.Array
            && !code.expressionTypes.isOpen(expected)
            && code.types.isAssignable(code.typeOf(cast), expected)
        ? expected
        : code.typeOf(cast);
  }

  /** Whether a cast gives a local variable its value, and nothing reads that. */
  public static boolean isUnused(Expression.Cast cast, CodeLowering code) {
    return code.parentOf(cast) instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier name
        && code.outline(name).containerOf(name) != null
        && code.locals.usesOf(code.outline(name).symbolOf(name)).isEmpty();
  }

  /** Whether it is {@code undefined!} in the place of a value of a type variable. */
  public static boolean fillsVariable(Expression.NonNull node, CodeLowering code) {
    return LooseVariables.filledBy(node, code.typings) != null;
  }

  /**
   * Whether a cast only serves to read one property of a value that may well be of another type, as
   * in {@code (error as HttpError).status ?? 500}.
   */
  public static boolean isOnlyProbed(Expression.Cast cast, CodeLowering code) {
    if (code.outline(cast).userOf(cast) instanceof Expression.Element it
        && it.index() != cast
        && Forms.operandOf("typeof", code.outline(it).userOf(it)) != null
        && code.dynamic.isSymbol(it.index())) {
      return true;
    }
    if (Forms.isConstAssertion(cast)
        || !(code.outline(cast).userOf(cast) instanceof Expression.Access read)
        || code.outline(read).writerOf(read) != null
        || (code.parentOf(read) instanceof Expression.Call call && call.callee() == read)
        || Forms.operandOf("delete", code.parentOf(read)) != null
        || !code.types.members(code.typeOf(cast)).stream()
            .allMatch(it -> it instanceof Structured || Unions.isNothing(it))
        || !code.typings.has(cast.operand())) {
      return false;
    }
    Expression operand = Forms.withoutParentheses(cast.operand());
    Type declared = code.types.resolve(code.typings.of(cast.operand()).declared());
    if (declared == Type.Intrinsic.ANY || declared == Type.Intrinsic.UNKNOWN) {
      return code.contexts.asksForNothing(read)
          || (operand instanceof Expression.Identifier name && !isCaught(name, code));
    }
    return code.contexts.asksForNothing(read)
        && code.types.members(code.typeOf(cast.operand())).stream()
            .filter(it -> !Unions.isNothing(it))
            .anyMatch(it -> !code.types.isAssignable(it, code.typeOf(cast)));
  }

  private static boolean isCaught(Expression.Identifier name, CodeLowering code) {
    Symbol symbol = code.expressions.symbolOf(name);
    Binding.Identifier declared = symbol == null ? null : symbol.variable();
    return declared != null && code.parentOf(declared) instanceof Statement.Catch;
  }

  /** Whether a cast that may be untrue is only printed, compared or listed, as any value can be. */
  public static boolean isOnlyLookedAt(Expression.Cast cast, CodeLowering code) {
    Expression operand = Forms.withoutParentheses(cast.operand());
    boolean ofAnything =
        code.typings.has(operand)
            && List.of(Type.Intrinsic.ANY, Type.Intrinsic.UNKNOWN)
                .contains(code.types.resolve(code.typings.of(operand).declared()));
    return (operand instanceof Expression.Cast
            || (ofAnything && !(operand instanceof Expression.Call)))
        && (code.contexts.takesAnything(cast)
            || (code.parentOf(cast) instanceof Expression.Call call
                && code.builtIns
                    .builtInOf(call.callee())
                    .isOneOf(BuiltIn.OBJECT_KEYS, BuiltIn.OBJECT_VALUES, BuiltIn.OBJECT_ENTRIES)));
  }

  /** What a variable that starts as a cast may hold beside the cast's type. */
  public static List<Type> nothingsKeptBy(Declaration.Variable variable, CodeLowering code) {
    return variable.initializer() != null
            && Forms.withoutParentheses(variable.initializer()) instanceof Expression.Cast cast
            && !Forms.isConstAssertion(cast)
            && variable.binding() instanceof Binding.Identifier name
            && code.locals.usesOf(code.outline(name).symbolOf(name)).stream()
                .anyMatch(it -> code.contexts.asksForNothing(it))
        ? nothingsIn(cast.operand(), code)
        : List.of();
  }

  private static List<Type> nothingsIn(Expression operand, CodeLowering code) {
    if (Forms.withoutParentheses(operand) instanceof Expression.Cast inner) {
      return nothingsIn(inner.operand(), code);
    }
    Set<Typings.Nothing> found =
        code.typings.has(operand) ? code.typings.of(operand).nothing() : Set.of();
    List<Type> all = new ArrayList<>();
    if (found.contains(Typings.Nothing.NULL) || found.contains(Typings.Nothing.ANY)) {
      all.add(Type.Intrinsic.NULL);
    }
    if (found.contains(Typings.Nothing.UNDEFINED) || found.contains(Typings.Nothing.ANY)) {
      all.add(Type.Intrinsic.UNDEFINED);
    }
    return all;
  }

  private static boolean isHandled(Expression.Cast cast, CodeLowering code) {
    Node user = code.outline(cast).userOf(cast);
    return code.contexts.asksForNothing(cast)
        || (user instanceof Expression.Call && code.contexts.expectsUndefined(cast))
        || (user instanceof Declaration.Variable it && !nothingsKeptBy(it, code).isEmpty());
  }

  /** Whether a cast is an argument for a parameter that the function does not trust. */
  public static boolean about(Expression.Cast cast, CodeLowering code) {
    if (!(code.outline(cast).userOf(cast) instanceof Expression.Call call)) {
      return false;
    }
    CallSignature signature = code.typings.signatureOf(call);
    int position = Nodes.indexOf(call.arguments(), cast);
    return signature != null
        && position >= 0
        && position < signature.node().parameters().size()
        && code.types.names.isSource(signature.node().span().file())
        && !code.types.names.isAmbient(signature.node().span().file())
        && code.expressionTypes.ownerOf(signature) != null
        && signature.node().parameters().get(position).binding() instanceof Binding.Identifier name
        && code.locals.usesOf(code.outline(name).symbolOf(name)).stream()
            .anyMatch(use -> isCheck(use, code));
  }

  /** A use that is only reached with a wrong value, or that asks whether it is one. */
  private static boolean isCheck(Expression.Identifier use, CodeLowering code) {
    Node user = code.outline(use).userOf(use);
    return (code.typings.has(use) && code.types.resolve(code.typeOf(use)) == Type.Intrinsic.NEVER)
        || (user instanceof Statement.Switch it
            && it.cases().stream().anyMatch(each -> each.value() == null))
        || (user instanceof Expression.Binary it && it.operator().equals("in"))
        || (user instanceof Expression.Call it
            && (it.callee() instanceof Expression.Access method
                ? List.of("includes", "indexOf", "has").contains(method.name().text())
                : code.outline(it).userOf(it) instanceof Statement.Evaluate
                    && code.types.resolve(code.typings.expectedOf(use)) instanceof Type.Intrinsic));
  }
}
