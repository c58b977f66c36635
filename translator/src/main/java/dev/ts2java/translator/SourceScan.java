package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.cache.Footprint;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the files that a translation may read, for a build tool that has to know them before. */
final class SourceScan implements Disk.Observer {
  private final Footprint footprint = Footprint.byContent();
  private final Set<Path> wanted = ConcurrentHashMap.newKeySet();

  private SourceScan() {}

  static List<Path> of(Options options) {
    return Stream.concat(options.configFiles.inputs().stream(), reached(options).stream())
        .filter(Files::isRegularFile)
        .map(Path::normalize)
        .distinct()
        .sorted()
        .toList();
  }

  /** Following imports takes parsing, which an entry of the cache saves. */
  private static List<Path> reached(Options options) {
    CacheFile entry = options.cached("sources");
    if (entry == null) {
      return new SourceScan().load(options);
    }
    String heading = Rerun.heading(options);
    List<Path> earlier = entry.read(heading, in -> Footprint.isCurrent(in) ? read(in) : null);
    if (earlier != null) {
      return earlier;
    }
    SourceScan scan = new SourceScan();
    List<Path> files = scan.load(options);
    entry.write(
        heading,
        out -> {
          scan.footprint.write(out);
          out.writeInt(files.size());
          for (Path file : files) {
            CacheFile.writeText(out, file.toString());
          }
        });
    return files;
  }

  /** Only a check finds out whether it needs the installed types, so they always count. */
  private List<Path> load(Options options) {
    Diagnostics unheard = new Diagnostics();
    ProgramLoader.load(options.rules.request(options.inputs, null, this), unheard)
        .withInstalledTypes(unheard);
    return wanted.stream().filter(Files::isRegularFile).toList();
  }

  @Override
  public void asked(Path path, boolean listed) {
    footprint.asked(path, listed);
    wanted.add(path.toAbsolutePath());
  }

  @Override
  public void askedIfFolder(Path path) {
    footprint.asked(path, false);
  }

  private static List<Path> read(DataInputStream in) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(Path.of(CacheFile.readText(in)));
    }
    return files;
  }
}
