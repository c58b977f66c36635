package dev.ts2java.translator.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.translator.emit.GeneratedCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The bytes of the files that generated code gives in a folder. */
final class Contents {
  private final Map<String, byte[]> sources = new LinkedHashMap<>();
  private final byte[] manifest;

  private Contents(GeneratedCode code, byte[] manifest) {
    this.manifest = manifest;
    for (GeneratedCode.Source source : code.sources()) {
      if (sources.put(source.path(), source.text().getBytes(UTF_8)) != null) {
        throw new IllegalStateException("generated twice: " + source.path());
      }
    }
  }

  static Contents of(GeneratedCode code, Path folder) {
    try {
      return new Contents(code, Manifest.render(code, folder));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  /** By their paths below the folder. */
  Map<String, byte[]> sources() {
    return sources;
  }

  byte[] manifest() {
    return manifest;
  }
}
