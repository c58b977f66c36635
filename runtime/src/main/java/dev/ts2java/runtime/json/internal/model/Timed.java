package dev.ts2java.runtime.json.internal.model;

import java.time.Instant;

/**
 * A date that JSON holds as it does an {@code Instant}. Its class has a public constructor that
 * takes one.
 */
public interface Timed {
  Instant toInstant();
}
