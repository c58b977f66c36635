package dev.ts2java.runtime.js;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code URLSearchParams}: the names and values of a query, in their order. */
public final class SearchParams implements Iterable<Map.Entry<String, String>> {
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

  /** Tells the URL that these belong to of each new query. */
  private Consumer<String> onChange = query -> {};

  public SearchParams() {}

  /** Takes a query, pairs of a name and a value, or an object's properties. */
  public SearchParams(@Nullable Object source) {
    Object bare = StoredValues.unwrap(source);
    if (bare == null || Js.isUndefined(bare)) {
      return;
    } else if (JsType.of(bare).isPrimitive()) {
      pairs.addAll(parse(Js.string(bare)));
    } else if (bare instanceof JsMap<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        pairs.add(pair(entry.getKey(), entry.getValue()));
      }
    } else if (bare instanceof Iterable<?> || JsType.of(bare) == JsType.ARRAY) {
      Iterable<?> items = bare instanceof Iterable<?> it ? it : StoredValues.items(bare);
      for (Object item : items) {
        pairs.add(pairIn(StoredValues.unwrap(item)));
      }
    } else {
      for (OwnProperties.Property property : OwnProperties.of(bare)) {
        pairs.add(pair(property.key(), property.value()));
      }
    }
  }

  private static Map.Entry<String, String> pairIn(@Nullable Object item) {
    if (item != null && JsType.of(item) == JsType.ARRAY) {
      List<@Nullable Object> parts = StoredValues.items(item);
      if (parts.size() == 2) {
        return pair(parts.get(0), parts.get(1));
      }
    }
    throw new JsError.TypeError("Each query pair must be an iterable [name, value] tuple");
  }

  private static Map.Entry<String, String> pair(@Nullable Object name, @Nullable Object value) {
    return Map.entry(
        JsStrings.toWellFormed(Js.string(name)), JsStrings.toWellFormed(Js.string(value)));
  }

  private static List<Map.Entry<String, String>> parse(String query) {
    List<Map.Entry<String, String>> all = new ArrayList<>();
    for (String part : query.substring(query.startsWith("?") ? 1 : 0).split("&", -1)) {
      String[] sides = part.split("=", 2);
      if (!part.isEmpty()) {
        all.add(Map.entry(decode(sides[0]), sides.length > 1 ? decode(sides[1]) : ""));
      }
    }
    return all;
  }

  /** A broken escape stays as it is, where the JDK's decoder would throw. */
  private static String decode(String text) {
    byte[] bytes = JsStrings.toWellFormed(text).replace('+', ' ').getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int i = 0;
    while (i < bytes.length) {
      boolean escape =
          bytes[i] == '%'
              && i + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[i + 1])
              && HexFormat.isHexDigit(bytes[i + 2]);
      out.write(
          escape
              ? HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2])
              : bytes[i]);
      i += escape ? 3 : 1;
    }
    return new Utf8Decoder(false, true).decode(out.toByteArray(), false);
  }

  /** Makes these the parameters of a URL with this query. */
  public void follow(String query, Consumer<String> listener) {
    pairs.clear();
    pairs.addAll(parse(query));
    onChange = listener;
  }

  public int size() {
    return pairs.size();
  }

  /** Returns the first value of a name. */
  public @Nullable String get(String name) {
    List<String> values = getAll(name);
    return values.isEmpty() ? null : values.get(0);
  }

  public List<String> getAll(String name) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<String, String> pair : pairs) {
      if (pair.getKey().equals(name)) {
        values.add(pair.getValue());
      }
    }
    return values;
  }

  public boolean has(String name) {
    return get(name) != null;
  }

  public boolean has(String name, String value) {
    return pairs.contains(pair(name, value));
  }

  public void append(String name, String value) {
    pairs.add(pair(name, value));
    changed();
  }

  /** Gives a name this one value, in the place of its first. */
  public void set(String name, String value) {
    int first = keys().indexOf(name);
    pairs.removeIf(it -> it.getKey().equals(name));
    pairs.add(first < 0 ? pairs.size() : first, pair(name, value));
    changed();
  }

  public void delete(String name) {
    pairs.removeIf(it -> it.getKey().equals(name));
    changed();
  }

  public void delete(String name, String value) {
    Map.Entry<String, String> unwanted = pair(name, value);
    pairs.removeIf(it -> it.equals(unwanted));
    changed();
  }

  /** Sorts by name, and keeps the order of each name's values. */
  public void sort() {
    pairs.sort((a, b) -> a.getKey().compareTo(b.getKey()));
    changed();
  }

  private void changed() {
    onChange.accept(toString());
  }

  /** This, {@link #values} and {@link #entries} are live and read-only. */
  public List<String> keys() {
    return Live.<Map.Entry<String, String>, String>mapped(pairs, it -> it.getKey());
  }

  public List<String> values() {
    return Live.<Map.Entry<String, String>, String>mapped(pairs, it -> it.getValue());
  }

  public List<Map.Entry<String, String>> entries() {
    return Live.<Map.Entry<String, String>, Map.Entry<String, String>>mapped(pairs, it -> it);
  }

  @Override
  public Iterator<Map.Entry<String, String>> iterator() {
    return entries().iterator();
  }

  /** Calls back with each value and its name. */
  public void forEachValue(BiConsumer<String, String> callback) {
    for (Map.Entry<String, String> pair : this) {
      callback.accept(pair.getValue(), pair.getKey());
    }
  }

  @Override
  public String toString() {
    StringJoiner query = new StringJoiner("&");
    for (Map.Entry<String, String> pair : pairs) {
      query.add(
          URLEncoder.encode(pair.getKey(), StandardCharsets.UTF_8)
              + "="
              + URLEncoder.encode(pair.getValue(), StandardCharsets.UTF_8));
    }
    return query.toString();
  }
}
