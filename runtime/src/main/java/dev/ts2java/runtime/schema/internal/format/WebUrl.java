package dev.ts2java.runtime.schema.internal.format;

import dev.ts2java.runtime.js.JsStrings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An absolute URL, as the WHATWG's standard and so {@code new URL(text)} read it.
 *
 * @param host null where there is no authority
 * @param port -1 where there is none, or it is the scheme's own
 * @param tail the path, query and fragment as they were written, since they never fail
 */
public record WebUrl(
    String scheme, String credentials, @Nullable String host, int port, String tail) {
  private static final Map<String, Integer> SPECIAL =
      Map.of("http", 80, "https", 443, "ws", 80, "wss", 443, "ftp", 21, "file", -1);
  private static final int HIGHEST_PORT = 65535;
  private static final String ESCAPED_IN_PATH = " \"#<>?`{}";

  /** Returns null for text that is no URL. */
  public static @Nullable WebUrl parse(String written) {
    String text = withoutBreaks(written.trim());
    int colon = Uris.schemeEnd(text);
    if (colon < 0) {
      return null;
    }
    String scheme = text.substring(0, colon).toLowerCase(Locale.ROOT);
    if (scheme.equals("file")) {
      return file(text.substring(colon + 1));
    }
    boolean special = SPECIAL.containsKey(scheme);
    if (!special && !text.startsWith("//", colon + 1)) {
      return new WebUrl(scheme, "", null, -1, text.substring(colon + 1));
    }
    int start = special ? Ascii.skip(text, colon + 1, WebUrl::isSlash) : colon + 3;
    int end = authorityEnd(text, start, special);
    return withAuthority(scheme, text.substring(start, end), text.substring(end));
  }

  public static boolean canParse(String text) {
    return isUsual(text) || parse(text) != null;
  }

  /**
   * Returns whether text is a URL at a glance: HTTP, to an ordinary name that ends in a word, with
   * no port. Most are, and whatever follows the name is then valid.
   */
  public static boolean isUsual(String text) {
    int start = text.startsWith("https://") ? 8 : text.startsWith("http://") ? 7 : text.length();
    int label = start;
    int index = start;
    for (; index < text.length() && text.charAt(index) != '/'; index++) {
      char c = text.charAt(index);
      if (c == '.') {
        label = index + 1;
      } else if (!Ascii.isLowerOrDigit(c) && (c != '-' || text.charAt(index - 1) == '-')) {
        return false;
      }
    }
    return label < index && Ascii.isLower(text.charAt(label));
  }

  /** Removes tabs and line breaks, which a URL may have anywhere. */
  public static String withoutBreaks(String text) {
    return text.replace("\t", "").replace("\n", "").replace("\r", "");
  }

  private static boolean isSlash(int c) {
    return c == '/' || c == '\\';
  }

  private static int authorityEnd(String text, int start, boolean special) {
    int end = start;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '/' || c == '?' || c == '#' || (special && c == '\\')) {
        break;
      }
    }
    return end;
  }

  private static @Nullable WebUrl file(String text) {
    int end =
        isSlash(Ascii.at(text, 0)) && isSlash(Ascii.at(text, 1)) ? authorityEnd(text, 2, true) : 0;
    String name = end == 0 ? "" : text.substring(2, end);
    if (name.isEmpty() || isDrive(name)) {
      return new WebUrl("file", "", "", -1, name + text.substring(end));
    }
    String host = WebHost.parse(name, true);
    return host == null
        ? null
        : new WebUrl("file", "", host.equals("localhost") ? "" : host, -1, text.substring(end));
  }

  private static boolean isDrive(String text) {
    return text.length() == 2
        && Ascii.isLetter(text.charAt(0))
        && ":|".indexOf(text.charAt(1)) >= 0;
  }

  private static @Nullable WebUrl withAuthority(String scheme, String authority, String tail) {
    int at = authority.lastIndexOf('@');
    int colon =
        authority.indexOf(
            ':', authority.startsWith("[", at + 1) ? authority.indexOf(']', at) : at + 1);
    String name = authority.substring(at + 1, colon <= at ? authority.length() : colon);
    boolean special = SPECIAL.containsKey(scheme);
    String host =
        name.isEmpty() && (special || !authority.isEmpty()) ? null : WebHost.parse(name, special);
    int port = -1;
    for (int index = colon + 1; colon > at && index < authority.length(); index++) {
      port = Math.max(port, 0) * 10 + authority.charAt(index) - '0';
      if (!Ascii.isDigit(authority.charAt(index)) || port > HIGHEST_PORT) {
        return null;
      }
    }
    return host == null
        ? null
        : new WebUrl(
            scheme,
            authority.substring(0, Math.max(at, 0)),
            host,
            port == SPECIAL.getOrDefault(scheme, -1) ? -1 : port,
            tail);
  }

  public String hostname() {
    return host == null ? "" : host;
  }

  /** Returns the normal form. */
  public String href() {
    boolean special = SPECIAL.containsKey(scheme);
    int fragment = Ascii.skip(tail, 0, c -> c != '#');
    int query = Math.min(fragment, Ascii.skip(tail, 0, c -> c != '?'));
    String written = tail.substring(0, query);
    String path =
        host == null && !written.startsWith("/") ? escaped(written, "") : path(written, special);
    return scheme
        + ":"
        + (host != null ? "//" + authority() : path.startsWith("//") ? "/." : "")
        + path
        + escaped(tail.substring(query, fragment), special ? " \"<>'" : " \"<>")
        + escaped(tail.substring(fragment), " \"<>`");
  }

  private String authority() {
    String signs = ESCAPED_IN_PATH + "/:;=@[\\]^|";
    int colon = Ascii.skip(credentials, 0, c -> c != ':');
    String password = credentials.substring(Math.min(colon + 1, credentials.length()));
    String user =
        escaped(credentials.substring(0, colon), signs)
            + (password.isEmpty() ? "" : ":" + escaped(password, signs));
    return (user.isEmpty() ? "" : user + "@") + hostname() + (port < 0 ? "" : ":" + port);
  }

  private String path(String written, boolean special) {
    if (written.isEmpty()) {
      return special ? "/" : "";
    }
    String slashed = special ? written.replace('\\', '/') : written;
    String[] parts = slashed.substring(slashed.startsWith("/") ? 1 : 0).split("/", -1);
    List<String> segments = new ArrayList<>();
    boolean isFile = scheme.equals("file");
    for (int index = 0; index < parts.length; index++) {
      String part = parts[index];
      String dots = part.replace("%2e", ".").replace("%2E", ".");
      boolean isAtRoot =
          segments.isEmpty() || (isFile && segments.size() == 1 && isDrive(segments.get(0)));
      if (dots.equals("..") && !isAtRoot) {
        segments.remove(segments.size() - 1);
      }
      if (!dots.equals(".") && !dots.equals("..")) {
        segments.add(
            isFile && segments.isEmpty() && isDrive(part)
                ? part.replace('|', ':')
                : escaped(part, ESCAPED_IN_PATH));
      } else if (index == parts.length - 1) {
        segments.add("");
      }
    }
    return "/" + String.join("/", segments);
  }

  /** Escapes these signs, and all that is no printable ASCII. */
  static String escaped(String text, String signs) {
    StringBuilder result = new StringBuilder();
    for (byte unit : JsStrings.toWellFormed(text).getBytes(StandardCharsets.UTF_8)) {
      if (unit < ' ' || unit > '~' || signs.indexOf(unit) >= 0) {
        result.append(String.format("%%%02X", unit));
      } else {
        result.append((char) unit);
      }
    }
    return result.toString();
  }
}
