package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the awaits of plain calls that still have to let other code run. Code that keeps a promise,
 * as in {@code pending.set(key, load(key))}, relies on going on at the first {@code await} of that
 * call: {@code load} may well end by deleting the key. Calls are followed by their names, which can
 * only find too many.
 */
final class FirstWaits extends Walker {
  private final Map<Integer, Function> functions = new HashMap<>();
  private final Map<String, List<Function>> methods = new HashMap<>();

  /** The function expressions, and the names of functions that are passed on. */
  private final List<Expr> values = new ArrayList<>();

  /** The expressions whose promise is waited for before anything else happens. */
  private final Set<Expr> consumed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** What the calls go to whose callers go on. */
  private final Deque<Expr> callees = new ArrayDeque<>();

  private final Set<Function> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Span> waits = new HashSet<>();

  /** The calls of the program's own code that pass a function. */
  private final List<Expr.Call> passing = new ArrayList<>();

  private final Model model;

  private FirstWaits(Model model) {
    this.model = model;
  }

  static Set<Span> in(Model model) {
    FirstWaits found = new FirstWaits(model);
    found.model(model);
    found.passing.forEach(found::noteListeners);
    while (!found.callees.isEmpty()) {
      found.targetsOf(found.callees.remove()).filter(found.seen::add).forEach(found::start);
    }
    return found.waits;
  }

  @Override
  public void module(ModuleCode module) {
    module.functions().forEach(it -> functions.put(it.id(), it));
    module.classes().stream()
        .flatMap(it -> it.methods().stream())
        .forEach(it -> methods.computeIfAbsent(it.name(), key -> new ArrayList<>()).add(it));
    List<Stmt> all = module.statements();
    if (!all.isEmpty() && all.get(all.size() - 1) instanceof Stmt.Evaluate last) {
      consume(last.expression());
    }
    super.module(module);
  }

  @Override
  public void statement(Stmt node) {
    Expr result = node instanceof Stmt.Return it ? it.value() : null;
    if (result != null) {
      consume(result);
    }
    super.statement(node);
  }

  @Override
  public void expression(Expr node) {
    if (node instanceof Expr.Call call) {
      note(call);
    } else if (node instanceof Expr.Lambda
        || (node instanceof Expr.Named it && it.type() != null)) {
      values.add(node);
    }
    super.expression(node);
  }

  /** Code that takes a function for one without a promise does not wait for it. */
  private void noteListeners(Expr.Call call) {
    List<Function> targets = targetsOf(call.callee()).toList();
    for (int i = 0; i < call.arguments().size(); i++) {
      int position = i;
      if (isFunction(call.arguments().get(i))
          && targets.stream().anyMatch(it -> takesListener(it, position))) {
        callees.add(call.arguments().get(i));
      }
    }
  }

  private boolean takesListener(Function function, int position) {
    return position < function.parameters().size()
        && function.parameters().get(position).variable().type().type()
            instanceof DataType.Defined type
        && model.definitions().get(type.definition()).body() instanceof Body.FunctionBody signature
        && signature.result() == null;
  }

  private static boolean isFunction(Expr node) {
    return node instanceof Expr.Lambda || node instanceof Expr.Named;
  }

  private void note(Expr.Call call) {
    if (!isBuiltIn(call) && call.arguments().stream().anyMatch(FirstWaits::isFunction)) {
      passing.add(call);
    }
    if (TaskUses.isAwait(call)) {
      consume(call.arguments().get(0));
    } else if (!consumed.contains(call)) {
      if (isPromise(call.valueType()) && !isBuiltIn(call)) {
        callees.add(call.callee());
      }
      // Generic code, such as a cache, may keep the promises of a function that it is given.
      if (call.typeArguments().stream().anyMatch(FirstWaits::isPromise)
          || (isBuiltIn(call) && call.givesPromise() && !References.schedules(call.callee()))) {
        call.arguments().stream().filter(FirstWaits::isFunction).forEach(callees::add);
      }
    }
  }

  private static boolean isPromise(TypeUse type) {
    return type.type() instanceof DataType.PromiseOf;
  }

  private static boolean isBuiltIn(Expr.Call call) {
    return call.callee() instanceof Expr.BuiltIn
        || (call.callee() instanceof Expr.Property it && it.member() instanceof Member.OfBuiltIn);
  }

  private void consume(Expr node) {
    if (node instanceof Expr.Conditional it) {
      consume(it.whenTrue());
      consume(it.whenFalse());
    } else if (node instanceof Expr.OnOne it) {
      consume(it.operand());
    } else if (node instanceof Expr.Call it
        && (isPromise(it.valueType()) || isBuiltIn(it))
        && consumed.add(it)
        && References.schedules(it.callee())) {
      List<Expr> sources =
          it.callee() instanceof Expr.Property method ? List.of(method.owner()) : it.arguments();
      sources.stream()
          .flatMap(
              each -> each instanceof Expr.ArrayOf all ? all.elements().stream() : Stream.of(each))
          .forEach(this::consume);
    }
  }

  private Stream<Function> targetsOf(Expr callee) {
    if (callee instanceof Expr.Lambda it) {
      return Stream.of(it.function());
    } else if (callee instanceof Expr.Named it) {
      return Stream.ofNullable(functions.get(it.function()));
    } else if (callee instanceof Expr.Property it && methods.containsKey(it.name())) {
      return Stream.concat(
          methods.getOrDefault(it.name(), List.of()).stream(),
          values.stream().flatMap(this::targetsOf).filter(each -> each.name().equals(it.name())));
    }
    return values.stream().flatMap(this::targetsOf);
  }

  /** Notes what a function awaits and calls, up to a statement that is sure to wait. */
  private void start(Function function) {
    Walker prefix =
        new Walker() {
          @Override
          public void function(Function inner) {}

          @Override
          public void expression(Expr node) {
            if (node instanceof Expr.Call it && TaskUses.isAwait(it)) {
              waits.add(it.span());
            } else if (node instanceof Expr.Call it
                && isPromise(it.valueType())
                && !isBuiltIn(it)) {
              callees.add(it.callee());
            }
            super.expression(node);
          }
        };
    for (Stmt statement : function.body()) {
      prefix.statement(statement);
      Expr value =
          statement instanceof Stmt.Declare it
              ? it.value()
              : statement instanceof Stmt.Evaluate it ? it.expression() : null;
      if (value instanceof Expr.Call call && TaskUses.isAwait(call)) {
        return;
      }
    }
  }
}
