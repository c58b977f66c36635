package dev.ts2java.translator;

import dev.ts2java.frontend.source.FileNames;
import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.cache.Footprint;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to translate, to where, and how. Immutable. */
public final class Options {
  /** The usual name of the config file. */
  public static final String CONFIG_FILE = "ts2java.config.json";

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
  final Rules rules;
  final Progress progress;
  final Footprint configFiles = Footprint.byTime();
  private final @Nullable Path cacheFolder;
  private final Path outputFolder;
  private final Map<Option, List<String>> values;

  private Options(Builder builder, Path outputFolder) {
    this.outputFolder = outputFolder;
    inputs = builder.inputs;
    rules = builder.rules;
    progress = builder.progress;
    configFiles.addAll(builder.configFiles);
    cacheFolder = builder.cacheFolder;
    values = new EnumMap<>(builder.values);
  }

  /** Starts with nothing set. The inputs, the output folder and the package have no default. */
  public static Builder builder() {
    return new Builder();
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
    return builder()
        .inputs(inputs)
        .outputFolder(outputFolder)
        .set(Option.PACKAGE_NAME, packageName);
  }

  /** The TypeScript files, folders or tsconfig files. */
  public List<Path> inputs() {
    return inputs;
  }

  /** The package of the generated classes. */
  public String packageName() {
    return text(Option.PACKAGE_NAME);
  }

  /** The source root for the Java files and {@code ts2java.json}. */
  public Path outputFolder() {
    return outputFolder;
  }

  /** The oldest Java that has to compile the output. */
  public int release() {
    return Integer.parseInt(text(Option.RELEASE));
  }

  /** Whether a switch is on. Those that are rules are not known before the inputs are read. */
  public boolean isOn(Option option) {
    return list(option).contains("true");
  }

  /** The same for other inputs, without the roots, mappings and renames of some names. */
  Options forInputs(List<Path> others, Predicate<String> dropped) {
    Builder builder = builder().inputs(others).rules(rules);
    builder.values.putAll(values);
    for (Option option : List.of(Option.ROOTS, Option.MAPPINGS, Option.RENAMES)) {
      builder.values.put(
          option,
          list(option).stream()
              .filter(it -> !dropped.test(it.replaceFirst("=[^=]*$", "")))
              .toList());
    }
    return new Options(builder, outputFolder);
  }

  /** Null where there is no cache, as for a check, which writes nothing. */
  @Nullable CacheFile cached(String kind) {
    return cacheFolder == null || isOn(Option.CHECK)
        ? null
        : CacheFile.in(cacheFolder, outputFolder, kind);
  }

  /** The value of a text or a choice. */
  String text(Option option) {
    return (list(option).isEmpty() ? option.choices() : list(option)).get(0);
  }

  /** Whether an option has another value than its default. */
  boolean isChanged(Option option) {
    return switch (option.kind()) {
      case SWITCH -> isOn(option);
      case CHOICE -> !text(option).equals(option.choices().get(0));
      case TEXT, PATH, PATHS, LIST, PAIRS -> !list(option).isEmpty();
    };
  }

