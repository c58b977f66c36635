package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a schema. It is immutable, and answers what it cannot itself from its inner node. */
public interface Node {
  /** What zod 4 makes of a node's absence. */
  enum Absence {
    REFUSED,
    ADMITTED,
    DEFAULTED
  }

  /** Parses a bare value, adds any findings, and returns a stored value. */
  @Nullable Object parse(@Nullable Object value, Run run);

  /** Does the same straight from JSON, which it reads to the value's end. */
  default @Nullable Object read(Input in, Run run) {
    return parse(JsonTree.read(in), run);
  }

  /** Returns the usual word for what the node takes, such as {@code string} or {@code tuple}. */
  default String kind() {
    return "unknown";
  }

  /** Returns the node that this one wraps, if it is a wrapper. */
  default @Nullable Node inner() {
    return null;
  }

  default Absence absence() {
    Node inner = inner();
    return inner == null ? Absence.REFUSED : inner.absence();
  }

  /** Returns whether the parsed value may lack a property that this node is for. */
  default boolean mayBeLeftOut() {
    Node inner = inner();
    return inner != null && inner.mayBeLeftOut();
  }

  /** Returns all bare values that fit, where they can be listed. */
  default @Nullable List<@Nullable Object> values() {
    Node inner = inner();
    return inner == null ? null : inner.values();
  }

  /** Returns the nodes for a property, in each object that this node may be. */
  default List<Node> fieldsNamed(String name) {
    Node inner = inner();
    return inner == null ? List.of() : inner.fieldsNamed(name);
  }

  /** Returns the alternatives, if this node itself is a union. */
  default List<Node> options() {
    return List.of();
  }

  /** Returns what stands in for a missing value, if anything does. */
  default @Nullable Preset preset() {
    Node inner = inner();
    return inner == null ? null : inner.preset();
  }

  /** Returns whether what comes out may be another value than went in. */
  default boolean transforms() {
    Node inner = inner();
    return inner == null || inner.transforms();
  }

  /** Returns the node under any steps and Java types. */
  default Node core() {
    return this;
  }
}
