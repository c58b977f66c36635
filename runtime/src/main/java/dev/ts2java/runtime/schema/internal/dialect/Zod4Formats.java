package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.Severity;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.ValueSteps;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Codes;
import dev.ts2java.runtime.schema.internal.format.Emails;
import dev.ts2java.runtime.schema.internal.format.Emoji;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Hosts;
import dev.ts2java.runtime.schema.internal.format.Identifiers;
import dev.ts2java.runtime.schema.internal.format.Times;
import dev.ts2java.runtime.schema.internal.format.WebUrl;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The formats of zod 4. */
final class Zod4Formats {
  private static final Map<String, Integer> DIGEST_BYTES =
      Map.of("md5", 16, "sha1", 20, "sha256", 32, "sha384", 48, "sha512", 64);
  private static final String URL_OPTIONS = "protocol hostname normalize";
  private static final String WEB_PROTOCOLS = "^https?$";

  static final Formats TABLE =
      new Formats("zod")
          .add("email", "pattern", Zod4Formats::email)
          .add("url", URL_OPTIONS, options -> url(options, false))
          .add("httpUrl", "normalize", options -> url(options, true))
          .add("uuid", "version", Zod4Formats::uuid)
          .add("uuidv4", text("UUID", it -> Identifiers.isUuid(it, 4)))
          .add("uuidv6", text("UUID", it -> Identifiers.isUuid(it, 6)))
          .add("uuidv7", text("UUID", it -> Identifiers.isUuid(it, 7)))
          .add("guid", text("GUID", Identifiers::isGuid))
          .add("emoji", text("emoji", Emoji::arePictures))
          .add("nanoid", "length", Zod4Formats::nanoid)
          .add("cuid", text("cuid", it -> Identifiers.isCuid(it, 6, Ascii::isLowerOrDigit)))
          .add("cuid2", text("cuid2", it -> Ascii.all(it, 1, Ascii::isLowerOrDigit)))
          .add("ulid", text("ULID", Identifiers::isUlid))
          .add("xid", text("XID", Identifiers::isXid))
          .add("ksuid", text("KSUID", Identifiers::isKsuid))
          .add("ipv4", text("IPv4 address", Hosts::isIpv4))
          .add("ipv6", text("IPv6 address", Hosts::isIpv6))
          .add("cidrv4", text("IPv4 range", it -> Hosts.isRange(it, Hosts::isIpv4, 32)))
          .add("cidrv6", text("IPv6 range", Zod4Formats::isIpv6Range))
          .add("mac", "delimiter", Zod4Formats::mac)
          .add("hostname", text("hostname", Hosts::isHostname))
          .add("base64", text("base64-encoded string", Encoded::isBase64))
          .add("base64url", text("base64url-encoded string", Encoded::isBase64Url))
          .add("hex", text("hex", it -> Ascii.all(it, 0, Ascii::isHex)))
          .add("hash", "alg enc", Zod4Formats::hash)
          .add("jwt", "alg", Zod4Formats::jwt)
          .add("e164", text("E.164 number", Codes::isPhone))
          .add("creditCard", text("credit card number", Codes::isCardNumber))
          .add("iban", text("IBAN", Codes::isIban))
          .add("currencyCode", text("currency code", Codes::isCurrency))
          .add("lowercase", text("lowercase", it -> Ascii.all(it, 0, c -> !Ascii.isUpper(c))))
          .add("uppercase", text("uppercase", it -> Ascii.all(it, 0, c -> !Ascii.isLower(c))))
          .add("datetime", "offset local precision", Zod4Formats::dateTime)
          .add("date", text("ISO date", Times::isDate))
          .add("time", "precision", Zod4Formats::time)
          .add("duration", text("ISO duration", Times::isDuration))
          .add("int32", integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
          .add("uint32", integer(0, 0xffff_ffffL))
          .add("float32", ValueSteps.range((double) -Float.MAX_VALUE, (double) Float.MAX_VALUE))
          .add("float64", ValueSteps.range(-Double.MAX_VALUE, Double.MAX_VALUE))
          .add(
              "int64",
              ValueSteps.range(
                  BigInteger.valueOf(Long.MIN_VALUE), BigInteger.valueOf(Long.MAX_VALUE)))
          .add(
              "uint64",
              ValueSteps.range(BigInteger.ZERO, BigInteger.TWO.pow(64).subtract(BigInteger.ONE)));

  private Zod4Formats() {}

  private static Step text(String noun, Predicate<String> test) {
    return TextSteps.test(Flaw.FORMAT, noun, test);
  }

  /** A fraction is a wrong type, after which nothing runs. */
  static Step integer(double least, double most) {
    Step.Action range = ValueSteps.range(least, most).action();
    return Step.of(
        Step.Role.CHECK,
        (value, run, flawed) -> {
          Object bare = Values.bare(value);
          if (!(bare instanceof Double number) || !JsNumbers.isInteger(number)) {
            run.add(Finding.of(new Fault(Flaw.INTEGER, bare, null), Severity.ABORT, null));
          } else if (!JsNumbers.isSafeInteger(number)) {
            run.flag(Flaw.SAFE_INTEGER, bare, null);
          } else if (number < least || number > most) {
            range.apply(value, run, flawed);
          }
          return value;
        });
  }

  private static Step email(Formats.Options options) {
    JsRegExp pattern = options.regex("pattern");
    return text("email address", pattern == null ? Emails::isCommon : TextSteps.matcher(pattern));
  }

  private static Step uuid(Formats.Options options) {
    String name = options.text("version");
    int version = name == null ? 0 : Ascii.fits(name, "v9") ? name.charAt(1) - '0' : -1;
    if (name != null && (version < 1 || version > 8)) {
      throw options.wrong("version");
    }
    return text("UUID", it -> Identifiers.isUuid(it, version));
  }

  private static Step nanoid(Formats.Options options) {
    int length = options.number("length", 21);
    return text("nanoid", it -> Ascii.exactly(it, length, Ascii::isUrlSafe));
  }

  /** The bits may be any number as JavaScript prints it, a fraction too. */
  private static boolean isIpv6Range(String text) {
    int slash = text.indexOf('/');
    String written = text.substring(slash + 1);
    double bits = Js.number(written);
    return slash >= 0
        && Js.string(bits).equals(written)
        && !(bits < 0 || bits > 128)
        && Hosts.isIpv6(text.substring(0, slash));
  }

  private static Step mac(Formats.Options options) {
    String delimiter = Objects.requireNonNullElse(options.text("delimiter"), ":");
    return text(
        "MAC address",
        it -> {
          String digits = it.replace(delimiter, "");
          return Hosts.isMac(it, 6, 2, delimiter)
              && (digits.chars().noneMatch(Ascii::isLower)
                  || digits.chars().noneMatch(Ascii::isUpper));
        });
  }

  private static Step hash(Formats.Options options) {
    String algorithm = String.valueOf(options.text("alg"));
    String encoding = Objects.requireNonNullElse(options.text("enc"), "hex");
    Integer bytes = DIGEST_BYTES.get(algorithm);
    Predicate<String> test = bytes == null ? null : Encoded.digest(bytes, encoding);
    if (test == null) {
      throw options.wrong(bytes == null ? "alg" : "enc");
    }
    return text(algorithm + "_" + encoding, test);
  }

  private static Step jwt(Formats.Options options) {
    String algorithm = options.text("alg");
    return text(
        "JWT",
        it -> {
          String[] parts = it.split("\\.", -1);
          return parts.length == 3 && Encoded.isJwtHeader(parts[0], algorithm);
        });
  }

  private static Step time(Formats.Options options) {
    int precision = options.number("precision", Times.ANY_PRECISION);
    return text("ISO time", it -> timeEnd(it, 0, precision) == it.length());
  }

  /** A precision of -1 means minutes. With none, the seconds may be left out. */
  private static int timeEnd(String text, int from, int precision) {
    int minutes = Times.minutes(text, from);
    boolean mayEnd = precision == Times.ANY_PRECISION && minutes == text.length();
    return precision == -1 || mayEnd ? minutes : Times.seconds(text, minutes, precision);
  }

  private static Step dateTime(Formats.Options options) {
    int precision = options.number("precision", Times.ANY_PRECISION);
    boolean offset = options.flag("offset");
    boolean local = options.flag("local");
    return text(
        "ISO datetime",
        it -> {
          if (!Times.startsWithDate(it, true) || Ascii.at(it, Times.AFTER_DATE - 1) != 'T') {
            return false;
          }
          int end = timeEnd(it, Times.AFTER_DATE, precision);
          return Times.endsInUtc(it, end)
              || (offset && Times.endsInOffset(it, end))
              || (local && end == it.length());
        });
  }

  /** It trims the text too. A wrong host and a wrong protocol are an issue each. */
  private static Step url(Formats.Options options, boolean isWeb) {
    JsRegExp protocols = isWeb ? JsRegExp.of(WEB_PROTOCOLS) : options.regex("protocol");
    JsRegExp hosts = options.regex("hostname");
    Predicate<String> protocol = protocols == null ? any -> true : TextSteps.matcher(protocols);
    Predicate<String> host =
        isWeb ? Hosts::isDomain : hosts == null ? any -> true : TextSteps.matcher(hosts);
    boolean normalizes = options.flag("normalize");
    boolean takesAny = protocols == null && hosts == null && !normalizes;
    boolean needsSlashes =
        !normalizes && protocols != null && protocols.source().equals(WEB_PROTOCOLS);
    return Step.of(
        Step.Role.CHECK,
        (value, run, flawed) -> {
          String text = JsStrings.trim(value instanceof String it ? it : Js.string(value));
          if (takesAny && WebUrl.isUsual(text)) {
            return WebUrl.withoutBreaks(text);
          }
          WebUrl url = needsSlashes && !startsAsWebUrl(text) ? null : WebUrl.parse(text);
          if (url == null || !host.test(url.hostname())) {
            run.flag(Flaw.FORMAT, Values.bare(value), "URL");
          }
          if (url == null) {
            return value;
          }
          if (!protocol.test(url.scheme())) {
            run.flag(Flaw.FORMAT, Values.bare(value), "URL");
          }
          return normalizes ? url.href() : WebUrl.withoutBreaks(text);
        });
  }

  private static boolean startsAsWebUrl(String text) {
    return text.regionMatches(true, 0, "http://", 0, 7)
        || text.regionMatches(true, 0, "https://", 0, 8);
  }
}
