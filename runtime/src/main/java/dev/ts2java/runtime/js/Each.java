package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's methods that call back with each element of an array, and then its index. */
public final class Each {
  /**
   * A callback of {@code reduce} that takes the index.
   *
   * @param <A> the type of the result so far
   * @param <T> the type of the elements
   */
  @FunctionalInterface
  public interface Reducer<A extends @Nullable Object, T extends @Nullable Object> {
    A apply(A result, T item, Double index);
  }

  private Each() {}

  public static <T extends @Nullable Object, A extends @Nullable Object> A reduce(
      List<T> list, BiFunction<A, T, A> callback, A start) {
    return Each.<T, A>reduce(
        list, (A result, T item, Double index) -> callback.apply(result, item), start);
  }

  public static <T extends @Nullable Object, A extends @Nullable Object> A reduce(
      List<T> list, Reducer<A, T> callback, A start) {
    return Reduction.FORWARDS.<T, A>reduce(list, callback, start);
  }

  public static <T extends @Nullable Object> T reduce(List<T> list, BinaryOperator<T> callback) {
    return Each.<T>reduce(list, (T result, T item, Double index) -> callback.apply(result, item));
  }

  public static <T extends @Nullable Object> T reduce(List<T> list, Reducer<T, T> callback) {
    return Reduction.FORWARDS.<T>reduce(list, callback);
  }

  public static <T extends @Nullable Object, A extends @Nullable Object> A reduceRight(
      List<T> list, BiFunction<A, T, A> callback, A start) {
    return Each.<T, A>reduceRight(
        list, (A result, T item, Double index) -> callback.apply(result, item), start);
  }

  public static <T extends @Nullable Object, A extends @Nullable Object> A reduceRight(
      List<T> list, Reducer<A, T> callback, A start) {
    return Reduction.BACKWARDS.<T, A>reduce(list, callback, start);
  }

  public static <T extends @Nullable Object> T reduceRight(
      List<T> list, BinaryOperator<T> callback) {
    return Each.<T>reduceRight(
        list, (T result, T item, Double index) -> callback.apply(result, item));
  }

  public static <T extends @Nullable Object> T reduceRight(List<T> list, Reducer<T, T> callback) {
    return Reduction.BACKWARDS.<T>reduce(list, callback);
  }

  public static <T extends @Nullable Object, U extends @Nullable Object> List<U> map(
      List<T> list, Function<? super T, ? extends U> callback) {
    return Each.<T, U>map(list, (T item, Double index) -> callback.apply(item));
  }

  public static <T extends @Nullable Object, U extends @Nullable Object> List<U> map(
      List<T> list, BiFunction<? super T, Double, ? extends U> callback) {
    int length = list.size();
    List<U> results =
        list instanceof SparseList<?> ? new SparseList<U>(length) : new ArrayList<U>(length);
    for (int i = 0; i < length; i++) {
      if (SparseList.visits(list, i)) {
        JsArrays.<U>set(results, i, callback.apply(list.get(i), (double) i));
      }
    }
    return ListSubclass.<U>like(list, length, results);
  }

  public static <T extends @Nullable Object, U extends @Nullable Object> List<U> flatMap(
      List<T> list, Function<? super T, ? extends List<? extends U>> callback) {
    return Each.<T, U>flatMap(list, (T item, Double index) -> callback.apply(item));
  }

  public static <T extends @Nullable Object, U extends @Nullable Object> List<U> flatMap(
      List<T> list, BiFunction<? super T, Double, ? extends List<? extends U>> callback) {
    List<U> results = new ArrayList<>();
    int length = list.size();
    for (int i = 0; i < length; i++) {
      if (SparseList.visits(list, i)) {
        results.addAll(SparseList.<U>withoutHoles(callback.apply(list.get(i), (double) i)));
      }
    }
    return ListSubclass.<U>like(list, 0, results);
  }

  public static <T extends @Nullable Object> List<T> filter(
      List<T> list, Predicate<? super T> callback) {
    return Each.<T>filter(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @Nullable Object> List<T> filter(
      List<T> list, BiPredicate<? super T, Double> callback) {
    List<T> kept = new ArrayList<>();
    int length = list.size();
    for (int i = 0; i < length; i++) {
      if (SparseList.visits(list, i)) {
        T item = list.get(i);
        if (callback.test(item, (double) i)) {
          kept.add(item);
        }
      }
    }
    return ListSubclass.<T>like(list, 0, kept);
  }

  /** {@code texts.filter(Boolean)}, which drops the groups of a match that are undefined too. */
  @SideEffectFree
  public static List<String> nonEmpty(List<String> texts) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      JsArrays.<String>element(texts, i).filter(text -> !text.isEmpty()).ifPresent(kept::add);
    }
    return ListSubclass.<String>like(texts, 0, kept);
  }

  public static <T extends @Nullable Object> void forEach(
      List<T> list, Consumer<? super T> callback) {
    Each.<T>forEach(list, (T item, Double index) -> callback.accept(item));
  }

  public static <T extends @Nullable Object> void forEach(
      List<T> list, BiConsumer<? super T, Double> callback) {
    int length = list.size();
    for (int i = 0; i < length; i++) {
      if (SparseList.visits(list, i)) {
        callback.accept(list.get(i), (double) i);
      }
    }
  }
}
