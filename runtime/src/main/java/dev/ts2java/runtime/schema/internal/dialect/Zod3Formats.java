package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Emails;
import dev.ts2java.runtime.schema.internal.format.Emoji;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Hosts;
import dev.ts2java.runtime.schema.internal.format.Identifiers;
import dev.ts2java.runtime.schema.internal.format.Times;
import dev.ts2java.runtime.schema.internal.format.WebUrl;
import java.util.Objects;
import java.util.function.Predicate;

/** The formats of zod 3. */
final class Zod3Formats {
  static final Formats TABLE =
      new Formats("zod 3")
          .add("email", text("email", Emails::isCommon))
          .add("url", text("url", WebUrl::canParse))
          .add("uuid", text("uuid", Identifiers::isGuid))
          .add("emoji", text("emoji", Emoji::areParts))
          .add("nanoid", text("nanoid", it -> Ascii.exactly(it, 21, Ascii::isUrlSafe)))
          .add(
              "cuid",
              text("cuid", it -> Identifiers.isCuid(it, 8, c -> c != '-' && !Ascii.isSpace(c))))
          .add("cuid2", text("cuid2", it -> Ascii.all(it, 1, Ascii::isLowerOrDigit)))
          .add("ulid", text("ulid", Identifiers::isLooseUlid))
          .add("ip", "version", options -> address(options, Hosts::isIpv4, Hosts::isLooseIpv6))
          .add("cidr", "version", Zod3Formats::cidr)
          .add("base64", text("base64", Encoded::isBase64))
          .add("base64url", text("base64url", Encoded::isPaddedBase64Url))
          .add("jwt", "alg", Zod3Formats::jwt)
          .add("datetime", "offset local precision", Zod3Formats::dateTime)
          .add("date", text("date", Times::isDate))
          .add("time", "precision", Zod3Formats::time)
          .add("duration", text("duration", Times::isSignedDuration));

  private Zod3Formats() {}

  private static Step text(String noun, Predicate<String> test) {
    return TextSteps.test(Flaw.FORMAT, noun, test);
  }

  private static Step cidr(Formats.Options options) {
    return address(
        options,
        it -> Hosts.isRange(it, Hosts::isIpv4, 32),
        it -> Hosts.isRange(it, Hosts::isLooseIpv6, 128));
  }

  private static Step address(Formats.Options options, Predicate<String> v4, Predicate<String> v6) {
    return text(
        options.format(),
        switch (Objects.requireNonNullElse(options.text("version"), "")) {
          case "" -> v4.or(v6);
          case "v4" -> v4;
          case "v6" -> v6;
          default -> throw options.wrong("version");
        });
  }

  private static Step jwt(Formats.Options options) {
    String algorithm = options.text("alg");
    return text(
        "jwt",
        it -> {
          String[] parts = it.split("\\.", -1);
          return parts.length == 3
              && !parts[1].isEmpty()
              && Ascii.all(it, 1, c -> c == '.' || Ascii.isUrlSafe(c))
              && Encoded.isJwtHeader(parts[0].replace('-', '+').replace('_', '/'), algorithm);
        });
  }

  private static Step time(Formats.Options options) {
    int precision = options.number("precision", Times.ANY_PRECISION);
    return text("time", it -> timeEnd(it, 0, precision) == it.length());
  }

  /** Seconds may be left out, unless a fraction is asked for; and then they may repeat. */
  private static int timeEnd(String text, int from, int precision) {
    int minutes = Times.minutes(text, from);
    if (precision <= 0 && Ascii.at(text, minutes) != ':') {
      return minutes;
    }
    int end = Times.seconds(text, minutes, precision);
    while (precision > 0 && Ascii.at(text, end) == ':') {
      end = Times.seconds(text, end, precision);
    }
    return end;
  }

  private static Step dateTime(Formats.Options options) {
    int precision = options.number("precision", Times.ANY_PRECISION);
    boolean offset = options.flag("offset");
    boolean local = options.flag("local");
    return text(
        "datetime",
        it -> {
          if (!Times.startsWithDate(it, true) || Ascii.at(it, Times.AFTER_DATE - 1) != 'T') {
            return false;
          }
          int end = timeEnd(it, Times.AFTER_DATE, precision);
          return Times.endsInUtc(it, end)
              || (offset && endsInOffset(it, end))
              || (local && end == it.length());
        });
  }

  /** Any four digits will do. */
  private static boolean endsInOffset(String text, int from) {
    return Times.isSign(Ascii.at(text, from))
        && (Ascii.fits(text.substring(from + 1), "99:99")
            || Ascii.fits(text.substring(from + 1), "9999"));
  }
}
