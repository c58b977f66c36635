package dev.ts2java.runtime.js;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code ==}. */
final class LooseEquality {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");

  private LooseEquality() {}

  static boolean test(@Nullable Object a, @Nullable Object b) {
    Object left = StoredValues.unwrap(a);
    Object right = StoredValues.unwrap(b);
    if (Js.isNothing(left) || Js.isNothing(right)) {
      return Js.isNothing(left) && Js.isNothing(right);
    }
    boolean leftIsObject = !JsType.of(left).isPrimitive();
    boolean rightIsObject = !JsType.of(right).isPrimitive();
    if (JsType.of(left) == JsType.of(right) || (leftIsObject && rightIsObject)) {
      return Js.strictEquals(left, right);
    }
    if (leftIsObject || rightIsObject) {
      return leftIsObject ? test(Js.string(left), right) : test(left, Js.string(right));
    }
    if (left instanceof BigInteger big) {
      return equalsBigint(big, right);
    }
    return right instanceof BigInteger big
        ? equalsBigint(big, left)
        : Js.number(left) == Js.number(right);
  }

  private static boolean equalsBigint(BigInteger big, @Nullable Object primitive) {
    if (primitive instanceof String text) {
      String digits = JsStrings.trim(text);
      if (INTEGER.matcher(digits).matches()) {
        return big.equals(new BigInteger(digits));
      }
      // A bigint's text has no fraction or exponent, but may be empty or have a radix.
      if (!digits.isEmpty() && !digits.matches("0[xXoObB].+")) {
        return false;
      }
    }
    double number = Js.number(primitive);
    return Double.isFinite(number) && new BigDecimal(number).compareTo(new BigDecimal(big)) == 0;
  }
}
