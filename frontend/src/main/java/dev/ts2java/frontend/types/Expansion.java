package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that a comparison is inside of. Where both sides keep growing out of the same
 * declarations the comparison would never end, so it is taken to hold, as in tsc.
 */
final class Expansion {
  /** One pair, and how far its comparison has gone. */
  private static final class Level {
    final Type source;
    final Type target;
    boolean inMembers;
    boolean inSignatures;

    Level(Type source, Type target) {
      this.source = source;
      this.target = target;
    }
  }

  private static final int REPEATS = 3;
  private static final int DEPTH = 100;

  private final List<Level> levels = new ArrayList<>();

  void enter(Type source, Type target) {
    levels.add(new Level(source, target));
  }

  void leave() {
    levels.remove(levels.size() - 1);
  }

  /** Notes that the innermost pair is compared by its members, and whether those are signatures. */
  void open(boolean callable) {
    if (!levels.isEmpty()) {
      Level innermost = levels.get(levels.size() - 1);
      innermost.inMembers = true;
      innermost.inSignatures = callable;
    }
  }

  boolean isEndless(Type source, Type target) {
    return levels.size() > DEPTH
        || (levels.size() >= REPEATS
            && (comesFromOwnMethods(source, target)
                || (keepsGrowing(source, true) && keepsGrowing(target, false))));
  }

  /** Whether it is the third use of two generic types, each made by a method of the one before. */
  private boolean comesFromOwnMethods(Type source, Type target) {
    if (!(source instanceof Structured.Instance && target instanceof Structured.Instance)) {
      return false;
    }
    int uses = 1;
    boolean met = false;
    for (Level level : levels) {
      met |=
          level.inMembers
              && originOf(level.source) == originOf(source)
              && originOf(level.target) == originOf(target);
      if (met && level.inSignatures) {
        uses++;
        met = false;
      }
    }
    return uses >= REPEATS;
  }

  private boolean keepsGrowing(Type type, boolean isSource) {
    Object origin = originOf(type);
    if (origin == null) {
      return false;
    }
    double size = Variables.sizeOf(type);
    Set<Double> smaller = new HashSet<>();
    for (Level level : levels) {
      Type earlier = isSource ? level.source : level.target;
      if (origin == originOf(earlier) && Variables.sizeOf(earlier) < size) {
        smaller.add(Variables.sizeOf(earlier));
      }
    }
    return smaller.size() >= REPEATS;
  }

  private static @Nullable Object originOf(Type type) {
    if (type instanceof Structured.Instance it) {
      return it.symbol();
    } else if (type instanceof Structured.Intersection it) {
      return originOf(it.parts().get(0));
    }
    if (type instanceof Type.Deferred it && it.operands() instanceof WaitingCondition condition) {
      return condition.node;
    }
    return type instanceof Structured.Closure it ? it.node() : null;
  }
}
