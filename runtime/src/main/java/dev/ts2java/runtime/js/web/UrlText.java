package dev.ts2java.runtime.js.web;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.Url;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the text of a URL with one part replaced, or of another URL relative to it. */
final class UrlText {
  private static final Pattern SPECIAL = Pattern.compile("(https?|wss?|ftp|file):");
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
  private static final Pattern HOST = Pattern.compile("(\\[[^\\]]*\\]|[^:]*)(?::(\\d*))?");

  private final Url url;
  private final boolean special;
  private final boolean hasHost;

  /** The text before the query, and the two parts after it, each with its sign. */
  private final String head;

  private final String query;
  private final String fragment;

  UrlText(Url url) {
    String href = url.href();
    int fragmentStart = (href + "#").indexOf('#');
    int queryStart = Math.min(fragmentStart, (href + "?").indexOf('?'));
    this.url = url;
    this.special = SPECIAL.matcher(url.protocol()).matches();
    this.hasHost = href.startsWith(url.protocol() + "//");
    this.head = href.substring(0, queryStart);
    this.query = href.substring(queryStart, fragmentStart);
    this.fragment = href.substring(fragmentStart);
  }

  /** Returns text that is no URL where there is no result. */
  String resolve(String written) {
    String text = withoutBreaks(written.trim());
    Matcher scheme = SCHEME.matcher(text);
    if (scheme.lookingAt()) {
      if (!special || !text.substring(0, scheme.end()).equalsIgnoreCase(url.protocol())) {
        return text;
      }
      text = text.substring(scheme.end());
    }
    String slashed = special ? text.replace('\\', '/') : text;
    if (text.startsWith("#")) {
      return head + url.search() + text;
    } else if (isOpaque()) {
      return "";
    } else if (text.isEmpty() || text.startsWith("?")) {
      return head + (text.isEmpty() ? url.search() : text);
    } else if (slashed.startsWith("//")) {
      return url.protocol() + text;
    }
    String path = url.pathname().isEmpty() ? "/" : url.pathname();
    return root()
        + (slashed.startsWith("/") ? "" : path.substring(0, path.lastIndexOf('/') + 1))
        + text;
  }

  String withProtocol(String value) {
    String text = withoutBreaks(value) + ":";
    Matcher scheme = SCHEME.matcher(text);
    String protocol =
        scheme.lookingAt() ? text.substring(0, scheme.end()).toLowerCase(Locale.ROOT) : "";
    return protocol.isEmpty()
            || SPECIAL.matcher(protocol).matches() != special
            || (special && url.hostname().isEmpty())
        ? url.href()
        : protocol + url.href().substring(url.protocol().length());
  }

  String withUsername(String value) {
    return withAuthority(credential(value), url.password(), url.hostname(), url.port());
  }

  String withPassword(String value) {
    return withAuthority(url.username(), credential(value), url.hostname(), url.port());
  }

  private static String credential(String value) {
    return escaped(value, "\t\n\r/:?#@\\");
  }

  String withHost(String value) {
    return withHost(value, true);
  }

  String withHostname(String value) {
    return withHost(value, false);
  }

  private String withHost(String value, boolean takesPort) {
    String text = withoutBreaks(value).split(special ? "[/?#\\\\]" : "[/?#]", 2)[0];
    Matcher host = HOST.matcher(text);
    String name = host.lookingAt() ? host.group(1) : null;
    String port = name == null ? null : host.group(2);
    if (name == null
        || name.contains("@")
        || (port != null && (!takesPort || url.protocol().equals("file:")))) {
      return url.href();
    }
    return withAuthority(
        url.username(),
        url.password(),
        name,
        port == null || port.isEmpty() || !hasHost || Js.number(port) > 0xffff ? url.port() : port);
  }

  String withPort(String value) {
    String digits = withoutBreaks(value).split("\\D", 2)[0];
    return digits.isEmpty() && !value.isEmpty()
        ? url.href()
        : withAuthority(url.username(), url.password(), url.hostname(), digits);
  }

  private String withAuthority(String username, String password, String hostname, String port) {
    if (isOpaque()
        || (hostname.isEmpty() && (special ? !url.protocol().equals("file:") : !hasHost))) {
      return url.href();
    }
    return url.protocol()
        + "//"
        + (username.isEmpty() && password.isEmpty() ? "" : username + ":" + password + "@")
        + hostname
        + (port.isEmpty() ? "" : ":" + port)
        + url.pathname()
        + query
        + fragment;
  }

  String withPathname(String value) {
    String path = escaped(withoutBreaks(value), " ?#");
    boolean rooted = path.isEmpty() || path.startsWith("/") || (special && path.startsWith("\\"));
    return isOpaque() ? url.href() : root() + (rooted ? "" : "/") + path + query + fragment;
  }

  String withSearch(String value) {
    return head + signed("?", escaped(value, " #")) + fragment;
  }

  String withHash(String value) {
    return head + query + signed("#", escaped(value, " "));
  }

  private static String signed(String sign, String part) {
    return part.isEmpty() || part.startsWith(sign) ? part : sign + part;
  }

  /** Whether it has no path to walk, as in {@code mailto:ann@example.com}. */
  private boolean isOpaque() {
    return !hasHost && !url.pathname().startsWith("/");
  }

  /** The text before the path. Without a host, it keeps a path's two slashes from making one. */
  private String root() {
    return hasHost
        ? head.substring(0, head.length() - url.pathname().length())
        : url.protocol() + "/.";
  }

  private static String withoutBreaks(String text) {
    return text.replaceAll("[\t\n\r]", "");
  }

  /** Escapes the signs that would end a part, or be dropped. Reading the URL escapes the rest. */
  private static String escaped(String text, String signs) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .forEach(
            c -> out.append(signs.indexOf(c) < 0 ? Character.toString(c) : "%%%02X".formatted(c)));
    return out.toString();
  }
}
