package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.runtime.schema.ParsedBy;
import dev.ts2java.runtime.schema.Rules;
import dev.ts2java.runtime.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A union whose tag comes before its content is read without a copy of the JSON. */
public class StreamingTest {
  private static final AtomicInteger MADE = new AtomicInteger();
  private static final String MANY = "{'n':1},".repeat(5000) + "{'n':1}";

  @JsonModel
  public record Row(double n) {
    public Row {
      MADE.incrementAndGet();
    }
  }

  @JsonModel
  public sealed interface Result {}

  @JsonModel
  public record Rows(List<Row> data) implements Result {
    @JsonProperty(value = "kind", index = 0)
    public @JsonLiteral("rows") String kind() {
      return "rows";
    }
  }

  @JsonModel
  public record Batch(List<Result> data) implements Result {
    @JsonProperty(value = "kind", index = 0)
    public @JsonLiteral("batch") String kind() {
      return "batch";
    }
  }

  @JsonModel
  @ParsedBy(in = StreamingTest.class, field = "PARSED")
  public record Parsed(String kind, List<Row> data) {}

  private static final Library Z = Library.zod();

  static final Schema<Parsed> PARSED =
      Z.discriminatedUnion("kind", option("rows"), option("other")).as(Parsed.class);

  private static Rules option(String kind) {
    Rules row = Z.object().field("n", Z.number()).as(Row.class);
    return Z.object().field("kind", Z.literal(kind)).field("data", Z.array(row));
  }

  /** The document breaks off, so only a reader that streams gets to make any row. */
  @Test
  void makesValuesBeforeTheObjectEnds() {
    for (Class<?> type : List.of(Result.class, Parsed.class)) {
      assertThat(rowsMade(type, "{'id':7,'kind':'rows','data':[" + MANY))
          .containsExactly(5001, 5001);
      assertThat(rowsMade(type, "{'data':[" + MANY)).containsExactly(0, 0);
    }
    assertThat(rowsMade(Result.class, "{'kind':'batch','data':[{'kind':'rows','data':[" + MANY))
        .containsExactly(5001, 5001);
  }

  @Test
  void readsLargeAndNestedValuesWhole() throws Exception {
    String rows = "{'kind':'rows','data':[" + MANY + "]}";
    roundTrips(Result.class, "{'kind':'batch','data':[" + rows + "," + rows + "]}");
    roundTrips(Parsed.class, rows);
    comesBackAs(Result.class, "{'data':[" + MANY + "],'x':[{}],'kind':'rows'}", rows);
    refuses(
        Result.class,
        "{'kind':'rows','data':[" + MANY + ",{'n':null}]}",
        "$.data[5001].n: expected a number, found null");
  }

  @Test
  void aLaterTagWinsWhileTheStartIsInReach() throws Exception {
    String rows = "{'kind':'rows','data':[" + MANY + "]},";
    comesBackAs(
        Result.class,
        "{'kind':'batch','data':[" + rows + "{'kind':'batch','data':[{'n':2}],'kind':'rows'}]}",
        "{'kind':'batch','data':[" + rows + "{'kind':'rows','data':[{'n':2}]}]}");
    comesBackAs(
        Parsed.class, "{'kind':'rows','data':[],'kind':'other'}", "{'kind':'other','data':[]}");
    refuses(
        Result.class,
        "{'kind':'rows','data':[" + MANY + "],'kind':'batch'}",
        "$.kind: expected 'rows', found 'batch'");
  }

  private static List<Integer> rowsMade(Class<?> type, String json) {
    List<Integer> counts = new ArrayList<>();
    for (Jackson jackson : BOTH) {
      MADE.set(0);
      assertThat(catchThrowable(() -> jackson.read(quoted(json), type)))
          .hasMessageContaining("end-of-input");
      counts.add(MADE.get());
    }
    return counts;
  }
}
