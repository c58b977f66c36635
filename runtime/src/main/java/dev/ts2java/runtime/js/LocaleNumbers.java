package dev.ts2java.runtime.js;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** {@code Intl.NumberFormat}, with the patterns and symbols of {@code java.text}. */
public final class LocaleNumbers {
  /** The options that it takes. */
  public static final List<String> OPTIONS =
      List.of(
          "style",
          "currency",
          "useGrouping",
          "notation",
          "minimumIntegerDigits",
          "minimumFractionDigits",
          "maximumFractionDigits",
          "maximumSignificantDigits");

  private static final List<String> UNITS = List.of("", "K", "M", "B", "T");

  private final LocaleOptions options;

  @SideEffectFree
  public LocaleNumbers() {
    this(null);
  }

  @SideEffectFree
  public LocaleNumbers(@Nullable Object locales) {
    this(locales, null);
  }

  @SideEffectFree
  public LocaleNumbers(@Nullable Object locales, @Nullable Object options) {
    this.options = new LocaleOptions(locales, options, OPTIONS);
  }

  /**
   * Unlike {@code toFixed}, this rounds the digits that the number prints with, and signs a zero.
   */
  @SideEffectFree
  public String format(double value) {
    return Double.isFinite(value) && value != 0
        ? format(new BigDecimal(Js.string(value)))
        : formatFor(BigDecimal.ZERO).format(value);
  }

  @SideEffectFree
  public String format(BigInteger value) {
    return format(new BigDecimal(value));
  }

  private String format(BigDecimal value) {
    BigDecimal rounded =
        options.has("maximumSignificantDigits")
            ? value.round(
                new MathContext(
                    options.count("maximumSignificantDigits", 21, 1, 21), RoundingMode.HALF_UP))
            : value;
    return isCompact()
        ? compact(
            rounded,
            Math.min(UNITS.size() - 1, Math.max(0, rounded.precision() - rounded.scale() - 1) / 3))
        : formatFor(rounded.abs()).format(rounded);
  }

  /** Unless the options say otherwise, it shows two digits, or all that stand before the point. */
  private String compact(BigDecimal value, int thousands) {
    BigDecimal shown = value.movePointLeft(3 * thousands);
    if (options.has("maximumFractionDigits") || options.has("minimumFractionDigits")) {
      shown = shown.setScale(formatFor(shown).getMaximumFractionDigits(), RoundingMode.HALF_UP);
    } else if (!options.has("maximumSignificantDigits")) {
      shown =
          shown.round(
              new MathContext(
                  Math.max(2, shown.precision() - shown.scale()), RoundingMode.HALF_UP));
    }
    if (shown.precision() - shown.scale() > 3 && thousands < UNITS.size() - 1) {
      return compact(shown.movePointRight(3 * thousands), thousands + 1);
    }
    return (shown.signum() == 0
            ? formatFor(shown).format(value.signum() * 0.0)
            : formatFor(shown).format(shown))
        + UNITS.get(thousands);
  }

  private boolean isCompact() {
    return options.choice("notation", "standard", "compact").equals("compact");
  }

  private NumberFormat formatFor(BigDecimal size) {
    String style = options.choice("style", "decimal", "currency", "percent");
    Locale locale = options.locale;
    NumberFormat format =
        style.equals("currency")
            ? NumberFormat.getCurrencyInstance(locale)
            : style.equals("percent")
                ? NumberFormat.getPercentInstance(locale)
                : NumberFormat.getNumberInstance(locale);
    int least = style.equals("currency") ? useCurrency((DecimalFormat) format) : 0;
    int most = style.equals("decimal") ? 3 : least;
    if (isCompact() && (style.equals("percent") || !locale.equals(Locale.US))) {
      throw new UnsupportedOperationException(
          "The compact notation has a Java form for numbers and currencies in en-US alone");
    }
    least =
        options.count(
            "minimumFractionDigits",
            Math.min(least, options.count("maximumFractionDigits", least, 0, 20)),
            0,
            20);
    boolean significant =
        options.has("maximumSignificantDigits")
            || (isCompact()
                && !options.has("maximumFractionDigits")
                && !options.has("minimumFractionDigits"));
    format.setMaximumFractionDigits(
        significant
            ? 340
            : options.count("maximumFractionDigits", Math.max(least, most), least, 20));
    format.setMinimumFractionDigits(significant ? 0 : least);
    format.setMinimumIntegerDigits(options.count("minimumIntegerDigits", 1, 1, 21));
    format.setRoundingMode(RoundingMode.HALF_UP);
    // These leave a number of four digits whole.
    boolean brief =
        (isCompact() || locale.toLanguageTag().matches("es|es-ES|pl.*|pt-PT"))
            && size.precision() - size.scale() + (style.equals("percent") ? 2 : 0) < 5;
    format.setGroupingUsed(
        !options.choice("useGrouping", "true", "false").equals("false")
            && (!brief || options.has("useGrouping")));
    if (format.isGroupingUsed() && locale.getCountry().equals("IN")) {
      throw new UnsupportedOperationException(
          "java.text cannot group digits as " + locale.toLanguageTag() + " does");
    }
    return format;
  }

  /** Returns the currency's number of decimals. */
  private int useCurrency(DecimalFormat format) {
    if (!options.has("currency")) {
      throw new JsError.TypeError("Currency code is required with currency style.");
    }
    Currency currency = Currency.getInstance(options.text("currency").toUpperCase(Locale.ROOT));
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    symbols.setCurrency(currency);
    String symbol = symbols.getCurrencySymbol();
    // A space keeps letters off the digits.
    if (format.toPattern().startsWith("¤#")
        && Character.isLetter(symbol.charAt(symbol.length() - 1))) {
      symbols.setCurrencySymbol(symbol + "\u00a0");
    }
    format.setDecimalFormatSymbols(symbols);
    return Math.max(0, currency.getDefaultFractionDigits());
  }
}
