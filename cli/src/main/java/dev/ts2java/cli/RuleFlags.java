package dev.ts2java.cli;

import dev.ts2java.translator.Rules;
import dev.ts2java.translator.Rules.Flag;
import dev.ts2java.translator.Rules.Level;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The flags that say how strictly to check. They take effect in order. Java keeps no order of
 * methods, so those for the help are numbered.
 */
final class RuleFlags {
  private static final String OPTIONAL = "0..1";
  private static final String BOOLEAN = "true|false";
  private static final String CODES = "CODE[,CODE]";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  private Rules rules = Rules.DEFAULT;

  Rules rules() {
    return rules;
  }

  @Option(
      names = "--strict",
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 1,
      description =
          "The strict family, where tsconfig.json does not set a member. Off with --no-strict.")
  void strict(boolean on) {
    rules = rules.with(Flag.STRICT, on);
  }

  @Option(names = "--no-strict", hidden = true)
  void noStrict(boolean off) {
    strict(!off);
  }

  @Option(
      names = {"--strict-null-checks", "--strictNullChecks"},
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 2,
      description = "Tell null and undefined from other values. Off with --no-strict-null-checks.")
  void strictNullChecks(boolean on) {
    rules = rules.with(Flag.STRICT_NULL_CHECKS, on);
  }

  @Option(names = "--no-strict-null-checks", hidden = true)
  void noStrictNullChecks(boolean off) {
    strictNullChecks(!off);
  }

  @Option(
      names = {"--strict-property-initialization", "--strictPropertyInitialization"},
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 3,
      description =
          "Report a property that is never initialized. Off with --no-strict-property-initialization.")
  void strictPropertyInitialization(boolean on) {
    rules = rules.with(Flag.STRICT_PROPERTY_INITIALIZATION, on);
  }

  @Option(names = "--no-strict-property-initialization", hidden = true)
  void noStrictPropertyInitialization(boolean off) {
    strictPropertyInitialization(!off);
  }

  @Option(
      names = {"--no-implicit-any", "--noImplicitAny"},
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 4,
      description = "Report what is 'any' for want of a type.")
  void noImplicitAny(boolean on) {
    rules = rules.with(Flag.NO_IMPLICIT_ANY, on);
  }

  @Option(
      names = {"--exact-optional-property-types", "--exactOptionalPropertyTypes"},
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 5,
      description =
          "Tell an absent property from an undefined one. Off with --no-exact-optional-property-types.")
  void exactOptionalPropertyTypes(boolean on) {
    rules = rules.with(Flag.EXACT_OPTIONAL_PROPERTY_TYPES, on);
  }

  @Option(names = "--no-exact-optional-property-types", hidden = true)
  void noExactOptionalPropertyTypes(boolean off) {
    exactOptionalPropertyTypes(!off);
  }

  @Option(
      names = {"--no-unchecked-indexed-access", "--noUncheckedIndexedAccess"},
      arity = OPTIONAL,
      paramLabel = BOOLEAN,
      order = 6,
      description = "Add undefined to what an index reads.")
  void noUncheckedIndexedAccess(boolean on) {
    rules = rules.with(Flag.NO_UNCHECKED_INDEXED_ACCESS, on);
  }

  @Option(
      names = "--off",
      paramLabel = CODES,
      order = 7,
      description = "Leave out the warnings with these codes.")
  void off(List<String> soFar) {
    setLast(soFar, Level.OFF);
  }

  @Option(
      names = "--warn",
      paramLabel = CODES,
      order = 8,
      description = "Show these codes as warnings.")
  void warn(List<String> soFar) {
    setLast(soFar, Level.WARNING);
  }

  @Option(
      names = "--error",
      paramLabel = CODES,
      order = 9,
      description = "Make these codes errors.")
  void error(List<String> soFar) {
    setLast(soFar, Level.ERROR);
  }

  /** Picocli calls a setter each time that it meets the flag, with all of its values so far. */
  private void setLast(List<String> soFar, Level level) {
    if (soFar.isEmpty()) {
      return;
    }
    for (String code : soFar.get(soFar.size() - 1).split(",", -1)) {
      try {
        rules = rules.with(code.strip(), level);
      } catch (IllegalArgumentException wrong) {
        throw new ParameterException(command.commandLine(), wrong.getMessage(), wrong);
      }
    }
  }
}
