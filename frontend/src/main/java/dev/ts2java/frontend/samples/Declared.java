package dev.ts2java.frontend.samples;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An interface, or a union of interfaces. Compared by identity, since it may contain itself. */
final class Declared {
  /** What it is for, in upper camel case: its name, unless that is taken. */
  final String role;

  /** How many objects it stands for. */
  long count;

  /** Of an interface, in their written order. */
  final Map<String, Use> properties = new LinkedHashMap<>();

  /** Of a union, by the word of each. */
  final Map<String, Declared> members = new LinkedHashMap<>();

  /** The key that tells the members of a union apart, for the union and for each of them. */
  @Nullable String tag;

  /** What a member of a union has under the tag. */
  @Nullable String word;

  Declared(String role, long count) {
    this.role = role;
    this.count = count;
  }

  long absent(Use property) {
    return count - property.tally().total();
  }

  /** The types that it names. */
  Stream<Declared> named() {
    return Stream.concat(
        members.values().stream(),
        properties.values().stream()
            .flatMap(Use::withContents)
            .map(Use::declared)
            .filter(Objects::nonNull));
  }
}
