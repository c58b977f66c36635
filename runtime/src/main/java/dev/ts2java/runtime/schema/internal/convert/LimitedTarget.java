package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A type under a literal, a pattern or a least length. The schema has had its say on those, so they
 * only help a union to choose.
 */
record LimitedTarget(Target base, Predicate<@Nullable Object> test) implements Target {
  static boolean isNeeded(Marks marks) {
    return !marks.literals().isEmpty()
        || marks.pattern() != null
        || marks.minItems() > 0
        || marks.has(Marks.Flag.NON_PRIMITIVE);
  }

  static Target of(Target base, Marks marks) {
    String regex = marks.pattern();
    Pattern pattern = regex == null ? null : Pattern.compile(regex, Pattern.DOTALL);
    Set<Object> literals = Set.copyOf(marks.literals());
    return new LimitedTarget(
        base,
        bare -> {
          List<?> items = Values.items(bare);
          return bare != null
              && (literals.isEmpty() || literals.contains(Literals.of(bare)))
              && (pattern == null
                  || (bare instanceof String text && pattern.matcher(text).matches()))
              && (items == null || items.size() >= marks.minItems())
              && (!marks.has(Marks.Flag.NON_PRIMITIVE) || Values.isObject(bare));
        });
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    if (conversion.choosing && !test.test(Values.bare(value))) {
      throw Target.misfit("another value", Values.bare(value));
    }
    return base.convert(value, conversion);
  }

  @Override
  public @Nullable Object placeholder(Conversion conversion) {
    return base.placeholder(conversion);
  }

  @Override
  public boolean isUntyped() {
    return base.isUntyped();
  }
}
