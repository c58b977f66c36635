package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of built-in objects, for a call through a value of type any. */
final class BuiltInMethods {
  /** What a method does with its arguments. */
  private interface Body {
    @Nullable Object call(Given given);
  }

  record Given(List<@Nullable Object> all) {
    @Nullable Object at(int position) {
      return position < all.size() ? all.get(position) : Js.UNDEFINED;
    }

    double number(int position, double otherwise) {
      return Js.isUndefined(at(position)) ? otherwise : Js.number(at(position));
    }

    List<@Nullable Object> from(int position) {
      return new ArrayList<>(all.subList(Math.min(position, all.size()), all.size()));
    }

    /** Calls the argument at a position. */
    @Nullable Object call(int position, @Nullable Object... arguments) {
      return Calling.call(
          at(position), Js.UNDEFINED, "the callback", JsArrays.<@Nullable Object>of(arguments));
    }
  }

  private BuiltInMethods() {}

  /** Returns a method as a function that is bound to its object, or undefined. */
  static @Nullable Object find(Object bare, String name) {
    Body own = ofKind(bare, name);
    Body body = own != null ? own : ofObject(bare, name);
    return body == null
        ? Js.UNDEFINED
        : Js.<Object>standIn(
            Js.kindOf(bare) + ".prototype." + name,
            JsFunction.of(0, arguments -> body.call(new Given(arguments))));
  }

  private static @Nullable Body ofKind(Object bare, String name) {
    JsType type = JsType.of(bare);
    if (name.equals(JsSymbol.ITERATOR) && Iterating.isIterable(bare)) {
      return given -> JsIterator.<@Nullable Object>of(Iterating.of(bare, name));
    } else if (type == JsType.FUNCTION) {
      return ofFunction(bare, name);
    } else if (bare instanceof Set<?>) {
      return ofSet(Unchecked.<Set<@Nullable Object>>cast(bare), name);
    } else if (type == JsType.MAP || type == JsType.WEAK) {
      return ofMap(Unchecked.<Map<@Nullable Object, @Nullable Object>>cast(bare), name);
    } else if (bare instanceof JsIterator<?> it) {
      return ofIterator(it, name);
    } else if (bare instanceof JsRegExp it) {
      return ofPattern(it, name);
    } else if (bare instanceof Encodings.TextDecoder it && name.equals("decode")) {
      return given -> it.decode(given.at(0), given.at(1));
    } else if (bare instanceof Encodings.TextEncoder it && name.equals("encode")) {
      return given -> it.encode(Js.isUndefined(given.at(0)) ? "" : Js.string(given.at(0)));
    }
    return switch (type) {
      case PROMISE -> ofPromise(Dynamic.promise(bare), name);
      case DATE -> ofDate(bare, name);
      case TYPED_ARRAY -> ofTypedArray(bare, name);
      default -> null;
    };
  }

  private static @Nullable Body ofObject(Object bare, String name) {
    return switch (name) {
      case "toString" -> given -> Js.string(bare);
      case "valueOf" -> given -> bare;
      case "isPrototypeOf" ->
          bare instanceof JsClass.Prototype it ? given -> it.constructor().has(given.at(0)) : null;
      case "hasOwnProperty" -> given -> Js.hasOwn(bare, Js.key(given.at(0)));
      case "propertyIsEnumerable" -> given -> Js.keys(bare).contains(Js.key(given.at(0)));
      default -> null;
    };
  }

  private static @Nullable Body ofFunction(Object function, String name) {
    return switch (name) {
      case "call" -> given -> Calling.call(function, given.at(0), name, given.from(1));
      case "apply" ->
          given ->
              Calling.call(
                  function,
                  given.at(0),
                  name,
                  Js.isNothing(given.at(1))
                      ? new ArrayList<@Nullable Object>()
                      : new ArrayList<@Nullable Object>(Casts.asList(given.at(1), name)));
      case "bind" ->
          given ->
              JsFunction.of(
                  (int) Math.max(0, Calling.lengthOf(function) - given.from(1).size()),
                  later ->
                      Calling.call(
                          function,
                          given.at(0),
                          name,
                          JsArrays.<@Nullable Object>concat(given.from(1), later)));
      default -> null;
    };
  }

