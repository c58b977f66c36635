package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.source.FileNames;
import dev.ts2java.frontend.source.Json;
import dev.ts2java.frontend.source.JsonReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** The format of {@code ts2java.config.json}: a version, and options by their keys. */
final class ConfigFile {
  private static final String VERSION = "version";

  private final Path file;
  private final Options.Builder options;
  private final Diagnostics diagnostics = new Diagnostics();

  private ConfigFile(Path file, Options.Builder options) {
    this.file = file;
    this.options = options;
  }

  /** Gives the faults of the file. */
  static List<Diagnostic> apply(Path file, Charset encoding, Options.Builder options) {
    ConfigFile config = new ConfigFile(file, options);
    Path path = file.toAbsolutePath().normalize();
    Json.Members root =
        JsonReader.read(
            path, encoding.equals(UTF_8) ? declaredIn(path) : encoding, config.diagnostics);
    if (root != null && config.hasKnownVersion(root)) {
      root.members().forEach(config::apply);
    }
    return Diagnostic.byPlace(config.diagnostics);
  }

  /** The encoding that a file names holds for the file too. Latin-1 takes any bytes. */
  private static Charset declaredIn(Path file) {
    Json.Members root = JsonReader.read(file, ISO_8859_1, new Diagnostics());
    try {
      return root != null && root.members().get(Option.ENCODING.key()) instanceof Json.Text name
          ? Rules.DEFAULT.with(Option.ENCODING, name.value()).encoding
          : UTF_8;
    } catch (IllegalArgumentException reportedAtItsPlace) {
      return ISO_8859_1;
    }
  }

  private boolean hasKnownVersion(Json.Members root) {
    Json version = root.members().get(VERSION);
    String digits = version instanceof Json.Numeral ? version.span().text() : "";
    if (digits.equals("1")) {
      return true;
    }
    int start = root.span().start();
    diagnostics.report(
        Problem.CONFIG_VERSION.at(
            version == null ? new Span(root.span().file(), start, start) : version.span(),
            digits.matches("[1-9]\\d*")
                ? "This file is for a later release of ts2java. This one reads version 1."
                : "The config file needs \"version\": 1."));
    return false;
  }

  private void apply(String key, Json value) {
    if (!key.equals(VERSION)) {
      at(placeOfKey(key, value), () -> apply(Option.ofKey(key), value));
    }
  }

  private void apply(Option option, Json value) {
    Option.Kind kind = option.kind();
    if (kind == Option.Kind.SWITCH) {
      if (value instanceof Json.Flag flag) {
        options.set(option, flag.value());
      } else {
        refuse(option, value, "true or false");
      }
    } else if (option == Option.RELEASE && value instanceof Json.Numeral) {
      at(value.span(), () -> options.set(option, value.span().text()));
    } else if (kind == Option.Kind.PAIRS) {
      if (value instanceof Json.Members pairs) {
        pairs.members().forEach((name, text) -> set(option, name + "=", text));
      } else {
        refuse(option, value, "an object");
      }
    } else if (kind != Option.Kind.LIST && kind != Option.Kind.PATHS) {
      set(option, "", value);
    } else if (value instanceof Json.Elements list) {
      if (kind == Option.Kind.PATHS) {
        options.inputs(List.of());
      }
      list.elements().forEach(text -> set(option, "", text));
    } else {
      refuse(option, value, "an array");
    }
  }

  private void set(Option option, String prefix, Json value) {
    if (value instanceof Json.Text text) {
      boolean isPath = option.kind() == Option.Kind.PATH || option.kind() == Option.Kind.PATHS;
      at(
          text.span(),
          () -> options.set(option, isPath ? path(text.value()) : prefix + text.value()));
    } else {
      refuse(option, value, "a string");
    }
  }

  /** From the file's folder, with either kind of slash. */
  private String path(String written) {
    return file.resolveSibling(FileNames.pathOf(written.replace('\\', '/'))).normalize().toString();
  }

  private void at(Span place, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException wrong) {
      diagnostics.report(Problem.BAD_OPTION.at(place, String.valueOf(wrong.getMessage())));
    }
  }

  private void refuse(Option option, Json value, String expected) {
    diagnostics.report(
        Problem.BAD_OPTION.at(value.span(), "'" + option.key() + "' takes " + expected + " here."));
  }

  private static Span placeOfKey(String key, Json value) {
    Span span = value.span();
    int start = span.file().text().lastIndexOf('"' + key + '"', span.start() - 1);
    return start < 0 ? span : new Span(span.file(), start, start + key.length() + 2);
  }
}
