package dev.ts2java.translator;

import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.cache.Footprint;
import dev.ts2java.translator.verify.Jars;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a translation again only when something that it depends on has changed. */
final class Rerun {
  private static final long POLL_MILLIS = 200;

  /** An editor may save in several steps, and git changes many files. */
  private static final long SETTLE_MILLIS = 100;

  private final BiFunction<Options, Footprint, Result> translation;

  Rerun(BiFunction<Options, Footprint, Result> translation) {
    this.translation = translation;
  }

  Result unlessCurrent(Options options, CacheFile entry) {
    String heading = heading(options);
    Result earlier = entry.read(heading, in -> Footprint.isCurrent(in) ? Result.read(in) : null);
    if (earlier != null) {
      return earlier;
    }
    Footprint footprint = Footprint.byContent();
    Result result = translation.apply(options, footprint);
    if (result.succeeded()) {
      entry.write(
          heading,
          out -> {
            footprint.write(out);
            result.write(out);
          });
    }
    return result;
  }

  /** All that an entry of the cache depends on, apart from the files that were read. */
  static String heading(Options options) {
    return options + " in " + Path.of("").toAbsolutePath() + " by " + Jars.identity();
  }

  /** It polls, since events of the file system do not cross into containers or over networks. */
  void watch(Supplier<Options> supplier, Consumer<Result> listener) throws InterruptedException {
    while (true) {
      Footprint footprint = Footprint.byTime();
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
