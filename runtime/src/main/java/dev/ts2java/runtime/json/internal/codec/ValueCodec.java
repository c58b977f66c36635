package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record whose one component is the JSON value itself. */
final class ValueCodec implements Codec {
  private final Class<?> type;
  private final Layout layout;
  private final Lazy<Codec> content;

  ValueCodec(TypeUse use, Codecs codecs) {
    Layout found = Layout.of(use.raw());
    this.type = use.raw();
    this.layout = found;
    this.content = new Lazy<>(() -> codecs.of(use.resolve(found.slots().get(0).type())));
  }

  @Override
  public boolean admits(Kind kind) {
    return content.get().admits(kind);
  }

  @Override
  public String expected() {
    return content.get().expected();
  }

  @Override
  public Object read(Input in) {
    return wrap(content.get().read(in));
  }

  @Override
  public boolean admitsAbsence() {
    return content.get().admitsAbsence();
  }

  @Override
  public Object readAbsent() {
    return wrap(content.get().readAbsent());
  }

  @Override
  public boolean isAbsent(@Nullable Object value) {
    return content.get().isAbsent(unwrap(value));
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    content.get().write(unwrap(value), out);
  }

  @Override
  public @Nullable List<Object> literals() {
    return content.get().literals();
  }

  @Override
  public boolean namesAllProperties() {
    return content.get().namesAllProperties();
  }

  @Override
  public Map<String, Codec> properties() {
    return content.get().properties();
  }

  @Override
  public boolean isUntyped() {
    return content.get().isUntyped();
  }

  private Object wrap(@Nullable Object value) {
    return layout.factory().apply(new @Nullable Object[] {value});
  }

  private @Nullable Object unwrap(@Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw unwritable(value);
    }
    return Reflection.call(layout.slots().get(0).accessor(), value);
  }
}
