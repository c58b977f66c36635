package dev.ts2java.runtime.js.internal.regexp;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a JavaScript pattern that match one character. */
final class RegExpReader {
  /** What an escape gives that has added several characters to its class. */
  private static final int SEVERAL = -1;

  private static final Pattern HEX = Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})");
  private static final Pattern CODE_POINT = Pattern.compile("u\\{0*(\\p{XDigit}{1,6})}");
  private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
  private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");
  private static final Pattern PROPERTY = Pattern.compile("[pP]\\{([\\w=]+)}");

  final String source;
  final String flags;
  final boolean unicode;
  final boolean ignoresCase;
  int position;

  RegExpReader(String source, String flags) {
    this.source = source;
    this.flags = flags;
    this.unicode = flags.contains("u") || flags.contains("v");
    this.ignoresCase = flags.contains("i");
  }

  boolean atEnd() {
    return position == source.length();
  }

  boolean sees(String text) {
    return source.startsWith(text, position);
  }

  boolean takes(String text) {
    boolean seen = sees(text);
    position += seen ? text.length() : 0;
    return seen;
  }

  /** Returns the groups of what it has taken, with an empty one for each that has no part in it. */
  @Nullable List<String> take(Pattern token) {
    Matcher found = token.matcher(source).region(position, source.length());
    if (!found.lookingAt()) {
      return null;
    }
    position = found.end();
    return IntStream.rangeClosed(0, found.groupCount())
        .mapToObj(i -> Objects.requireNonNullElse(found.group(i), ""))
        .toList();
  }

  InvalidPattern invalid(String reason) {
    return new InvalidPattern(
        "Invalid regular expression: /" + source + "/" + flags + ": " + reason);
  }

  UnsupportedOperationException beyondJava(String what) {
    return new UnsupportedOperationException(
        "java.util.regex has no form for " + what + ", in /" + source + "/" + flags);
  }

  /** A character, an escape, a dot or a class, in Java's spelling. */
  String step() {
    RegExpClass all = new RegExpClass(unicode);
    if (takes(".")) {
      return (flags.contains("s") ? all : all.add('\n', '\n').add('\r', '\r').add(0x2028, 0x2029))
          .spelt(true, false);
    } else if (!takes("[")) {
      return add(all, member(all, false)).spelt(false, ignoresCase);
    }
    boolean negated = takes("^");
    while (!takes("]")) {
      if (flags.contains("v") && (sees("[") || sees("--") || sees("&&") || sees("\\q"))) {
        throw beyondJava("an operation on character classes");
      }
      range(all);
    }
    return all.spelt(negated, ignoresCase);
  }

  private void range(RegExpClass all) {
    int first = member(all, true);
    if (sees("-]") || (sees("--") && flags.contains("v")) || !takes("-")) {
      add(all, first);
      return;
    }
    int last = member(all, true);
    if (first == SEVERAL || last == SEVERAL) {
      if (unicode) {
        throw invalid("Invalid character class");
      }
      add(add(add(all, first), '-'), last);
    } else if (first > last) {
      throw invalid("Range out of order in character class");
    } else {
      all.add(first, last);
    }
  }

  private static RegExpClass add(RegExpClass all, int member) {
    return member == SEVERAL ? all : all.add(member, member);
  }

  private int member(RegExpClass all, boolean inClass) {
    if (atEnd()) {
      throw invalid("Unterminated character class");
    } else if (!takes("\\")) {
      return next();
    } else if (atEnd()) {
      throw invalid("\\ at end of pattern");
    }
    char letter = source.charAt(position);
    int control = "btnvfr".indexOf(letter);
    if (control >= 0) {
      position++;
      return '\b' + control;
    } else if ("dDwWsS".indexOf(letter) >= 0) {
      position++;
      all.addEscape(letter, ignoresCase);
      return SEVERAL;
    } else if (unicode && (letter == 'p' || letter == 'P')) {
      all.addProperty((letter == 'P' ? "[^" : "[") + property() + "]");
      return SEVERAL;
    }
    return letter == 'c' ? control(inClass) : coded(letter, inClass);
  }

  private String property() {
    List<String> name = take(PROPERTY);
    if (name == null) {
      throw invalid("Invalid property name");
    }
    String spelt = UnicodeProperties.spelt(name.get(1), ignoresCase);
    if (spelt == null) {
      throw beyondJava("the property " + name.get(1));
    }
    return spelt;
  }

  private int control(boolean inClass) {
    String letter =
        position + 1 < source.length() ? String.valueOf(source.charAt(position + 1)) : "";
    if (letter.matches(inClass && !unicode ? "\\w" : "[a-zA-Z]")) {
      position += 2;
      return letter.charAt(0) % 32;
    } else if (unicode) {
      throw invalid("Invalid Unicode escape");
    }
    return '\\';
  }

  private int coded(char letter, boolean inClass) {
    List<String> digits = take(HEX);
    if (digits != null) {
      char unit = (char) Integer.parseInt(digits.get(1) + digits.get(2), 16);
      List<String> low = unicode && Character.isHighSurrogate(unit) ? take(LOW_SURROGATE) : null;
      return low == null
          ? unit
          : Character.toCodePoint(unit, (char) Integer.parseInt(low.get(1), 16));
    }
    digits = take(unicode ? CODE_POINT : OCTAL);
    int code =
        digits == null
            ? -1
            : unicode ? Integer.parseInt(digits.get(1), 16) : Integer.parseInt(digits.get(0), 8);
    if (Character.isValidCodePoint(code)) {
      return code;
    } else if (takes("0")) {
      return 0;
    } else if (unicode
        && "^$\\.*+?()[]{}|/".indexOf(letter) < 0
        && !(inClass
            && (letter == '-' || (flags.contains("v") && !Character.isLetterOrDigit(letter))))) {
      throw invalid(
          letter == 'u'
              ? "Invalid Unicode escape"
              : letter == 'k' ? "Invalid named reference" : "Invalid escape");
    }
    return next();
  }

  private int next() {
    int c = unicode ? source.codePointAt(position) : source.charAt(position);
    position += Character.charCount(c);
    return c;
  }
}
