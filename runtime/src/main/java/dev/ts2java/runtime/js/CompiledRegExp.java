package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.regexp.InvalidPattern;
import dev.ts2java.runtime.js.internal.regexp.RegExpClass;
import dev.ts2java.runtime.js.internal.regexp.RegExpTranslation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A pattern with its flags, ready to run. No search changes what it does, so it is shared. */
final class CompiledRegExp {
  private static final String FLAGS = "dgimsuvy";
  private static final int CACHED = 1024;
  private static final long DEEP_STACK = 1L << 30;

  /** By the flags as they are written, and then the source. */
  private static final Map<String, Map<String, CompiledRegExp>> CACHE = new ConcurrentHashMap<>();

  /** Text as a pattern without the flag {@code u} reads it. */
  private record Units(String text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      return (char) RegExpClass.unpaired(text.charAt(index));
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return new Units(text.substring(start, end));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  final String source;
  final String flags;
  final boolean global;
  private final boolean hasIndices;
  final boolean sticky;
  final Map<String, Integer> names;
  private final boolean unicode;
  private final Pattern pattern;

  /** The character that every match starts with, or nothing. */
  private final String opening;

  private final List<RegExpTranslation.Group> groups;

  /** What the first character of a text decides, for those of ASCII that have been met. */
  private final @Nullable Start[] starts = new Start[128];

  /** What the pattern does with a text of one character. */
  private enum Start {
    MATCHES,
    FAILS,
    /** It fails without looking further, and so with each text that starts alike. */
    RULES_OUT
  }

  private CompiledRegExp(String source, String flags) {
    RegExpTranslation.Result translated = translate(source, flags);
    this.source = source;
    this.flags = flags;
    this.global = flags.contains("g");
    this.hasIndices = flags.contains("d");
    this.sticky = flags.contains("y");
    this.unicode = flags.contains("u") || flags.contains("v");
    this.pattern = translated.pattern();
    this.opening = sticky ? "" : translated.opening();
    this.groups = translated.groups();
    this.names = translated.names();
  }

  private static RegExpTranslation.Result translate(String source, String flags) {
    try {
      return RegExpTranslation.of(source, flags);
    } catch (InvalidPattern invalid) {
      throw new JsError.SyntaxError(invalid.said);
    }
  }

  static CompiledRegExp of(String source, String flags) {
    Map<String, CompiledRegExp> known = CACHE.get(flags);
    CompiledRegExp found = known == null ? null : known.get(source);
    if (found != null) {
      return found;
    }
    String sorted =
        FLAGS
            .chars()
            .mapToObj(Character::toString)
            .filter(flags::contains)
            .collect(Collectors.joining());
    if (sorted.length() != flags.length() || sorted.contains("uv")) {
      throw new JsError.SyntaxError("Invalid flags supplied to RegExp constructor '" + flags + "'");
    }
    CompiledRegExp made = new CompiledRegExp(source, sorted);
    known = CACHE.computeIfAbsent(flags, unused -> new ConcurrentHashMap<>());
    if (known.size() >= CACHED) {
      known.clear();
    }
    known.put(source, made);
    return made;
  }

  Matcher matcher(String text) {
    return pattern.matcher(unicode ? text : new Units(text));
  }

  /**
   * Whether a text lacks the character that every match starts with, which is far quicker to find
   * than a match.
   */
  boolean rulesOut(String text, int from) {
    return (!opening.isEmpty() && text.indexOf(opening, from) < 0)
        || (from == 0 && startOf(text) == Start.RULES_OUT);
  }

  /**
   * Whether a text of one character matches, as scanners ask for each; null where that takes a
   * search.
   */
  @Nullable Boolean matchesCharacter(String text) {
    Start start =
        text.length() == 1 && groups.isEmpty() && !global && !sticky ? startOf(text) : null;
    if (start == Start.MATCHES) {
      LAST.set(null);
    }
    return start == null ? null : start == Start.MATCHES;
  }

  /** Threads that race here store the same. */
  private @Nullable Start startOf(String text) {
    if (text.isEmpty() || text.charAt(0) >= starts.length) {
      return null;
    }
    Start known = starts[text.charAt(0)];
    if (known == null) {
      Matcher trial = matcher(text.substring(0, 1));
      known = trial.find() ? Start.MATCHES : trial.hitEnd() ? Start.FAILS : Start.RULES_OUT;
      starts[text.charAt(0)] = known;
    }
    return known;
  }

  /**
   * Looks for a match from a position, which is not past the end; where it {@code sticks}, only
   * there.
   */
  boolean find(Matcher matcher, int from, boolean sticks) {
    boolean found = search(matcher, from, sticks);
    if (found && !groups.isEmpty()) {
      LAST.set(new Last(this, matcher.toMatchResult()));
    } else if (found) {
      LAST.set(null);
    }
    return found;
  }

  /** {@code RegExp.$1} and its siblings: a group of this thread's latest match, or else "". */
  static String lastGroup(int number) {
    Last last = LAST.get();
    int own =
        last == null || number > last.pattern().groups.size()
            ? -1
            : last.pattern().groups.get(number - 1).number();
    return last == null || own < 0 ? "" : Objects.requireNonNullElse(last.match().group(own), "");
  }

  private record Last(CompiledRegExp pattern, MatchResult match) {}

  private static final ThreadLocal<@Nullable Last> LAST = new ThreadLocal<>();

  private boolean search(Matcher matcher, int from, boolean sticks) {
    try {
      return run(matcher, from, sticks);
    } catch (StackOverflowError tooDeep) {
      // Java recurses for each round of a group with alternatives, so long text needs a stack of
      // its own.
      return CompletableFuture.supplyAsync(
              () -> run(matcher, from, sticks),
              task -> new Thread(null, task, "regexp", DEEP_STACK).start())
          .join();
    }
  }

  private static boolean run(Matcher matcher, int from, boolean sticks) {
    return sticks
        ? matcher
            .reset()
            .region(from, matcher.regionEnd())
            .useTransparentBounds(true)
            .useAnchoringBounds(false)
            .lookingAt()
        : matcher.find(from);
  }

  /** Where the search goes on after a match, so that it does not find an empty one again. */
  int after(Matcher found, String text) {
    int end = found.end();
    return end > found.start()
        ? end
        : unicode && end < text.length() ? text.offsetByCodePoints(end, 1) : end + 1;
  }

  RegExpMatch matchOf(Matcher found, String text) {
    List<@Nullable Object> slots = new ArrayList<>(groups.size() + 1);
    slots.add(text.substring(found.start(), found.end()));
    List<@Nullable Object> indices =
        hasIndices ? JsArrays.<@Nullable Object>of(span(found, 0)) : null;
    for (RegExpTranslation.Group group : groups) {
      int start = group.number() < 0 ? -1 : found.start(group.number());
      for (int round : group.rounds()) {
        start = start < found.start(round) ? -1 : start;
      }
      slots.add(
          start < 0 ? SparseList.Gap.UNDEFINED : text.substring(start, found.end(group.number())));
      if (indices != null) {
        indices.add(start < 0 ? Js.UNDEFINED : span(found, group.number()));
      }
    }
    RegExpMatch match = new RegExpMatch(slots, found.start(), text, names);
    if (indices != null) {
      Map<String, @Nullable Object> named = new LinkedHashMap<>();
      for (Map.Entry<String, Integer> name : names.entrySet()) {
        named.put(name.getKey(), indices.get(name.getValue()));
      }
      Extras.put(indices, "groups", Extras.Slot.of(names.isEmpty() ? Js.UNDEFINED : named));
      Extras.put(match, "indices", Extras.Slot.of(indices));
    }
    return match;
  }

  private static List<Double> span(Matcher found, int group) {
    return JsArrays.of((double) found.start(group), (double) found.end(group));
  }
}