  private static @Nullable Body ofMap(Map<@Nullable Object, @Nullable Object> map, String name) {
    return switch (name) {
      case "get" -> given -> Dynamic.of(JsMaps.<Object>getNullable(map, given.at(0)));
      case "set" ->
          given -> {
            map.put(given.at(0), given.at(1));
            return map;
          };
      case "has" -> given -> JsMaps.has(map, given.at(0));
      case "delete" -> given -> JsMaps.delete(map, given.at(0));
      case "clear" -> doing(given -> map.clear());
      case "keys" ->
          given ->
              JsIterator.<@Nullable Object>of(Unchecked.<Set<@Nullable Object>>cast(map.keySet()));
      case "values" -> given -> JsIterator.of(map.values());
      case "entries" -> given -> JsIterator.of(JsMaps.entries(map));
      case "forEach" ->
          doing(given -> JsMaps.forEach(map, (value, key) -> given.call(0, value, key, map)));
      default -> null;
    };
  }

  private static @Nullable Body ofSet(Set<@Nullable Object> set, String name) {
    return switch (name) {
      case "add" ->
          given -> {
            set.add(given.at(0));
            return set;
          };
      case "has" -> given -> JsSet.has(set, given.at(0));
      case "delete" -> given -> JsSet.delete(set, given.at(0));
      case "clear" -> doing(given -> set.clear());
      case "keys", "values" -> given -> JsIterator.of(set);
      case "entries" -> given -> JsIterator.of(JsSet.entries(set));
      case "forEach" ->
          doing(given -> JsSet.forEach(set, (value, key) -> given.call(0, value, key, set)));
      default -> null;
    };
  }

  private static @Nullable Body ofIterator(JsIterator<?> iterator, String name) {
    return switch (name) {
      case "next" -> given -> iterator.next(given.at(0));
      case "return" -> given -> iterator.finish(given.at(0));
      case "throw" -> given -> iterator.raise(JsError.thrown(given.at(0)));
      default -> null;
    };
  }

  private static @Nullable Body ofPattern(JsRegExp pattern, String name) {
    return switch (name) {
      case "test" -> given -> pattern.test(Js.string(given.at(0)));
      case "exec" -> given -> pattern.exec(Js.string(given.at(0)));
      default -> null;
    };
  }

  private static @Nullable Body ofDate(Object date, String name) {
    return switch (name) {
      case "getTime", "valueOf" -> given -> JsDate.of(date).getTime();
      case "toISOString" -> given -> JsDate.of(date).toISOString();
      case "toJSON" -> given -> JsDate.of(date).toJSON();
      default -> null;
    };
  }

  private static @Nullable Body ofTypedArray(Object array, String name) {
    double end = Double.POSITIVE_INFINITY;
    return switch (name) {
      case "set" ->
          doing(
              given ->
                  TypedArrays.setAll(
                      array, TypedArrays.numbersOf(given.at(0)), given.number(1, 0)));
      case "fill" ->
          given -> {
            JsArrays.<Double>fill(
                TypedArrays.asList(array),
                Js.number(given.at(0)),
                given.number(1, 0),
                given.number(2, end));
            return array;
          };
      case "slice" ->
          given ->
              array instanceof TypedArray<?> it
                  ? it.slice(given.number(0, 0), given.number(1, end))
                  : TypedArrays.slice(array, given.number(0, 0), given.number(1, end));
      case "subarray" ->
          array instanceof TypedArray<?> it
              ? given -> it.subarray(given.number(0, 0), given.number(1, end))
              : null;
      default -> null;
    };
  }

  private static @Nullable Body ofPromise(
      CompletableFuture<@Nullable Object> promise, String name) {
    return switch (name) {
      case "then" -> given -> then(promise, given.at(0), given.at(1));
      case "catch" -> given -> then(promise, Js.UNDEFINED, given.at(0));
      case "finally" -> given -> always(promise, given);
      default -> null;
    };
  }

