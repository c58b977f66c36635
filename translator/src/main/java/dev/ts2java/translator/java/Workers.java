package dev.ts2java.translator.java;

import java.util.List;
import java.util.function.Function;

/** Does some work for each item, perhaps at once, and gives the results in the items' order. */
public interface Workers {
  <T, R> List<R> map(List<T> items, Function<T, R> work);
}
