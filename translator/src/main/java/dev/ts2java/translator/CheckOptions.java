package dev.ts2java.translator;

import dev.ts2java.frontend.program.Fragment;
import dev.ts2java.frontend.program.Request;
import dev.ts2java.frontend.source.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to check, and how. Immutable. */
public final class CheckOptions {
  final Request request;
  final Rules rules;
  final boolean syntaxOnly;

  private CheckOptions(Builder builder) {
    request = builder.rules.request(builder.inputs, builder.fragment, Disk.Observer.NONE);
    rules = builder.rules;
    syntaxOnly = builder.syntaxOnly;
  }

  /**
   * Starts with the inputs.
   *
   * @param inputs TypeScript files, folders or tsconfig files
   */
  public static Builder builder(List<Path> inputs) {
    return new Builder(List.copyOf(inputs));
  }

  /** Collects options. */
  public static final class Builder {
    private final List<Path> inputs;
    private @Nullable Fragment fragment;
    private Rules rules = Rules.DEFAULT;
    private boolean syntaxOnly;

    private Builder(List<Path> inputs) {
      this.inputs = inputs;
    }

    /**
     * One more input, which is in no file and is shown as {@code <stdin>}.
     *
     * @param source TypeScript or TSX, in UTF-8, UTF-16 or the encoding of the rules
     * @param folder where it counts as lying, for its imports and its tsconfig.json
     */
    public Builder standardInput(byte[] source, Path folder) {
      this.fragment = new Fragment(source, folder);
      return this;
    }

    /** How strictly to check; {@link Rules#DEFAULT} by default. */
    public Builder rules(Rules rules) {
      this.rules = Objects.requireNonNull(rules);
      return this;
    }

    /** Whether only to parse the inputs, and follow no imports; off by default. */
    public Builder syntaxOnly(boolean syntaxOnly) {
      this.syntaxOnly = syntaxOnly;
      return this;
    }

    /**
     * The options as they now stand.
     *
     * @throws IllegalArgumentException if there is no input
     */
    public CheckOptions build() {
      if (inputs.isEmpty() && fragment == null) {
        throw new IllegalArgumentException("There is no input.");
      }
      return new CheckOptions(this);
    }
  }
}
