package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.diagnostics.Nearest;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.program.Fragment;
import dev.ts2java.frontend.program.Request;
import dev.ts2java.frontend.source.CheckSwitch;
import dev.ts2java.frontend.source.Disk;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How code is read and how strictly it is checked, for a check and for a translation alike.
 * Immutable.
 *
 * <pre>{@code
 * Rules.DEFAULT.with(Rules.Flag.NO_UNCHECKED_INDEXED_ACCESS, true).with("TJ5003", Rules.Level.ERROR)
 * }</pre>
 */
public final class Rules {
  /** A compiler option, with the meaning that it has in tsconfig.json. */
  public enum Flag {
    STRICT(CheckSwitch.STRICT),
    STRICT_NULL_CHECKS(CheckSwitch.STRICT_NULL_CHECKS),
    STRICT_PROPERTY_INITIALIZATION(CheckSwitch.STRICT_PROPERTY_INITIALIZATION),
    NO_IMPLICIT_ANY(CheckSwitch.NO_IMPLICIT_ANY),
    EXACT_OPTIONAL_PROPERTY_TYPES(CheckSwitch.EXACT_OPTIONAL_PROPERTY_TYPES),
    NO_UNCHECKED_INDEXED_ACCESS(CheckSwitch.NO_UNCHECKED_INDEXED_ACCESS);

    private final CheckSwitch option;

    Flag(CheckSwitch option) {
      this.option = option;
    }
  }

  /** What becomes of the diagnostics that have some code. */
  public enum Level {
    OFF,
    WARNING,
    ERROR
  }

  /** The options of the inputs' tsconfig.json, and every code at its own level. */
  public static final Rules DEFAULT = new Rules(Map.of(), Levels.DEFAULT, UTF_8);

  final Map<CheckSwitch, Boolean> switches;
  final Levels levels;
  final Charset encoding;

  private Rules(Map<CheckSwitch, Boolean> switches, Levels levels, Charset encoding) {
    this.switches = switches;
    this.levels = levels;
    this.encoding = encoding;
  }

  /** With a compiler option set, in place of that same option in tsconfig.json. */
  public Rules with(Flag flag, boolean on) {
    Map<CheckSwitch, Boolean> all = new HashMap<>(switches);
    all.put(flag.option, on);
    return new Rules(Map.copyOf(all), levels, encoding);
  }

  /**
   * With a code, such as {@code TJ5001}, at this level.
   *
   * @throws IllegalArgumentException if there is no such code, or this would lower an error
   */
  public Rules with(String code, Level level) {
    Levels changed =
        switch (level) {
          case OFF -> levels.with(code, null);
          case WARNING -> levels.with(code, Severity.WARNING);
          case ERROR -> levels.with(code, Severity.ERROR);
        };
    return new Rules(switches, changed, encoding);
  }

  /**
   * With a value of an option that {@linkplain Option#isRule is a rule}, as its flag would take it.
   *
   * @throws IllegalArgumentException if the option is no rule, or does not take that value
   */
  public Rules with(Option option, String value) {
    if (!option.isRule()) {
      throw new IllegalArgumentException("'" + option.key() + "' is no rule.");
    } else if (option == Option.ENCODING) {
      return withEncoding(charset(value));
    } else if (option.kind() == Option.Kind.SWITCH) {
      return with(Flag.valueOf(option.name()), Boolean.parseBoolean(option.choice(value)));
    }
    Level level = option == Option.WARN ? Level.WARNING : Level.valueOf(option.name());
    Rules rules = this;
    for (String code : value.split(",", -1)) {
      rules = rules.with(code.strip(), level);
    }
    return rules;
  }

  /** With a charset for the files that are neither UTF-8 nor UTF-16. */
  public Rules withEncoding(Charset encoding) {
    return new Rules(switches, levels, Objects.requireNonNull(encoding));
  }

  /** What to load, by these rules. */
  Request request(List<Path> inputs, @Nullable Fragment fragment, Disk.Observer observer) {
    return new Request(inputs, fragment, switches, encoding, observer);
  }

  Request request(List<Path> inputs) {
    return request(inputs, null, Disk.Observer.NONE);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "Java knows no encoding '"
              + name
              + "'."
              + Nearest.suggestion(name, Charset.availableCharsets().keySet()),
          unknown);
    }
  }

  /** What is set, for people to read. */
  @Override
  public String toString() {
    return new TreeMap<>(switches) + " " + levels + " " + encoding;
  }
}
