package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two or more resolved types, none of which absorbs another. Their order is no part of equality.
 */
public final class Union extends Composite implements Type {
  private final Set<Type> members;
  private final int hash;

  Union(Collection<? extends Type> members) {
    this.members = Collections.unmodifiableSet(new LinkedHashSet<>(members));
    this.hash = this.members.hashCode();
  }

  public Set<Type> members() {
    return members;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Union it && hash == it.hash && members.equals(it.members));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
