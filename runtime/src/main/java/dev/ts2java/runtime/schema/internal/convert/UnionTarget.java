package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sealed interface: the member that the value is already, or else the one that loses least. */
final class UnionTarget implements Target {
  private final Class<?> type;
  private final List<Member> members = new ArrayList<>();

  private record Member(Class<?> type, Target target) {}

  UnionTarget(TypeUse use, Targets targets) {
    this.type = use.raw();
    for (Class<?> member : Models.members(use.raw())) {
      members.add(new Member(member, targets.of(Generics.narrow(use, member))));
    }
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    for (Member member : members) {
      if (member.type().isInstance(value)) {
        return member.target().convert(value, conversion);
      }
    }
    Map<Target, Conversion.Choice> known =
        value != null && conversion.choosing ? conversion.choicesFor(value) : new HashMap<>();
    Conversion.Choice choice = known.get(this);
    if (choice == null) {
      choice = choose(value, conversion);
      known.put(this, choice);
    }
    Mismatch failure = choice.failure();
    if (failure != null) {
      throw failure;
    }
    conversion.loss += choice.loss();
    return choice.value();
  }

  private Conversion.Choice choose(@Nullable Object value, Conversion conversion) {
    long before = conversion.loss;
    boolean wasChoosing = conversion.choosing;
    conversion.choosing = true;
    Conversion.Choice best = null;
    Mismatch deepest = null;
    for (Member member : members) {
      conversion.loss = member.target().isUntyped() ? Conversion.DETOUR : 0;
      try {
        Object converted = member.target().convert(value, conversion);
        if (best == null || conversion.loss < best.loss()) {
          best = new Conversion.Choice(converted, conversion.loss, null);
        }
        if (conversion.loss == 0) {
          break;
        }
      } catch (Mismatch failure) {
        deepest = failure.depth() > (deepest == null ? 0 : deepest.depth()) ? failure : deepest;
      }
    }
    conversion.loss = before;
    conversion.choosing = wasChoosing;
    if (best != null) {
      return best;
    }
    return new Conversion.Choice(
        null,
        0,
        deepest == null
            ? Target.misfit("a member of " + Models.name(type), Values.bare(value))
            : deepest.noting("no member of " + Models.name(type) + " fits"));
  }

  @Override
  public @Nullable Object placeholder(Conversion conversion) {
    return members.get(0).target().placeholder(conversion);
  }

  /** A schema's object may stand for several members, which then agree on the property's type. */
  @Override
  public @Nullable Target property(String name) {
    for (Member member : members) {
      Target found = member.target().property(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
