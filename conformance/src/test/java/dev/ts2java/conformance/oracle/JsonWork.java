package dev.ts2java.conformance.oracle;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import tools.jackson.databind.json.JsonMapper;

/** What JMH times for {@link JsonBenchmark}: one pass over all the payloads. */
@State(Scope.Benchmark)
public class JsonWork {
  /** The column of {@code payloads.tsv} that names the class to read. */
  public enum Classes {
    PLAIN(0),
    GENERATED(1),
    UNION(2);

    private final int column;

    Classes(int column) {
      this.column = column;
    }
  }

  private interface Job<T, R> {
    R on(T input) throws IOException;
  }

  private static final class Payload {
    final Class<?> type;
    final byte[] json;

    Payload(Class<?> type, byte[] json) {
      this.type = type;
      this.json = json;
    }
  }

  @Param("")
  public String folder;

  @Param({"2", "3"})
  public int jackson;

  @Param public Classes classes;

  private final List<Payload> payloads = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();
  private Job<Payload, Object> reader;
  private Job<Object, byte[]> writer;

  @Setup
  public void load() throws Exception {
    ObjectMapper two = new ObjectMapper();
    JsonMapper.Builder builder = JsonMapper.builder();
    if (classes != Classes.PLAIN) {
      two.findAndRegisterModules();
      builder.findAndAddModules();
    }
    JsonMapper three = builder.build();
    reader =
        jackson == 2
            ? it -> two.readValue(it.json, it.type)
            : it -> three.readValue(it.json, it.type);
    writer = jackson == 2 ? two::writeValueAsBytes : three::writeValueAsBytes;
    URL compiled = Path.of(folder, "classes").toUri().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {compiled}, getClass().getClassLoader());
    for (String line : Files.readAllLines(Path.of(folder, "payloads.tsv"))) {
      String[] fields = line.split("\t", -1);
      Payload payload =
          new Payload(
              loader.loadClass(fields[classes.column]), fields[3].getBytes(StandardCharsets.UTF_8));
      payloads.add(payload);
      values.add(reader.on(payload));
    }
  }

  @Benchmark
  public void read(Blackhole used) throws IOException {
    for (Payload payload : payloads) {
      used.consume(reader.on(payload));
    }
  }

  @Benchmark
  public void write(Blackhole used) throws IOException {
    for (Object value : values) {
      used.consume(writer.on(value));
    }
  }
}
