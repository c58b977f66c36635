package dev.ts2java.translator.diff.wire;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TreeTokens;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.runtime.schema.Rules;
import dev.ts2java.translator.diff.shape.Check;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs checks on a value, through the runtime that the generated classes use for them. */
final class CheckRunner {
  private CheckRunner() {}

  static Verdict run(List<Check> checks, @Nullable Object value) {
    Verdict verdict = Verdict.YES;
    Rules rules = null;
    for (int i = 0; i < checks.size(); i++) {
      Check check = checks.get(i);
      if (check instanceof Check.Template it) {
        Pattern pattern = Pattern.compile(it.pattern(), Pattern.DOTALL);
        verdict =
            verdict.and(
                Verdict.of(value instanceof String text && pattern.matcher(text).matches()));
      } else if (check instanceof Check.ReadAs it) {
        verdict = verdict.and(readAs(it.type(), value));
      } else if (check instanceof Check.Code it) {
        boolean onlyGives = it.rule() == Rule.TRANSFORM && i == checks.size() - 1;
        verdict = onlyGives ? verdict : verdict.and(Verdict.UNKNOWN);
        if (it.rule().effect() != Rule.Effect.CHECKS) {
          break;
        }
      } else if (check instanceof Check.Data it) {
        try {
          rules = then(rules == null ? start(it, value) : rules, it);
        } catch (IllegalArgumentException | ClassCastException notForThisValue) {
          return verdict.and(Verdict.UNKNOWN);
        }
      }
    }
    return rules == null ? verdict : verdict.and(Verdict.of(rules.as(Object.class).accepts(value)));
  }

  private static Verdict readAs(Class<?> type, @Nullable Object value) {
    try {
      RootCodec.of(type).read(new TreeTokens(value, null));
      return Verdict.YES;
    } catch (Mismatch refused) {
      return Verdict.NO;
    }
  }

  private static Rules start(Check.Data first, @Nullable Object value) {
    Library library =
        switch (first.dialect()) {
          case ZOD, CLASS_VALIDATOR -> Library.zod();
          case ZOD3 -> Library.zod3();
          case VALIBOT -> Library.valibot();
          case TYPE_BOX -> Library.typeBox();
        };
    if (first.rule() == Rule.COERCE) {
      return switch ((Rule) first.arguments().get(0)) {
        case STRING -> library.string();
        case NUMBER -> library.number();
        case BOOL -> library.bool();
        case BIGINT -> library.bigint();
        default -> library.date();
      };
    } else if (value instanceof List<?>) {
      return library.array(library.unknown());
    } else if (value instanceof Map<?, ?>) {
      return library.object().loose();
    }
    return value instanceof String
        ? library.string()
        : value instanceof Double ? library.number() : library.unknown();
  }

  private static Rules then(Rules rules, Check.Data check) {
    List<Object> all = check.arguments();
    Object first = all.isEmpty() ? "" : all.get(0);
    int count = first instanceof Double it ? it.intValue() : 0;
    return switch (check.rule()) {
      case COERCE -> rules.coerce();
      case CONVERT -> rules.convert((String) first);
      case MIN_LENGTH -> rules.minLength(count);
      case MAX_LENGTH -> rules.maxLength(count);
      case LENGTH -> rules.length(count);
      case NOT_LENGTH -> rules.notLength(count);
      case NON_EMPTY -> rules.nonEmpty();
      case MIN_ENTRIES -> rules.minEntries(count);
      case MAX_ENTRIES -> rules.maxEntries(count);
      case UNIQUE_ITEMS -> rules.uniqueItems();
      case MIN -> rules.min(first);
      case MAX -> rules.max(first);
      case GREATER_THAN -> rules.greaterThan(first);
      case LESS_THAN -> rules.lessThan(first);
      case INTEGER -> rules.integer();
      case SAFE_INTEGER -> rules.safeInteger();
      case FINITE -> rules.finite();
      case MULTIPLE_OF -> rules.multipleOf((Double) first);
      case VALUE -> rules.value(first);
      case NOT_VALUE -> rules.notValue(first);
      case VALUES -> rules.values(all.toArray());
      case NOT_VALUES -> rules.notValues(all.toArray());
      case PATTERN -> rules.pattern((String) first, all.size() > 1 ? (String) all.get(1) : "");
      case STARTS_WITH -> rules.startsWith((String) first);
      case ENDS_WITH -> rules.endsWith((String) first);
      case INCLUDES -> rules.includes(first);
      case EXCLUDES -> rules.excludes(first);
      case FORMAT -> rules.format((String) first, optionsOf(all));
      case TRIM -> rules.trim();
      case TRIM_START -> rules.trimStart();
      case TRIM_END -> rules.trimEnd();
      case TO_LOWER_CASE -> rules.toLowerCase();
      case TO_UPPER_CASE -> rules.toUpperCase();
      case NORMALIZE -> rules.normalize((String) first);
      case SLUGIFY -> rules.slugify();
      case TO_MIN_VALUE -> rules.toMinValue(first);
      case TO_MAX_VALUE -> rules.toMaxValue(first);
      default -> throw new IllegalArgumentException(check.rule() + " is no check of data");
    };
  }

  private static Map<String, Object> optionsOf(List<Object> arguments) {
    Map<String, Object> options = new HashMap<>();
    if (arguments.size() > 1 && arguments.get(1) instanceof Map<?, ?> given) {
      given.forEach((key, value) -> options.put(String.valueOf(key), value));
    }
    return options;
  }
}
