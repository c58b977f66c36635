package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.TypeUse;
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

  /** What reads a value that is no constant; null where those are refused. */
  private final @Nullable Codec others;

  EnumCodec(Class<?> type) {
    this.others =
        type.isEnum() ? null : new ValueCodec(TypeUse.of(type), new Codecs(CodecFamily.PLAIN));
    this.type = type;
    this.literals = Literals.ofEnum(type);
    this.expected = others == null ? LimitedCodec.describe(literals) : others.expected();
    for (Object constant : Literals.constantsOf(type)) {
      Object literal = Literals.of(constant);
      constants.putIfAbsent(literal, constant);
      kinds.add(
          literal instanceof String
              ? Kind.STRING
              : literal instanceof Boolean ? Kind.BOOLEAN : Kind.NUMBER);
    }
  }

  /** Returns the value for the name of a map's key, if there is one. */
  @Nullable Object named(String name) {
    Object constant = constants.get(name);
    return constant == null && others != null && kinds.contains(Kind.STRING)
        ? Layout.of(type).factory().apply(new @Nullable Object[] {name})
        : constant;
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
  public @Nullable Object read(Input in) {
    Object constant = constants.get(Literals.of(in.scalar()));
    if (constant != null) {
      return constant;
    } else if (others == null) {
      throw in.mismatch(expected);
    }
    in.countAsTolerated();
    return others.read(in);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !type.isInstance(value)) {
      throw unwritable(value);
    }
    out.scalar(Literals.of(value));
  }

  @Override
  public @Nullable List<Object> literals() {
    return others == null ? literals : null;
  }
}
