package dev.ts2java.runtime.js.web;

import dev.ts2java.runtime.js.Address;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.SearchParams;
import dev.ts2java.runtime.schema.Url;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code URL}. A setter reads the whole text again with its part replaced, and as in
 * JavaScript, changes nothing where that is no URL.
 */
public final class JsUrl implements Address {
  private Url url;
  private @Nullable SearchParams params;

  /** Throws a {@code TypeError} for text that is no absolute URL. */
  public JsUrl(String text) {
    this.url = new Url(text);
  }

  /** Resolves text against a base, which is a URL, its text, or undefined. */
  public JsUrl(String text, @Nullable Object base) {
    this(Js.isUndefined(base) ? text : new UrlText(new Url(Js.string(base))).resolve(text));
  }

  public static boolean canParse(String text) {
    return Url.canParse(text);
  }

  public static boolean canParse(String text, @Nullable Object base) {
    if (Js.isUndefined(base)) {
      return canParse(text);
    }
    String start = Js.string(base);
    return canParse(start) && canParse(new UrlText(new Url(start)).resolve(text));
  }

  public String href() {
    return url.href();
  }

  public String origin() {
    return url.origin();
  }

  public String protocol() {
    return url.protocol();
  }

  public String username() {
    return url.username();
  }

  public String password() {
    return url.password();
  }

  public String host() {
    return url.host();
  }

  public String hostname() {
    return url.hostname();
  }

  public String port() {
    return url.port();
  }

  public String pathname() {
    return url.pathname();
  }

  public String search() {
    return url.search();
  }

  public String hash() {
    return url.hash();
  }

  /** Returns the query's parameters. A change to them changes this URL, and the reverse. */
  public SearchParams searchParams() {
    SearchParams known = params;
    if (known == null) {
      known = new SearchParams();
      params = known;
      follow(known);
    }
    return known;
  }

  private void follow(SearchParams followers) {
    followers.follow(search(), query -> take(text().withSearch(query)));
  }

  /** Throws a {@code TypeError} for text that is no absolute URL. */
  public void setHref(String text) {
    url = new Url(text);
    queryChanged();
  }

  public void setSearch(String search) {
    take(text().withSearch(search));
    queryChanged();
  }

  private void queryChanged() {
    SearchParams known = params;
    if (known != null) {
      follow(known);
    }
  }

  public void setProtocol(String protocol) {
    take(text().withProtocol(protocol));
  }

  public void setUsername(String username) {
    take(text().withUsername(username));
  }

  public void setPassword(String password) {
    take(text().withPassword(password));
  }

  public void setHost(String host) {
    take(text().withHost(host));
  }

  public void setHostname(String hostname) {
    take(text().withHostname(hostname));
  }

  public void setPort(String port) {
    take(text().withPort(port));
  }

  public void setPathname(String pathname) {
    take(text().withPathname(pathname));
  }

  public void setHash(String hash) {
    take(text().withHash(hash));
  }

  private UrlText text() {
    return new UrlText(url);
  }

  private void take(String text) {
    if (canParse(text)) {
      url = new Url(text);
    }
  }

  @Override
  public List<Map.Entry<String, Object>> properties() {
    return List.of(
        Map.<String, Object>entry("href", href()),
        Map.<String, Object>entry("origin", origin()),
        Map.<String, Object>entry("protocol", protocol()),
        Map.<String, Object>entry("username", username()),
        Map.<String, Object>entry("password", password()),
        Map.<String, Object>entry("host", host()),
        Map.<String, Object>entry("hostname", hostname()),
        Map.<String, Object>entry("port", port()),
        Map.<String, Object>entry("pathname", pathname()),
        Map.<String, Object>entry("search", search()),
        Map.<String, Object>entry("searchParams", searchParams()),
        Map.<String, Object>entry("hash", hash()));
  }

  public String toJSON() {
    return href();
  }

  @Override
  public String toString() {
    return href();
  }
}
