package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of a union in order of preference, indexed so that few need to be tried.
 *
 * @param byKind for each kind of JSON value that any member admits, the indexes of those that do
 * @param byTag for the name and the literal of a tag, the member that it alone settles
 * @param absent the first member that admits absence, if any
 */
record UnionMembers(
    List<Member> all,
    Map<Kind, BitSet> byKind,
    List<Tag> tags,
    Map<String, Map<Object, Integer>> byTag,
    Declarers declarers,
    @Nullable Codec absent,
    String expected) {
  record Member(Class<?> type, Codec codec) {}

  static UnionMembers of(TypeUse union, Codecs codecs) {
    List<Member> all = new ArrayList<>();
    for (Class<?> type : Models.members(union.raw())) {
      all.add(new Member(type, codecs.of(Generics.narrow(union, type))));
    }
    all.sort(Comparator.comparing(member -> member.codec().isUntyped()));
    Map<Kind, BitSet> byKind = new EnumMap<>(Kind.class);
    Set<String> expected = new LinkedHashSet<>();
    Codec absent = null;
    for (int index = 0; index < all.size(); index++) {
      Codec codec = all.get(index).codec();
      for (Kind kind : Kind.values()) {
        if (codec.admits(kind)) {
          byKind.computeIfAbsent(kind, unused -> new BitSet()).set(index);
          expected.add(
              kind == Kind.OBJECT
                  ? "an object"
                  : kind == Kind.ARRAY ? "an array" : codec.expected());
        }
      }
      if (absent == null && codec.admitsAbsence()) {
        absent = codec;
      }
    }
    List<Codec> members = all.stream().map(Member::codec).toList();
    List<Tag> tags = Tag.among(members);
    Map<String, Map<Object, Integer>> byTag = new HashMap<>();
    for (Tag tag : tags) {
      Map<Object, Integer> settled = tag.settling(byKind.getOrDefault(Kind.OBJECT, new BitSet()));
      if (!settled.isEmpty()) {
        byTag.put(tag.name(), settled);
      }
    }
    return new UnionMembers(
        all, byKind, tags, byTag, Declarers.among(members), absent, Spelling.either(expected));
  }

  Member get(int index) {
    return all.get(index);
  }

  /** Returns the only member that an object with this property can be, if there is one. */
  @Nullable Codec settledBy(String name, Input value) {
    Map<Object, Integer> settled = byTag.get(name);
    Integer index = settled == null ? null : settled.get(Literals.of(value.scalar()));
    return index == null ? null : all.get(index).codec();
  }

  boolean admit(Kind kind) {
    return byKind.containsKey(kind);
  }

  /** Returns a fresh set of the members that admit a kind. */
  BitSet admitting(Kind kind) {
    BitSet members = byKind.get(kind);
    return members == null ? new BitSet() : (BitSet) members.clone();
  }

  /** Counts the tags of a member that a value has. */
  int tagsOf(int member, BufferedInput value) {
    return (int)
        tags.stream()
            .filter(tag -> tag.marks(member) && value.property(tag.name()) != null)
            .count();
  }
}
