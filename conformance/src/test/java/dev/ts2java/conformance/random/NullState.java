package dev.ts2java.conformance.random;

import java.util.ArrayList;
import java.util.List;

/** Which kinds of nothing a type admits. */
enum NullState {
  NEITHER(false, false),
  NULL(true, false),
  UNDEFINED(false, true),
  BOTH(true, true);

  final boolean admitsNull;
  final boolean admitsUndefined;

  NullState(boolean admitsNull, boolean admitsUndefined) {
    this.admitsNull = admitsNull;
    this.admitsUndefined = admitsUndefined;
  }

  NullState withUndefined() {
    return admitsNull ? BOTH : UNDEFINED;
  }

  NullState withoutUndefined() {
    return admitsNull ? NULL : NEITHER;
  }

  /** The states that admit more than this one, or {@link #BOTH} where none does. */
  List<NullState> wider() {
    return this == NEITHER ? List.of(NULL, UNDEFINED, BOTH) : List.of(BOTH);
  }

  /** The admitted kinds of nothing, which are spelled the same as types and as values. */
  List<String> nothings() {
    List<String> nothings = new ArrayList<>();
    if (admitsNull) {
      nothings.add("null");
    }
    if (admitsUndefined) {
      nothings.add("undefined");
    }
    return nothings;
  }

  String typeOf(Payload payload) {
    List<String> members = new ArrayList<>(List.of(payload.type));
    members.addAll(nothings());
    return String.join(" | ", members);
  }
}
