package dev.ts2java.translator.verify;

import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The files that one JVM verifies.
 *
 * @param heap the most bytes that it may take
 * @param isShort whether it will end before the full JIT has paid for itself
 */
record Share(Set<String> paths, long heap, boolean isShort) {
  /** So many characters of Java are worth the start of a JVM. */
  private static final int LEAST_SIZE = 40_000;

  /** Below so many, the full JIT costs more than it gives. */
  private static final int SHORT_RUN = 600_000;

  private static final long LEAST_HEAP = 1L << 30;

  /** Splits files evenly among as many JVMs as are worth starting, and the heap too. */
  static List<Share> of(List<Source> files, int processors, long heap) {
    long size = files.stream().mapToLong(it -> it.text().length()).sum();
    long worthwhile = Math.min(processors, size / LEAST_SIZE);
    int count = (int) Math.max(1, Math.min(worthwhile, Math.min(files.size(), heap / LEAST_HEAP)));
    List<Share> shares =
        IntStream.range(0, count)
            .mapToObj(i -> new Share(new HashSet<>(), heap / count, size / count < SHORT_RUN))
            .toList();
    List<Long> loads = new ArrayList<>(Collections.nCopies(count, 0L));
    for (Source file :
        files.stream().sorted(Comparator.comparingInt(it -> -it.text().length())).toList()) {
      int lightest = loads.indexOf(Collections.min(loads));
      shares.get(lightest).paths().add(file.path());
      loads.set(lightest, loads.get(lightest) + file.text().length());
    }
    return shares;
  }
}
