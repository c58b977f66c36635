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
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import tools.jackson.databind.json.JsonMapper;

/**
 * What JMH times for {@link JsonBenchmark}: a pass over all the payloads by each contender. They
 * take turns, so that a busy machine slows them alike.
 */
@State(Scope.Benchmark)
public class JsonWork {
  /** The nanoseconds that each contender has taken in one iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Times {
    public long plain;
    public long generated;
    public long union;

    @Setup(Level.Iteration)
    public void clear() {
      plain = 0;
      generated = 0;
      union = 0;
    }
  }

  private interface Job {
    Object run() throws IOException;
  }

  /** A job for each payload. */
  private static final class Contender {
    final List<Job> reads = new ArrayList<>();
    final List<Job> writes = new ArrayList<>();
  }

  @Param("")
  public String folder;

  @Param({"2", "3"})
  public int jackson;

  private Contender plain;
  private Contender generated;
  private Contender union;

  @Setup
  public void load() throws Exception {
    URL compiled = Path.of(folder, "classes").toUri().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {compiled}, getClass().getClassLoader());
    plain = contender(0, loader, new ObjectMapper(), JsonMapper.builder().build());
    ObjectMapper two = new ObjectMapper().findAndRegisterModules();
    JsonMapper three = JsonMapper.builder().findAndAddModules().build();
    generated = contender(1, loader, two, three);
    union = contender(2, loader, two, three);
  }

  /** The column of {@code payloads.tsv} names the class to read. */
  private Contender contender(int column, ClassLoader loader, ObjectMapper two, JsonMapper three)
      throws Exception {
    Contender contender = new Contender();
    for (String line : Files.readAllLines(Path.of(folder, "payloads.tsv"))) {
      String[] fields = line.split("\t", -1);
      Class<?> type = loader.loadClass(fields[column]);
      byte[] json = fields[3].getBytes(StandardCharsets.UTF_8);
      Job read = jackson == 2 ? () -> two.readValue(json, type) : () -> three.readValue(json, type);
      Object value = read.run();
      contender.reads.add(read);
      contender.writes.add(
          jackson == 2 ? () -> two.writeValueAsBytes(value) : () -> three.writeValueAsBytes(value));
    }
    return contender;
  }

  @Benchmark
  public void read(Times times, Blackhole used) throws IOException {
    times.plain += time(plain.reads, used);
    times.generated += time(generated.reads, used);
    times.union += time(union.reads, used);
  }

  @Benchmark
  public void write(Times times, Blackhole used) throws IOException {
    times.plain += time(plain.writes, used);
    times.generated += time(generated.writes, used);
    times.union += time(union.writes, used);
  }

  private static long time(List<Job> jobs, Blackhole used) throws IOException {
    long start = System.nanoTime();
    for (Job job : jobs) {
      used.consume(job.run());
    }
    return System.nanoTime() - start;
  }
}
