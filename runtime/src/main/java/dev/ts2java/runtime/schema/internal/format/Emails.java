package dev.ts2java.runtime.schema.internal.format;

/** Email addresses, on which no two libraries agree. */
public final class Emails {
  private static final String ATOM_SIGNS = "!#$%&'*+-/=?^_`{|}~";

  private Emails() {}

  /** Words with an apostrophe inside at most, at a domain whose labels may end in hyphens. */
  public static boolean isCommon(String text) {
    int at = text.indexOf('@');
    int ending = text.lastIndexOf('.');
    if (at < 1 || ending < at + 2 || text.charAt(at - 1) == '\'' || !isEnding(text, ending)) {
      return false;
    }
    int previous = '.';
    for (int index = 0; index < ending; index++) {
      char c = text.charAt(index);
      if (index == at || c == '.') {
        if (previous == '.') {
          return false;
        }
        c = '.';
      } else if (!Ascii.isLetterOrDigit(c)
          && !(index < at ? isWordSign(c) || c == '\'' : c == '-' && previous != '.')) {
        return false;
      }
      previous = c;
    }
    return previous != '.';
  }

  /** Words without an apostrophe, at a domain whose hyphens stand alone. */
  public static boolean isSimple(String text) {
    int at = text.indexOf('@');
    int ending = text.lastIndexOf('.');
    return at > 0
        && ending > at
        && isEnding(text, ending)
        && Ascii.separated(text, 0, at, c -> Ascii.isLetterOrDigit(c) || isWordSign(c), ".")
        && Ascii.separated(text, at + 1, ending, Ascii::isLetterOrDigit, ".-");
  }

  /** What HTML's email input takes. */
  public static boolean isHtml(String text) {
    int at = Ascii.skip(text, 0, c -> c == '.' || isAtom(c));
    return at > 0 && Ascii.at(text, at) == '@' && Hosts.areLabels(text.substring(at + 1));
  }

  /** RFC 5321's mailbox. */
  public static boolean isMailbox(String text) {
    int at = text.lastIndexOf('@');
    if (at < 1) {
      return false;
    }
    String host = text.substring(at + 1);
    String literal =
        host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : "";
    return (Ascii.separated(text, 0, at, Emails::isAtom, ".") || isQuoted(text.substring(0, at)))
        && (Hosts.areLabels(host)
            || Hosts.isIpv4(literal)
            || (literal.startsWith("IPv6:") && Hosts.isIpv6(literal.substring(5))));
  }

  private static boolean isQuoted(String text) {
    int index = 1;
    while (index < text.length() - 1 && text.charAt(index) != '"') {
      index += text.charAt(index) == '\\' ? 2 : 1;
    }
    return index == text.length() - 1
        && text.startsWith("\"")
        && text.endsWith("\"")
        && Ascii.all(text, 2, c -> c >= ' ' && c <= '~');
  }

  private static boolean isEnding(String text, int dot) {
    return text.length() - dot > 2 && Ascii.skip(text, dot + 1, Ascii::isLetter) == text.length();
  }

  private static boolean isWordSign(int c) {
    return c == '_' || c == '+' || c == '-';
  }

  private static boolean isAtom(int c) {
    return Ascii.isLetterOrDigit(c) || ATOM_SIGNS.indexOf(c) >= 0;
  }
}
