package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.source.CheckSwitch;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * How strictly code is checked, for a check and for a translation alike. Immutable.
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
  public static final Rules DEFAULT = new Rules(Map.of(), Levels.DEFAULT);

  final Map<CheckSwitch, Boolean> switches;
  final Levels levels;

  private Rules(Map<CheckSwitch, Boolean> switches, Levels levels) {
    this.switches = switches;
    this.levels = levels;
  }

  /** With a compiler option set, in place of that same option in tsconfig.json. */
  public Rules with(Flag flag, boolean on) {
    Map<CheckSwitch, Boolean> all = new HashMap<>(switches);
    all.put(flag.option, on);
    return new Rules(Map.copyOf(all), levels);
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
    return new Rules(switches, changed);
  }

  /**
   * With a value of an option that {@linkplain Option#isRule is a rule}, as its flag would take it.
   *
   * @throws IllegalArgumentException if the option is no rule, or does not take that value
   */
  public Rules with(Option option, String value) {
    if (!option.isRule()) {
      throw new IllegalArgumentException("'" + option.key() + "' is no rule.");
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

  /** What is set, for people to read. */
  @Override
  public String toString() {
    return new TreeMap<>(switches) + " " + levels;
  }
}
