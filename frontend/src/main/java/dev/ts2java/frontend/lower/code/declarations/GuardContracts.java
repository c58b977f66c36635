package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a predicate or an assertion function proves, and fits its parameter to that. */
final class GuardContracts {
  private final CodeLowering code;
  private final Routine routine;

  GuardContracts(CodeLowering code, Routine routine) {
    this.code = code;
    this.routine = routine;
  }

  Function.@Nullable Contract find() {
    List<Signature.Parameter> parameters = routine.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (routine.signature().result() instanceof TypeNode.Guard guard
          && parameters.get(i).binding() instanceof Binding.Identifier name
          && name.name().equals(guard.subject().text())
          && parameters.get(i).initializer() == null) {
        Function.Proof proof =
            code.locals.of(name).is(Variable.Trait.REASSIGNED) ? null : proofOf(guard, name);
        return proof == null ? null : new Function.Contract(proof, i);
      }
    }
    return null;
  }

  private Function.@Nullable Proof proofOf(TypeNode.Guard guard, Binding.Identifier name) {
    List<Expression.Identifier> uses = code.locals.usesOf(code.outline(name).symbolOf(name));
    if (!guard.asserts()) {
      return Function.Proof.PREDICATE;
    } else if (guard.type() == null) {
      if (!uses.stream().allMatch(code.contexts::isCondition)) {
        return null;
      }
      code.locals.replace(name, code.locals.made(name.name(), TypeUse.of(DataType.Scalar.BOOLEAN)));
      return Function.Proof.ASSERTS_TRUTH;
    }
    Statement.If test = soleTest();
    if (test == null
        || message() == null
        || !refusedBy(test.condition(), name.name()).equals(Set.of("null", "undefined"))
        || uses.stream().anyMatch(it -> it.span().end() > test.condition().span().end())) {
      return Function.Proof.ASSERTS_TYPE;
    }
    code.locals.replace(
        name,
        code.locals.made(
            name.name(), new TypeUse(code.locals.of(name).type().type(), true, false)));
    return Function.Proof.ASSERTS_PRESENCE;
  }

  /** The body of an assertion of presence. */
  Stmt requirement(Variable value) {
    Span span = Objects.requireNonNull(soleTest()).span();
    Expr message = code.expressions.lower(Objects.requireNonNull(message()));
    return new Stmt.Evaluate(
        span,
        new Expr.Call(
            span,
            new Expr.BuiltIn(span, BuiltIn.INTRINSIC_REQUIRE),
            List.of(),
            List.of(new Expr.Read(span, value), message),
            null));
  }

  private Statement.@Nullable If soleTest() {
    return routine.body() instanceof Statement.Block body
            && body.statements().size() == 1
            && body.statements().get(0) instanceof Statement.If it
            && it.otherwise() == null
        ? it
        : null;
  }

  /** That of the plain {@code Error} which the sole test throws. */
  private @Nullable Expression message() {
    Statement then = Objects.requireNonNull(soleTest()).then();
    Statement only =
        then instanceof Statement.Block it && it.statements().size() == 1
            ? it.statements().get(0)
            : then;
    if (only instanceof Statement.Throw it
        && it.value() instanceof Expression.New made
        && made.arguments().size() == 1
        && made.callee() instanceof Expression.Identifier error
        && error.name().equals("Error")) {
      Symbol symbol = code.typings.symbolOf(error);
      return symbol != null
              && symbol.isBuiltIn()
              && code.typings.of(made.arguments().get(0)).nothing().isEmpty()
          ? made.arguments().get(0)
          : null;
    }
    return null;
  }

  /** The kinds of nothing for which a test holds; with "other" where it tests anything else. */
  private static Set<String> refusedBy(Expression test, String name) {
    if (Forms.withoutParentheses(test) instanceof Expression.Binary it
        && it.operator().equals("||")) {
      return Stream.of(it.left(), it.right())
          .flatMap(each -> refusedBy(each, name).stream())
          .collect(Collectors.toSet());
    } else if (Forms.withoutParentheses(test) instanceof Expression.Binary it
        && List.of("==", "===").contains(it.operator())
        && it.left() instanceof Expression.Identifier value
        && value.name().equals(name)
        && Forms.isNothing(it.right())) {
      return it.operator().equals("==")
          ? Set.of("null", "undefined")
          : Set.of(it.right() instanceof Expression.Null ? "null" : "undefined");
    }
    return Set.of("other");
  }
}
