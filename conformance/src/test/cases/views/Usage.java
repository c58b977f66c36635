package views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.runtime.Nullish;
import java.util.Optional;

public final class Usage {
  private Usage() {}

  public static void convertsUnionsAtEveryDepth() {
    Leaf root = new Leaf(new StringOrNumber.OfString("root"), Optional.empty());
    Leaf leaf = new Leaf(new StringOrNumber.OfNumber(1), Optional.of(root));

    assertThat(leaf.asNode())
        .isEqualTo(
            new Node.Impl(
                new StringOrNumberOrBoolean.OfNumber(1),
                Optional.of(
                    new Node.Impl(new StringOrNumberOrBoolean.OfString("root"), Optional.empty()))));
  }

  public static void keepsANullThatUnknownHolds() {
    assertThat(new FullSlot(null).asSlot().content()).isEqualTo(Nullish.ofNull());
  }

  public static void inheritsOneViewFromTwoInterfaces() {
    assertThat(new Box(2).asSized().size()).contains(2.0);
  }
}
