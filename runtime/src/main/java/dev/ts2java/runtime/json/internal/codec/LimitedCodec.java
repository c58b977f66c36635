package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.JsonPattern;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Literals;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scalar type that is limited to some literals or to a pattern. */
final class LimitedCodec implements Codec {
  private final Codec base;
  private final Predicate<Object> test;
  private final String expected;
  private final @Nullable List<Object> literals;

  private LimitedCodec(
      Codec base, Predicate<Object> test, String expected, @Nullable List<Object> literals) {
    this.base = base;
    this.test = test;
    this.expected = expected;
    this.literals = literals;
  }

  static Codec toLiterals(Codec base, List<Object> literals) {
    return new LimitedCodec(base, Set.copyOf(literals)::contains, describe(literals), literals);
  }

  static Codec toPattern(Codec base, String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
    return new LimitedCodec(
        base,
        literal -> literal instanceof String text && pattern.matcher(text).matches(),
        regex.equals(JsonPattern.NUMBER)
            ? "a number in a string"
            : "a string that matches /" + regex + "/",
        null);
  }

  static String describe(List<Object> literals) {
    return Spelling.either(literals.stream().distinct().map(Spelling::of).toList());
  }

  /** Returns whether a string, number, boolean or enum constant is within the limit. */
  boolean allows(Object value) {
    return test.test(Literals.of(value));
  }

  @Override
  public boolean admits(Kind kind) {
    return kind != Kind.OBJECT && kind != Kind.ARRAY && base.admits(kind);
  }

  @Override
  public boolean holdsNull() {
    return base.holdsNull();
  }

  @Override
  public String expected() {
    return expected;
  }

  @Override
  public @Nullable Object read(Input in) {
    if (!allows(in.scalar())) {
      throw in.mismatch(expected);
    }
    return base.read(in);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !allows(value)) {
      throw Mismatch.expected(expected, value == null ? "null" : Spelling.of(Literals.of(value)));
    }
    base.write(value, out);
  }

  @Override
  public @Nullable List<Object> literals() {
    return literals;
  }
}
