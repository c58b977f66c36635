package dev.ts2java.conformance.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tries the programs of a range of seeds, and writes down each that fails. */
final class Campaign {
  /** Enough to make up for the start of the Nullness Checker, and little for its memory. */
  private static final int BATCH = 200;

  private static final Finding.Stage LAST =
      Finding.Stage.valueOf(System.getProperty("lastStage", "CHECKER"));
  private static final boolean SHRINKS = !Boolean.getBoolean("unshrunk");

  private final NodeOracle node;
  private final Path folder;
  private final Trial trial;
  private final Set<String> shrunk = new HashSet<>();

  Campaign(NodeOracle node, Path folder) {
    this.node = node;
    this.folder = folder;
    trial = new Trial(folder.resolve("batch"));
  }

  /** One line for each finding, with the file of its program. */
  List<String> run(long firstSeed, int count) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int done = 0; done < count; done += BATCH) {
      List<Sample> samples = Sample.of(firstSeed + done, Math.min(BATCH, count - done), node);
      for (var found : trial.run(samples, LAST).entrySet()) {
        lines.add(report(new Shrinker.Failure(samples.get(found.getKey()), found.getValue())));
      }
    }
    return lines;
  }

  /** Shrinking is slow, so only the first program with each kind of finding is shrunk. */
  private String report(Shrinker.Failure found) throws IOException {
    Shrinker.Failure failure =
        SHRINKS && shrunk.add(found.finding().kind())
            ? new Shrinker(node, trial).shrink(found)
            : found;
    Path home = Files.createDirectories(folder.resolve("seed" + failure.sample().seed()));
    Files.writeString(home.resolve("expected.txt"), failure.sample().expected());
    Path program = Files.writeString(home.resolve("main.ts"), failure.sample().source());
    return program + ": " + failure.finding().stage() + ": " + failure.finding().detail();
  }
}
