package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An optional property of a lenient type, for which null reads as if it were left out. */
final class NullAsAbsentCodec implements Codec {
  private final Codec strict;

  NullAsAbsentCodec(Codec strict) {
    this.strict = strict;
  }

  @Override
  public boolean admits(Kind kind) {
    return strict.admits(kind) || (kind == Kind.NULL && strict.admitsAbsence());
  }

  @Override
  public String expected() {
    return strict.expected();
  }

  @Override
  public @Nullable Object read(Input in) {
    if (in.kind() != Kind.NULL || strict.holdsNull()) {
      return strict.read(in);
    }
    in.countAsTolerated();
    return strict.readAbsent();
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    strict.write(value, out);
  }

  @Override
  public boolean admitsAbsence() {
    return strict.admitsAbsence();
  }

  @Override
  public @Nullable Object readAbsent() {
    return strict.readAbsent();
  }

  @Override
  public boolean isAbsent(@Nullable Object value) {
    return strict.isAbsent(value);
  }

  @Override
  public @Nullable List<Object> literals() {
    return strict.literals();
  }
}
