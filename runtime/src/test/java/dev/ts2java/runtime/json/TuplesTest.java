package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;

import dev.ts2java.runtime.Nullish;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class TuplesTest {
  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Position(
      double x, @JsonOptionalItem Optional<Double> y, @JsonOptionalItem Nullish<String> label) {}

  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Framed(String first, @JsonRest List<Double> middle, boolean last) {}

  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Command(
      @JsonOptionalItem @JsonOptional @Nullable String name, @JsonRest List<Double> arguments) {}

  @Test
  void trailingOptionalElementsAreLeftOut() throws Exception {
    same(Position.class, "[1]", new Position(1, Optional.empty(), Nullish.absent()));
    same(Position.class, "[1,2,null]", new Position(1, Optional.of(2.0), Nullish.ofNull()));
    writes(new Position(1, Optional.empty(), Nullish.of("a")), "[1,null,'a']");
    refuses(Position.class, "[1,null]", "$[1]: expected a number, found null");
  }

  @Test
  void theLengthIsChecked() {
    refuses(Position.class, "[]", "$: expected at least 1 element, found 0");
    refuses(Position.class, "[1,2,'a',4]", "$: expected at most 3 elements, found 4");
    refuses(Framed.class, "['a']", "$: expected at least 2 elements, found 1");
  }

  @Test
  void theRestTakesWhatIsLeftOver() throws Exception {
    same(Framed.class, "['a',true]", new Framed("a", List.of(), true));
    same(Framed.class, "['a',1,2,true]", new Framed("a", List.of(1.0, 2.0), true));
    same(Command.class, "[]", new Command(null, List.of()));
    same(Command.class, "['a',1]", new Command("a", List.of(1.0)));
    refuses(Framed.class, "['a',1,'b',true]", "$[2]: expected a number, found 'b'");
    cannotWrite(
        new Framed("a", List.of(1.0, Double.NaN), true),
        "$[2]: expected a finite number, found NaN");
  }
}
