package dev.ts2java.runtime.js;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * The whole match and then each group. A group that had no part in the match is a gap in the list.
 */
public final class RegExpMatch extends SparseList<String> {
  /** The named groups that have matched. JavaScript also lists the others, as undefined. */
  static final class Groups extends LinkedHashMap<String, String> {
    private static final long serialVersionUID = 1;
    final transient List<String> names;

    Groups(List<String> names) {
      this.names = names;
    }
  }

  private final int index;
  private final String input;
  private final @Nullable Groups groups;

  /**
   * The index is -1 for the texts of all matches, which {@code match} gives under the flag {@code
   * g}.
   */
  RegExpMatch(List<@Nullable Object> slots, int index, String input, Map<String, Integer> names) {
    super(slots, null);
    this.index = index;
    this.input = input;
    this.groups = names.isEmpty() ? null : named(slots, names);
  }

  private static Groups named(List<@Nullable Object> slots, Map<String, Integer> names) {
    Groups groups = new Groups(JsMaps.<String>keys(names));
    for (Map.Entry<String, Integer> name : names.entrySet()) {
      if (slots.get(name.getValue()) instanceof String text) {
        groups.put(name.getKey(), text);
      }
    }
    return groups;
  }

  @Pure
  public int index() {
    if (index < 0) {
      throw new NullPointerException("The matches of a global regular expression have no index");
    }
    return index;
  }

  @SideEffectFree
  public Optional<Double> optionalIndex() {
    return index < 0 ? Optional.empty() : Optional.of((double) index);
  }

  @Pure
  public String input() {
    return input;
  }

  @SideEffectFree
  public Optional<String> optionalInput() {
    return index < 0 ? Optional.empty() : Optional.of(input);
  }

  /** Returns null where the pattern names no group. */
  @Pure
  public @Nullable Map<String, String> groups() {
    return groups;
  }

  /** Returns what JavaScript passes to the callback of {@code replace}, as stored values. */
  @SideEffectFree
  public List<@Nullable Object> arguments() {
    List<@Nullable Object> all = StoredValues.items(this);
    all.add((double) index);
    all.add(input);
    if (groups != null) {
      all.add(groups);
    }
    return all;
  }

  List<OwnProperties.Property> properties() {
    return index < 0
        ? List.of()
        : List.of(
            new OwnProperties.Property("index", (double) index),
            new OwnProperties.Property("input", input),
            new OwnProperties.Property("groups", groups == null ? Js.UNDEFINED : groups));
  }

  /** Appends a replacement, with its dollar signs filled in. */
  void expand(String replacement, StringBuilder out) {
    int i = 0;
    for (int sign = replacement.indexOf('$');
        sign >= 0 && sign + 1 < replacement.length();
        sign = replacement.indexOf('$', i)) {
      out.append(replacement, i, sign);
      char code = replacement.charAt(sign + 1);
      int closing = code == '<' ? replacement.indexOf('>', sign) : -1;
      int one = digit(replacement, sign + 1);
      int two =
          one < 0 || digit(replacement, sign + 2) < 0 ? 0 : 10 * one + digit(replacement, sign + 2);
      i = sign + 2;
      if (groups != null && closing >= 0) {
        out.append(groups.getOrDefault(replacement.substring(i, closing), ""));
        i = closing + 1;
      } else if (two > 0 && two < size()) {
        out.append(isGap(two) ? "" : get(two));
        i++;
      } else if (one > 0 && one < size()) {
        out.append(isGap(one) ? "" : get(one));
      } else {
        switch (code) {
          case '$' -> out.append('$');
          case '&' -> out.append(get(0));
          case '`' -> out.append(input, 0, index);
          case '\'' -> out.append(input, index + get(0).length(), input.length());
          default -> out.append('$').append(code);
        }
      }
    }
    out.append(replacement, i, replacement.length());
  }

  private static int digit(String text, int position) {
    return position < text.length() ? "0123456789".indexOf(text.charAt(position)) : -1;
  }
}
