package dev.ts2java.translator.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON format of the changes between two models. */
public final class ChangeList {
  /**
   * One change.
   *
   * @param witnesses JSON texts by the name of their break, in the order of {@code breaks}
   */
  public record Entry(
      String path,
      String change,
      List<String> breaks,
      Map<String, String> witnesses,
      List<String> undecided,
      String type,
      List<String> alsoAt,
      @Nullable Place place) {}

  /** Where a declaration starts. */
  public record Place(Path file, int line, int column) {}

  private ChangeList() {}

  /** An array on one line. */
  public static String json(List<Entry> entries) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Entry entry : entries) {
        write(entry, json);
      }
      json.writeEndArray();
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return text.toString();
  }

  private static void write(Entry entry, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", entry.path());
    json.writeStringField("change", entry.change());
    writeTexts("breaks", entry.breaks(), json);
    json.writeFieldName("witness");
    json.writeRawValue(entry.witnesses().values().stream().findFirst().orElse("null"));
    json.writeObjectFieldStart("witnesses");
    for (Map.Entry<String, String> witness : entry.witnesses().entrySet()) {
      json.writeFieldName(witness.getKey());
      json.writeRawValue(witness.getValue());
    }
    json.writeEndObject();
    writeTexts("undecided", entry.undecided(), json);
    json.writeStringField("type", entry.type());
    writeTexts("alsoAt", entry.alsoAt(), json);
    Place place = entry.place();
    json.writeObjectField("file", place == null ? null : place.file().toString());
    json.writeObjectField("line", place == null ? null : place.line());
    json.writeObjectField("column", place == null ? null : place.column());
    json.writeEndObject();
  }

  private static void writeTexts(String name, List<String> texts, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
