package dev.ts2java.translator;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.lang.model.SourceVersion;

/** What to translate, to where, and how. Immutable. */
public final class Options {
  /** The Java form of a stored value that may be {@code undefined} but not {@code null}. */
  public enum Optionals {
    /** {@code Optional<T>}. */
    OPTIONAL,
    /** {@code @Nullable T}. */
    NULLABLE
  }

  /** Hears how far verification has come, on a thread of ts2java's. */
  @FunctionalInterface
  public interface Progress {
    /** Called at the start, and after each Java file. */
    void verified(int files, int total);
  }

  final List<Path> inputs;
  final Path outputFolder;
  final String packageName;
  final boolean verify;
  final boolean typesOnly;
  final Optionals optionals;
  final Rules rules;
  final Progress progress;

  private Options(Builder builder) {
    inputs = builder.inputs;
    outputFolder = builder.outputFolder;
    packageName = builder.packageName;
    verify = builder.verify;
    typesOnly = builder.typesOnly;
    optionals = builder.optionals;
    rules = builder.rules;
    progress = builder.progress;
  }

  /**
   * Starts with the options that have no default.
   *
   * @param inputs TypeScript files, folders or tsconfig files
   * @param outputFolder the source root for the Java files and {@code ts2java.json}
   * @param packageName the package of the generated classes
   * @throws IllegalArgumentException if there is no input, or Java allows no such package
   */
  public static Builder builder(List<Path> inputs, Path outputFolder, String packageName) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("There is no input.");
    }
    if (!SourceVersion.isName(packageName, SourceVersion.RELEASE_17)
        || packageName.codePoints().anyMatch(Character::isIdentifierIgnorable)) {
      throw new IllegalArgumentException(
          "'"
              + packageName
              + "' is not a Java package name. Join identifiers that are not keywords with dots,"
              + " as in com.acme.model.");
    }
    if ((packageName + ".").startsWith("java.")) {
      throw new IllegalArgumentException(
          "'" + packageName + "' is reserved for the JDK. Choose a name such as com.acme.model.");
    }
    return new Builder(List.copyOf(inputs), Objects.requireNonNull(outputFolder), packageName);
  }

  /** Collects options. */
  public static final class Builder {
    private final List<Path> inputs;
    private final Path outputFolder;
    private final String packageName;
    private boolean verify;
    private boolean typesOnly;
    private Optionals optionals = Optionals.OPTIONAL;
    private Rules rules = Rules.DEFAULT;
    private Progress progress = (files, total) -> {};

    private Builder(List<Path> inputs, Path outputFolder, String packageName) {
      this.inputs = inputs;
      this.outputFolder = outputFolder;
      this.packageName = packageName;
    }

    /** Whether to run javac and the Nullness Checker on the output; off by default. */
    public Builder verify(boolean verify) {
      this.verify = verify;
      return this;
    }

    /** Whether to skip functions, variables and statements; off by default. */
    public Builder typesOnly(boolean typesOnly) {
      this.typesOnly = typesOnly;
      return this;
    }

    /** The form of optional values; {@link Optionals#OPTIONAL} by default. */
    public Builder optionals(Optionals optionals) {
      this.optionals = Objects.requireNonNull(optionals);
      return this;
    }

    /** How strictly to check; {@link Rules#DEFAULT} by default. */
    public Builder rules(Rules rules) {
      this.rules = Objects.requireNonNull(rules);
      return this;
    }

    /** Who hears of progress; nobody by default. */
    public Builder progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /** The options as they now stand. */
    public Options build() {
      return new Options(this);
    }
  }
}
