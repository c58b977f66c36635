package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;

/** The flow of values and of rejections through a function or a method of promises. */
final class PromiseFlow {
  private final FlowBuilder flow;
  private final CallFlow call;
  private final Cell promise = new Cell();

  PromiseFlow(FlowBuilder flow, CallFlow call) {
    this.flow = flow;
    this.call = call;
  }

  Cell function(BuiltIn which) {
    switch (which) {
      case NEW_PROMISE -> {
        Cell resolve = new Cell();
        Cell reject = new Cell();
        resolve.argument(0).merge(promise);
        call.give(0, resolve, reject);
        flow.graph.runs(flow.region, Node.Action.CALL.of(call.value(0)));
        failsWith(Node.Action.CALL.of(call.value(0)));
        failsWith(Node.Action.THROW.of(flow.leaves(reject.argument(0))));
      }
      case PROMISE_REJECT ->
          call.arguments.stream()
              .limit(1)
              .forEach(it -> flow.raise(Node.Action.AWAIT.of(promise), it, call.value(0)));
      case PROMISE_ALL -> {
        Cell each = call.itemsOf(0);
        promise.item().merge(each);
        failsWith(Node.Action.AWAIT.of(each));
      }
      case PROMISE_ALL_SETTLED -> {
        Cell each = call.itemsOf(0);
        promise.item().field("value").merge(each);
        flow.catches(promise.item().field("reason"), Node.Action.AWAIT.of(each));
      }
      case INTRINSIC_AWAIT -> {
        promise.merge(call.value(0));
        flow.graph.raises(flow.region, Node.Action.AWAIT.of(promise));
      }
      case PROMISE_ANY, PROMISE_RACE -> promise.merge(call.itemsOf(0));
      default -> promise.merge(call.value(0));
    }
    return promise;
  }

  Cell method(BuiltIn which, Cell owner) {
    switch (which) {
      case PROMISE_THEN -> {
        promise.merge(
            call.arguments.isEmpty() || call.arguments.get(0) instanceof Expr.Nothing
                ? owner
                : call.give(0, owner));
        failsWith(Node.Action.CALL.of(call.value(0)));
        if (call.arguments.size() > 1) {
          handle(1, owner);
        } else {
          failsWith(Node.Action.AWAIT.of(owner));
        }
      }
      case PROMISE_CATCH -> {
        promise.merge(owner);
        handle(0, owner);
      }
      case PROMISE_FINALLY -> {
        promise.merge(owner);
        failsWith(Node.Action.CALL.of(call.value(0)));
        failsWith(Node.Action.AWAIT.of(call.value(0).result()));
      }
      default -> {}
    }
    return promise;
  }

  private void handle(int position, Cell rejected) {
    Cell reason = new Cell();
    flow.catches(reason, Node.Action.AWAIT.of(rejected));
    promise.merge(call.give(position, reason));
    failsWith(Node.Action.CALL.of(call.value(position)));
    flow.graph.handlers.add(new ValueGraph.Handler(call.value(position), rejected));
  }

  private void failsWith(Node thrower) {
    flow.graph.raises(Node.Action.AWAIT.of(promise), thrower);
  }
}