  List<String> list(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Of two values for one name, the later counts. */
  Map<String, String> pairs(Option option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : list(option)) {
      int equals = pair.lastIndexOf('=');
      pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return pairs;
  }

  /** What is set, for people to read. */
  @Override
  public String toString() {
    return inputs + " to " + outputFolder + " " + values + " " + rules;
  }

  /** Collects options. A later value takes the place of an earlier one, or adds to a list. */
  public static final class Builder {
    private final Map<Option, List<String>> values = new EnumMap<>(Option.class);
    private List<Path> inputs = List.of();
    private final Footprint configFiles = Footprint.byTime();
    private @Nullable Path cacheFolder;
    private @Nullable Path outputFolder;
    private Rules rules = Rules.DEFAULT;
    private Progress progress = (files, total) -> {};

    private Builder() {}

    /**
     * Sets any option, to a value as its flag would take it.
     *
     * @throws IllegalArgumentException if the option does not take that value
     */
    public Builder set(Option option, String value) {
      if (option.isRule()) {
        return rules(rules.with(option, value));
      }
      return switch (option.kind()) {
        case SWITCH, CHOICE -> replace(option, option.choice(value));
        case TEXT ->
            replace(
                option, option == Option.PACKAGE_NAME ? JavaNames.requirePackage(value) : value);
        case PATH -> outputFolder(FileNames.pathOf(value));
        case PATHS ->
            inputs(Stream.concat(inputs.stream(), Stream.of(FileNames.pathOf(value))).toList());
        case LIST -> add(option, Stream.of(value.split(",", -1)).map(String::strip).toList());
        case PAIRS -> add(option, List.of(pair(option, value)));
      };
    }

    /**
     * Turns a switch on or off.
     *
     * @throws IllegalArgumentException if the option is no switch
     */
    public Builder set(Option option, boolean on) {
      if (option.kind() != Option.Kind.SWITCH) {
        throw new IllegalArgumentException("'" + option.key() + "' is no switch.");
      }
      return set(option, String.valueOf(on));
    }

    /**
     * Sets, at once, what a config file says. An encoding that is set by now is that of the file.
     *
     * @throws ConfigFileException if it cannot be read, or has faults
     */
    public Builder configFile(Path file) {
      configFiles.asked(file, false);
      List<Diagnostic> faults = ConfigFile.apply(file, rules.encoding, this);
      if (!faults.isEmpty()) {
        throw new ConfigFileException(faults, configFiles);
      }
      return this;
    }

    /** The TypeScript files, folders or tsconfig files, in place of any before. */
    public Builder inputs(List<Path> inputs) {
      this.inputs = List.copyOf(inputs);
      return this;
    }

    /** The source root for the Java files and {@code ts2java.json}. */
    public Builder outputFolder(Path outputFolder) {
      this.outputFolder = Objects.requireNonNull(outputFolder);
      return this;
    }

    /** Whether to run javac and the Nullness Checker on the output; off by default. */
    public Builder verify(boolean verify) {
      return set(Option.VERIFY, verify);
    }

    /** Whether to skip functions, variables and statements; off by default. */
    public Builder typesOnly(boolean typesOnly) {
      return set(Option.TYPES_ONLY, typesOnly);
    }

    /** The form of optional values; {@link Optionals#OPTIONAL} by default. */
    public Builder optionals(Optionals optionals) {
      return set(Option.OPTIONALS, optionals.name());
    }

    /** How strictly to check, in place of any rules before; {@link Rules#DEFAULT} by default. */
    public Builder rules(Rules rules) {
      this.rules = Objects.requireNonNull(rules);
      return this;
    }

    /**
     * A folder in which a run notes what it depended on; none by default. The next run is
     * {@linkplain Result#skipped skipped} if none of that has changed, and otherwise verifies only
     * what the change can affect. Projects may share the folder, and it is safe to remove.
     */
    public Builder cacheFolder(Path cacheFolder) {
      this.cacheFolder = Objects.requireNonNull(cacheFolder);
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
     * @throws IllegalArgumentException if one that has no default is missing, or two contradict
     */
    public Options build() {
      if (inputs.isEmpty()) {
        throw missing("input", Option.INPUTS);
      } else if (outputFolder == null) {
        throw missing("output folder", Option.OUTPUT_DIRECTORY);
      } else if (!values.containsKey(Option.PACKAGE_NAME)) {
        throw missing("package", Option.PACKAGE_NAME);
      }
      Options options = new Options(this, outputFolder);
      if (options.isOn(Option.NO_JACKSON)
          && (options.isOn(Option.LENIENT) || options.isChanged(Option.UNKNOWN_PROPERTIES))) {
        throw new IllegalArgumentException(
            "'lenient' and 'unknownProperties' say how JSON is read, and 'noJackson' leaves JSON out. Drop one of them.");
      }
      return options;
    }

    private static IllegalArgumentException missing(String what, Option option) {
      String argument = (option.flag() + " " + option.label()).strip();
      return new IllegalArgumentException(
          "There is no " + what + ". Set '" + option.key() + "', or pass " + argument + ".");
    }

    private Builder replace(Option option, String value) {
      values.put(option, List.of(value));
      return this;
    }

    private Builder add(Option option, List<String> more) {
      values.merge(
          option, more, (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
      return this;
    }

    private static String pair(Option option, String written) {
      int equals = written.lastIndexOf('=');
      String name = written.substring(0, Math.max(0, equals)).strip();
      String value = written.substring(equals + 1).strip();
      if (name.isEmpty() || value.isEmpty()) {
        throw new IllegalArgumentException(
            "'" + option.key() + "' takes " + option.label() + ", not '" + written + "'.");
      }
      return name + "=" + (option == Option.MAPPINGS ? JavaNames.requireClass(value) : value);
    }
  }
}
