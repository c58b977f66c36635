package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Lookahead;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** zod's discriminated union, which looks its option up by the value of one property. */
public final class TaggedNode implements Node {
  private final String key;
  private final UnionNode options;
  private final Lazy<Map<Object, Node>> byTag;

  /** Takes what lists the values of an option's property. */
  public TaggedNode(String key, List<Node> options, Function<Node, List<@Nullable Object>> tagsOf) {
    this.key = key;
    this.options = new UnionNode(options, false);
    this.byTag = new Lazy<>(() -> index(key, options, tagsOf));
  }

  private static Map<Object, Node> index(
      String key, List<Node> options, Function<Node, List<@Nullable Object>> tagsOf) {
    Map<Object, Node> byTag = new LinkedHashMap<>();
    Set<Object> shared = new HashSet<>();
    for (int index = 0; index < options.size(); index++) {
      Node option = options.get(index);
      Set<Object> tags = new LinkedHashSet<>();
      for (Node field : option.fieldsNamed(key)) {
        tagsOf.apply(field).forEach(tag -> tags.add(Values.key(tag)));
      }
      if (tags.isEmpty()) {
        throw new IllegalArgumentException("Option " + index + " has no literal for " + key);
      }
      for (Object tag : tags) {
        if (byTag.put(tag, option) != null) {
          if (!Values.isUndefined(tag)) {
            throw new IllegalArgumentException(
                "Two options have " + Js.string(tag) + " for " + key);
          }
          shared.add(tag);
        }
      }
    }
    shared.forEach(byTag::remove);
    return byTag;
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (run.checksOutput() && options.transforms() && optionFor(value, run) == null) {
      return options.parse(value, run);
    }
    if (value == null || !run.dialect().isObject(value)) {
      return run.wrongType(this, value);
    }
    Node option = optionFor(value, run);
    if (option != null) {
      return option.parse(value, run);
    }
    int mark = run.mark();
    List<@Nullable Object> tags = new ArrayList<>();
    byTag.get().keySet().forEach(tag -> tags.add(tag.equals(Values.key(null)) ? null : tag));
    run.refuse(this, Flaw.DISCRIMINATOR, value, tags);
    run.place(mark, key);
    return value;
  }

  /** Streams the option if the tag comes before any object or array. */
  @Override
  public @Nullable Object read(Input in, Run run) {
    Lookahead object = in.kind() == Kind.OBJECT ? in.lookAhead() : null;
    if (object == null) {
      return parse(JsonTree.read(in), run);
    }
    Node option =
        object.<Node>choose(
            (name, tag) ->
                name.equals(key) ? byTag.get().get(Values.key(JsonTree.read(tag))) : null);
    if (option == null) {
      return parse(JsonTree.read(object), run);
    }
    int mark = run.mark();
    Object value = option.read(object.restart(), run);
    // An option refuses its tag only where a duplicate has overridden it.
    if (run.mark() == mark
        || !object.canRestart()
        || run.since(mark).stream().noneMatch(it -> it.keys().equals(List.of(key)))) {
      return value;
    }
    run.cut(mark);
    return parse(JsonTree.read(object.restart()), run);
  }

  @Override
  public List<Node> options() {
    return options.options();
  }

  private @Nullable Node optionFor(@Nullable Object value, Run run) {
    if (value == null || !run.dialect().isObject(value)) {
      return null;
    }
    Object tag = Values.property(Values.properties(value), key);
    return tag != null && Values.isObject(tag) ? null : byTag.get().get(Values.key(tag));
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    return options.fieldsNamed(name);
  }

  @Override
  public String kind() {
    return "object";
  }

  @Override
  public boolean transforms() {
    return options.transforms();
  }
}
