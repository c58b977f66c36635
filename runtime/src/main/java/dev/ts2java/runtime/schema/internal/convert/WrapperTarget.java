package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import org.jspecify.annotations.Nullable;

/** A record whose one component is the value itself. */
final class WrapperTarget implements Target {
  private final Layout layout;
  private final Target content;

  WrapperTarget(TypeUse use, Targets targets) {
    Layout found = Layout.of(use.raw());
    this.layout = found;
    this.content = targets.of(use.resolve(found.slots().get(0).type()));
  }

  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    return wrap(content.convert(value, conversion));
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return wrap(content.placeholder(conversion));
  }

  @Override
  public boolean isUntyped() {
    return content.isUntyped();
  }

  private Object wrap(@Nullable Object value) {
    return layout.factory().apply(new @Nullable Object[] {value});
  }
}
