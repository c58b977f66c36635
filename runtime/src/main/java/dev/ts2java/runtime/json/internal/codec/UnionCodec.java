package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Lookahead;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sealed interface, which is read as the member that fits and drops the fewest properties. */
final class UnionCodec implements Codec {
  private final Class<?> type;
  private final Subtypes subtypes;
  private final Lazy<UnionMembers> members;

  UnionCodec(TypeUse use, Codecs codecs) {
    this.type = use.raw();
    this.subtypes = new Subtypes(use, codecs);
    this.members = new Lazy<>(() -> UnionMembers.of(use, codecs));
  }

  @Override
  public boolean admits(Kind kind) {
    return members.get().admit(kind);
  }

  @Override
  public String expected() {
    return members.get().expected();
  }

  @Override
  public @Nullable Object read(Input in) {
    UnionMembers all = members.get();
    BitSet candidates = all.admitting(in.kind());
    // A scalar that its one candidate refuses is reported with all that the union takes.
    if (candidates.cardinality() == 1 && (in.kind() == Kind.OBJECT || in.kind() == Kind.ARRAY)) {
      return all.get(candidates.nextSetBit(0)).codec().read(in);
    }
    Lookahead object = in.kind() == Kind.OBJECT && !all.byTag().isEmpty() ? in.lookAhead() : null;
    if (object == null) {
      return choose(in.buffer(), all, candidates);
    }
    Codec member = object.<Codec>choose(all::settledBy);
    if (member == null) {
      return choose(object.buffer(), all, candidates);
    }
    Input streamed = object.restart();
    try {
      return member.read(streamed);
    } catch (Mismatch failure) {
      streamed.drop();
      if (!object.canRestart()) {
        throw failure;
      }
      return choose(object.restart().buffer(), all, candidates);
    }
  }

  private @Nullable Object choose(BufferedInput value, UnionMembers all, BitSet candidates) {
    if (value.kind() == Kind.OBJECT) {
      all.tags().forEach(tag -> tag.narrow(candidates, value));
      if (candidates.cardinality() == 1) {
        return value.as(all.get(candidates.nextSetBit(0)).codec());
      }
    }
    BufferedInput.Attempt best = null;
    int chosen = -1;
    List<Miss> misses = new ArrayList<>();
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      BufferedInput.Attempt attempt = value.attempt(all.get(i).codec());
      Mismatch failure = attempt.failure();
      if (failure != null) {
        misses.add(new Miss(i, failure));
      } else if (attempt.dropped() == 0) {
        return value.accept(attempt);
      } else if (best == null || attempt.dropped() < best.dropped()) {
        best = attempt;
        chosen = i;
      }
    }
    if (best == null) {
      throw explain(value, misses);
    }
    all.declarers().checkDropped(value, chosen, candidates);
    return value.accept(best);
  }

  /** Why the member at an index does not fit. */
  private record Miss(int member, Mismatch failure) {}

  /** Blames the member whose tags the value has, and else the one that got deepest into it. */
  private Mismatch explain(BufferedInput value, List<Miss> misses) {
    if (value.kind() != Kind.OBJECT && value.kind() != Kind.ARRAY) {
      return value.mismatch(expected());
    }
    UnionMembers all = members.get();
    Comparator<Miss> byTags = Comparator.comparingInt(miss -> all.tagsOf(miss.member(), value));
    Miss closest = Collections.max(misses, byTags.thenComparingInt(miss -> miss.failure().depth()));
    if (misses.stream().filter(miss -> byTags.compare(miss, closest) == 0).count() == 1) {
      return closest.failure();
    }
    return closest
        .failure()
        .noting(
            "no member of "
                + Models.name(type)
                + " fits; this is for "
                + Models.name(all.get(closest.member()).type()));
  }

  @Override
  public boolean admitsAbsence() {
    return members.get().absent() != null;
  }

  @Override
  public @Nullable Object readAbsent() {
    Codec member = members.get().absent();
    return member == null ? Codec.super.readAbsent() : member.readAbsent();
  }

  @Override
  public boolean isAbsent(@Nullable Object value) {
    return memberFor(value).isAbsent(value);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    memberFor(value).write(value, out);
  }

  private Codec memberFor(@Nullable Object value) {
    Codec own = value == null ? null : subtypes.of(value);
    if (own != null) {
      return own;
    }
    for (UnionMembers.Member member : members.get().all()) {
      if (member.type().isInstance(value)) {
        return member.codec();
      }
    }
    throw unwritable(value);
  }
}
