package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.ir.DataType.Scalar;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a program's binary types are the runtime's classes, and not Java's arrays.
 *
 * @param used whether its code needs a buffer at all
 * @param shared the names of the typed arrays that share one
 */
public record Buffers(boolean used, Set<String> shared) {
  public static final Buffers NONE = new Buffers(false, Set.of());

  /** The typed arrays that are Java's arrays unless they are shared. */
  public static final Map<String, Scalar> SHAREABLE =
      Map.of(
          "Uint8Array", Scalar.SHARED_UINT8_ARRAY,
          "Int16Array", Scalar.SHARED_INT16_ARRAY,
          "Uint16Array", Scalar.SHARED_UINT16_ARRAY,
          "Int32Array", Scalar.SHARED_INT32_ARRAY,
          "Uint32Array", Scalar.SHARED_UINT32_ARRAY,
          "Float32Array", Scalar.SHARED_FLOAT32_ARRAY,
          "Float64Array", Scalar.SHARED_FLOAT64_ARRAY);

  /** The types that no Java array stands for. */
  public static final Map<String, Scalar> ALWAYS_CLASSES =
      Map.of(
          "ArrayBuffer", Scalar.ARRAY_BUFFER,
          "SharedArrayBuffer", Scalar.ARRAY_BUFFER,
          "ArrayBufferView", Scalar.ARRAY_BUFFER_VIEW,
          "DataView", Scalar.DATA_VIEW,
          "Int8Array", Scalar.INT8_ARRAY,
          "Uint8ClampedArray", Scalar.UINT8_CLAMPED_ARRAY);

  /** The runtime's class for the built-in type of a name; null where the program has none. */
  public @Nullable Scalar classOf(String name) {
    return !used ? null : (shared.contains(name) ? SHAREABLE : ALWAYS_CLASSES).get(name);
  }
}
