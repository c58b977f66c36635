package dev.ts2java.conformance.oracle;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import tools.jackson.databind.json.JsonMapper;

/** What JMH times for {@link SchemasBenchmark}. As in {@link JsonWork}, the two take turns. */
@State(Scope.Benchmark)
public class SchemasWork {
  private static final int PAYLOADS = 200;

  @Param("")
  public String folder;

  @Param({"2", "3"})
  public int jackson;

  @Param({"Customer", "Order", "ShopEvent"})
  public String type;

  private final ObjectMapper two = new ObjectMapper().findAndRegisterModules();
  private final JsonMapper three = JsonMapper.builder().findAndAddModules().build();
  private List<byte[]> payloads;
  private Class<?> plain;
  private Class<?> parsed;

  @Setup
  public void load() throws Exception {
    ShopPayloads shop = new ShopPayloads();
    payloads =
        Stream.generate(() -> shop.of(type).getBytes(StandardCharsets.UTF_8))
            .limit(PAYLOADS)
            .toList();
    plain = load("plain");
    parsed = load("parsed");
  }

  private Class<?> load(String translation) throws Exception {
    URL classes = Path.of(folder, translation, "classes").toUri().toURL();
    return new URLClassLoader(new URL[] {classes}, getClass().getClassLoader())
        .loadClass("model." + type);
  }

  @Benchmark
  public void read(JsonWork.Times times, Blackhole used) throws IOException {
    times.plain += time(plain, used);
    times.generated += time(parsed, used);
  }

  private long time(Class<?> target, Blackhole used) throws IOException {
    long start = System.nanoTime();
    for (byte[] json : payloads) {
      used.consume(jackson == 2 ? two.readValue(json, target) : three.readValue(json, target));
    }
    return System.nanoTime() - start;
  }
}
