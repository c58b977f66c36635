package dev.ts2java.runtime.js;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the calls that {@code record-binary.cjs} has recorded. */
final class BinaryCalls {
  private BinaryCalls() {}

  static Object call(String name, Object[] given) throws ReflectiveOperationException {
    try {
      return switch (name) {
        case "binary view" -> view(given);
        case "binary parts" -> parts(given);
        case "binary overlap" -> overlap(given);
        case "binary field" -> field(given);
        case "binary decode" -> decode(given);
        case "binary encode" -> encode((String) given[0], (Double) given[1]);
        case "binary source" ->
            shown(TypedArrays.from(double[].class, TypedArrays.numbersOf(given[0])));
        default -> throw new AssertionError(name);
      };
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    }
  }

  private static String view(Object[] given) throws ReflectiveOperationException {
    ArrayBufferView view = create(given[0], with(given[2], bufferOf(given[1])));
    return shown(
        view,
        view.byteOffset(),
        view.byteLength(),
        Js.get(view, "BYTES_PER_ELEMENT"),
        Js.structuredClone(view).buffer());
  }

  private static String parts(Object[] given) throws ReflectiveOperationException {
    TypedArray<?> array = (TypedArray<?>) create(given[0], given[1]);
    Object[] range = with(given[2]);
    TypedArray<?> part = (TypedArray<?>) invoke(array, "subarray", range);
    Object copy = invoke(array, "slice", range);
    TypedArrays.set(part, (Double) given[3], (Double) given[4]);
    return shown(
        array,
        part,
        part.byteOffset(),
        copy,
        invoke(array.buffer(), "slice", range),
        part.length() > 0 ? invoke(part, "get", 0) : "none");
  }

  private static String overlap(Object[] given) throws ReflectiveOperationException {
    ArrayBuffer buffer = bufferOf(given[2]);
    TypedArrays.setAll(
        create(given[0], buffer),
        TypedArrays.asList(create(given[1], buffer, 0.0, given[3])),
        (Double) given[4]);
    return shown(buffer);
  }

  private static String field(Object[] given) throws ReflectiveOperationException {
    DataView view = new DataView(new ArrayBuffer(12), 1, 10);
    Object value = given[0].toString().startsWith("Big") ? JsBigInts.of(given[3]) : given[3];
    invoke(view, "set" + given[0], with(given[4], given[2], value));
    return shown(view.buffer(), invoke(view, "get" + given[1], with(given[4], given[2])));
  }

  private static String decode(Object[] given) {
    Encodings.TextDecoder decoder = new Encodings.TextDecoder(given[2]);
    Uint8Array all = new Uint8Array(given[0]);
    double cut = (Double) given[1];
    return decoder.decode(all.subarray(0, cut), Map.of("stream", true))
        + decoder.decode(all.subarray(cut).toByteArray())
        + "|"
        + decoder.decode(all.buffer());
  }

  private static String encode(String text, double room) {
    Uint8Array target = new Uint8Array(room + 1);
    Map<String, Double> counts = new Encodings.TextEncoder().encodeInto(text, target.subarray(1));
    return shown(counts.get("read"), counts.get("written"), target);
  }

  private static ArrayBuffer bufferOf(Object numbers) {
    return new Uint8Array(numbers).buffer();
  }

  private static Object[] with(Object rest, Object... first) {
    List<Object> all = new ArrayList<>(List.of(first));
    all.addAll((List<?>) rest);
    return all.toArray();
  }

  private static ArrayBufferView create(Object name, Object... arguments)
      throws ReflectiveOperationException {
    Constructor<?> constructor =
        Stream.of(Class.forName("dev.ts2java.runtime.js." + name).getConstructors())
            .filter(it -> it.getParameterCount() == arguments.length)
            .findAny()
            .orElseThrow();
    return (ArrayBufferView) constructor.newInstance(arguments);
  }

  private static Object invoke(Object owner, String name, Object... arguments)
      throws ReflectiveOperationException {
    Method method =
        Stream.of(owner.getClass().getMethods())
            .filter(it -> it.getName().equals(name) && it.getParameterCount() == arguments.length)
            .findAny()
            .orElseThrow();
    return method.invoke(owner, arguments);
  }

  private static String shown(Object... values) {
    return Printed.log(Arrays.asList(values)).stripTrailing();
  }
}
