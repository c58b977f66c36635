package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.messageOf;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class DepthTest {
  @JsonModel
  public sealed interface Tree {
    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfList(List<@Nullable Tree> value) implements Tree {}

    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfStrings(List<String> value) implements Tree {}
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  @Test
  void theLimitItselfFits() throws Exception {
    roundTrips(Tree.class, nested(500));
    roundTrips(ValuesTest.Any.class, nested(500));
  }

  @Test
  void deeperJsonIsRefused() {
    assertThat(messageOf(catchThrowable(() -> BOTH.get(0).read(nested(100_000), Tree.class))))
        .isEqualTo("$: nested more than 500 levels deep");
    // Jackson 3's parser has the same limit, and reaches it first.
    assertThat(catchThrowable(() -> BOTH.get(1).read(nested(100_000), Tree.class)))
        .isInstanceOf(tools.jackson.core.exc.StreamConstraintsException.class);
  }

  @Test
  void aValueThatContainsItselfIsRefused() {
    List<Tree> children = new ArrayList<>();
    Tree tree = new Tree.OfList(children);
    children.add(tree);
    cannotWrite(tree, "$: nested more than 500 levels deep, or it contains itself");
  }

  @Test
  void jsonThatEndsEarlyIsJacksonsOwnFailure() {
    for (Jackson jackson : BOTH) {
      assertThat(messageOf(catchThrowable(() -> jackson.read("[[]", Tree.class))))
          .startsWith("Unexpected end-of-input");
    }
  }
}
