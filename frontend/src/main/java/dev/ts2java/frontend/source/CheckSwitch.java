package dev.ts2java.frontend.source;

import java.util.Map;

/** The compiler options that say how strictly code is checked. */
public enum CheckSwitch {
  STRICT("strict"),
  STRICT_NULL_CHECKS("strictNullChecks"),
  EXACT_OPTIONAL_PROPERTY_TYPES("exactOptionalPropertyTypes"),
  STRICT_PROPERTY_INITIALIZATION("strictPropertyInitialization"),
  NO_IMPLICIT_ANY("noImplicitAny"),
  NO_UNCHECKED_INDEXED_ACCESS("noUncheckedIndexedAccess"),
  STRICT_FUNCTION_TYPES("strictFunctionTypes"),
  STRICT_BIND_CALL_APPLY("strictBindCallApply"),
  USE_UNKNOWN_IN_CATCH_VARIABLES("useUnknownInCatchVariables"),
  NO_IMPLICIT_THIS("noImplicitThis");

  final String option;

  CheckSwitch(String option) {
    this.option = option;
  }

  /** Its value, given those that are set: {@code strict} is on by default, and sets its family. */
  public boolean isOn(Map<CheckSwitch, Boolean> set) {
    boolean followsStrict =
        this != EXACT_OPTIONAL_PROPERTY_TYPES && this != NO_UNCHECKED_INDEXED_ACCESS;
    return set.getOrDefault(this, followsStrict && set.getOrDefault(STRICT, true));
  }
}
