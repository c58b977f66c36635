package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.ir.Survey.Kind;
import java.net.URI;
import java.net.URLEncoder;
import javax.tools.SimpleJavaFileObject;

/** A Java file that javac reads from memory. */
final class SourceText extends SimpleJavaFileObject {
  final String path;
  private final String text;

  SourceText(String path, String text) {
    super(
        URI.create("source:///" + URLEncoder.encode(path, UTF_8).replace("%2F", "/")), Kind.SOURCE);
    this.path = path;
    this.text = text;
  }

  String className() {
    return path.substring(0, path.length() - Kind.SOURCE.extension.length()).replace('/', '.');
  }

  String packageName() {
    return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
