package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Sums;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a comparison by keys, such as {@code (a, b) => b.n - a.n || a.s.localeCompare(b.s)}, as a
 * {@link Comparator}.
 */
final class Comparators extends ExpressionPart {
  /**
   * A comparator, or null for the natural order.
   *
   * @param isTotal whether it never contradicts itself, as it does for NaN; the JDK's sort would
   *     throw
   */
  record Order(@Nullable Value comparator, boolean isTotal, int keys) {}

  /** One key, with the method that compares two of them where they are no ints. */
  private record Key(Value getter, @Nullable Value order, boolean descends, boolean isTotal) {}

  private final JavaType item;
  private final JavaType type;

  Comparators(Frame frame, JavaType item) {
    super(frame);
    this.item = item;
    this.type = Java.type(Comparator.class, item);
  }

  /** Null where the function has another form. */
  @Nullable Order of(Function compare) {
    if (compare.parameters().size() != 2
        || compare.body().size() != 1
        || !(compare.body().get(0) instanceof Stmt.Return result)
        || result.value() == null) {
      return null;
    }
    List<Expr> terms = new ArrayList<>();
    addTerms(Objects.requireNonNull(result.value()), terms);
    Value all = null;
    boolean isTotal = true;
    for (Expr term : terms) {
      Key key =
          keyOf(
              term, compare.parameters().get(0).variable(), compare.parameters().get(1).variable());
      if (key == null) {
        return null;
      }
      isTotal &= key.isTotal();
      all = all == null ? alone(key, terms.size() > 1) : then(all, key);
    }
    return new Order(all, isTotal, terms.size());
  }

  private static void addTerms(Expr node, List<Expr> terms) {
    if (node instanceof Expr.Binary it && it.operator().equals("||")) {
      addTerms(it.left(), terms);
      addTerms(it.right(), terms);
    } else {
      terms.add(node);
    }
  }

  private @Nullable Key keyOf(Expr term, Variable first, Variable second) {
    boolean ofText =
        term instanceof Expr.Call call
            && call.arguments().size() == 1
            && call.callee() instanceof Expr.Property it
            && it.member().equals(new Member.OfBuiltIn(BuiltIn.STRING_LOCALE_COMPARE));
    if (!ofText && !(term instanceof Expr.Binary it && it.operator().equals("-"))) {
      return null;
    }
    Expr left =
        ofText
            ? ((Expr.Property) ((Expr.Call) term).callee()).owner()
            : ((Expr.Binary) term).left();
    Expr right = ofText ? ((Expr.Call) term).arguments().get(0) : ((Expr.Binary) term).right();
    boolean descends = Sums.reads(left, second);
    Variable inLeft = descends ? second : first;
    Variable inRight = descends ? first : second;
    if (Sums.reads(left, inRight) || Sums.reads(right, inLeft)) {
      return null;
    }
    Local each = Local.temporary("it", item);
    Value key = valueOf(left, inLeft, each);
    if (!Syntax.same(key, valueOf(right, inRight, each))
        || !(ofText
            ? key.type().equals(Value.STRING)
            : key.type().equals(Value.INT) || key.type().unboxed().equals(Value.DOUBLE))) {
      return null;
    }
    Value getter = Java.lambda(List.of(each), List.of(new JavaStmt.Return(key)));
    return key.is(Library.INT)
        ? new Key(getter, null, descends, true)
        : new Key(
            getter,
            Value.of(
                Value.ANY,
                new JavaExpr.MethodRef(
                    Java.classOf(ofText ? JsStrings.class : JsNumbers.class), "compare")),
            descends,
            ofText);
  }

  private Value valueOf(Expr key, Variable parameter, Local each) {
    return frame.inside(
        () -> {
          frame.bind(parameter, each.read());
          return frame.prelude.around(() -> expressions().of(key));
        });
  }

  /** Before a dot, only a lambda that declares its parameter tells Java what is compared. */
  private Value alone(Key key, boolean goesOn) {
    JavaExpr.Lambda lambda = (JavaExpr.Lambda) key.getter().code();
    Value order = key.order();
    Value read = Objects.requireNonNull(Streams.soleResultOf(key.getter()));
    if (order != null
        && !goesOn
        && !key.descends()
        && Syntax.isRead(read, lambda.parameters().get(0))) {
      return order;
    }
    Value getter =
        key.getter()
            .written(
                new JavaExpr.Lambda(
                    lambda.parameters(), goesOn || key.descends(), false, lambda.body()));
    Value ascending =
        order == null
            ? Java.callStatic(Effect.OPAQUE, type, Comparator.class, "comparingInt", getter)
            : Java.callStatic(Effect.OPAQUE, type, Comparator.class, "comparing", getter, order);
    return key.descends() ? ascending.call(Effect.OPAQUE, type, "reversed") : ascending;
  }

  private Value then(Value earlier, Key key) {
    Value order = key.order();
    if (key.descends()) {
      return earlier.call(Effect.OPAQUE, type, "thenComparing", alone(key, true));
    }
    return order == null
        ? earlier.call(Effect.OPAQUE, type, "thenComparingInt", key.getter())
        : earlier.call(Effect.OPAQUE, type, "thenComparing", key.getter(), order);
  }
}
