package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.json.internal.model.Textual;
import dev.ts2java.runtime.schema.internal.format.WebUrl;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code URL}, which refinements look into. It cannot be changed. {@code java.net.URI}
 * would accept other texts, and leave a host's case and a default port as they are written.
 */
public final class Url implements Textual {
  private final WebUrl parts;
  private final String href;

  /** Throws a {@code TypeError} for text that is no absolute URL. */
  public Url(String text) {
    WebUrl parsed = WebUrl.parse(text);
    if (parsed == null) {
      throw new JsError.TypeError("Invalid URL");
    }
    this.parts = parsed;
    this.href = parsed.href();
  }

  public static boolean canParse(String text) {
    return WebUrl.canParse(text);
  }

  public String href() {
    return href;
  }

  public String protocol() {
    return parts.scheme() + ":";
  }

  public String username() {
    return credentials().replaceFirst(":.*", "");
  }

  public String password() {
    return credentials().replaceFirst("^[^:]*:?", "");
  }

  private String credentials() {
    String authority = href.substring(protocol().length(), pathStart());
    return authority.contains("@") ? authority.substring(2, authority.indexOf('@')) : "";
  }

  public String host() {
    return hostname() + (parts.port() < 0 ? "" : ":" + parts.port());
  }

  public String hostname() {
    return parts.hostname();
  }

  public String port() {
    return parts.port() < 0 ? "" : String.valueOf(parts.port());
  }

  /** The text {@code null} for a scheme that has no origin. That of a blob is that of its page. */
  public String origin() {
    if (parts.scheme().equals("blob")
        && pathname().matches("(?i)https?:.*")
        && canParse(pathname())) {
      return new Url(pathname()).origin();
    }
    return parts.scheme().matches("https?|wss?|ftp") ? protocol() + "//" + host() : "null";
  }

  public String pathname() {
    String path = href.substring(pathStart(), firstOf("?#", pathStart()));
    // Without a host, the text keeps a path that starts with two slashes from looking like one.
    return parts.host() == null && path.startsWith("/.//") ? path.substring(2) : path;
  }

  public String search() {
    return unlessBare(href.substring(firstOf("?#", pathStart()), firstOf("#", pathStart())));
  }

  public String hash() {
    return unlessBare(href.substring(firstOf("#", pathStart())));
  }

  private static String unlessBare(String part) {
    return part.length() > 1 ? part : "";
  }

  private int pathStart() {
    return parts.host() == null ? protocol().length() : firstOf("/?#", protocol().length() + 2);
  }

  private int firstOf(String signs, int start) {
    int index = start;
    while (index < href.length() && signs.indexOf(href.charAt(index)) < 0) {
      index++;
    }
    return index;
  }

  /** What {@code JSON.stringify} writes. */
  public String toJSON() {
    return href;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Url it && href.equals(it.href);
  }

  @Override
  public int hashCode() {
    return href.hashCode();
  }

  @Override
  public String toString() {
    return href;
  }
}