  private static Object always(CompletableFuture<@Nullable Object> promise, Given given) {
    return Js.<Object>present(
        Promises.<@Nullable Object>always(promise, () -> given.call(0)), "finally");
  }

  private static Object then(
      CompletableFuture<@Nullable Object> promise,
      @Nullable Object fulfilled,
      @Nullable Object rejected) {
    return Js.<Object>present(
        Promises.thenEither(promise, handler(fulfilled), handler(rejected)), "then");
  }

  private static @Nullable Function<@Nullable Object, @Nullable Object> handler(
      @Nullable Object function) {
    if (!Js.typeOf(function).equals("function")) {
      return null;
    }
    return value ->
        Calling.call(function, Js.UNDEFINED, "then", JsArrays.<@Nullable Object>of(value));
  }

  private static Body doing(Consumer<Given> action) {
    return given -> {
      action.accept(given);
      return Js.UNDEFINED;
    };
  }

  /** A built-in class that is called as a function, as in {@code values.map(convert)}. */
  static Object convert(JsClass type, List<@Nullable Object> arguments, String place) {
    Object first = new Given(arguments).at(0);
    return switch (type.name) {
      case "String" -> arguments.isEmpty() ? "" : Js.string(first);
      case "Number" -> arguments.isEmpty() ? 0.0 : Js.number(first);
      case "Boolean" -> Js.truthy(first);
      default -> construct(type, arguments, place);
    };
  }

  private static Object typedArray(String name, Given given, String place) {
    try {
      Class<?> type = Class.forName(TypedArray.class.getPackageName() + "." + name);
      return StoredValues.unwrap(given.at(0)) instanceof ArrayBuffer buffer
          ? type.getConstructor(ArrayBuffer.class, double.class, double.class)
              .newInstance(buffer, given.number(1, 0), given.number(2, Double.POSITIVE_INFINITY))
          : type.getConstructor(Object.class)
              .newInstance(Js.isNothing(given.at(0)) ? 0.0 : Casts.present(given.at(0), place));
    } catch (ReflectiveOperationException failure) {
      throw Calling.thrownBy(failure, place);
    }
  }

  /** {@code new} with a built-in class that is chosen at run time. */
  static Object construct(JsClass type, List<@Nullable Object> arguments, String place) {
    Given given = new Given(arguments);
    Object first = given.at(0);
    Class<?> error = type.type;
    if (error != null) {
      try {
        return error
            .getConstructor(String.class)
            .newInstance(Js.isUndefined(first) ? "" : Js.string(first));
      } catch (ReflectiveOperationException failure) {
        throw new IllegalStateException(place, failure);
      }
    }
    Iterable<@Nullable Object> items =
        Js.isNothing(first) || !List.of("Map", "Set").contains(type.name)
            ? new ArrayList<@Nullable Object>()
            : Iterating.of(first, place);
    if (type.name.endsWith("DisposableStack")) {
      return DisposableStacks.create(type.name.startsWith("Async"), place);
    } else if (type.name.equals("Set")) {
      return new JsSet<@Nullable Object>(items);
    } else if (type.name.equals("Map")) {
      Map<@Nullable Object, @Nullable Object> map = new JsMap<>();
      items.forEach(entry -> map.put(Js.get(entry, "0"), Js.get(entry, "1")));
      return map;
    } else if (arguments.isEmpty() && type.name.equals("Object")) {
      return new LinkedHashMap<String, @Nullable Object>();
    } else if (type.name.matches("(Int|Uint|Float)\\d+\\w*Array")) {
      return typedArray(type.name, given, place);
    } else if (type.name.equals("Array")) {
      return arguments.size() == 1 && Js.typeOf(first).equals("number")
          ? JsArrays.<@Nullable Object>filled(Js.number(first), Js.UNDEFINED)
          : given.from(0);
    }
    throw new UnsupportedOperationException(
        place + ": 'new " + type.name + "' is only translated where the code names that class");
  }
}
