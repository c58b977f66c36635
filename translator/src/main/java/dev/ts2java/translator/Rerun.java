package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.translator.verify.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a translation again only when something that it depends on has changed. */
final class Rerun {
  private static final long POLL_MILLIS = 200;

  /** An editor may save in several steps, and git changes many files. */
  private static final long SETTLE_MILLIS = 100;

  private final BiFunction<Options, Disk.Observer, Result> translation;

  Rerun(BiFunction<Options, Disk.Observer, Result> translation) {
    this.translation = translation;
  }

  Result unlessCurrent(Options options, Path stateFile) {
    List<Path> tool = List.of(Jars.of(Rerun.class), Jars.of(Frontend.class));
    String settings = options + " in " + Path.of("").toAbsolutePath() + " by " + tool;
    if (Footprint.isCurrent(stateFile, settings)) {
      return Result.SKIPPED;
    }
    Footprint footprint = new Footprint();
    tool.forEach(jar -> footprint.asked(jar, false));
    Result result = translation.apply(options, footprint);
    try {
      if (result.succeeded()) {
        footprint.save(stateFile, settings);
      } else {
        Files.deleteIfExists(stateFile);
      }
    } catch (IOException unsaved) {
      return result; // That only costs the next run its time.
    }
    return result;
  }

  /** It polls, since events of the file system do not cross into containers or over networks. */
  void watch(Supplier<Options> supplier, Consumer<Result> listener) throws InterruptedException {
    while (true) {
      Footprint footprint = new Footprint();
      listener.accept(once(supplier, footprint));
      do {
        Thread.sleep(POLL_MILLIS);
      } while (footprint.isCurrent());
      Thread.sleep(SETTLE_MILLIS);
    }
  }

  private Result once(Supplier<Options> supplier, Footprint footprint) {
    try {
      Options options = supplier.get();
      footprint.addAll(options.configFiles);
      return translation.apply(options, footprint);
    } catch (ConfigFileException faulty) {
      footprint.addAll(faulty.footprint);
      return new Result(faulty.diagnostics(), 0, 0, 0, 0, false);
    }
  }
}
