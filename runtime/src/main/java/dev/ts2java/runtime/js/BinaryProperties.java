package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.OwnProperties.Property;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The properties of buffers and their views, for printing and for a value of type {@code any}. */
final class BinaryProperties {
  private static final int MAX_BYTES = 100;

  /** The bytes of a buffer, which print without quotes. */
  record Contents(ArrayBuffer buffer) {
    @Override
    public String toString() {
      int shown = Math.min(buffer.byteLength(), MAX_BYTES);
      int hidden = buffer.byteLength() - shown;
      return "<"
          + HexFormat.ofDelimiter(" ").formatHex(buffer.bytes, 0, shown)
          + (hidden == 0 ? "" : " ... " + hidden + (hidden == 1 ? " more byte" : " more bytes"))
          + ">";
    }
  }

  private BinaryProperties() {}

  /** Those that Node prints of a buffer or a {@link DataView}. */
  static List<Property> printed(Object bare) {
    return bare instanceof ArrayBuffer buffer
        ? List.of(
            new Property("[Uint8Contents]", new Contents(buffer)),
            new Property("byteLength", (double) buffer.byteLength()))
        : List.of(
            new Property("byteLength", Js.get(bare, "byteLength")),
            new Property("byteOffset", Js.get(bare, "byteOffset")),
            new Property("buffer", Js.get(bare, "buffer")));
  }

  /** Returns null for any other key, and for a value that is no binary data. */
  static @Nullable Property find(Object bare, String key) {
    if (bare instanceof ArrayBuffer buffer) {
      return key.equals("byteLength") ? new Property(key, (double) buffer.byteLength()) : null;
    } else if (bare instanceof ArrayBufferView view) {
      return switch (key) {
        case "BYTES_PER_ELEMENT" ->
            view instanceof TypedArray<?> it ? new Property(key, (double) it.type.size) : null;
        case "buffer" -> new Property(key, view.buffer());
        case "byteLength" -> new Property(key, (double) view.byteLength());
        case "byteOffset" -> new Property(key, (double) view.byteOffset());
        default -> null;
      };
    } else if (JsType.of(bare) != JsType.TYPED_ARRAY) {
      return null;
    }
    return switch (key) {
      case "buffer" ->
          throw new UnsupportedOperationException(
              "A Java array has no buffer: give the value its type where 'buffer' is read");
      case "byteLength" -> new Property(key, (double) TypedArrays.byteLength(bare));
      case "byteOffset" -> new Property(key, 0.0);
      case "BYTES_PER_ELEMENT" -> new Property(key, (double) TypedArrays.bytesPerElement(bare));
      default -> null;
    };
  }
}
