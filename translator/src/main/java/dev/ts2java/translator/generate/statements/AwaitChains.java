package dev.ts2java.translator.generate.statements;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the nested steps of an async function as a chain, wherever the variables allow that: a
 * link sees those before the chain and the awaited values that it is handed, and no others.
 */
final class AwaitChains {
  /** The runtime's {@code AwaitedThree} is the widest link. */
  private static final int CARRIED = 3;

  /** A chain so far, with the values that its next link gets. */
  private record Chain(Value code, List<Local> carried) {}

  private final Local async;

  AwaitChains(Local async) {
    this.async = async;
  }

  /** The body of a function, all of whose statements return steps. */
  List<JavaStmt> inFunction(List<JavaStmt> body) {
    return inBlock(body, StepExits.End.FUNCTION);
  }

  /** {@code last} is what ends when these statements do. */
  private List<JavaStmt> inBlock(List<JavaStmt> body, StepExits.End last) {
    return new StepExits(async, body).with(step -> flat(step, last));
  }

  private Value flat(Value step, StepExits.End last) {
    JavaExpr.Call call = (JavaExpr.Call) step.code();
    if (isOwn(call, "await")) {
      JavaExpr.Lambda rest = continuationOf(call);
      List<Local> carried = usedIn(rest.parameters(), rest.body());
      Value first =
          own(carried.isEmpty() ? "waitFor" : "await", standalone(call.arguments().get(0)));
      return link(new Chain(first, carried), rest.body(), last);
    } else if (isOwn(call, "block")) {
      return guarded(bodyOf(call), step, last);
    } else if (isOwn(call, call.name())) {
      boolean isLoop = List.of("loop", "iterate", "each", "eachAwaited").contains(call.name());
      return isLoop ? withFlatBody(step, StepExits.End.TURN) : step;
    }
    Value before = flat(call.receiver(), call.name().equals("then") ? StepExits.End.BLOCK : last);
    return switch (call.name()) {
      case "then" -> link(new Chain(before, List.of()), bodyOf(call), last);
      case "catching", "always" -> handler(before, call, last);
      default -> step.written(call.on(before, call.arguments()));
    };
  }

  /** A block that starts with an {@code await} needs no lambda around it. */
  private Value guarded(List<JavaStmt> body, Value step, StepExits.End last) {
    Chain first = awaiting(new Chain(async.read(), List.of()), body, "try");
    return first == null
        ? withFlatBody(step, last)
        : link(first, continuationOf(lastStep(body)).body(), last);
  }

  private Value withFlatBody(Value step, StepExits.End last) {
    JavaExpr.Call call = (JavaExpr.Call) step.code();
    List<Value> arguments = new ArrayList<>(call.arguments());
    JavaExpr.Lambda body = (JavaExpr.Lambda) arguments.remove(arguments.size() - 1).code();
    arguments.add(Java.lambda(body.parameters(), inBlock(body.body(), last)));
    return step.written(call.on(call.receiver(), arguments));
  }

  private Value handler(Value before, JavaExpr.Call call, StepExits.End last) {
    JavaExpr.Lambda body = (JavaExpr.Lambda) call.arguments().get(0).code();
    StepExits exits = new StepExits(async, body.body());
    boolean catches = call.name().equals("catching");
    // A jump out of a finalizer does more than its normal end.
    StepExits.End end = catches ? last : StepExits.End.BLOCK;
    return exits.endNormally(end)
        ? next(before, call.name() + "Do", body.parameters(), exits.withoutValues())
        : catches && exits.areAll("result")
            ? next(before, "catchingReturn", body.parameters(), exits.withValues())
            : next(before, call.name(), body.parameters(), inBlock(body.body(), end));
  }

