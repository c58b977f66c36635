package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.text.LineBreaking;
import dev.ts2java.runtime.js.internal.text.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Shows a stored value as Node's {@code util.inspect} does by default. */
final class Inspector {
  private static final int DEFAULT_DEPTH = 2;
  private static final int MAX_ITEMS = 100;

  /** An object is on one line only if the last one opened inside it is fewer levels down. */
  private static final int LEVELS_ON_ONE_LINE = 3;

  private record Holes(int count) {}

  private final int maxDepth;
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Integer> cycles = new IdentityHashMap<>();
  private int lastOpenedDepth;

  private Inspector(int maxDepth) {
    this.maxDepth = maxDepth;
  }

  static String inspect(@Nullable Object value) {
    return inspect(value, DEFAULT_DEPTH);
  }

  static String inspect(@Nullable Object value, int maxDepth) {
    return new Inspector(maxDepth).show(value, 0);
  }

  private String show(@Nullable Object value, int depth) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return "null";
    } else if (bare instanceof BinaryProperties.Contents) {
      return bare.toString();
    }
    return switch (JsType.of(bare)) {
      case UNDEFINED, NULL, BOOLEAN -> Js.string(bare);
      case NUMBER -> bare.equals(-0.0) ? "-0" : Js.string(bare);
      case BIGINT -> bare + "n";
      case STRING -> Quoting.value(bare.toString(), 2 * depth);
      case FUNCTION ->
          bare instanceof JsClass it
              ? "[" + (it.type == null ? "Function: " : "class ") + it.name + "]"
              : "[Function (anonymous)]";
      case DATE -> Objects.requireNonNullElse(JsDate.of(bare).toJSON(), "Invalid Date");
      case SYMBOL, REGEXP -> bare.toString();
      case WEAK -> (bare instanceof Set<?> ? "WeakSet" : "WeakMap") + " { <items unknown> }";
      default -> bare instanceof SearchParams it ? params(it, depth) : object(bare, depth);
    };
  }

  /** Node breaks these lines by a rule of their own. */
  private String params(SearchParams params, int depth) {
    if (depth > maxDepth) {
      return "[Object]";
    }
    List<String> pairs = new ArrayList<>();
    params.forEachValue((value, name) -> pairs.add(show(name, 0) + " => " + show(value, 0)));
    String line = String.join(", ", pairs);
    String indent = "\n" + "  ".repeat(depth + 1);
    return pairs.isEmpty()
        ? "URLSearchParams {}"
        : line.length() + 2 > 80
            ? "URLSearchParams {" + indent + String.join("," + indent, pairs) + " }"
            : "URLSearchParams { " + line + " }";
  }

  private String object(Object bare, int depth) {
    String custom = JsSymbol.inspection();
    if (custom != null && Js.has(bare, custom)) {
      Object shown = Dynamic.invoke(bare, custom, "console.log", (double) (maxDepth - depth));
      if (StoredValues.unwrap(shown) != bare) {
        return shown instanceof String text ? text : show(shown, depth);
      }
    }
    if (open.contains(bare)) {
      cycles.putIfAbsent(bare, cycles.size() + 1);
      return "[Circular *" + cycles.get(bare) + "]";
    }
    JsType type = JsType.of(bare);
    boolean indexed = type == JsType.ARRAY || type == JsType.TYPED_ARRAY;
    List<@Nullable Object> items = items(bare, type);
    List<OwnProperties.Property> properties =
        bare instanceof RegExpMatch match ? match.properties() : OwnProperties.of(bare);
    String own = name(bare, type);
    String tag = type == JsType.INSTANCE ? JsSymbol.tagOf(bare) : null;
    String name = tag == null || tag.isEmpty() || tag.equals(own) ? own : own + " [" + tag + "]";
    String base = "";
    List<OwnProperties.Property> bracketed = new ArrayList<>();
    if (type == JsType.BINARY) {
      bracketed.addAll(BinaryProperties.printed(bare));
    } else if (bare instanceof Address url) {
      url.properties()
          .forEach(it -> bracketed.add(new OwnProperties.Property(it.getKey(), it.getValue())));
    }
    Extras.of(bare)
        .forEach(
            (key, slot) -> {
              if (JsSymbol.isKey(key) && slot.enumerable()) {
                bracketed.add(
                    new OwnProperties.Property("[" + JsSymbol.ofKey(key) + "]", slot.value()));
              }
            });
    if (bare instanceof Throwable thrown) {
      base = "[" + JsError.of(thrown) + "]";
      properties.removeIf(property -> property.key().equals("name"));
      if (bare instanceof JsError error && error.hasCause()) {
        bracketed.add(new OwnProperties.Property("[cause]", error.cause()));
      }
      if (bare instanceof JsError.AggregateError error) {
        bracketed.add(new OwnProperties.Property("[errors]", error.errors()));
      }
      if (properties.isEmpty() && bracketed.isEmpty()) {
        return base;
      }
    }
    String opening =
        switch (type) {
          case ARRAY ->
              bare instanceof Subclass ? name + "(" + ((List<?>) bare).size() + ") [" : "[";
          case TYPED_ARRAY -> name + "(" + items.size() + ") [";
          case SET, MAP -> name + "(" + items.size() + ")" + builtInTag(bare, name) + " {";
          case INSTANCE, PROMISE, BINARY, URL -> name.equals("Object") ? "{" : name + " {";
          default -> bare instanceof RegExpMatch.Groups ? "[Object: null prototype] {" : "{";
        };
    String closing = indexed ? "]" : "}";
    if (items.isEmpty() && properties.isEmpty() && bracketed.isEmpty()) {
      return opening + closing;
    }
    if (depth > maxDepth) {
      return "["
          + name
          + (type == JsType.MAP || type == JsType.SET ? builtInTag(bare, name) : "")
          + "]";
    }

    open.add(bare);
    lastOpenedDepth = depth;
    List<String> entries = new ArrayList<>();
    for (Object item : items.subList(0, Math.min(items.size(), MAX_ITEMS))) {
      entries.add(item(item, type, depth + 1));
    }
    int hidden = items.size() - entries.size();
    if (hidden > 0) {
      entries.add("... " + hidden + (hidden == 1 ? " more item" : " more items"));
    }
    for (OwnProperties.Property property : properties) {
      entries.add(Quoting.key(property.key()) + ": " + show(property.value(), depth + 1));
    }
    for (OwnProperties.Property property : bracketed) {
      entries.add(property.key() + ": " + show(property.value(), depth + 1));
    }
    open.remove(bare);

    Integer cycle = cycles.get(bare);
    String prefix =
        (cycle == null ? "" : "<ref *" + cycle + "> ") + (base.isEmpty() ? "" : base + " ");
    List<String> rows = entries;
    if (indexed) {
      boolean numeric =
          items.stream()
                  .limit(entries.size())
                  .allMatch(item -> StoredValues.unwrap(item) instanceof Number)
              && properties.isEmpty();
      rows = LineBreaking.columns(entries, hidden > 0, numeric, 2 * depth);
    }
    boolean mayShareLine =
        rows.size() == entries.size() && lastOpenedDepth - depth < LEVELS_ON_ONE_LINE;
    return LineBreaking.enclose(prefix, opening, rows, closing, 2 * depth, mayShareLine);
  }

  private String item(@Nullable Object item, JsType owner, int depth) {
    if (item instanceof Holes run) {
      return "<" + run.count() + (run.count() == 1 ? " empty item>" : " empty items>");
    }
    if (owner == JsType.MAP && item instanceof Map.Entry<?, ?> entry) {
      return show(entry.getKey(), depth) + " => " + show(entry.getValue(), depth);
    }
    if (owner == JsType.PROMISE && item instanceof CompletableFuture<?> promise) {
      Outcome<?> outcome =
          Promise.<@Nullable Object>outcomeOf(Promise.<@Nullable Object>widen(promise));
      if (outcome == null) {
        return "<pending>";
      }
      Throwable reason = outcome.reason();
      return reason == null ? show(outcome.stored(), depth) : "<rejected> " + show(reason, depth);
    }
    return show(item, depth);
  }

  private static List<@Nullable Object> items(Object bare, JsType type) {
    return switch (type) {
      case ARRAY, TYPED_ARRAY, SET ->
          bare instanceof SparseList<?> sparse ? withHoles(sparse) : StoredValues.items(bare);
      case MAP -> StoredValues.items(((Map<?, ?>) bare).entrySet());
      case PROMISE -> JsArrays.<@Nullable Object>of(bare);
      default -> new ArrayList<@Nullable Object>();
    };
  }

  private static List<@Nullable Object> withHoles(SparseList<?> list) {
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      if (SparseList.visits(list, i)) {
        items.add(SparseList.storedAt(list, i));
      } else if (i > 0 && items.get(items.size() - 1) instanceof Holes run) {
        items.set(items.size() - 1, new Holes(run.count() + 1));
      } else {
        items.add(new Holes(1));
      }
    }
    return items;
  }

  /** Node names the built-in that a class extends, unless that name is the same. */
  private static String builtInTag(Object bare, String name) {
    String tag = bare instanceof Map<?, ?> ? "Map" : "Set";
    return name.equals(tag) ? "" : " [" + tag + "]";
  }

  private static String name(Object bare, JsType type) {
    if (bare instanceof Subclass) {
      return ConstructorNames.printed(bare.getClass());
    }
    return switch (type) {
      case ARRAY -> "Array";
      case TYPED_ARRAY -> TypedArrayList.nameOf(bare);
      case URL -> "URL";
      case SET -> "Set";
      case MAP -> "Map";
      case PROMISE -> "Promise";
      case PLAIN_OBJECT -> "Object";
      default -> ConstructorNames.printed(bare.getClass());
    };
  }
}
