package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Hosts;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Host names, IP addresses, email addresses and URLs, as validator.js takes them. */
public final class Addresses {
  private Addresses() {}

  /** Returns whether text is an address of version 4 or 6, or for 0, of either. */
  public static boolean isIp(String text, int version) {
    int zone = text.indexOf('%');
    boolean hasSoundZone =
        zone < 0
            || Ascii.all(text.substring(zone + 1), 1, c -> Ascii.isLetterOrDigit(c) || c == '.');
    return ((version == 0 || version == 4) && Hosts.isIpv4(text))
        || ((version == 0 || version == 6)
            && hasSoundZone
            && Hosts.isIpv6(zone < 0 ? text : text.substring(0, zone)));
  }

  public static boolean isDomain(String text, Settings options) {
    String name =
        options.on("allow_trailing_dot") && text.endsWith(".")
            ? text.substring(0, text.length() - 1)
            : text;
    name = options.on("allow_wildcard") && name.startsWith("*.") ? name.substring(2) : name;
    List<String> labels = List.of(name.split("\\.", -1));
    String top = labels.get(labels.size() - 1);
    boolean numeric = options.on("allow_numeric_tld");
    if (options.unlessOff("require_tld")
        && (labels.size() < 2
            || (!numeric && !isTopLevel(top))
            || top.chars().anyMatch(Ascii::isSpace))) {
      return false;
    }
    return (numeric || !Ascii.all(top, 1, Ascii::isDigit))
        && labels.stream().allMatch(it -> isLabel(it, options));
  }

  private static boolean isTopLevel(String label) {
    return Ascii.all(label, 2, c -> Ascii.isLetter(c) || (isInternational(c) && c != 0xa9))
        || (label.regionMatches(true, 0, "xn", 0, 2)
            && Ascii.all(label, 4, c -> Ascii.isLetterOrDigit(c) || c == '-'));
  }

  /** RFC 3987's characters in the basic plane, without the space that does not break. */
  private static boolean isInternational(int c) {
    return (c > 0xa0 && c < 0xd800) || (c >= 0xf900 && c <= 0xfdcf) || (c >= 0xfdf0 && c <= 0xffef);
  }

  private static boolean isLabel(String label, Settings options) {
    boolean underscores = options.on("allow_underscores");
    return (label.length() <= 63 || options.on("ignore_max_length"))
        && !label.startsWith("-")
        && !label.endsWith("-")
        && Ascii.all(
            label,
            1,
            c ->
                Ascii.isLetterOrDigit(c)
                    || c == '-'
                    || (c == '_' && underscores)
                    || (c > 0xa0 && (c < 0xff01 || c > 0xff5e)));
  }

  public static boolean isEmail(String text, Settings options) {
    int at = text.lastIndexOf('@');
    if (at < 0) {
      return false;
    }
    String mailbox = text.substring(0, at);
    String host = text.substring(at + 1);
    String folded = host.toLowerCase(Locale.ROOT);
    boolean isShort =
        text.length() <= 254 && Encoded.byteCount(mailbox) <= 64 && Encoded.byteCount(host) <= 254;
    String bare =
        host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : host;
    return (isShort || options.on("ignore_max_length"))
        && !options.lists("host_blacklist", folded)
        && (options.list("host_whitelist").isEmpty() || options.lists("host_whitelist", folded))
        && (isDomain(host, options) || (options.on("allow_ip_domain") && isIp(bare, 0)))
        && isMailbox(mailbox, options.unlessOff("allow_utf8_local_part"));
  }

  private static boolean isMailbox(String text, boolean international) {
    if (!text.startsWith("\"") || !text.endsWith("\"")) {
      return Ascii.separated(
          text,
          0,
          text.length(),
          c ->
              Ascii.isLetterOrDigit(c)
                  || "!#$%&'*+-/=?^_`{|}~".indexOf(c) >= 0
                  || (international && isInternational(c)),
          ".");
    }
    int index = 1;
    while (index < text.length() - 1) {
      boolean escaped = text.charAt(index) == '\\';
      index += escaped ? 1 : 0;
      char c = text.charAt(index);
      boolean known = (c > 0 && c < 0x80) || (international && (c == 0xa0 || isInternational(c)));
      if (index == text.length() - 1
          || (escaped ? !known || c == '\n' : c == '"' || !(known || Ascii.isSpace(c)))) {
        return false;
      }
      index++;
    }
    return true;
  }