  /** A chain that goes on with some statements. */
  private Value link(Chain chain, List<JavaStmt> body, StepExits.End last) {
    StepExits exits = new StepExits(async, body);
    if (exits.endNormally(last)) {
      List<JavaStmt> code = exits.withoutValues();
      return JavaStmt.printed(code).isEmpty() && chain.carried().isEmpty()
          ? chain.code()
          : next(chain, "thenDo", code);
    } else if (exits.areAll("result")) {
      return next(chain, "thenReturn", exits.withValues());
    } else if (exits.areAll("resultOf")) {
      return next(chain, "thenCompose", exits.withValues());
    }
    Chain longer = awaiting(chain, body, "then");
    if (longer != null) {
      return link(longer, continuationOf(lastStep(body)).body(), last);
    }
    JavaExpr.Call step = endsInStep(body) ? lastStep(body) : null;
    if (step != null && step.name().equals("then") && !isOwn(step, "then")) {
      List<JavaStmt> start = endingIn(body, step.receiver());
      if (!new StepExits(async, body.subList(0, body.size() - 1)).include("next")
          && usedIn(chain.carried(), bodyOf(step)).isEmpty()
          && usedIn(declaredIn(body), bodyOf(step)).isEmpty()) {
        return link(
            new Chain(next(chain, "then", inBlock(start, StepExits.End.BLOCK)), List.of()),
            bodyOf(step),
            last);
      }
    }
    return next(chain, "then", inBlock(body, last));
  }

  /** A chain with a link for statements up to the {@code await} at their end; null for none. */
  private @Nullable Chain awaiting(Chain chain, List<JavaStmt> body, String prefix) {
    if (!endsInStep(body) || !isOwn(lastStep(body), "await")) {
      return null;
    }
    Value promise = lastStep(body).arguments().get(0);
    JavaExpr.Lambda rest = continuationOf(lastStep(body));
    StepExits early = new StepExits(async, body.subList(0, body.size() - 1));
    List<Local> kept = usedIn(chain.carried(), rest.body());
    List<Local> gained = usedIn(rest.parameters(), rest.body());
    List<Local> carried = new ArrayList<>(kept.isEmpty() ? kept : chain.carried());
    carried.addAll(gained);
    if (!early.areAll("result", "end")
        || !usedIn(declaredIn(body), rest.body()).isEmpty()
        || carried.size() > CARRIED
        // The Nullness Checker would forget that an earlier link has tested it.
        || kept.stream().anyMatch(it -> it.type().has(JavaType.Flag.NULLABLE) && tests(body))) {
      return null;
    }
    List<JavaStmt> code =
        new ArrayList<>(
            early.with(step -> own("returning", ((JavaExpr.Call) step.code()).arguments())));
    code.add(new JavaStmt.Return(tests(body) ? spelled(promise) : standalone(promise)));
    Value link =
        next(
            chain,
            (kept.isEmpty() ? prefix : "also") + (gained.isEmpty() ? "WaitFor" : "Await"),
            code);
    boolean isInferred = gained.isEmpty() || !early.include("result", "end");
    return new Chain(isInferred ? link : link.withTypes(promise.type().arguments()), carried);
  }

  /** Inside another generic call, the Nullness Checker takes a lambda's result for nullable. */
  private static Value standalone(Value promise) {
    return promise.code() instanceof JavaExpr.Call it
            && it.arguments().stream().anyMatch(Value::isLambda)
        ? promise.withTypes(it.typeArguments())
        : promise.alone();
  }

  /** After a branch, it takes a variable from outside the lambda for nullable too. */
  private static Value spelled(Value promise) {
    return promise.code() instanceof JavaExpr.Call it
            && it.inference() == JavaExpr.Inference.FROM_ARGUMENTS
        ? promise.withTypes(it.typeArguments())
        : standalone(promise);
  }

  private static boolean tests(List<JavaStmt> body) {
    return body.stream().anyMatch(JavaStmt.If.class::isInstance);
  }

