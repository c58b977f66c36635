package dev.ts2java.runtime.schema.internal.format;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** Numbers and codes that a registry hands out. */
public final class Codes {
  /** ISO 4217's current codes. The JDK's list has withdrawn ones too, and differs by release. */
  private static final Set<String> CURRENCIES =
      Set.copyOf(
          List.of(
              """
      AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BOV BRL BSD BTN BWP
      BYN BZD CAD CDF CHE CHF CHW CLF CLP CNY COP COU CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN
      ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK
      JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD
      MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP
      PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP
      SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV
      WST XAD XAF XAG XAU XBA XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT XSU XTS XUA XXX YER ZAR
      ZMW ZWG
      """
                  .strip()
                  .split("\\s", -1)));

  /** A card scheme's range of first digits, and the lengths that its numbers have. */
  private record Scheme(int from, int to, List<Integer> lengths) {
    boolean issues(String digits) {
      int start = Ascii.number(digits, 0, Integer.toString(from).length());
      return start >= from && start <= to && lengths.contains(digits.length());
    }
  }

  private static final List<Scheme> SCHEMES =
      List.of(
          new Scheme(4, 4, List.of(13, 16, 17, 18, 19)),
          new Scheme(51, 55, List.of(16)),
          new Scheme(2220, 2720, List.of(16)),
          new Scheme(34, 34, List.of(15)),
          new Scheme(37, 37, List.of(15)),
          new Scheme(300, 305, List.of(14, 15, 16)),
          new Scheme(36, 36, List.of(14, 15, 16)),
          new Scheme(38, 38, List.of(14, 15, 16)),
          new Scheme(6011, 6011, List.of(16, 17, 18, 19)),
          new Scheme(65, 65, List.of(16, 17, 18, 19)),
          new Scheme(35, 35, List.of(16)),
          new Scheme(1800, 1800, List.of(15)),
          new Scheme(2131, 2131, List.of(15)),
          new Scheme(62, 62, List.of(16, 17, 18, 19)),
          new Scheme(67, 67, List.of(16, 17, 18, 19)),
          new Scheme(81, 81, List.of(16, 17, 18, 19)));

  private Codes() {}

  public static boolean isCurrency(String text) {
    return CURRENCIES.contains(text);
  }

  /** A telephone number in E.164. */
  public static boolean isPhone(String text) {
    return text.startsWith("+")
        && !text.startsWith("+0")
        && text.length() <= 16
        && Ascii.all(text.substring(1), 7, Ascii::isDigit);
  }

  /** From 12 to 19 digits that pass Luhn's test, in any groups. */
  public static boolean isCardNumber(String text) {
    String digits = ungrouped(text);
    return Ascii.separated(text, 0, text.length(), Ascii::isDigit, " -")
        && digits.length() >= 12
        && digits.length() <= 19
        && passesLuhn(digits);
  }

  /** The number of a well-known scheme, whole or in the usual groups. */
  public static boolean isKnownCard(String text) {
    List<String> groups = List.of(text.split(text.contains(" ") ? " " : "-", -1));
    boolean isGrouped =
        groups.size() >= 3
            && groups.size() <= 5
            && groups.get(0).length() == 4
            && groups.stream().allMatch(group -> group.length() >= 3 && group.length() <= 6);
    String digits = String.join("", groups);
    return (groups.size() == 1 || isGrouped)
        && Ascii.all(digits, 1, Ascii::isDigit)
        && SCHEMES.stream().anyMatch(scheme -> scheme.issues(digits))
        && passesLuhn(digits);
  }

  public static boolean isImei(String text) {
    return (Ascii.exactly(text, 15, Ascii::isDigit) || Ascii.fits(text, "99-999999-999999-9"))
        && passesLuhn(ungrouped(text));
  }

  private static boolean passesLuhn(String digits) {
    int sum = 0;
    for (int index = 0; index < digits.length(); index++) {
      int weighted = (digits.charAt(index) - '0') * ((digits.length() - index) % 2 == 0 ? 2 : 1);
      sum += weighted / 10 + weighted % 10;
    }
    return sum % 10 == 0;
  }

  public static boolean isIban(String text) {
    int check = Ascii.number(text, 2, 2);
    if (text.length() > 34
        || !Ascii.all(text, 15, Ascii::isUpperOrDigit)
        || Ascii.skip(text, 0, Ascii::isUpper) != 2
        || check < 2
        || check > 98) {
      return false;
    }
    StringBuilder digits = new StringBuilder();
    (text.substring(4) + text.substring(0, 4))
        .chars()
        .forEach(c -> digits.append(Character.digit(c, 36)));
    return new BigInteger(digits.toString()).mod(BigInteger.valueOf(97)).equals(BigInteger.ONE);
  }

  public static boolean isBic(String text) {
    return (Ascii.fits(text, "AAAAAA**") || Ascii.fits(text, "AAAAAA*****"))
        && !text.startsWith("00", 6);
  }

  public static boolean isIsrc(String text) {
    return Ascii.fits(text, "AA***9999999") || Ascii.fits(text, "AA-***-99-99999");
  }

  public static boolean isIsbn(String text) {
    String digits = ungrouped(text);
    boolean isShort = Ascii.fits(digits, "9999999999") || Ascii.fits(digits, "999999999X");
    if (!isShort && !Ascii.exactly(digits, 13, Ascii::isDigit)) {
      return false;
    }
    int sum = 0;
    for (int index = 0; index < digits.length(); index++) {
      int digit = digits.charAt(index) == 'X' ? 10 : digits.charAt(index) - '0';
      sum += digit * (isShort ? 10 - index : 1 + index % 2 * 2);
    }
    return sum % (isShort ? 11 : 10) == 0;
  }

  private static String ungrouped(String text) {
    return text.replace(" ", "").replace("-", "");
  }
}
