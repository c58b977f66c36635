package dev.ts2java.runtime.js;

import java.util.List;
import java.util.Map;

/** A {@code URL}, as printing, JSON and code of type {@code any} see it. It prints as its text. */
public interface Address {
  /** Returns its properties, in the order in which Node prints them. */
  List<Map.Entry<String, Object>> properties();
}