  /** Each link has variables of its own for the values that it gets. */
  private Value next(Chain chain, String method, List<JavaStmt> body) {
    Map<Local, Local> own = new LinkedHashMap<>();
    for (Local it : chain.carried()) {
      own.put(
          it,
          it.isInSource()
              ? Local.declared(it.name(), it.type(), true)
              : Local.temporary(it.name(), it.type()));
    }
    List<JavaStmt> code =
        new TreeRewriter() {
          @Override
          public Value value(Value value) {
            Local local = value.code() instanceof JavaExpr.Read it ? own.get(it.local()) : null;
            return local == null ? super.value(value) : value.written(new JavaExpr.Read(local));
          }
        }.block(body);
    return next(chain.code(), method, List.copyOf(own.values()), code);
  }

  private Value next(Value before, String method, List<Local> parameters, List<JavaStmt> body) {
    Value link = before.call(Effect.WRITES, before.type(), method, Java.lambda(parameters, body));
    return before.code() instanceof JavaExpr.Read
        ? link.typed(Continuations.STEP)
        : link.written(((JavaExpr.Call) link.code()).with(JavaExpr.Wrap.OWN_LINE));
  }

  private Value own(String method, Value argument) {
    return own(method, List.of(argument));
  }

  private Value own(String method, List<Value> arguments) {
    return async.read().call(Effect.WRITES, Continuations.STEP, method, arguments);
  }

  private boolean isOwn(JavaExpr.Call call, String method) {
    return call.name().equals(method)
        && call.receiver().code() instanceof JavaExpr.Read it
        && it.local() == async;
  }

  private static boolean endsInStep(List<JavaStmt> body) {
    return !body.isEmpty() && body.get(body.size() - 1) instanceof JavaStmt.Return;
  }

  private static JavaExpr.Call lastStep(List<JavaStmt> body) {
    JavaStmt.Return last = (JavaStmt.Return) body.get(body.size() - 1);
    return (JavaExpr.Call) Objects.requireNonNull(last.value()).code();
  }

  private static List<JavaStmt> endingIn(List<JavaStmt> body, Value step) {
    return Java.concat(body.subList(0, body.size() - 1), List.of(new JavaStmt.Return(step)));
  }

  private static List<JavaStmt> bodyOf(JavaExpr.Call call) {
    return ((JavaExpr.Lambda) call.arguments().get(0).code()).body();
  }

  /** What follows an {@code await}. A constant that only takes the value becomes the parameter. */
  private static JavaExpr.Lambda continuationOf(JavaExpr.Call await) {
    JavaExpr.Lambda rest = (JavaExpr.Lambda) await.arguments().get(1).code();
    List<JavaStmt> printed = JavaStmt.printed(rest.body());
    if (!printed.isEmpty()
        && printed.get(0) instanceof JavaStmt.Declare first
        && first.local().isFinal()
        && first.value() != null
        && first.value().code() instanceof JavaExpr.Read read
        && rest.parameters().contains(read.local())
        && first.local().type().boxed().equals(read.local().type())
        && !first.local().type().isPrimitive()) {
      List<JavaStmt> others =
          rest.body().subList(rest.body().indexOf(first) + 1, rest.body().size());
      if (usedIn(rest.parameters(), others).isEmpty()) {
        return new JavaExpr.Lambda(List.of(first.local()), false, false, others);
      }
    }
    return rest;
  }

  private static List<Local> declaredIn(List<JavaStmt> body) {
    return body.stream()
        .flatMap(it -> it instanceof JavaStmt.Declare each ? Stream.of(each.local()) : Stream.of())
        .toList();
  }

  private static List<Local> usedIn(List<Local> locals, List<JavaStmt> body) {
    Set<Local> read = new HashSet<>();
    if (!locals.isEmpty()) {
      TreeRewriter.visiting(
              it -> {
                if (it.code() instanceof JavaExpr.Read each) {
                  read.add(each.local());
                }
              })
          .block(body);
    }
    return locals.stream().filter(read::contains).toList();
  }
}
