package dev.ts2java.conformance.random;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Strict TypeScript programs that cross the null states with operators and positions. */
public final class NullPrograms {
  /** How many probes a program has, and so how many lines it prints. */
  public static final int PROBES = 25;

  private NullPrograms() {}

  public static String generate(long seed) {
    Dice dice = new Dice(seed);
    StringBuilder program = new StringBuilder("// Seed " + seed + "\n\n" + Payload.DECLARATIONS);
    int number = 0;
    for (Probe probe : probes(dice)) {
      program.append('\n').append(probe.print(++number, dice));
    }
    return program.toString();
  }

  /** The seeds that have a {@link #recording}. */
  public static List<Long> recordedSeeds() {
    return List.of(1L, 2L, 3L, 4L);
  }

  /** The file with what Node prints for a seed's program. */
  public static Path recording(long seed) {
    return Path.of("src/test/random-runs", seed + ".txt");
  }

  /** Every operator once, and some of them twice. */
  static List<Probe> probes(Dice dice) {
    List<Operator> all = List.of(Operator.values());
    List<Operator> operators = new ArrayList<>(all);
    operators.addAll(dice.distinct(PROBES - all.size(), all));
    return operators.stream().map(operator -> Probe.of(operator, dice)).toList();
  }
}
