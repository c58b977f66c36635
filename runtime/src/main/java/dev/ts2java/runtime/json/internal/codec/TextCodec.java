package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Textual;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A class of the JDK, or a {@link Textual} one, that is a JSON string, in the same way on every
 * mapper.
 */
public final class TextCodec implements Codec {
  /** Longer digits, which Jackson refuses in a number too, take quadratic time. */
  private static final int MOST_DIGITS = 1000;

  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final List<TextCodec> KNOWN =
      List.of(
          plain(UUID.class, "a UUID", TextCodec::uuid),
          plain(URI.class, "a URI", URI::create),
          plain(LocalDate.class, "an ISO 8601 date", LocalDate::parse),
          plain(YearMonth.class, "an ISO 8601 year and month", YearMonth::parse),
          plain(Duration.class, "an ISO 8601 duration", Duration::parse),
          plain(Period.class, "an ISO 8601 period", Period::parse),
          timed(
              LocalTime.class,
              "an ISO 8601 time",
              LocalTime::parse,
              DateTimeFormatter.ISO_LOCAL_TIME),
          timed(
              LocalDateTime.class,
              "an ISO 8601 date and time without an offset",
              LocalDateTime::parse,
              DateTimeFormatter.ISO_LOCAL_DATE_TIME),
          timed(
              OffsetDateTime.class,
              "an ISO 8601 date and time with an offset",
              Rfc3339::parse,
              DateTimeFormatter.ISO_OFFSET_DATE_TIME),
          timed(
              ZonedDateTime.class,
              "an ISO 8601 date and time with an offset",
              ZonedDateTime::parse,
              DateTimeFormatter.ISO_ZONED_DATE_TIME));

  private final Class<?> type;
  private final String expected;
  private final Function<String, Object> parser;
  private final Function<Object, String> printer;

  private TextCodec(
      Class<?> type,
      String expected,
      Function<String, Object> parser,
      Function<Object, String> printer) {
    this.type = type;
    this.expected = expected;
    this.parser = parser;
    this.printer = printer;
  }

  static @Nullable Codec of(Class<?> type) {
    if (Textual.class.isAssignableFrom(type)) {
      return plain(
          type, "a " + type.getSimpleName().toUpperCase(Locale.ROOT), text -> made(type, text));
    }
    for (TextCodec codec : KNOWN) {
      if (codec.type == type) {
        return codec;
      }
    }
    return null;
  }

  private static Object made(Class<?> type, String text) {
    try {
      return type.getConstructor(String.class).newInstance(text);
    } catch (ReflectiveOperationException refused) {
      throw new IllegalArgumentException(text, refused);
    }
  }

  /** Returns a value as it stands in JSON; null if its class is none of these. */
  public static @Nullable String textOf(Object value) {
    return of(value.getClass()) instanceof TextCodec codec ? codec.printer.apply(value) : null;
  }

  public static boolean reads(Class<?> type) {
    return of(type) != null;
  }

  /** Returns the codec for a class of numbers that stand in strings. */
  static Codec ofQuoted(Class<?> type) {
    boolean whole = type != BigDecimal.class && type != Double.class && type != Float.class;
    return new TextCodec(
        type,
        (whole ? "an integer" : "a number") + " in a string",
        text -> number(type, text),
        TextCodec::digits);
  }

  private static TextCodec plain(Class<?> type, String expected, Function<String, Object> parser) {
    return new TextCodec(type, expected, parser, Object::toString);
  }

  /** Their {@code toString} leaves out seconds that are zero, which RFC 3339 does not allow. */
  private static TextCodec timed(
      Class<?> type, String expected, Function<String, Object> parser, DateTimeFormatter format) {
    return new TextCodec(type, expected, parser, value -> format.format((TemporalAccessor) value));
  }

  /** The JDK would take {@code 1-2-3-4-5} too. */
  private static UUID uuid(String text) {
    if (!UUID_TEXT.matcher(text).matches()) {
      throw new IllegalArgumentException(text);
    }
    return UUID.fromString(text);
  }

  private static Object number(Class<?> type, String text) {
    if (text.length() > MOST_DIGITS) {
      throw new IllegalArgumentException("too many digits");
    }
    return switch (type.getSimpleName()) {
      case "BigDecimal" -> new BigDecimal(text);
      case "BigInteger" -> new BigInteger(text);
      case "Long" -> Long.valueOf(text);
      case "Integer" -> Integer.valueOf(text);
      case "Short" -> Short.valueOf(text);
      case "Byte" -> Byte.valueOf(text);
      case "Double" -> Double.valueOf(new BigDecimal(text).doubleValue());
      case "Float" -> Float.valueOf(new BigDecimal(text).floatValue());
      default -> throw new Mismatch("a " + type.getName() + " cannot be read from a string");
    };
  }

  private static String digits(Object number) {
    return number instanceof BigDecimal it && it.scale() >= 0 && it.scale() < MOST_DIGITS
        ? it.toPlainString()
        : number.toString();
  }

  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.STRING;
  }

  @Override
  public String expected() {
    return expected;
  }

  @Override
  public Object read(Input in) {
    try {
      return parser.apply((String) in.scalar());
    } catch (DateTimeException | IllegalArgumentException unfit) {
      throw in.mismatch(expected);
    }
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !type.isInstance(value)) {
      throw unwritable(value);
    }
    out.scalar(printer.apply(value));
  }
}
