package dev.ts2java.runtime.schema.internal.format;

/** RFC 3986's URIs, and RFC 6901's pointers. */
public final class Uris {
  private static final String SIGNS = "-._~!$&'()*+,;=";

  private Uris() {}

  /** Returns the position of the colon after a scheme, or -1. */
  static int schemeEnd(String text) {
    int end =
        Ascii.skip(text, 0, c -> Ascii.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.');
    return Ascii.isLetter(Ascii.at(text, 0)) && Ascii.at(text, end) == ':' ? end : -1;
  }

  public static boolean isUri(String text) {
    return schemeEnd(text) > 0 && isReference(text);
  }

  /** A URI, or one that is relative to another. */
  public static boolean isReference(String text) {
    int start = schemeEnd(text) + 1;
    int firstEnd = Ascii.skip(text, 0, c -> "/?#".indexOf(c) < 0);
    if (start == 0 && text.substring(0, firstEnd).contains(":")) {
      return false;
    }
    if (text.startsWith("//", start)) {
      int end = Ascii.skip(text, start + 2, c -> "/?#".indexOf(c) < 0);
      if (!isAuthority(text.substring(start + 2, end))) {
        return false;
      }
      start = end;
    }
    return text.indexOf('#') == text.lastIndexOf('#') && isMadeOf(text.substring(start), ":@/?#");
  }

  private static boolean isAuthority(String text) {
    int at = text.indexOf('@') + 1;
    int hostEnd =
        text.startsWith("[", at) ? text.indexOf(']') + 1 : Ascii.skip(text, at, c -> c != ':');
    if (hostEnd < at) {
      return false;
    }
    String host = text.substring(at, hostEnd);
    String port = text.substring(hostEnd);
    return isMadeOf(text.substring(0, at), ":@")
        && (host.startsWith("[")
            ? Hosts.isIpv6(host.substring(1, host.length() - 1))
            : isMadeOf(host, ""))
        && (port.isEmpty()
            || (port.startsWith(":") && Ascii.all(port.substring(1), 0, Ascii::isDigit)));
  }

  private static boolean isMadeOf(String text, String moreSigns) {
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      boolean fits =
          c == '%'
              ? Ascii.isHex(Ascii.at(text, index + 1)) && Ascii.isHex(Ascii.at(text, index + 2))
              : Ascii.isLetterOrDigit(c) || SIGNS.indexOf(c) >= 0 || moreSigns.indexOf(c) >= 0;
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  public static boolean isJsonPointer(String text) {
    return (text.isEmpty() || text.startsWith("/"))
        && !text.replace("~0", "_").replace("~1", "_").contains("~");
  }
}
