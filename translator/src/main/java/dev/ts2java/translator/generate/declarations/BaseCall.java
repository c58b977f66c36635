package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    List<Variable> lasting = lasting(body);
    if (!lasting.isEmpty()) {
      return withParameters(lasting, body);
    }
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

  /**
   * The variables that statements before the call work out, and that are read in it or after it.
   */
  private static List<Variable> lasting(List<Stmt> body) {
    int position = body.stream().map(Stmt::callsSuper).toList().indexOf(true);
    if (position < 0
        || ((Expr.Call) ((Stmt.Evaluate) body.get(position)).expression()).arguments().isEmpty()) {
      return List.of();
    }
    List<Stmt> before = body.subList(0, position);
    boolean changesAny =
        before.stream().anyMatch(it -> !(it instanceof Stmt.Declare || it instanceof Stmt.Comment));
    Set<Variable> read = new HashSet<>();
    Walker reads =
        new Walker() {
          @Override
          public void expression(Expr node) {
            if (node instanceof Expr.Read it) {
              read.add(it.variable());
            }
            super.expression(node);
          }
        };
    body.subList(position, body.size()).forEach(reads::statement);
    before.stream().filter(BaseCall::canRepeat).forEach(reads::statement);
    return before.stream()
        .filter(Stmt.Declare.class::isInstance)
        .map(Stmt.Declare.class::cast)
        .filter(it -> !canRepeat(it) || (changesAny && readsChanging(it)))
        .map(Stmt.Declare::variable)
        .filter(it -> read.contains(it) && !it.is(Variable.Trait.CAPTURED))
        .toList();
  }

  private static boolean readsChanging(Stmt.Declare statement) {
    return Operands.any(
        Objects.requireNonNull(statement.value()),
        it ->
            it instanceof Expr.Property
                || it instanceof Expr.Index
                || (it instanceof Expr.Read read && read.variable().is(Variable.Trait.REASSIGNED)));
  }

  /**
   * A parameter lasts beyond the call, so a private constructor takes each such variable as one.
   */
  private List<JavaMember.Method> withParameters(List<Variable> lasting, List<Stmt> written) {
    List<Function.Parameter> parameters = new ArrayList<>(function.parameters());
    List<JavaType> types = new ArrayList<>(signature.parameters());
    Map<Variable, Variable> assignable = new HashMap<>();
    for (Variable it : lasting) {
      boolean isPrimitive = plan.of(it, true).isPrimitive();
      Variable own =
          new Variable(
              it.id(),
              it.name(),
              it.type().optionalIf(!isPrimitive),
              Set.of(Variable.Trait.REASSIGNED),
              it.doc());
      assignable.put(it, own);
      parameters.add(new Function.Parameter(own, false, false));
      types.add(plan.of(own, false));
    }
    List<Stmt> body =
        written.stream()
            .map(
                it ->
                    it instanceof Stmt.Declare each && assignable.containsKey(each.variable())
                        ? new Stmt.Evaluate(
                            it.span(),
                            new Expr.Assign(
                                it.span(),
                                new Expr.Read(it.span(), assignable.get(each.variable())),
                                "",
                                Objects.requireNonNullElse(
                                    each.value(), new Expr.Nothing(it.span(), false))))
                        : it)
            .toList();
    List<JavaMember.Method> all = new ArrayList<>();
    Signature inner = Signature.plain("", types, null);
    all.addAll(new Overloads(frame, function, signature).leadingTo(inner));
    all.addAll(
        new BaseCall(
                frame,
                function
                    .withParameters(
                        parameters.stream()
                            .map(it -> new Function.Parameter(it.variable(), it.optional(), false))
                            .toList())
                    .withTraits(Set.of(Function.Trait.PRIVATE))
                    .withBody(body),
                inner)
            .constructors());
    return all;
  }

  private static boolean canRepeat(Stmt statement) {
    Expr value = statement instanceof Stmt.Declare it ? it.value() : null;
    Expr last = value instanceof Expr.Default it ? it.fallback() : value;
    return value != null
        && !((Stmt.Declare) statement).variable().is(Variable.Trait.REASSIGNED)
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
