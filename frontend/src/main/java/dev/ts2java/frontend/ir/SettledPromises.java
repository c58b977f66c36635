package dev.ts2java.frontend.ir;

/** Recognizes {@code Promise.resolve(value)} and {@code Promise.reject(reason)}. */
public final class SettledPromises {
  private SettledPromises() {}

  /** {@code Promise.resolve()} is none, since code awaits that to let others run. */
  public static boolean isOne(Expr.Call call) {
    return call.arguments().size() == 1
        && call.callee() instanceof Expr.BuiltIn it
        && it.which().isOneOf(BuiltIn.PROMISE_RESOLVE, BuiltIn.PROMISE_REJECT);
  }

  public static boolean rejects(Expr.Call call) {
    return call.callee() instanceof Expr.BuiltIn it && it.which() == BuiltIn.PROMISE_REJECT;
  }
}
