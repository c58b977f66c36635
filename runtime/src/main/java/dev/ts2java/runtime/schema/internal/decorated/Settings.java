package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Map;

/** The options of one decorator. One that is undefined counts as left out. */
public record Settings(Map<String, ?> given) {
  /** Refuses an option that is not among the known ones, which have spaces between them. */
  public static Settings of(Map<String, ?> given, String known) {
    List<String> names = List.of(known.split(" "));
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException("There is no option " + name + " among " + names);
      }
    }
    return new Settings(given);
  }

  public boolean has(String name) {
    return !Values.isUndefined(Values.property(given, name));
  }

  public boolean on(String name) {
    return Js.truthy(Values.property(given, name));
  }

  public boolean unlessOff(String name) {
    return !has(name) || on(name);
  }

  double number(String name, double otherwise) {
    return has(name) ? Js.number(Values.property(given, name)) : otherwise;
  }

  String text(String name, String otherwise) {
    return has(name) ? Js.string(Values.property(given, name)) : otherwise;
  }

  List<?> list(String name) {
    List<?> items = Values.items(Values.property(given, name));
    return items == null ? List.of() : items;
  }

  /** Returns whether a list of strings and patterns has some text. */
  boolean lists(String name, String text) {
    for (Object item : list(name)) {
      if (item instanceof JsRegExp pattern ? JsRegExp.of(pattern).test(text) : text.equals(item)) {
        return true;
      }
    }
    return false;
  }
}
