package dev.ts2java.frontend.lower;

/** English plurals, as far as they help to name the element of a list. */
public final class Plurals {
  private Plurals() {}

  /** The word itself, unless it is plainly a plural. */
  public static String singular(String word) {
    if (!word.endsWith("s")) {
      return word;
    } else if (word.matches("(?s).*[a-z]{2}ies")
        && !word.matches("(?is).*(series|species|cookies|movies)")) {
      return word.substring(0, word.length() - 3) + "y";
    } else if (word.matches("(?s).*(ss|x|[^a]ch|sh|[Ss]tatus|[Aa]lias)es")) {
      return word.substring(0, word.length() - 2);
    }
    boolean plural =
        word.matches("(?s).*[A-Za-z]{2}[a-z]s")
            && !word.matches("(?is).*(ss|us|is|alias|series|species|news)");
    return plural ? word.substring(0, word.length() - 1) : word;
  }
}
