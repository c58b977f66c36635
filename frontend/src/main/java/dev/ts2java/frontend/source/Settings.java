package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to the settings of a tsconfig.json, inherited ones included. A value of the wrong
 * type is reported and counts as not set, as null does.
 */
final class Settings {
  private static final String CONFIG_DIR = "${configDir}";

  private final Map<String, Json> values;
  private final Path configDir;
  private final Diagnostics diagnostics;

  Settings(Map<String, Json> values, Path configDir, Diagnostics diagnostics) {
    this.values = values;
    this.configDir = configDir;
    this.diagnostics = diagnostics;
  }

  Path configDir() {
    return configDir;
  }

  boolean flag(String name, boolean otherwise) {
    Json.Flag flag = flag(name);
    return flag == null ? otherwise : flag.value();
  }

  Json.@Nullable Flag flag(String name) {
    return as(Json.Flag.class, values.get(name), name, "boolean");
  }

  Json.@Nullable Members object(String name) {
    return as(Json.Members.class, values.get(name), name, "object");
  }

  Json.@Nullable Elements list(String name) {
    return as(Json.Elements.class, values.get(name), name, "Array");
  }

  /** One of some words, in lower case. */
  @Nullable String choice(String name, List<String> choices) {
    Json.Text text = text(name);
    if (text == null) {
      return null;
    }
    String word = text.value().toLowerCase(Locale.ROOT);
    if (!choices.contains(word)) {
      diagnostics.report(Problem.BAD_CHOICE.at(text.span(), name, String.join("', '", choices)));
      return null;
    }
    return word;
  }

  Json.@Nullable Text text(String name) {
    return as(Json.Text.class, values.get(name), name, "string");
  }

  List<Json.Text> texts(String name) {
    return textsIn(values.get(name), name);
  }

  List<Json.Text> textsIn(@Nullable Json value, String name) {
    List<Json.Text> texts = new ArrayList<>();
    Json.Elements list = as(Json.Elements.class, value, name, "Array");
    for (Json element : list == null ? List.<Json>of() : list.elements()) {
      Json.Text text = as(Json.Text.class, element, name, "string");
      if (text != null) {
        texts.add(text);
      }
    }
    return texts;
  }

  @Nullable Path path(String name) {
    Json.Text text = text(name);
    return text == null ? null : pathOf(text);
  }

  List<Path> paths(String name) {
    return texts(name).stream().map(this::pathOf).filter(Objects::nonNull).toList();
  }

  @Nullable Path pathOf(Json.Text text) {
    try {
      return Disk.join(folderOf(text), expand(text));
    } catch (InvalidPathException invalid) {
      diagnostics.report(Problem.BAD_PATH.at(text.span(), FileNames.remedy(text.value())));
      return null;
    }
  }

  /** The text with a leading <code>${configDir}</code> filled in. */
  String expand(Json.Text text) {
    String written = text.value();
    return written.startsWith(CONFIG_DIR)
        ? configDir + "/" + written.substring(CONFIG_DIR.length())
        : written;
  }

  /** Where a relative path starts: at the file that it is written in, even when inherited. */
  static Path folderOf(Json value) {
    return Disk.folderOf(value.span().file().path());
  }

  private <T extends Json> @Nullable T as(
      Class<T> type, @Nullable Json value, String name, String typeName) {
    if (value == null || value instanceof Json.Null) {
      return null;
    }
    if (!type.isInstance(value)) {
      diagnostics.report(Problem.BAD_OPTION_TYPE.at(value.span(), name, typeName));
      return null;
    }
    return type.cast(value);
  }
}
