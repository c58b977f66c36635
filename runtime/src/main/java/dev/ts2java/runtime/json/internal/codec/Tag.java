package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Literals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A property whose literal values tell members of a union apart. Members are known by index. */
final class Tag {
  /**
   * Stands among the literals for a property that is left out, as {@link Kind#NULL} does for null.
   */
  private static final Object ABSENT = new Object();

  private final String name;
  private final Map<Object, BitSet> membersByLiteral = new LinkedHashMap<>();
  private final BitSet unmarked = new BitSet();
  private final Set<Set<Object>> variants = new HashSet<>();

  private Tag(String name, int memberCount) {
    this.name = name;
    unmarked.set(0, memberCount);
  }

  /** Finds the tags of a union, the one that tells the most apart first. */
  static List<Tag> among(List<Codec> members) {
    Map<String, Tag> tags = new LinkedHashMap<>();
    for (int member = 0; member < members.size(); member++) {
      for (Map.Entry<String, Codec> property : members.get(member).properties().entrySet()) {
        List<Object> literals = property.getValue().literals();
        if (literals != null) {
          tags.computeIfAbsent(property.getKey(), name -> new Tag(name, members.size()))
              .add(member, property.getValue(), literals);
        }
      }
    }
    List<Tag> telling = new ArrayList<>(tags.values());
    telling.removeIf(tag -> tag.variants.size() < 2);
    telling.sort(Comparator.comparingInt(tag -> -tag.variants.size()));
    return telling;
  }

  private void add(int member, Codec codec, List<Object> literals) {
    Set<Object> admitted = new LinkedHashSet<>(literals);
    if (codec.admits(Kind.NULL)) {
      admitted.add(Kind.NULL);
    }
    if (codec.admitsAbsence()) {
      admitted.add(ABSENT);
    }
    admitted.forEach(
        literal -> membersByLiteral.computeIfAbsent(literal, unused -> new BitSet()).set(member));
    unmarked.clear(member);
    variants.add(admitted);
  }

  String name() {
    return name;
  }

  /** Returns whether a member limits this property to literals. */
  boolean marks(int member) {
    return !unmarked.get(member);
  }

  /**
   * Returns the member for each literal that settles it. All of such a member's literals are its
   * own, so where it reads an object, no other would have, whichever duplicate of the tag counts.
   */
  Map<Object, Integer> settling(BitSet candidates) {
    BitSet unsettled = new BitSet();
    membersByLiteral.forEach(
        (literal, members) -> {
          if (members.cardinality() > 1 || unmarked.intersects(candidates)) {
            unsettled.or(members);
          }
        });
    Map<Object, Integer> settled = new HashMap<>();
    membersByLiteral.forEach(
        (literal, members) -> {
          if (!members.intersects(unsettled)) {
            settled.put(literal, members.nextSetBit(0));
          }
        });
    return settled;
  }

  /** Removes the candidates that an object's tag rules out, and throws if that is all of them. */
  void narrow(BitSet candidates, BufferedInput object) {
    BufferedInput value = object.property(name);
    BitSet possible = (BitSet) unmarked.clone();
    BitSet matching = membersByLiteral.get(value == null ? ABSENT : Literals.of(value.scalar()));
    if (matching != null) {
      possible.or(matching);
    }
    if (!possible.intersects(candidates)) {
      String expected = allowedFor(candidates);
      throw (value == null ? Mismatch.expected(expected, "nothing") : value.mismatch(expected))
          .under(name);
    }
    candidates.and(possible);
  }

  private String allowedFor(BitSet candidates) {
    List<String> allowed = new ArrayList<>();
    membersByLiteral.forEach(
        (literal, members) -> {
          if (literal != ABSENT && members.intersects(candidates)) {
            allowed.add(literal == Kind.NULL ? "null" : Spelling.of(literal));
          }
        });
    return Spelling.either(allowed);
  }
}
