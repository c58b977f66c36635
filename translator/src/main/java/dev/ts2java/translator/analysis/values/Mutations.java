package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import java.util.List;
import java.util.Set;

/** Says which built-ins change an object, which make one, and which use the event loop. */
final class Mutations {
  /** Besides these, each method whose name starts with {@code set} does. */
  private static final Set<String> CHANGING =
      Set.of(
          "add",
          "append",
          "clear",
          "copyWithin",
          "delete",
          "fill",
          "next",
          "pop",
          "push",
          "return",
          "reverse",
          "shift",
          "sort",
          "splice",
          "throw",
          "unshift");

  private Mutations() {}

  /** An expression without what only changes its type. */
  static Expr bare(Expr node) {
    Expr bare = node;
    while (bare instanceof Expr.Narrowed
        || bare instanceof Expr.Cast
        || bare instanceof Expr.Asserted
        || bare instanceof Expr.Probe) {
      bare = ((Expr.OnOne) bare).operand();
    }
    return bare;
  }

  /** Whether each evaluation gives an object that shares no memory with an earlier one. */
  static boolean isFresh(Expr node) {
    Expr value = bare(node);
    if (value instanceof Expr.Call call && call.callee() instanceof Expr.BuiltIn it) {
      return it.which() == BuiltIn.OBJECT_ASSIGN
          ? !call.arguments().isEmpty() && isFresh(call.arguments().get(0))
          : it.which() == BuiltIn.INTRINSIC_REGEX_LITERAL
              || (it.which().owner() == BuiltIn.Owner.NEW && !makesView(call))
              || CollectionFlow.makesList(value);
    }
    return value instanceof Expr.ObjectOf
        || value instanceof Expr.Without
        || value instanceof Expr.New
        || CollectionFlow.makesList(value);
  }

  private static boolean makesView(Expr.Call call) {
    return !call.arguments().isEmpty()
        && call.arguments().get(0).valueType().type() == DataType.Scalar.ARRAY_BUFFER;
  }

  /** Notes what a call of a built-in function does. */
  static void ofFunction(
      StateUses uses, Expr.Call call, BuiltIn which, List<Cell> values, Cell result) {
    List<Expr> arguments = call.arguments();
    if (References.schedules(call.callee())
        && !uses.isPlain(call)
        && !which.isOneOf(BuiltIn.GLOBAL_CLEAR_TIMEOUT, BuiltIn.GLOBAL_CLEAR_INTERVAL)) {
      uses.schedules(values);
    } else if (arguments.isEmpty()) {
      return;
    } else if (which == BuiltIn.OBJECT_ASSIGN || which.jsName().startsWith("definePropert")) {
      uses.changed(arguments.get(0), values.get(0), null);
    } else if (which.isOneOf(
        BuiltIn.INTRINSIC_REGEX_LITERAL, BuiltIn.NEW_REG_EXP, BuiltIn.GLOBAL_REG_EXP)) {
      markFlags(arguments, result);
    } else if (which.owner() == BuiltIn.Owner.NEW && makesView(call)) {
      uses.views.add(new StateUses.View(result, values.get(0)));
    }
  }

  private static void markFlags(List<Expr> arguments, Cell pattern) {
    Expr last = arguments.get(arguments.size() - 1);
    String flags =
        arguments.size() == 1
            ? last.valueType().type() == DataType.Scalar.REG_EXP ? "gy" : ""
            : last instanceof Expr.Constant it && it.value() instanceof String text ? text : "gy";
    if (flags.contains("g") || flags.contains("y")) {
      pattern.mark(Cell.Mark.KEEPS_INDEX);
    }
    if (flags.contains("y")) {
      pattern.mark(Cell.Mark.STICKY);
    }
  }

  /** Notes what a call of a method does, where that may be a built-in one. */
  static void ofMethod(StateUses uses, Expr.Call call, Cell owner, List<Cell> values, Cell result) {
    Expr.Property callee = (Expr.Property) call.callee();
    if (callee.member() instanceof Member.Declared) {
      return;
    }
    String name = callee.name();
    List<Expr> arguments = call.arguments();
    if (References.schedules(callee)) {
      uses.schedules(values);
    } else if (CHANGING.contains(name)
        || name.startsWith("set")
        || (name.equals("decode") && arguments.size() > 1)) {
      uses.changed(callee.owner(), owner, null);
    } else if (name.equals("exec") || name.equals("test")) {
      uses.changed(callee.owner(), owner, Cell.Mark.KEEPS_INDEX);
    } else if ((name.equals("match") || name.equals("replace")) && !arguments.isEmpty()) {
      // A global pattern starts and ends at index 0.
      uses.changed(arguments.get(0), values.get(0), Cell.Mark.STICKY);
    } else if (name.equals("encodeInto") && arguments.size() > 1) {
      uses.changed(arguments.get(1), values.get(1), null);
    } else if (name.equals("subarray")) {
      uses.views.add(new StateUses.View(result, owner));
    }
  }
}
