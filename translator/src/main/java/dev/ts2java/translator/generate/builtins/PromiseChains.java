package dev.ts2java.translator.generate.builtins;

import dev.ts2java.runtime.js.Promises;
import dev.ts2java.runtime.js.Thenable;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Set;

/** Writes several methods of a promise in a row as a chain, and not one inside the other. */
final class PromiseChains {
  private static final Set<String> LINKS =
      Set.of(
          "then",
          "thenPromise",
          "either",
          "view",
          "thenDo",
          "catching",
          "catchingPromise",
          "catchingDo",
          "always");

  private PromiseChains() {}

  /** A call of the runtime's {@code Promises}, as a chain where it is made on another such call. */
  static Value of(Value promise) {
    return promise.code() instanceof JavaExpr.Call call
            && isLink(call)
            && call.arguments().get(0).code() instanceof JavaExpr.Call inner
            && (isLink(inner) || isEnd(inner))
        ? ownLine(chainOf(promise).call(Effect.WRITES, promise.type(), "future"))
        : promise;
  }

  private static boolean isLink(JavaExpr.Call call) {
    return call.home() == Promises.class && LINKS.contains(call.name());
  }

  private static boolean isEnd(JavaExpr.Call call) {
    return call.name().equals("future")
        && call.receiver().type().base().equals(new JavaType.Platform(Thenable.class));
  }

  private static Value chainOf(Value promise) {
    JavaType type = Java.type(Thenable.class, promise.type().arguments());
    if (promise.code() instanceof JavaExpr.Call call && isEnd(call)) {
      return call.receiver();
    } else if (promise.code() instanceof JavaExpr.Call call && isLink(call)) {
      List<Value> all = call.arguments();
      List<JavaType> types = call.typeArguments();
      return ownLine(
          chainOf(all.get(0))
              .call(Effect.WRITES, type, call.name(), all.subList(1, all.size()))
              .withTypes(types.isEmpty() ? types : types.subList(1, types.size())));
    }
    return Java.callStatic(Effect.WRITES, type, Thenable.class, "of", promise.alone());
  }

  private static Value ownLine(Value link) {
    return link.written(((JavaExpr.Call) link.code()).with(JavaExpr.Wrap.OWN_LINE));
  }
}
