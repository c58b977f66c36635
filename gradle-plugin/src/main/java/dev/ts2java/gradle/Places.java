package dev.ts2java.gradle;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Says what lies where, which decides how imports resolve and what the manifest says. Paths start
 * at the project, so that a checkout in another folder shares the build cache.
 */
final class Places {
  private Places() {}

  static List<String> of(Options options, Path project) {
    List<String> places = new ArrayList<>();
    places.add("output " + relative(options.outputFolder(), project));
    options.inputs().forEach(input -> places.add("input " + relative(input, project)));
    Ts2Java.sources(options).stream()
        .map(file -> relative(file, project) + " " + stateOf(file, project))
        .sorted()
        .forEach(places::add);
    return places;
  }

  private static String stateOf(Path file, Path project) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      return relative(file.toRealPath(), project) + " " + HexFormat.of().formatHex(digest);
    } catch (IOException reportedByTheTranslation) {
      return "unreadable";
    } catch (NoSuchAlgorithmException inEveryJava) {
      throw new IllegalStateException(inEveryJava);
    }
  }

  /** A file on another drive has no relative path. */
  private static String relative(Path path, Path project) {
    Path shown =
        Objects.equals(path.getRoot(), project.getRoot()) ? project.relativize(path) : path;
    return shown.toString().replace(File.separatorChar, '/');
  }
}
