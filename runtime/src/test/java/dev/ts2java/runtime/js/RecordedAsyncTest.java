package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.js.Async.Step;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Replays the seeded programs that {@code record-async.cjs} ran on Node, tick for tick. */
class RecordedAsyncTest {
  private final List<String> logged = new ArrayList<>();
  private CompletableFuture<Object> shared;

  @Test
  void everyProgramLogsWhatItLoggedOnNode() throws Exception {
    List<String> lines;
    try (InputStream in = RecordedAsyncTest.class.getResourceAsStream("recorded-async.jsonl")) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    assertThat(lines).hasSizeGreaterThan(100);
    ObjectMapper mapper = new ObjectMapper();
    for (String line : lines) {
      JsonNode row = mapper.readTree(line);
      logged.clear();
      try {
        EventLoop.run(() -> start(row.get(0)));
      } catch (JsError unhandled) {
        log("unhandled", unhandled);
      }
      assertThat(String.join(" ", logged)).as(line).isEqualTo(row.get(1).asText());
    }
  }

  private void start(JsonNode program) {
    shared = Promises.then(Promises.then(Promises.resolve("shared"), x -> x), x -> x);
    CompletableFuture<Void> ticks = Promises.resolve();
    for (int i = 0; i < 12; i++) {
      ticks = Promises.thenDo(ticks, x -> log("t", null));
    }
    for (JsonNode part : program) {
      var unused =
          Promises.catchingDo(
              Promises.thenDo(promise(part), x -> log("done", x)), x -> log("failed", x));
    }
  }

  private String log(String name, Object value) {
    logged.add(name + "=" + (value == null ? "" : Js.string(value)));
    return name;
  }

  private CompletableFuture<Object> promise(JsonNode node) {
    String name = node.get(1).asText();
    Function<Object, CompletableFuture<Object>> second =
        x -> {
          log(name, x);
          return promise(node.get(3));
        };
    return switch (node.get(0).asText()) {
      case "resolve" -> Promises.resolve(name);
      case "reject" -> Promises.reject(new JsError(name));
      case "timer" ->
          Promises.create((resolve, reject) -> EventLoop.setTimeout(() -> resolve.accept(name)));
      case "shared" -> shared;
      case "call" -> Async.run(async -> block(async, node.get(2)));
      case "then" -> Promises.then(promise(node.get(2)), x -> log(name, x));
      case "thenDo" -> Unchecked.cast(Promises.thenDo(promise(node.get(2)), x -> log(name, x)));
      case "thenPromise" -> Promises.thenPromise(promise(node.get(2)), second);
      case "catching" -> Promises.catching(promise(node.get(2)), x -> log(name, x));
      case "catchingDo" ->
          Unchecked.cast(Promises.catchingDo(promise(node.get(2)), x -> log(name, x)));
      case "catchingPromise" -> Promises.catchingPromise(promise(node.get(2)), second::apply);
      case "always" -> Promises.always(promise(node.get(2)), () -> log(name, null));
      case "all" -> Unchecked.cast(Promises.all(promises(node)));
      case "race" -> Promises.race(promises(node));
      case "any" -> Promises.any(promises(node));
      case "tuple" -> {
        List<CompletableFuture<Object>> pair = promises(node);
        yield Promises.all(
            () -> Arrays.asList(pair.get(0).join(), pair.get(1).join()), pair.get(0), pair.get(1));
      }
      default -> throw new AssertionError(node);
    };
  }

  private List<CompletableFuture<Object>> promises(JsonNode node) {
    List<CompletableFuture<Object>> promises = new ArrayList<>();
    for (int i = 2; i < node.size(); i++) {
      promises.add(promise(node.get(i)));
    }
    return promises;
  }

  private Step<Object> block(Async<Object> async, JsonNode statements) {
    Step<Object> all = async.next();
    for (JsonNode node : statements) {
      all = all.then(() -> statement(async, node));
    }
    return all;
  }

  private Step<Object> statement(Async<Object> async, JsonNode node) {
    String name = node.get(1).asText();
    Function<Object, Step<Object>> log =
        x -> {
          log(name, x);
          return async.next();
        };
    Ref<Integer> i = new Ref<>(0);
    return switch (node.get(0).asText()) {
      case "log" -> log.apply(null);
      case "await" -> async.await(promise(node.get(2)), log);
      case "return" -> async.result(name);
      case "end" -> async.end();
      case "resultOf" -> async.resultOf(promise(node.get(2)));
      case "throw" -> throw new JsError(name);
      case "break" -> name.isEmpty() ? async.breakLoop() : async.breakLoop(name);
      case "continue" -> name.isEmpty() ? async.continueLoop() : async.continueLoop(name);
      case "for" ->
          async
              .loop(
                  () -> i.value < 2,
                  () -> {
                    i.value++;
                    log(name, null);
                  },
                  () -> block(async, node.get(2)))
              .labelled(name);
      case "each" ->
          async
              .each(List.of("a", "b"), x -> log.apply(x).then(() -> block(async, node.get(2))))
              .labelled(name);
      case "try" ->
          async
              .block(() -> block(async, node.get(2)))
              .catching(x -> log.apply(x).then(() -> block(async, node.get(3))))
              .always(() -> block(async, node.get(4)));
      default -> throw new AssertionError(node);
    };
  }
}
