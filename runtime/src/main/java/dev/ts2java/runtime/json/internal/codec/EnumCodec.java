package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Literals;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An enum whose constants carry their JSON values. */
final class EnumCodec implements Codec {
  private final Class<?> type;
  private final List<Object> literals;
  private final Map<Object, Object> constants = new HashMap<>();
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final String expected;

  EnumCodec(Class<?> type) {
    this.type = type;
    this.literals = Literals.ofEnum(type);
    this.expected = LimitedCodec.describe(literals);
    for (Object constant : Literals.constantsOf(type)) {
      Object literal = Literals.of(constant);
      constants.putIfAbsent(literal, constant);
      kinds.add(
          literal instanceof String
              ? Kind.STRING
              : literal instanceof Boolean ? Kind.BOOLEAN : Kind.NUMBER);
    }
  }

  /** Returns the constant with that value, if there is one. */
  @Nullable Object constant(Object scalar) {
    return constants.get(Literals.of(scalar));
  }

  @Override
  public boolean admits(Kind kind) {
    return kinds.contains(kind);
  }

  @Override
  public String expected() {
    return expected;
  }

  @Override
  public Object read(Input in) {
    Object constant = constant(in.scalar());
    if (constant == null) {
      throw in.mismatch(expected);
    }
    return constant;
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !type.isInstance(value)) {
      throw unwritable(value);
    }
    out.scalar(Literals.of(value));
  }

  @Override
  public List<Object> literals() {
    return literals;
  }
}
