package dev.ts2java.translator.diff.wire;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.translator.diff.shape.Check;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves that a value which has passed some checks passes others. A false answer proves nothing.
 */
final class Implication {
  private static final List<Class<?>> WIDENING =
      List.of(Integer.class, Long.class, BigInteger.class, BigDecimal.class);

  /** A limit on a number or on a size, turned so that a greater {@code value} is stricter. */
  private record Bound(String measure, double value, boolean exclusive) {
    boolean implies(Bound other) {
      return measure.equals(other.measure)
          && (value > other.value || (value == other.value && (exclusive || !other.exclusive)));
    }
  }

  private Implication() {}

  static boolean holds(List<Check> passed, List<Check> wanted) {
    for (int i = 0; i < wanted.size(); i++) {
      Check check = wanted.get(i);
      if (!cannotFail(check)
          && !follows(check, onTheSameValue(passed, edits(wanted.subList(0, i))))) {
        return false;
      }
    }
    return true;
  }

  private static boolean cannotFail(Check check) {
    return check instanceof Check.Data it && it.rule().effect() == Rule.Effect.EDITS;
  }

  private static boolean changesValue(Check check) {
    return (check instanceof Check.Data it && it.rule().effect() != Rule.Effect.CHECKS)
        || (check instanceof Check.Code code && code.rule().effect() != Rule.Effect.CHECKS);
  }

  private static List<Check> edits(List<Check> checks) {
    return checks.stream().filter(Implication::changesValue).toList();
  }

  /** The checks that have seen the value after just these edits. */
  private static List<Check> onTheSameValue(List<Check> passed, List<Check> edits) {
    return IntStream.range(0, passed.size())
        .filter(i -> edits(passed.subList(0, i)).equals(edits))
        .mapToObj(passed::get)
        .toList();
  }

  private static boolean follows(Check wanted, List<Check> passed) {
    if (passed.contains(wanted)) {
      return true;
    } else if (wanted instanceof Check.ReadAs it) {
      int width = WIDENING.indexOf(it.type());
      return width > 0
          && WIDENING.subList(0, width).stream().map(Check.ReadAs::new).anyMatch(passed::contains);
    }
    if (!(wanted instanceof Check.Data data)) {
      return false;
    }
    List<Check.Data> known =
        passed.stream().filter(Check.Data.class::isInstance).map(Check.Data.class::cast).toList();
    boolean whole = known.stream().anyMatch(Implication::isWhole);
    List<Bound> bounds = known.stream().flatMap(it -> boundsOf(it, whole).stream()).toList();
    List<Bound> needed = boundsOf(data, whole);
    return data.rule() == Rule.FINITE
        || (!needed.isEmpty() && needed.stream().allMatch(it -> isMet(it, bounds)))
        || known.stream().anyMatch(it -> isStricter(it, data));
  }

  private static boolean isMet(Bound wanted, List<Bound> known) {
    return new Bound("least length", 0, false).implies(wanted)
        || known.stream().anyMatch(it -> it.implies(wanted));
  }

  private static boolean isWhole(Check.Data check) {
    return check.rule() == Rule.INTEGER || check.rule() == Rule.SAFE_INTEGER || isInt32(check);
  }

  private static boolean isInt32(Check.Data check) {
    return check.rule() == Rule.FORMAT && check.arguments().get(0).equals("int32");
  }

  private static boolean isStricter(Check.Data known, Check.Data wanted) {
    if (wanted.rule() == Rule.INTEGER) {
      // Only zod 4 limits an integer to the safe ones.
      return isWhole(known) && (wanted.dialect() != Dialect.ZOD || known.rule() != Rule.INTEGER);
    } else if (known.rule() != wanted.rule()) {
      return false;
    }
    Object has = known.arguments().isEmpty() ? "" : known.arguments().get(0);
    Object needs = wanted.arguments().isEmpty() ? "" : wanted.arguments().get(0);
    return switch (wanted.rule()) {
      case MULTIPLE_OF -> has instanceof Double a && needs instanceof Double b && a % b == 0;
      case STARTS_WITH -> has.toString().startsWith(needs.toString());
      case ENDS_WITH -> has.toString().endsWith(needs.toString());
      case PATTERN, INCLUDES -> known.arguments().equals(wanted.arguments());
      default -> false;
    };
  }

  private static List<Bound> boundsOf(Check.Data check, boolean whole) {
    if (check.rule() == Rule.NON_EMPTY) {
      return List.of(new Bound("least length", 1, false));
    }
    if (check.arguments().isEmpty() || !(check.arguments().get(0) instanceof Double limit)) {
      return List.of();
    }
    return switch (check.rule()) {
      case MIN -> List.of(new Bound("least", whole ? Math.ceil(limit) : limit, false));
      case MAX -> List.of(new Bound("most", whole ? Math.ceil(-limit) : -limit, false));
      case GREATER_THAN ->
          List.of(new Bound("least", whole ? Math.floor(limit) + 1 : limit, !whole));
      case LESS_THAN -> List.of(new Bound("most", whole ? Math.floor(-limit) + 1 : -limit, !whole));
      case MIN_LENGTH -> List.of(new Bound("least length", limit, false));
      case MAX_LENGTH -> List.of(new Bound("most length", -limit, false));
      case LENGTH ->
          List.of(new Bound("least length", limit, false), new Bound("most length", -limit, false));
      case MIN_ENTRIES -> List.of(new Bound("least entries", limit, false));
      case MAX_ENTRIES -> List.of(new Bound("most entries", -limit, false));
      default -> List.of();
    };
  }
}
