package dev.ts2java.translator.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.GeneratedCode.ModuleEntry;
import dev.ts2java.translator.emit.GeneratedCode.TypeEntry;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The format of {@code ts2java.json}. Every list in it is sorted, so that its diffs stay small. */
final class Manifest {
  static final String NAME = "ts2java.json";
  static final int VERSION = 1;

  private static final JsonFactory JSON = new JsonFactory();

  /** What a run needs to know of the one before it. */
  record Earlier(int version, List<String> files) {}

  private final Path folder;
  private final JsonGenerator json;
  private final Map<Path, String> relativePaths = new HashMap<>();

  private Manifest(Path folder, JsonGenerator json) {
    this.folder = folder;
    this.json = json;
  }

  static byte[] render(GeneratedCode code, Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.setPrettyPrinter(layout());
      new Manifest(folder, json).write(code);
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  /** Reads a manifest; null if the bytes are something else. */
  static @Nullable Earlier read(byte[] bytes) {
    int version = 0;
    List<String> files = null;
    try (JsonParser parser = JSON.createParser(bytes)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String field = parser.currentName();
        JsonToken value = parser.nextToken();
        if (field.equals("version") && value == JsonToken.VALUE_NUMBER_INT) {
          version = parser.getIntValue();
        } else if (field.equals("files") && value == JsonToken.START_ARRAY) {
          files = new ArrayList<>();
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            files.add(parser.getText());
            parser.skipChildren();
          }
        } else {
          parser.skipChildren();
        }
      }
    } catch (IOException malformed) {
      return null;
    }
    if (version > VERSION) {
      return new Earlier(version, List.of());
    }
    return version == VERSION && files != null ? new Earlier(version, files) : null;
  }

  private void write(GeneratedCode code) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeArrayFieldStart("files");
    for (String path : code.sources().stream().map(GeneratedCode.Source::path).sorted().toList()) {
      json.writeString(path);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("types");
    Comparator<TypeEntry> byPlace =
        Comparator.comparing((TypeEntry type) -> relative(type.source()))
            .thenComparing(TypeEntry::name);
    for (TypeEntry type : code.types().stream().sorted(byPlace).toList()) {
      writeType(type);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("modules");
    Comparator<ModuleEntry> bySource = Comparator.comparing(module -> relative(module.source()));
    for (ModuleEntry module : code.modules().stream().sorted(bySource).toList()) {
      json.writeStartObject();
      json.writeStringField("source", relative(module.source()));
      json.writeStringField("java", module.java());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeType(TypeEntry type) throws IOException {
    json.writeStartObject();
    json.writeStringField("source", relative(type.source()));
    json.writeStringField("name", type.name());
    json.writeStringField("java", type.java());
    json.writeObjectFieldStart("members");
    for (Map.Entry<String, String> member : new TreeMap<>(type.members()).entrySet()) {
      json.writeStringField(member.getKey(), member.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private String relative(Path source) {
    return relativePaths.computeIfAbsent(source, this::relativize);
  }

  /** A source on another drive, or outside the file system, has no relative path. */
  private String relativize(Path source) {
    Path path =
        Objects.equals(source.getRoot(), folder.getRoot()) ? folder.relativize(source) : source;
    return path.toString().replace(File.separatorChar, '/');
  }

  private static DefaultPrettyPrinter layout() {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(lines)
        .withArrayIndenter(lines);
  }
}
