package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.List;

/** What has been found for one variable so far. Only findings of the best rank are kept. */
final class Candidates {
  /** How good a finding is, best first. */
  enum Rank {
    DIRECT,
    /** A variable in a union took what other members had matched too. */
    LEFT_OVER,
    /** It was found by running a mapped type backwards. */
    UNMAPPED,
    /** It comes from what the call's result is used as. */
    RESULT
  }

  /** Types that the variable must cover. */
  final List<Type> lower = new ArrayList<>();

  /** Types that must cover the variable. */
  final List<Type> upper = new ArrayList<>();

  Rank rank = Rank.RESULT;

  /** Whether each finding was a whole argument, and not a part of one. */
  boolean topLevel = true;

  void add(Type found, Rank itsRank, boolean contravariant, boolean whole) {
    if (itsRank.compareTo(rank) < 0) {
      lower.clear();
      upper.clear();
      topLevel = true;
      rank = itsRank;
    }
    List<Type> list = contravariant ? upper : lower;
    if (itsRank == rank && !list.contains(found)) {
      list.add(found);
      topLevel &= whole || itsRank == Rank.RESULT;
    }
  }

  boolean isEmpty() {
    return lower.isEmpty() && upper.isEmpty();
  }
}
