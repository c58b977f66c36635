package dev.ts2java.translator;

import dev.ts2java.frontend.samples.Sampling;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which JSON samples to infer a type from, and what to call it. Immutable. */
public final class InferOptions {
  /** Hears how far reading has come, on a thread of ts2java's. */
  @FunctionalInterface
  public interface Progress {
    /** Called after each block. The total is -1 where an input is a stream. */
    void read(long bytes, long total);
  }

  final List<Path> samples;
  final String name;
  final @Nullable InputStream standardInput;
  final Rules rules;
  final Progress progress;

  private InferOptions(Builder builder) {
    samples = builder.samples;
    name = builder.name;
    standardInput = builder.standardInput;
    rules = builder.rules;
    progress = builder.progress;
  }

  /**
   * Starts with the samples.
   *
   * @param samples files of JSON or JSON Lines, or folders of them
   * @param name the name of the type of a sample
   * @throws IllegalArgumentException if a type cannot have that name
   */
  public static Builder builder(List<Path> samples, String name) {
    if (!Sampling.isTypeName(name)) {
      throw new IllegalArgumentException(
          "A type cannot be named '" + name + "'. Choose a name such as 'Order'.");
    }
    return new Builder(List.copyOf(samples), name);
  }

  /** Collects options. */
  public static final class Builder {
    private final List<Path> samples;
    private final String name;
    private @Nullable InputStream standardInput;
    private Rules rules = Rules.DEFAULT;
    private Progress progress = (bytes, total) -> {};

    private Builder(List<Path> samples, String name) {
      this.samples = samples;
      this.name = name;
    }

    /** More samples, shown as {@code <stdin>}. The stream is read last, and is left open. */
    public Builder standardInput(InputStream samples) {
      this.standardInput = Objects.requireNonNull(samples);
      return this;
    }

    /** The encoding and the levels of warnings; {@link Rules#DEFAULT} by default. */
    public Builder rules(Rules rules) {
      this.rules = Objects.requireNonNull(rules);
      return this;
    }

    /** Who hears of progress; nobody by default. */
    public Builder progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /**
     * The options as they now stand.
     *
     * @throws IllegalArgumentException if there is no input
     */
    public InferOptions build() {
      if (samples.isEmpty() && standardInput == null) {
        throw new IllegalArgumentException("There is no input.");
      }
      return new InferOptions(this);
    }
  }
}