  public static boolean isUrl(String text, Settings options) {
    if (text.chars().anyMatch(c -> c == '<' || c == '>' || Ascii.isSpace(c))
        || text.startsWith("mailto:")
        || (options.unlessOff("validate_length")
            && text.length() > options.number("max_allowed_length", 2084))
        || (!options.unlessOff("allow_fragments") && text.contains("#"))
        || (!options.unlessOff("allow_query_components")
            && (text.contains("?") || text.contains("&")))) {
      return false;
    }
    String rest = text.substring(0, Ascii.skip(text, 0, c -> c != '#' && c != '?'));
    String scheme = schemeOf(rest);
    if (scheme.isEmpty()
        ? options.on("require_protocol")
            || (rest.startsWith("//") && !options.on("allow_protocol_relative_urls"))
        : options.unlessOff("require_valid_protocol")
            && !isKnown(scheme.toLowerCase(Locale.ROOT), options)) {
      return false;
    }
    rest = scheme.isEmpty() ? rest : rest.substring(scheme.length() + 1);
    rest = rest.startsWith("//") ? rest.substring(2) : rest;
    String authority = rest.substring(0, Ascii.skip(rest, 0, c -> c != '/'));
    return !rest.isEmpty()
        && ((authority.isEmpty() && !options.unlessOff("require_host"))
            || isAuthority(authority, options));
  }

  private static boolean isKnown(String scheme, Settings options) {
    return options.has("protocols")
        ? options.lists("protocols", scheme)
        : List.of("http", "https", "ftp").contains(scheme);
  }

  /** Returns what stands before a colon, unless that is a user's name or a host before its port. */
  private static String schemeOf(String url) {
    int colon =
        Ascii.skip(url, 0, c -> Ascii.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.');
    if (!Ascii.isLetter(Ascii.at(url, 0)) || Ascii.at(url, colon) != ':') {
      return "";
    }
    int end = Ascii.skip(url, colon + 1, c -> c != '/' && c != '@');
    boolean isOther =
        Ascii.at(url, end) == '@'
            ? isPassword(url.substring(colon + 1, end))
            : Ascii.isDigit(Ascii.at(url, colon + 1));
    return isOther ? "" : url.substring(0, colon);
  }

  private static boolean isPassword(String text) {
    return Ascii.all(text, 0, c -> Ascii.isUrlSafe(c) || c == '.' || c == '%' || c == ':')
        && IntStream.range(0, text.length())
            .noneMatch(
                i ->
                    text.charAt(i) == '%'
                        && Ascii.isHex(Ascii.at(text, i + 1))
                        && Ascii.isHex(Ascii.at(text, i + 2)));
  }

  private static boolean isAuthority(String text, Settings options) {
    int at = text.indexOf('@');
    String user = text.substring(0, Math.max(at, 0));
    if (at >= 0
        && (options.on("disallow_auth")
            || user.isEmpty()
            || user.equals(":")
            || user.indexOf(':') != user.lastIndexOf(':'))) {
      return false;
    }
    String server = text.substring(at + 1);
    int close = server.startsWith("[") ? server.indexOf(']') : -1;
    boolean bracketed =
        close > 1
            && (close == server.length() - 1
                || (server.charAt(close + 1) == ':'
                    && Ascii.all(server.substring(close + 2), 1, Ascii::isDigit)));
    int end = bracketed ? close + 1 : Ascii.skip(server, 0, c -> c != ':');
    String host = bracketed ? "" : server.substring(0, end);
    String port = server.substring(Math.min(end + 1, server.length()));
    if (port.isEmpty()
        ? options.on("require_port")
        : !Ascii.all(port, 1, Ascii::isDigit) || Js.number(port) < 1 || Js.number(port) > 65535) {
      return false;
    } else if (options.has("host_whitelist")) {
      return options.lists("host_whitelist", host);
    } else if (host.isEmpty() && !options.unlessOff("require_host")) {
      return true;
    }
    String named = bracketed ? server.substring(1, close) : host;
    return (bracketed ? isIp(named, 6) : isIp(named, 0) || isDomain(named, options))
        && !options.lists("host_blacklist", named);
  }
}
