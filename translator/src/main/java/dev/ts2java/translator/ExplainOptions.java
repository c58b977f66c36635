package dev.ts2java.translator;

import dev.ts2java.frontend.program.Fragment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to explain, and in what form. Immutable. */
public final class ExplainOptions {
  /** The forms of an explanation. */
  public enum Format {
    TEXT,
    MARKDOWN,
    JSON,
    HTML
  }

  final Options translation;
  final List<Path> files;
  final @Nullable Fragment fragment;
  final List<String> symbols;
  final boolean compareStrict;
  final Format format;

  private ExplainOptions(Builder builder) {
    translation = builder.translation;
    fragment = builder.fragment;
    files =
        translation.inputs.stream()
            .filter(it -> fragment == null || !it.equals(Path.of("-")))
            .toList();
    symbols = List.copyOf(builder.symbols);
    compareStrict = builder.compareStrict;
    format = builder.format;
  }

  /**
   * Starts with the translation that is to be explained.
   *
   * @param translation its output folder is neither read nor written
   */
  public static Builder builder(Options translation) {
    return new Builder(Objects.requireNonNull(translation));
  }

  /** Collects options. */
  public static final class Builder {
    private final Options translation;
    private final List<String> symbols = new ArrayList<>();
    private @Nullable Fragment fragment;
    private boolean compareStrict;
    private Format format = Format.TEXT;

    private Builder(Options translation) {
      this.translation = translation;
    }

    /**
     * The source that the input {@code -} stands for, which is shown as {@code <stdin>}.
     *
     * @param folder where it counts as lying, for its imports and its tsconfig.json
     */
    public Builder standardInput(byte[] source, Path folder) {
      this.fragment = new Fragment(source, folder);
      return this;
    }

    /**
     * One more name to explain, such as {@code User} or {@code User.phone}; without any, all are.
     */
    public Builder symbol(String symbol) {
      symbols.add(Objects.requireNonNull(symbol));
      return this;
    }

    /** Whether to show what differs with {@code strictNullChecks} off and on; off by default. */
    public Builder compareStrict(boolean compareStrict) {
      this.compareStrict = compareStrict;
      return this;
    }

    /** The form; {@link Format#TEXT} by default. */
    public Builder format(Format format) {
      this.format = Objects.requireNonNull(format);
      return this;
    }

    /** The options as they now stand. */
    public ExplainOptions build() {
      return new ExplainOptions(this);
    }
  }
}
