package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.LocaleDates;
import dev.ts2java.runtime.js.LocaleNumbers;
import dev.ts2java.runtime.js.LocaleOrder;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the formats and the collator of {@code Intl}, and the methods that stand for them. */
final class LocaleCalls extends BuiltInCall {

  private static final int PAIRS_OF_MAP_OF = 10;

  LocaleCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  /** What a constructor of {@code Intl} makes; null for any other built-in. */
  static @Nullable Library kindOf(BuiltIn which) {
    return switch (which) {
      case INTL_NUMBER_FORMAT, NEW_INTL_NUMBER_FORMAT -> Library.NUMBER_FORMAT;
      case INTL_DATE_TIME_FORMAT, NEW_INTL_DATE_TIME_FORMAT -> Library.DATE_FORMAT;
      case INTL_COLLATOR, NEW_INTL_COLLATOR -> Library.COLLATOR;
      default -> null;
    };
  }

  Value create(Library kind) {
    return create(kind, arguments);
  }

  private Value create(Library kind, List<Expr> given) {
    List<Value> passed = new ArrayList<>();
    for (Expr it : given) {
      passed.add(
          it instanceof Expr.ObjectOf options ? options(kind, options) : expressions().stored(it));
    }
    check(kind, given);
    return Java.create(Java.type(kind.type()), passed).typed(JavaType.of(kind));
  }

  /** Options that are written out need no class of their own. */
  private Value options(Library kind, Expr.ObjectOf options) {
    List<String> known =
        kind == Library.NUMBER_FORMAT
            ? LocaleNumbers.OPTIONS
            : kind == Library.DATE_FORMAT ? LocaleDates.OPTIONS : LocaleOrder.OPTIONS;
    if (options.entries().size() > PAIRS_OF_MAP_OF
        || options.entries().stream().anyMatch(it -> it.name() == null)) {
      return expressions().stored(options);
    }
    List<Value> pairs = new ArrayList<>();
    for (Expr.Entry it : options.entries()) {
      String name = Objects.requireNonNull(it.name());
      if (!known.contains(name)) {
        throw Refusal.LOCALE_OPTION.of(name, String.join(", ", known));
      }
      pairs.add(Value.constant(name));
      pairs.add(expressions().stored(it.value()));
    }
    return Java.callStatic(Effect.OPAQUE, Value.ANY, Map.class, "of", pairs);
  }

  /** Tries what is constant now, so that the program does not fail at it later. */
  private void check(Library kind, List<Expr> given) {
    Map<String, Object> options = new LinkedHashMap<>();
    if (given.isEmpty()
        || !(given.get(0) instanceof Expr.Constant locale)
        || (given.size() > 1 && !(given.get(1) instanceof Expr.ObjectOf))) {
      return;
    }
    for (Expr.Entry it :
        given.size() > 1 ? ((Expr.ObjectOf) given.get(1)).entries() : List.<Expr.Entry>of()) {
      String name = it.name();
      if (name == null || !(it.value() instanceof Expr.Constant constant)) {
        return;
      }
      options.put(name, constant.value());
    }
    try {
      switch (kind) {
        case NUMBER_FORMAT -> new LocaleNumbers(locale.value(), options).format(1);
        case DATE_FORMAT -> new LocaleDates(locale.value(), options).format(0.0);
        default -> new LocaleOrder(locale.value(), options).compare("", "");
      }
    } catch (UnsupportedOperationException
        | IllegalArgumentException
        | DateTimeException
        | JsError refusal) {
      throw Refusal.LOCALE.of(String.valueOf(refusal.getMessage()));
    }
  }

  /** A method such as {@code toLocaleString}, whose arguments make the format. */
  Value formatted(Library kind, String method, Value value) {
    return using(kind, arguments, method, List.of(value), Value.STRING);
  }

  /** {@code localeCompare} with a locale. */
  Value compared(Value text) {
    return using(
        Library.COLLATOR,
        arguments.subList(1, arguments.size()),
        "compare",
        List.of(text, argument(0, Value.STRING)),
        Value.DOUBLE);
  }

  private Value using(
      Library kind, List<Expr> settings, String method, List<Value> values, JavaType result) {
    // Java evaluates the settings first.
    if (settings.stream().anyMatch(SideEffects::in)
        && !values.stream().allMatch(Value::repeatable)) {
      throw Refusal.LOCALE_FROM_CALL.of();
    }
    return create(kind, settings).call(Effect.OPAQUE, result, method, values);
  }

  Value method(Value owner, BuiltIn which) {
    String name = which.jsName();
    if (which == BuiltIn.COLLATOR_COMPARE) {
      return owner.call(Effect.READS, Value.DOUBLE, name, passed(null, Value.STRING, Value.STRING));
    }
    Value value = expressions().present(given(0));
    return owner.call(
        Effect.READS,
        Value.STRING,
        name,
        owner.is(Library.DATE_FORMAT) || value.is(Library.BIG_INTEGER)
            ? value
            : operators().number(value));
  }
}
