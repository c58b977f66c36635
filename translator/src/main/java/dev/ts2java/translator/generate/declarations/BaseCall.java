package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Builds the constructor of a subclass. Java 17 wants {@code super(…)} first, so the defaults of
 * its parameters are written inside that call, and again after it.
 */
final class BaseCall extends ExpressionPart {
  private final Function function;
  private final Signature signature;

  BaseCall(Frame frame, Function function, Signature signature) {
    super(frame);
    this.function = function;
    this.signature = signature;
  }

  List<JavaMember.Method> constructors() {
    List<Stmt> body = function.body().stream().flatMap(this::split).toList();
    int position = body.stream().map(Stmt::callsSuper).toList().indexOf(true);
    List<Stmt> before =
        body.subList(0, Math.max(0, position)).stream()
            .filter(it -> !(it instanceof Stmt.Comment))
            .toList();
    Expr.Call call =
        position < 0 ? null : (Expr.Call) ((Stmt.Evaluate) body.get(position)).expression();
    boolean passesNothing = call != null && call.arguments().isEmpty();
    List<Stmt> acting =
        before.stream()
            .filter(
                it ->
                    !canRepeat(it)
                        && !(passesNothing
                            && it instanceof Stmt.Declare each
                            && (each.value() == null || !SideEffects.in(each.value()))))
            .toList();
    if (call == null || (!acting.isEmpty() && call.arguments().isEmpty())) {
      throw Refusal.BEFORE_SUPER.of();
    }
    frame.beforeSuper.addAll(acting);
    List<Stmt> ordered = new ArrayList<>(List.of(new Stmt.Evaluate(call.span(), call)));
    ordered.addAll(body.subList(0, position).stream().filter(it -> !acting.contains(it)).toList());
    ordered.addAll(body.subList(position + 1, body.size()));
    before.stream()
        .filter(BaseCall::canRepeat)
        .forEach(
            it ->
                frame.inlined.put(
                    ((Stmt.Declare) it).variable(),
                    Objects.requireNonNull(((Stmt.Declare) it).value())));
    return new Overloads(frame, function.withBody(ordered), signature).generate();
  }

  private static boolean canRepeat(Stmt statement) {
    Expr value = statement instanceof Stmt.Declare it ? it.value() : null;
    Expr last = value instanceof Expr.Default it ? it.fallback() : value;
    return value != null
        && !SideEffects.in(value)
        && !(last instanceof Expr.ArrayOf || last instanceof Expr.ObjectOf);
  }

  /**
   * A default that must be evaluated once is stored in its parameter, which lasts beyond the call.
   */
  private Stream<Stmt> split(Stmt statement) {
    boolean passes =
        function.body().stream()
            .anyMatch(
                it ->
                    it.callsSuper()
                        && !((Expr.Call) ((Stmt.Evaluate) it).expression()).arguments().isEmpty());
    return passes
            && statement instanceof Stmt.Declare it
            && it.value() instanceof Expr.Default value
            && value.value() instanceof Expr.Read given
            && !canRepeat(it)
            && function.parameters().stream()
                .anyMatch(each -> each.variable().equals(given.variable()))
        ? Stream.of(
            new Stmt.Evaluate(it.span(), new Expr.Assign(it.span(), given, "", value)),
            new Stmt.Declare(it.span(), it.variable(), given))
        : Stream.of(statement);
  }
}
