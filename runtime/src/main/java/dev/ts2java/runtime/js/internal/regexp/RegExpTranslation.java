package dev.ts2java.runtime.js.internal.regexp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a JavaScript pattern for {@code java.util.regex}. It takes two passes, since what comes
 * later decides which groups need a hidden one.
 */
public final class RegExpTranslation {
  /** The Java pattern, with what is needed to read its matches as JavaScript would. */
  public record Result(
      Pattern pattern, String opening, List<Group> groups, Map<String, Integer> names) {}

  /**
   * Where Java keeps one of JavaScript's groups.
   *
   * @param number Java's number for it; -1 inside a negative lookaround, where it is always
   *     undefined
   * @param rounds Java's groups around it that repeat: JavaScript forgets a capture in each new
   *     round
   */
  public record Group(int number, List<Integer> rounds) {}

  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:([*+?])|\\{(\\d+)(,?)(\\d*)})(\\??)");
  private static final Pattern NAME = Pattern.compile("<([\\p{L}_$][\\p{L}\\p{N}_$]*)>");
  private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?(<?)([=!])");
  private static final Pattern REFERENCE = Pattern.compile("\\\\([1-9]\\d{0,8})");
  private static final Pattern OPENING = Pattern.compile("\\\\x\\{(\\w+)}(?![?*{])");
  private static final Pattern ENDLESS_GROUP = Pattern.compile("\\)[*+]\\z");
  private static final String WITHIN_LINE = "[^\\n\\r\\x{2028}\\x{2029}]";

  /** Java has to know how far a lookbehind reaches. */
  private static final int LONGEST_LOOKBEHIND = 1 << 20;

  private final RegExpReader in;
  private final @Nullable RegExpTranslation survey;
  private final StringBuilder out = new StringBuilder();
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Integer> names = new LinkedHashMap<>();

  /** The positions of the groups that repeat and have captures inside. */
  private final Set<Integer> repeating = new HashSet<>();

  /** The numbers and names that are referred back to. */
  private final Set<String> referred = new HashSet<>();

  /** For each such group that has been closed, the empty one that matches once it has. */
  private final Map<Integer, Integer> witnesses = new HashMap<>();

  private List<Integer> rounds = List.of();
  private int javaGroups;
  private int negations;
  private int lookbehinds;
  private int choices;
  private int depth;

  /** Whether the whole pattern has alternatives. */
  private boolean branches;

  private RegExpTranslation(String source, String flags, @Nullable RegExpTranslation survey) {
    this.in = new RegExpReader(source, flags);
    this.survey = survey;
  }

  public static Result of(String source, String flags) {
    RegExpTranslation done =
        new RegExpTranslation(source, flags, new RegExpTranslation(source, flags, null).whole())
            .whole();
    // Java steps back over whole code points only in a pattern that has a supplementary one.
    String ending = done.in.unicode ? "\ud800\udc00{0}" : "";
    try {
      return new Result(
          Pattern.compile(done.out + ending), done.opening(), done.groups, done.names);
    } catch (PatternSyntaxException refusal) {
      throw done.in.beyondJava(
          refusal.getDescription().startsWith("Look-behind")
              ? "a lookbehind with a repeated group"
              : "this script");
    }
  }

  private String opening() {
    Matcher first = OPENING.matcher(out);
    int c =
        first.lookingAt() && !branches
            ? Integer.parseInt(out.substring(first.start(1), first.end(1)), 16)
            : 128;
    return c < 128 ? Character.toString(c) : "";
  }

  private RegExpTranslation whole() {
    alternatives();
    if (!in.atEnd()) {
      throw in.invalid("Unmatched ')'");
    }
    return this;
  }

  private void alternatives() {
    while (!in.atEnd() && !in.sees(")")) {
      if (in.takes("|")) {
        choices++;
        branches |= depth == 0;
        out.append('|');
      } else if (!anchor()) {
        int start = in.position;
        int inner = groups.size() + (in.sees("(?") && !in.sees("(?<") ? 0 : 1);
        int captures = groups.size();
        atom();
        if (quantifier() && groups.size() > inner) {
          repeating.add(start);
        } else if (in.atEnd() && groups.size() == captures && ENDLESS_GROUP.matcher(out).find()) {
          // Nothing after it can fail, so Java need not remember its rounds to take them back.
          out.append('+');
        }
      }
    }
  }

  private boolean anchor() {
    boolean multiline = in.flags.contains("m");
    if (in.takes("^")) {
      out.append(multiline ? "(?<!" + WITHIN_LINE + ")" : "\\A");
    } else if (in.takes("$")) {
      out.append(multiline ? "(?!" + WITHIN_LINE + ")" : "\\z");
    } else if (in.sees("\\b") || in.sees("\\B")) {
      // Java's own boundary knows the letters of every script.
      String spelt = in.sees("\\b") ? "(?:(?<=W)(?!W)|(?<!W)(?=W))" : "(?:(?<=W)(?=W)|(?<!W)(?!W))";
      in.position += 2;
      out.append(
          spelt.replace(
              "W", new RegExpClass(in.unicode).addEscape('w', in.ignoresCase).spelt(false, false)));
    } else {
      return false;
    }
    return true;
  }

  private void atom() {
    List<String> lookaround = in.take(LOOKAROUND);
    if (lookaround != null) {
      lookaround(lookaround.get(0), !lookaround.get(1).isEmpty(), lookaround.get(2).equals("!"));
    } else if (in.sees("(")) {
      group();
    } else if (in.take(QUANTIFIER) != null || (in.unicode && in.sees("{"))) {
      throw in.invalid("Nothing to repeat");
    } else if (in.unicode && (in.sees("}") || in.sees("]"))) {
      throw in.invalid("Lone quantifier brackets");
    } else if (!reference()) {
      out.append(in.step());
    }
  }

  private void lookaround(String opening, boolean behind, boolean negative) {
    int groupsBefore = groups.size();
    int choicesBefore = choices;
    List<Integer> outer = rounds;
    // What it captures lies outside the round that it is in.
    rounds = List.of();
    lookbehinds += behind ? 1 : 0;
    negations += negative ? 1 : 0;
    out.append(opening);
    inside();
    out.append(')');
    lookbehinds -= behind ? 1 : 0;
    negations -= negative ? 1 : 0;
    rounds = outer;
    if (behind && !negative && groups.size() > groupsBefore && choices > choicesBefore) {
      throw in.beyondJava("a capture in a lookbehind whose length varies");
    }
  }

  private void inside() {
    depth++;
    alternatives();
    depth--;
    if (!in.takes(")")) {
      throw in.invalid("Unterminated group");
    }
  }

  private void group() {
    boolean repeats = survey != null && survey.repeating.contains(in.position);
    boolean captures = !in.takes("(?:");
    String name = captures && in.takes("(") && in.takes("?") ? name() : "";
    int own = groups.size() + 1;
    javaGroups += captures || repeats ? 1 : 0;
    if (captures) {
      groups.add(new Group(negations > 0 ? -1 : javaGroups, rounds));
    }
    if (!name.isEmpty() && names.put(name, own) != null) {
      throw in.invalid("Duplicate capture group name");
    }
    int number = javaGroups;
    List<Integer> outer = rounds;
    rounds = repeats ? Stream.concat(outer.stream(), Stream.of(number)).toList() : outer;
    boolean witnessed =
        captures
            && survey != null
            && (survey.referred.contains(name) || survey.referred.contains(Integer.toString(own)));
    out.append(captures || repeats ? "(" : "(?:").append(witnessed ? "(?:" : "");
    inside();
    if (witnessed) {
      witnesses.put(own, ++javaGroups);
      out.append(")()");
    }
    // Java takes a short cut through a repeated group without choices, on which it keeps what a
    // failed round has captured.
    out.append(repeats ? "|(?!))" : ")");
    rounds = outer;
  }

  private String name() {
    List<String> name = in.take(NAME);
    if (name == null) {
      throw in.invalid(in.sees("<") ? "Invalid capture group name" : "Invalid group");
    }
    return name.get(1);
  }

  /** A reference to a group that has not matched is empty in JavaScript, and fails in Java. */
  private boolean reference() {
    int start = in.position;
    boolean mayBeNamed =
        in.unicode || (survey == null ? in.source.contains("(?<") : !survey.names.isEmpty());
    boolean named = mayBeNamed && in.takes("\\k");
    List<String> key = in.take(named ? NAME : REFERENCE);
    if (key == null || survey == null) {
      referred.add(key == null ? "0" : key.get(1));
      in.position = key == null ? start : in.position;
      return key != null;
    }
    int group = named ? survey.names.getOrDefault(key.get(1), 0) : Integer.parseInt(key.get(1));
    if (group == 0 || (in.unicode && group > survey.groups.size())) {
      throw in.invalid(named ? "Invalid named capture referenced" : "Invalid escape");
    } else if (group > survey.groups.size()) {
      in.position = start;
      return false;
    }
    Integer witness = witnesses.get(group);
    Group target = witness == null ? null : groups.get(group - 1);
    if (lookbehinds > 0 || (target != null && target.number() < 0 && negations > 0)) {
      throw in.beyondJava("a backreference inside this lookaround");
    }
    out.append(
        target == null || target.number() < 0
            ? "(?:)"
            : (in.ignoresCase ? "(?iu:\\" : "(?:\\") + target.number() + "|(?!\\" + witness + "))");
    return true;
  }

  /** Returns whether there is one that allows several rounds. */
  private boolean quantifier() {
    List<String> parts = in.take(QUANTIFIER);
    if (parts == null && in.unicode && in.sees("{")) {
      throw in.invalid("Incomplete quantifier");
    } else if (parts == null) {
      return false;
    }
    String sign = parts.get(1);
    int least = sign.isEmpty() ? (int) Double.parseDouble(parts.get(2)) : sign.equals("+") ? 1 : 0;
    boolean endless =
        sign.isEmpty() ? !parts.get(3).isEmpty() && parts.get(4).isEmpty() : !sign.equals("?");
    int most =
        endless
            ? Math.max(least, LONGEST_LOOKBEHIND)
            : !sign.isEmpty()
                ? 1
                : parts.get(3).isEmpty() ? least : (int) Double.parseDouble(parts.get(4));
    if (most < least) {
      throw in.invalid("numbers out of order in {} quantifier");
    }
    choices += most > least ? 1 : 0;
    out.append(
            !sign.isEmpty() && !(endless && lookbehinds > 0)
                ? sign
                : "{" + least + "," + (endless && lookbehinds == 0 ? "" : most) + "}")
        .append(parts.get(5));
    return most > 1;
  }
}
