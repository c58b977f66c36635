package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The methods of strings that take a regular expression. */
public final class JsPatterns {
  private JsPatterns() {}

  /** Returns a pattern that matches this very text, for a {@code replace} with a callback. */
  @SideEffectFree
  public static JsRegExp literal(String text, String flags) {
    return JsRegExp.of(text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0"), flags);
  }

  /** Returns the pattern, which {@code replaceAll} refuses unless it has the flag {@code g}. */
  @Pure
  public static JsRegExp global(JsRegExp pattern) {
    return global(pattern, "replaceAll");
  }

  private static JsRegExp global(JsRegExp pattern, String method) {
    if (!pattern.compiled.global) {
      throw new JsError.TypeError(
          "String.prototype." + method + " called with a non-global RegExp argument");
    }
    return pattern;
  }

  public static @Nullable RegExpMatch match(String text, JsRegExp pattern) {
    if (!pattern.compiled.global) {
      return pattern.exec(text);
    }
    List<@Nullable Object> all = new ArrayList<>();
    pattern.setLastIndex(0);
    each(text, pattern.compiled, 0, found -> all.add(text.substring(found.start(), found.end())));
    return all.isEmpty() ? null : new RegExpMatch(all, -1, text, Map.of());
  }

  @SideEffectFree
  public static List<RegExpMatch> matchAll(String text, JsRegExp pattern) {
    CompiledRegExp compiled = global(pattern, "matchAll").compiled;
    List<RegExpMatch> all = new ArrayList<>();
    each(
        text,
        compiled,
        Math.max(0, (int) pattern.lastIndex()),
        found -> all.add(compiled.matchOf(found, text)));
    return all;
  }

  @Pure
  public static int search(String text, JsRegExp pattern) {
    Matcher matcher = pattern.compiled.matcher(text);
    return pattern.compiled.find(matcher, 0, pattern.compiled.sticky) ? matcher.start() : -1;
  }

  public static String replace(String text, JsRegExp pattern, String replacement) {
    return replacement.indexOf('$') < 0
        ? replaced(text, pattern, (found, out) -> out.append(replacement))
        : replaced(
            text,
            pattern,
            (found, out) -> pattern.compiled.matchOf(found, text).expand(replacement, out));
  }

  /** {@code replace} with a callback that takes the matched text. */
  public static String replaceText(
      String text, JsRegExp pattern, Function<String, String> callback) {
    return replaced(
        text,
        pattern,
        (found, out) -> out.append(callback.apply(text.substring(found.start(), found.end()))));
  }

  /** {@code replace} with a callback that takes groups or the position too. */
  public static String replaceMatch(
      String text, JsRegExp pattern, Function<RegExpMatch, String> callback) {
    return replaced(
        text,
        pattern,
        (found, out) -> out.append(callback.apply(pattern.compiled.matchOf(found, text))));
  }

  private static String replaced(
      String text, JsRegExp pattern, BiConsumer<Matcher, StringBuilder> write) {
    CompiledRegExp compiled = pattern.compiled;
    if (compiled.global) {
      pattern.setLastIndex(0);
    }
    // The index of a global pattern stays 0 throughout, so threads may share one without a lock.
    Matcher found = compiled.global ? pattern.find(text, 0) : pattern.next(text);
    if (found == null) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    int next;
    do {
      write.accept(found, out.append(text, done, found.start()));
      done = found.end();
      next = compiled.after(found, text);
    } while (compiled.global
        && next <= text.length()
        && compiled.find(found, next, compiled.sticky));
    return out.append(text, done, text.length()).toString();
  }

  @SideEffectFree
  public static List<String> split(String text, JsRegExp pattern) {
    CompiledRegExp compiled = pattern.compiled;
    Matcher found = compiled.matcher(text);
    List<@Nullable Object> parts = new ArrayList<>();
    int done = 0;
    int next = 0;
    while (next < text.length()
        && compiled.find(found, next, false)
        && found.start() < text.length()) {
      if (found.end() > done) {
        parts.add(text.substring(done, found.start()));
        if (found.groupCount() > 0) {
          List<@Nullable Object> groups = compiled.matchOf(found, text).slots;
          parts.addAll(groups.subList(1, groups.size()));
        }
        done = found.end();
        next = done;
      } else {
        next = compiled.after(found, text);
      }
    }
    if (!text.isEmpty() || !compiled.find(found, 0, false)) {
      parts.add(text.substring(done));
    }
    return SparseList.<String>ofSlots(parts);
  }

  @SideEffectFree
  public static List<String> split(String text, JsRegExp pattern, double limit) {
    return JsArrays.slice(split(text, pattern), 0, Js.uint32(limit));
  }

  private static void each(
      String text, CompiledRegExp compiled, int from, Consumer<Matcher> visit) {
    Matcher found = compiled.matcher(text);
    for (int next = from;
        next <= text.length() && compiled.find(found, next, compiled.sticky);
        next = compiled.after(found, text)) {
      visit.accept(found);
    }
  }
}
