package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Checks and changes of strings. */
public final class TextSteps {
  private TextSteps() {}

  public static Step test(Flaw flaw, Object argument, Predicate<String> test) {
    return Step.check(
        Step.Role.CHECK,
        flaw,
        argument,
        value -> test.test(value instanceof String text ? text : Js.string(value)));
  }

  public static Step pattern(String source, String flags) {
    JsRegExp regex = JsRegExp.of(source, flags);
    return test(Flaw.PATTERN, regex, matcher(regex));
  }

  /** A template is a type, so nothing runs after its failure. */
  public static Step template(String source) {
    JsRegExp regex = JsRegExp.of(source);
    Predicate<String> matches = matcher(regex);
    return Step.of(
        Step.Role.CHECK,
        (value, run, flawed) -> {
          if (Values.bare(value) instanceof String text && !matches.test(text)) {
            run.add(Finding.of(new Fault(Flaw.TEMPLATE, text, regex), Severity.STOP, null));
          }
          return value;
        });
  }

  /** Returns a test that starts at the string's start each time, and that threads can share. */
  public static Predicate<String> matcher(JsRegExp regex) {
    return regex.global() || regex.sticky() ? text -> JsRegExp.of(regex).test(text) : regex::test;
  }

  public static Step edit(UnaryOperator<String> change) {
    return Step.of(
        Step.Role.EDIT,
        (value, run, flawed) ->
            Values.bare(value) instanceof String text ? change.apply(text) : value);
  }

  /** Keeps the ASCII letters and digits, with one hyphen for each gap between words. */
  public static String slug(String text) {
    StringBuilder slug = new StringBuilder();
    boolean inGap = false;
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Ascii.isLetterOrDigit(c)) {
        slug.append(inGap && slug.length() > 0 ? "-" : "").append(c);
        inGap = false;
      } else if (c == '-' || c == '_' || Ascii.isSpace(c)) {
        inGap = true;
      }
    }
    return slug.toString();
  }
}
