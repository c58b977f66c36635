package dev.ts2java.translator.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Spells any text as a Java name in each of Java's conventions. */
public final class Words {
  private static final String SYMBOLS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final List<String> SPELLED =
      List.of(
          "space,bang,quote,hash,dollar,percent,and,apostrophe,open paren,close paren,star,plus,comma,minus,dot,slash,colon,semicolon,less,equal,greater,question,at,open bracket,backslash,close bracket,caret,underscore,backtick,open brace,pipe,close brace,tilde"
              .split(","));
  private static final String SEPARATORS = " _-./:,;()";

  /** Names are cut here, so that nesting stays within a file name's 255 bytes. */
  private static final int LONGEST = 100;

  /** Which symbols become words. */
  enum Symbols {
    /** Only a sign before a digit, and those of a text that has nothing else. */
    FEWEST,
    /** All but those that separate words. */
    MEANINGFUL,
    ALL
  }

  private Words() {}

  /** {@code created_at} is {@code createdAt}; a name that is conventional already stays. */
  static String lowerCamel(String text, Symbols symbols) {
    StringBuilder name = new StringBuilder();
    for (String word : split(text, symbols)) {
      if (name.isEmpty()) {
        String first = humps(word).get(0);
        name.append(first.toLowerCase(Locale.ROOT)).append(word, first.length(), word.length());
      } else {
        name.append(capitalized(word));
      }
    }
    return finish(name.toString(), "_");
  }

  /** {@code pull_request} is {@code PullRequest}. */
  public static String upperCamel(String text) {
    return finish(
        split(text, Symbols.FEWEST).stream().map(Words::capitalized).collect(Collectors.joining()),
        "Value");
  }

  /** {@code readOnly} and {@code read-only} are {@code READ_ONLY}. */
  static String constant(String text, Symbols symbols) {
    return finish(
        split(text, symbols).stream()
            .flatMap(word -> humps(word).stream())
            .collect(Collectors.joining("_"))
            .toUpperCase(Locale.ROOT),
        "_");
  }

  static String packageSegment(String namespace) {
    String name = isPlainIdentifier(namespace) ? namespace : upperCamel(namespace);
    return escapeKeyword(name.toLowerCase(Locale.ROOT));
  }

  /** Whether Java takes the text as a name with no surprise; keywords pass. */
  static boolean isPlainIdentifier(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST
        && Character.isJavaIdentifierStart(text.codePointAt(0))
        && text.codePoints().allMatch(c -> c == '_' || isWordPart(c));
  }

  static String escapeKeyword(String name) {
    return SourceVersion.isKeyword(name) ? name + "_" : name;
  }

  private static String finish(String name, String beforeDigit) {
    String cut =
        name.codePointCount(0, name.length()) > LONGEST
            ? name.substring(0, name.offsetByCodePoints(0, LONGEST))
            : name;
    return Character.isJavaIdentifierStart(cut.codePointAt(0)) ? cut : beforeDigit + cut;
  }

  private static String capitalized(String word) {
    int first = word.offsetByCodePoints(0, 1);
    boolean shouting = word.equals(word.toUpperCase(Locale.ROOT));
    return word.substring(0, first).toUpperCase(Locale.ROOT)
        + (shouting ? word.substring(first).toLowerCase(Locale.ROOT) : word.substring(first));
  }

  private static boolean isWordPart(int c) {
    return Character.isJavaIdentifierPart(c)
        && (Character.isLetterOrDigit(c)
            || Character.getType(c) == Character.NON_SPACING_MARK
            || Character.getType(c) == Character.COMBINING_SPACING_MARK);
  }

  /** At least one word. */
  private static List<String> split(String text, Symbols symbols) {
    int[] points = text.codePoints().toArray();
    int first = 0;
    int last = points.length - 1;
    while (first <= last && !isWordPart(points[first])) {
      first++;
    }
    while (last >= first && !isWordPart(points[last])) {
      last--;
    }
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      int c = points[i];
      boolean inside = i > first && i < last;
      if (isWordPart(c)) {
        word.appendCodePoint(c);
      } else if (c != '\'' || !inside || symbols == Symbols.ALL) {
        flush(word, words);
        boolean sign =
            (c == '+' || c == '-')
                && i + 1 == first
                && first <= last
                && Character.isDigit(points[first])
                && i == 0;
        boolean separates = SEPARATORS.indexOf(c) >= 0 && (inside || "_() ".indexOf(c) >= 0);
        if (symbols == Symbols.ALL
            || first > last
            || sign
            || (symbols == Symbols.MEANINGFUL && !separates)) {
          words.addAll(spell(c));
        }
      }
    }
    flush(word, words);
    return words.isEmpty() ? List.of("empty") : words;
  }

  private static void flush(StringBuilder word, List<String> words) {
    if (!word.isEmpty()) {
      words.add(word.toString());
      word.setLength(0);
    }
  }

  /** Unicode's names differ between JDKs only for new characters, which are given by number. */
  private static List<String> spell(int symbol) {
    int known = SYMBOLS.indexOf(symbol);
    String name =
        known >= 0 ? SPELLED.get(known) : symbol < 0x2700 ? Character.getName(symbol) : null;
    return name == null
        ? List.of("u" + Integer.toHexString(symbol))
        : Pattern.compile("[a-z0-9]+")
            .matcher(name.toLowerCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .toList();
  }

  /** {@code XMLHttpRequest} has the humps XML, Http and Request. */
  private static List<String> humps(String word) {
    List<String> humps = new ArrayList<>(2);
    int start = 0;
    for (int i = 1; i < word.length(); i++) {
      char before = word.charAt(i - 1);
      boolean wordFollows =
          i + 1 < word.length()
              && Character.isLowerCase(word.charAt(i + 1))
              && !(i + 2 == word.length() && word.charAt(i + 1) == 's');
      if (Character.isUpperCase(word.charAt(i)) && (Character.isLowerCase(before) || wordFollows)) {
        humps.add(word.substring(start, i));
        start = i;
      }
    }
    humps.add(word.substring(start));
    return humps;
  }
}
