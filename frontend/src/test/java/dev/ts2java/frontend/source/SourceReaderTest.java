package dev.ts2java.frontend.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
  private final Diagnostics diagnostics = new Diagnostics();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAMark(String charset) throws IOException {
    String text = "type A = 'é😀\uFFFD';\n";
    for (String saved : new String[] {text, "\uFEFF" + text, text.replace("\n", "\r\n")}) {
      Path file = Files.write(folder.resolve("a.ts"), saved.getBytes(Charset.forName(charset)));
      assertThat(SourceReader.read(file, UTF_8, diagnostics).text()).isEqualTo(text);
    }
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void pointsAtTheFirstInvalidByte() throws IOException {
    Path file = Files.write(folder.resolve("a.ts"), "//\r\n// café;".getBytes(ISO_8859_1));

    assertThat(SourceReader.read(file, UTF_8, diagnostics)).isNull();
    Diagnostic error = diagnostics.all().get(0);
    assertThat(error.span().line() + ":" + error.span().column() + " " + error.message())
        .isEqualTo(
            "2:7 The file is not valid UTF-8 from here on. In windows-1252, this reads 'café'. If that is right, pass --encoding windows-1252; if not, name the code page that it is in, or save it as UTF-8.");
  }

  @Test
  void aMarkOutranksTheEncoding() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.ts"),
            new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, (byte) 0xE9});

    assertThat(SourceReader.read(file, ISO_8859_1, diagnostics)).isNull();
    assertThat(diagnostics.all().get(0).message())
        .isEqualTo(
            "The file is not valid UTF-8 from here on. Its first bytes say that it is, so --encoding does not apply. Save it anew.");
  }

  @Test
  void refusesWhatTheCodePageLacks() throws IOException {
    Path file = Files.write(folder.resolve("a.ts"), new byte[] {'a', (byte) 0x81});

    assertThat(SourceReader.read(file, Charset.forName("cp1252"), diagnostics)).isNull();
    assertThat(diagnostics.all().get(0).message())
        .isEqualTo(
            "The file is not valid windows-1252 from here on. Pass another --encoding, or save it as UTF-8.");
  }

  @Test
  void warnsOfTwoByteTextThatIsUtf8ByChance() throws IOException {
    Charset chinese = Charset.forName("GBK");
    Path file = Files.write(folder.resolve("a.ts"), "'图片'".getBytes(chinese));

    assertThat(SourceReader.read(file, chinese, diagnostics).text()).isEqualTo("'ͼƬ'");
    assertThat(diagnostics.all())
        .singleElement()
        .extracting(Diagnostic::message)
        .isEqualTo(
            "The file is valid both as UTF-8 and as GBK, and is read as UTF-8. To settle that, save it as UTF-8 with a byte-order mark.");
  }
}
