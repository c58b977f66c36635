package dev.ts2java.cli;

import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Rules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The flags that stand for {@link Option}s. They take effect in the order in which they come. */
final class OptionFlags {
  private static final Map<Option, String> SHORT =
      Map.of(Option.OUTPUT_DIRECTORY, "-o", Option.PACKAGE_NAME, "-p");

  private record Given(Option option, String value) {}

  private final Predicate<Option> offered;
  private final List<Given> given = new ArrayList<>();

  private OptionFlags(Predicate<Option> offered) {
    this.offered = offered;
  }

  static OptionFlags all() {
    return new OptionFlags(option -> option != Option.INPUTS);
  }

  static OptionFlags ofRules() {
    return new OptionFlags(Option::isRule);
  }

  static OptionFlags ofRulesAnd(Option... others) {
    return new OptionFlags(option -> option.isRule() || List.of(others).contains(option));
  }

  static OptionFlags of(Set<Option> offered) {
    return new OptionFlags(offered::contains);
  }

  /** The flags that were given, in their order. */
  List<Option> given() {
    return given.stream().map(Given::option).toList();
  }

  /** Takes a flag as given, if it has a value. */
  void give(Option option, @Nullable Object value) {
    if (value != null) {
      given.add(new Given(option, value.toString()));
    }
  }

  /** The command with these flags beside its own. */
  CommandLine addedTo(Object command) {
    CommandLine line = new CommandLine(command);
    for (Option option : Option.values()) {
      if (offered.test(option) && option.kind() == Option.Kind.SWITCH) {
        addSwitch(option, line);
      } else if (offered.test(option)) {
        addValue(option, line);
      }
    }
    return line;
  }

  Rules rules() {
    Rules rules = Rules.DEFAULT;
    for (Given it : given) {
      rules = it.option().isRule() ? rules.with(it.option(), it.value()) : rules;
    }
    return rules;
  }

  void applyTo(Options.Builder options) {
    given.forEach(it -> options.set(it.option(), it.value()));
  }

  /** One option alone, for what is needed to read the config file. */
  void applyTo(Options.Builder options, Option only) {
    given.stream().filter(it -> it.option() == only).forEach(it -> options.set(only, it.value()));
  }

  /** A compiler option also goes by tsc's spelling, and takes its value after a space. */
  private void addSwitch(Option option, CommandLine line) {
    String flag = option.flag();
    String tsc = "--" + option.key();
    String off = flag.startsWith("--no-") ? null : "--no-" + flag.substring(2);
    OptionSpec.Builder on = flag(option, value -> take(option, value, line)).type(boolean.class);
    if (option.isRule()) {
      on.arity("0..1")
          .description(option.description() + (off == null ? "" : " Off with " + off + "."));
    }
    CommandSpec command = line.getCommandSpec();
    command.addOption((option.isRule() && !tsc.equals(flag) ? on.names(flag, tsc) : on).build());
    if (off != null) {
      command.addOption(
          flag(option, value -> take(option, !(Boolean) value, line))
              .names(off)
              .type(boolean.class)
              .hidden(true)
              .build());
    }
  }

  private void addValue(Option option, CommandLine line) {
    OptionSpec.Builder flag = flag(option, value -> take(option, value, line)).arity("1");
    switch (option.kind()) {
      case LIST, PAIRS -> flag.type(List.class).auxiliaryTypes(String.class);
      case PATH, PATHS -> flag.type(Path.class);
      case CHOICE -> flag.type(String.class).completionCandidates(option.choices());
      case TEXT, SWITCH -> flag.type(String.class);
    }
    String letter = SHORT.get(option);
    line.getCommandSpec()
        .addOption((letter == null ? flag : flag.names(letter, option.flag())).build());
  }

  private static OptionSpec.Builder flag(Option option, Consumer<Object> taker) {
    return OptionSpec.builder(option.flag())
        .paramLabel(option.label())
        .description(option.description())
        .order(List.of(Option.values()).indexOf(option))
        .hasInitialValue(false)
        .setter(
            new ISetter() {
              @Override
              public <T> @Nullable T set(@Nullable T value) {
                if (value != null) {
                  taker.accept(value);
                }
                return null;
              }
            });
  }

  /** A rule is tried at once, since only here can its fault be told with the command's name. */
  private void take(Option option, Object value, CommandLine line) {
    for (Object each : value instanceof List<?> list ? list : List.of(value)) {
      give(option, each);
      try {
        if (option.isRule()) {
          Rules.DEFAULT.with(option, each.toString());
        }
      } catch (IllegalArgumentException wrong) {
        throw new ParameterException(line, wrong.getMessage(), wrong);
      }
    }
  }
}
