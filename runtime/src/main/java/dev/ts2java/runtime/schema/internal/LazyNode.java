package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.json.internal.io.Input;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A schema that is asked for on first use. */
public final class LazyNode implements Node {
  private final Lazy<Node> node;

  public LazyNode(Supplier<Node> node) {
    this.node = new Lazy<>(node);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    return node.get().parse(value, run);
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    return node.get().read(in, run);
  }

  @Override
  public Node inner() {
    return node.get();
  }

  /** Looking inside might not end. */
  @Override
  public boolean transforms() {
    return true;
  }
}
