package dev.ts2java.runtime.schema.internal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The names and addresses of machines. */
public final class Hosts {
  private static final int LONGEST_NAME = 253;
  private static final int LONGEST_LABEL = 63;
  private static final int GROUPS = 8;

  private Hosts() {}

  /** Returns whether text is DNS labels between dots. */
  static boolean areLabels(String text) {
    for (String label : text.split("\\.", -1)) {
      if (label.length() > LONGEST_LABEL
          || !Ascii.all(label, 1, c -> Ascii.isLetterOrDigit(c) || c == '-')
          || label.startsWith("-")
          || label.endsWith("-")) {
        return false;
      }
    }
    return true;
  }

  /** RFC 1123's host name, which may end in a dot. */
  public static boolean isHostname(String text) {
    String name = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    return name.length() <= LONGEST_NAME && areLabels(name);
  }

  /** A name of two labels or more, whose last has only letters. */
  public static boolean isDomain(String text) {
    int dot = text.lastIndexOf('.');
    return dot > 0
        && text.length() <= LONGEST_NAME
        && areLabels(text)
        && Ascii.all(text.substring(dot + 1), 2, Ascii::isLetter);
  }

  /** The same with no label in Punycode. */
  public static boolean isPlainDomain(String text) {
    return isDomain(text) && !("." + text).toLowerCase(Locale.ROOT).contains(".xn--");
  }

  public static boolean isIpv4(String text) {
    return ipv4(text, false) >= 0;
  }

  /** Returns an address as a number, or -1. Where it is lax, 0 to 9 may have two digits. */
  private static long ipv4(String text, boolean lax) {
    String[] parts = text.split("\\.", -1);
    long address = 0;
    for (String part : parts) {
      int octet = lax && part.length() == 2 ? Ascii.number(part, 0, 2) : decimal(part, 255);
      if (octet < 0) {
        return -1;
      }
      address = address << 8 | octet;
    }
    return parts.length == 4 ? address : -1;
  }

  /** Returns a number that has no leading zero, or -1. */
  private static int decimal(String text, int most) {
    if (text.isEmpty() || text.length() > 3 || (text.length() > 1 && text.startsWith("0"))) {
      return -1;
    }
    int value = Ascii.number(text, 0, text.length());
    return value > most ? -1 : value;
  }

  /** RFC 4291's text form. */
  public static boolean isIpv6(String text) {
    return ipv6(text) != null;
  }

  /** Returns the eight groups of an address, or null. */
  static @Nullable List<Integer> ipv6(String text) {
    int gap = text.indexOf("::");
    List<Integer> head = groups(gap < 0 ? text : text.substring(0, gap), gap < 0);
    List<Integer> tail = groups(gap < 0 ? "" : text.substring(gap + 2), true);
    if (head == null || tail == null) {
      return null;
    }
    int missing = GROUPS - head.size() - tail.size();
    if (gap < 0 ? missing != 0 : missing < 1) {
      return null;
    }
    head.addAll(Collections.nCopies(missing, 0));
    head.addAll(tail);
    return head;
  }

  private static @Nullable List<Integer> groups(String text, boolean isLast) {
    List<Integer> groups = new ArrayList<>();
    String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int index = 0; index < parts.length; index++) {
      String part = parts[index];
      long address = isLast && index == parts.length - 1 ? ipv4(part, false) : -1;
      if (address >= 0) {
        groups.add((int) (address >> 16));
        groups.add((int) (address & 0xffff));
      } else if (isGroup(part, 1)) {
        groups.add(Integer.parseInt(part, 16));
      } else {
        return null;
      }
    }
    return groups;
  }

  private static boolean isGroup(String text, int leastDigits) {
    return text.length() <= 4 && Ascii.all(text, leastDigits, Ascii::isHex);
  }

  /**
   * What zod 3 and valibot take for IPv6: a link-local address may have a zone, and IPv4 may end
   * only a few of the shortened forms.
   */
  public static boolean isLooseIpv6(String text) {
    int zone = text.indexOf('%');
    if (zone >= 0) {
      List<String> parts = List.of(text.substring(0, zone).split(":", -1));
      return text.startsWith("fe80:")
          && parts.get(1).isEmpty()
          && parts.size() <= 6
          && parts.stream().allMatch(part -> isGroup(part, 0))
          && Ascii.all(text.substring(zone + 1), 1, Ascii::isLetterOrDigit);
    }
    if (!text.contains(".")) {
      return isIpv6(text);
    }
    int last = text.lastIndexOf(':') + 1;
    String head = text.substring(0, last);
    if (ipv4(text.substring(last), true) < 0) {
      return false;
    }
    if (head.endsWith("::")) {
      List<Integer> groups = groups(head.substring(0, last - 2), false);
      return groups != null && groups.size() <= 4;
    }
    return List.of("", "0:", "00:", "000:", "0000:").stream()
        .anyMatch(it -> head.equals("::ffff:" + it));
  }

  /** An address, a slash, and a number of bits. */
  public static boolean isRange(String text, Predicate<String> address, int bits) {
    int slash = text.indexOf('/');
    return slash >= 0
        && decimal(text.substring(slash + 1), bits) >= 0
        && address.test(text.substring(0, slash));
  }

  /** A hardware address: groups of hexadecimal digits, with one separator between them. */
  public static boolean isMac(String text, int groups, int digits, String separator) {
    if (text.length() != groups * (digits + separator.length()) - separator.length()) {
      return false;
    }
    for (int start = 0; start < text.length(); start += digits + separator.length()) {
      int end = start + digits;
      if (Ascii.skip(text, start, Ascii::isHex) < end
          || (end < text.length() && !text.startsWith(separator, end))) {
        return false;
      }
    }
    return true;
  }
}
