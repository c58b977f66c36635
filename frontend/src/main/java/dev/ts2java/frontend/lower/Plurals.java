package dev.ts2java.frontend.lower;

import java.util.regex.Pattern;

/** English plurals, as far as they help to name the element of a list. */
public final class Plurals {
  private static final Pattern WITH_IES = Pattern.compile("(?s).*[a-z]{2}ies");
  private static final Pattern NOT_FROM_Y =
      Pattern.compile("(?is).*(series|species|cookies|movies)");
  private static final Pattern WITH_ES =
      Pattern.compile("(?s).*(ss|x|[^a]ch|sh|[Ss]tatus|[Aa]lias)es");
  private static final Pattern WITH_S = Pattern.compile("(?s).*[A-Za-z]{2}[a-z]s");
  private static final Pattern SINGULAR =
      Pattern.compile("(?is).*(ss|us|is|alias|series|species|news)");

  private Plurals() {}

  /** The word itself, unless it is plainly a plural. */
  public static String singular(String word) {
    if (!word.endsWith("s")) {
      return word;
    } else if (word.endsWith("ies")
        && WITH_IES.matcher(word).matches()
        && !NOT_FROM_Y.matcher(word).matches()) {
      return word.substring(0, word.length() - 3) + "y";
    } else if (word.endsWith("es") && WITH_ES.matcher(word).matches()) {
      return word.substring(0, word.length() - 2);
    }
    boolean plural = WITH_S.matcher(word).matches() && !SINGULAR.matcher(word).matches();
    return plural ? word.substring(0, word.length() - 1) : word;
  }
}
