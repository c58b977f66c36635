package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.writes;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Optional;
import org.junit.jupiter.api.Test;

public class MutableModelTest {
  @JsonModel
  public static final class Counter {
    private final String id;
    private Optional<Double> hitCount;

    public Counter(String id, Optional<Double> hitCount) {
      this.id = id;
      this.hitCount = hitCount;
    }

    public String id() {
      return id;
    }

    @JsonProperty("hit_count")
    public Optional<Double> hitCount() {
      return hitCount;
    }

    public void setHitCount(Optional<Double> hitCount) {
      this.hitCount = hitCount;
    }
  }

  @Test
  void isReadThroughItsConstructor() throws Exception {
    roundTrips(Counter.class, "{'id':'a','hit_count':1}");
    roundTrips(Counter.class, "{'id':'a'}");
    refuses(Counter.class, "{'id':null}", "$.id: expected a string, found null");
  }

  @Test
  void isWrittenAsItIsNow() throws Exception {
    Counter counter = new Counter("a", Optional.empty());
    counter.setHitCount(Optional.of(2.0));
    writes(counter, "{'id':'a','hit_count':2}");
  }
}
