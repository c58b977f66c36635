package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.source.CompilerOptions.Resolution;
import dev.ts2java.frontend.syntax.ModuleDetection;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes {@link CompilerOptions} of what a tsconfig.json says. Other options are ignored. */
final class OptionsReader {
  private static final List<String> RESOLUTIONS =
      List.of("bundler", "node16", "nodenext", "node10", "node", "classic");

  private final Settings settings;
  private final Diagnostics diagnostics;

  private OptionsReader(Settings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  static CompilerOptions read(Map<String, Json> values, Path configDir, Diagnostics diagnostics) {
    return new OptionsReader(new Settings(values, configDir, diagnostics), diagnostics).options();
  }

  private CompilerOptions options() {
    String module = word("module");
    return new CompilerOptions(
        switches(),
        modules(module),
        lookup(),
        new CompilerOptions.Types(
            settings.list("types") == null ? null : settings.texts("types"),
            settings.list("typeRoots") == null ? null : settings.paths("typeRoots"),
            settings.list("lib") == null ? null : settings.texts("lib")),
        new CompilerOptions.Build(
            Objects.requireNonNullElse(settings.path("rootDir"), settings.configDir()),
            Stream.of("declarationDir", "outDir")
                .map(settings::path)
                .filter(Objects::nonNull)
                .toList()),
        new CompilerOptions.Files(
            moduleDetection(module),
            settings.flag("skipLibCheck", false),
            settings.flag(
                "useDefineForClassFields", !word("target").matches("es(3|5|6|201[5-9]|202[01])"))));
  }

  private ModuleDetection moduleDetection(String module) {
    String chosen = settings.choice("moduleDetection", List.of("auto", "legacy", "force"));
    return switch (chosen != null ? chosen : module.startsWith("node") ? "force" : "auto") {
      case "force" -> ModuleDetection.ALWAYS;
      case "legacy" -> ModuleDetection.NEVER;
      default ->
          word("jsx").startsWith("react-jsx")
              ? ModuleDetection.BY_EXTENSION_OR_JSX
              : ModuleDetection.BY_EXTENSION;
    };
  }

  private Map<CheckSwitch, Boolean> switches() {
    Map<CheckSwitch, Boolean> set = new EnumMap<>(CheckSwitch.class);
    for (CheckSwitch each : CheckSwitch.values()) {
      Json.Flag flag = settings.flag(each.option);
      if (flag != null) {
        set.put(each, flag.value());
      }
    }
    return Map.copyOf(set);
  }

  private CompilerOptions.Modules modules(String module) {
    String chosen = settings.choice("moduleResolution", RESOLUTIONS);
    Resolution resolution =
        switch (chosen == null ? module : chosen) {
          case "classic", "amd", "umd", "system", "none" -> Resolution.CLASSIC;
          case "node", "node10" -> Resolution.NODE10;
          case "node16", "node18", "node20", "nodenext" -> Resolution.NODE16;
          default -> Resolution.BUNDLER;
        };
    boolean modern = resolution == Resolution.NODE16 || resolution == Resolution.BUNDLER;
    return new CompilerOptions.Modules(
        resolution,
        module.equals("commonjs"),
        modern && settings.flag("resolvePackageJsonExports", true),
        modern && settings.flag("resolvePackageJsonImports", true),
        words("customConditions"),
        settings.flag("preserveSymlinks", false));
  }

  private CompilerOptions.Lookup lookup() {
    Path baseUrl = settings.path("baseUrl");
    Json.Members paths = settings.object("paths");
    Path declaredIn = paths == null ? settings.configDir() : Settings.folderOf(paths);
    List<String> suffixes = words("moduleSuffixes");
    return new CompilerOptions.Lookup(
        baseUrl,
        paths == null ? PathPatterns.NONE : patterns(paths),
        Objects.requireNonNullElse(baseUrl, declaredIn),
        settings.paths("rootDirs"),
        suffixes.isEmpty() ? List.of("") : suffixes);
  }

  private PathPatterns patterns(Json.Members paths) {
    Map<String, List<String>> substitutions = new LinkedHashMap<>();
    for (Map.Entry<String, Json> entry : paths.members().entrySet()) {
      String pattern = entry.getKey();
      if (hasManyStars(pattern)) {
        diagnostics.report(Problem.MANY_STARS.at(entry.getValue().span(), pattern));
      }
      List<Json.Text> targets = settings.textsIn(entry.getValue(), "paths");
      for (Json.Text target : targets) {
        if (hasManyStars(target.value())) {
          diagnostics.report(Problem.MANY_STARS.at(target.span(), target.value()));
        }
      }
      substitutions.put(pattern, targets.stream().map(settings::expand).toList());
    }
    return new PathPatterns(substitutions);
  }

  /** In lower case; empty where it is not set. */
  private String word(String name) {
    Json.Text written = settings.text(name);
    return written == null ? "" : written.value().toLowerCase(Locale.ROOT);
  }

  private List<String> words(String name) {
    return settings.texts(name).stream().map(Json.Text::value).toList();
  }

  private static boolean hasManyStars(String pattern) {
    return pattern.indexOf('*') != pattern.lastIndexOf('*');
  }
}
