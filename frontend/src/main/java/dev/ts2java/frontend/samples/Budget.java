package dev.ts2java.frontend.samples;

import java.util.List;

/**
 * Keeps a growing summary within a small heap. The limits of each place multiply with depth, so a
 * summary that outgrows the budget gives up possible tags and then, if it must, the names of keys.
 */
final class Budget {
  private static final int MOST_SHAPES = 200_000;

  private static final int VALUES_BETWEEN_LOOKS = 100_000;

  private long nextLook;

  Budget(long values) {
    nextLook = values + VALUES_BETWEEN_LOOKS;
  }

  /** Called whenever the summary has grown, with the number of values read so far. */
  void hold(Shape summary, long values) {
    if (values < nextLook) {
      return;
    }
    nextLook = values + VALUES_BETWEEN_LOOKS;
    long size = size(summary);
    for (int groups = 128; groups >= 1 && size > MOST_SHAPES; groups /= 2) {
      shrink(summary, groups, Members.MOST_KEYS);
      size = size(summary);
    }
    for (int keys = Members.MOST_KEYS / 2; keys >= 1 && size > MOST_SHAPES; keys /= 2) {
      shrink(summary, 1, keys);
      size = size(summary);
    }
  }

  private static long size(Shape shape) {
    long size = shape.elements == null ? 1 : 1 + size(shape.elements);
    if (shape.objects != null) {
      for (Members group : shape.objects.groups()) {
        for (Shape inner : group.shapes()) {
          size += size(inner);
        }
      }
    }
    return size;
  }

  private static void shrink(Shape shape, int groups, int keys) {
    if (shape.elements != null) {
      shrink(shape.elements, groups, keys);
    }
    if (shape.objects != null) {
      shape.objects.limitGroups(groups);
      for (Members group : shape.objects.groups()) {
        group.limitKeys(keys);
        group.shapes().forEach(inner -> shrink(inner, groups, keys));
      }
      if (shape.objects.groups().stream().anyMatch(group -> group.values != null)) {
        shape.objects.groupBy(List.of()); // A dictionary has no tag.
      }
    }
  }
}
