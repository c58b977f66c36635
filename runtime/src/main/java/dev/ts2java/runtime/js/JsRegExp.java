package dev.ts2java.runtime.js;

import java.util.List;
import java.util.regex.Matcher;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code RegExp}, run by {@code java.util.regex}. Equal patterns are compiled once, so
 * that making one is cheap.
 */
public final class JsRegExp {
  final CompiledRegExp compiled;
  private double lastIndex;

  private JsRegExp(CompiledRegExp compiled) {
    this.compiled = compiled;
  }

  @SideEffectFree
  public static JsRegExp of(String source) {
    return of(source, "");
  }

  /**
   * Takes a pattern and flags in JavaScript's syntax.
   *
   * @throws JsError.SyntaxError where JavaScript refuses them
   * @throws UnsupportedOperationException where Java's regular expressions cannot do the same
   */
  @SideEffectFree
  public static JsRegExp of(String source, String flags) {
    return new JsRegExp(CompiledRegExp.of(source, flags));
  }

  @SideEffectFree
  public static JsRegExp of(JsRegExp other) {
    return new JsRegExp(other.compiled);
  }

  @SideEffectFree
  public static JsRegExp of(JsRegExp other, String flags) {
    return of(other.compiled.source, flags);
  }

  /** {@code RegExp.$1} and its siblings, which each thread has for itself. */
  public static String lastGroup(double number) {
    return CompiledRegExp.lastGroup((int) number);
  }

  public boolean test(String text) {
    Boolean known = compiled.matchesCharacter(text);
    return known != null ? known : next(text) != null;
  }

  public @Nullable RegExpMatch exec(String text) {
    Matcher found = next(text);
    return found == null ? null : compiled.matchOf(found, text);
  }

  /** Finds one match, from {@code lastIndex} where the flags say so. */
  @Nullable Matcher next(String text) {
    boolean remembers = compiled.global || compiled.sticky;
    Matcher found = find(text, remembers ? Math.max(0, (int) lastIndex) : 0);
    if (remembers) {
      lastIndex = found == null ? 0 : found.end();
    }
    return found;
  }

  @Nullable Matcher find(String text, int from) {
    Matcher matcher =
        from > text.length() || compiled.rulesOut(text, from) ? null : compiled.matcher(text);
    return matcher != null && compiled.find(matcher, from, compiled.sticky) ? matcher : null;
  }

  @Pure
  public double lastIndex() {
    return lastIndex;
  }

  public void setLastIndex(double lastIndex) {
    this.lastIndex = lastIndex;
  }

  /** Returns the pattern as it could stand between slashes. */
  @Pure
  public String source() {
    StringBuilder text = new StringBuilder();
    boolean inClass = false;
    boolean escaped = false;
    for (int i = 0; i < compiled.source.length(); i++) {
      char c = compiled.source.charAt(i);
      int lineEnd = "\n\r\u2028\u2029".indexOf(c);
      text.append(!escaped && (lineEnd >= 0 || (c == '/' && !inClass)) ? "\\" : "");
      text.append(
          lineEnd < 0 ? String.valueOf(c) : List.of("n", "r", "u2028", "u2029").get(lineEnd));
      inClass = escaped ? inClass : c == '[' || (inClass && c != ']');
      escaped = !escaped && c == '\\';
    }
    return text.isEmpty() ? "(?:)" : text.toString();
  }

  @Pure
  public String flags() {
    return compiled.flags;
  }

  @Pure
  public boolean hasIndices() {
    return compiled.flags.contains("d");
  }

  @Pure
  public boolean global() {
    return compiled.flags.contains("g");
  }

  @Pure
  public boolean ignoreCase() {
    return compiled.flags.contains("i");
  }

  @Pure
  public boolean multiline() {
    return compiled.flags.contains("m");
  }

  @Pure
  public boolean dotAll() {
    return compiled.flags.contains("s");
  }

  @Pure
  public boolean unicode() {
    return compiled.flags.contains("u");
  }

  @Pure
  public boolean unicodeSets() {
    return compiled.flags.contains("v");
  }

  @Pure
  public boolean sticky() {
    return compiled.flags.contains("y");
  }

  @Override
  public String toString() {
    return "/" + source() + "/" + flags();
  }
}
