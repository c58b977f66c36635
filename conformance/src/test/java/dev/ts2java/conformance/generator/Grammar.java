package dev.ts2java.conformance.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the rules from their files. */
final class Grammar {
  private static final Pattern RULE =
      Pattern.compile("(\\d+ )?((?:base |loose |local |variable )*)(.+?) ::= (.*)", Pattern.DOTALL);

  static final List<Rule> RULES =
      Stream.of(
              "values", "operators", "collections", "statements", "functions", "objects", "classes")
          .flatMap(name -> rulesIn(resource(name + ".rules")).stream())
          .toList();

  private Grammar() {}

  static String resource(String name) {
    try (InputStream in = Grammar.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Rule rule(String text, List<String> exports, Map<String, Type> bindings) {
    Matcher parts = RULE.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("This is no rule: " + text);
    }
    Set<Rule.Flag> flags = EnumSet.noneOf(Rule.Flag.class);
    Pattern.compile("\\w+")
        .matcher(parts.group(2).toUpperCase(Locale.ROOT))
        .results()
        .forEach(flag -> flags.add(Rule.Flag.valueOf(flag.group())));
    int weight = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1).strip());
    return new Rule(Type.parse(parts.group(3)), parts.group(4), weight, flags, exports, bindings);
  }

  private static List<Rule> rulesIn(String file) {
    List<Rule> rules = new ArrayList<>();
    String text = file.replaceAll("(?m)^(//.*)?\n", "").replace("\n  | ", "\n").strip();
    for (String entry : text.split("\n(?=.* ::= )(?!  \\+ )", -1)) {
      List<String> parts = List.of(entry.split("\n  \\+ ", -1));
      rules.add(rule(parts.get(0), parts.subList(1, parts.size()), Map.of()));
    }
    return rules;
  }
}
