package dev.ts2java.translator.diff.shape;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a JSON value is made of. Objects and arrays may contain themselves, so they are lazy. */
public sealed interface Structure {
  /** A String, a Double, a Boolean or null. */
  record Literal(@Nullable Object value) implements Structure {}

  /** Any string, any number, or any value but null. */
  enum Scalar implements Structure {
    STRING,
    NUMBER,
    ANY
  }

  /** The type parameter at a position, which stands for any value but null. */
  record Variable(int position) implements Structure {}

  /** Values of which nothing is known, but that two with the same text are the same. */
  record Unknown(String text) implements Structure {}

  /** A named property; it has no span where a schema declares it and no class does. */
  record Property(Shape shape, @Nullable Span span) {}

  /** The properties whose names fit {@code key}. */
  record Index(Shape key, Shape value) {}

  /** An object. */
  final class Properties implements Structure {
    /** What it holds; it is {@code closed} where any other property is refused. */
    public record Members(Map<String, Property> named, List<Index> indexes, boolean closed) {}

    private final Supplier<Members> source;
    private @Nullable Members content;

    public Properties(Supplier<Members> source) {
      this.source = source;
    }

    public Members content() {
      if (content == null) {
        content = source.get();
      }
      return content;
    }
  }

  /** An array or a tuple. */
  final class Items implements Structure {
    /**
     * What it holds.
     *
     * @param rest the items between the first and the last ones, if there may be any
     * @param least the least length
     */
    public record Content(List<Shape> first, @Nullable Shape rest, List<Shape> last, int least) {
      public boolean admitsLength(int length) {
        return length >= least && (rest != null || length <= first.size());
      }

      /** The item at an index, in an array whose length is admitted. */
      public Shape at(int index, int length) {
        int fromLast = index - (length - last.size());
        return fromLast >= 0
            ? last.get(fromLast)
            : index < first.size() ? first.get(index) : Objects.requireNonNull(rest);
      }

      /** The length from which a longer array holds nothing new. */
      public int span() {
        return Math.max(least, first.size() + last.size()) + (rest == null ? 0 : 1);
      }
    }

    private final Supplier<Content> source;
    private @Nullable Content content;

    public Items(Supplier<Content> source) {
      this.source = source;
    }

    static Items of(Supplier<Shape> item, int least) {
      return new Items(() -> new Content(List.of(), item.get(), List.of(), least));
    }

    public Content content() {
      if (content == null) {
        content = source.get();
      }
      return content;
    }
  }
}
