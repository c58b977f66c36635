package dev.ts2java.translator.diff.wire;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes strings that are likely to match a regular expression, in JavaScript's syntax or Java's.
 * Each is tried against the real pattern before it is used, so a wrong one does no harm.
 */
final class PatternSamples {
  private static final int SAMPLES = 40;
  private static final int LONGEST = 2_000;
  private static final String ALPHABET =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_. !\"#$%&'()*+,/:;<=>?@[\\]^`{|}~\né";
  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:[*+?]|\\{(\\d{1,6})(,(\\d{0,6}))?})[?+]?");
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?:(<?[=!])|<\\w+>|[a-z-]*:))?");
  private static final Pattern ONE_CHARACTER =
      Pattern.compile("(?s)\\[(?:\\\\.|[^\\]\\\\])*+]|\\\\(?:[pP]\\{[^}]*}|u\\w{4}|x\\w{2}|.)|.");

  private final String pattern;

  /** Null for the first sample, which takes the least of everything. */
  private final @Nullable Random random;

  private int at;

  private PatternSamples(String pattern, @Nullable Random random) {
    this.pattern = pattern;
    this.random = random;
  }

  static List<String> of(String pattern) {
    Random random = new Random(0);
    return IntStream.range(0, SAMPLES)
        .mapToObj(i -> new PatternSamples(pattern, i == 0 ? null : random).alternatives())
        .distinct()
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  private String alternatives() {
    List<String> options = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (at < pattern.length() && pattern.charAt(at) != ')') {
      if (pattern.charAt(at) == '|') {
        at++;
        options.add(text.toString());
        text.setLength(0);
      } else {
        text.append(term());
      }
    }
    options.add(text.toString());
    return options.get(pick(options.size()));
  }

  private String term() {
    String atom = atom();
    Matcher quantifier = next(QUANTIFIER);
    if (quantifier == null) {
      return atom;
    }
    char sign = quantifier.group().charAt(0);
    int least = sign == '{' ? Integer.parseInt(quantifier.group(1)) : sign == '+' ? 1 : 0;
    int most = sign == '?' ? 1 : least + 12;
    if (sign == '{' && !"".equals(quantifier.group(3))) {
      most = quantifier.group(3) == null ? least : Integer.parseInt(quantifier.group(3));
    }
    int count = List.of(least, Math.min(least + 1, most), most).get(pick(3));
    return atom.repeat(Math.min(count, LONGEST / Math.max(1, atom.length())));
  }

  private String atom() {
    Matcher group = next(GROUP);
    if (group != null) {
      String inside = alternatives();
      at = Math.min(at + 1, pattern.length());
      // What a look-ahead asks for is put in some samples, as for a password that needs a digit.
      return group.group(1) == null || (group.group(1).equals("=") && pick(4) > 0) ? inside : "";
    } else if (pattern.startsWith("\\Q", at) && pattern.indexOf("\\E", at) > 0) {
      String quoted = pattern.substring(at + 2, pattern.indexOf("\\E", at));
      at += quoted.length() + 4;
      return quoted;
    }
    String one = Objects.requireNonNull(next(ONE_CHARACTER)).group();
    if (one.equals("^") || one.equals("$")) {
      return "";
    }
    return one.equals(".") || one.startsWith("[") || one.startsWith("\\") ? memberOf(one) : one;
  }

  private String memberOf(String set) {
    try {
      List<String> members =
          Pattern.compile(set).matcher(ALPHABET + set).results().map(MatchResult::group).toList();
      return members.isEmpty() ? "" : members.get(pick(members.size()));
    } catch (PatternSyntaxException onlyInJavaScript) {
      return "a";
    }
  }

  private @Nullable Matcher next(Pattern token) {
    Matcher matcher = token.matcher(pattern).region(at, pattern.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private int pick(int choices) {
    return random == null ? 0 : random.nextInt(choices);
  }
}
