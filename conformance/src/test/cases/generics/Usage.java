package generics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.ts2java.runtime.Nullish;
import org.jspecify.annotations.Nullable;

public final class Usage {
  private Usage() {}

  public static void builderTellsANullArgumentFromAMissingOne() {
    Box<@Nullable String> box = Box.<@Nullable String>builder().value(null).build();

    assertThat(box.toBuilder().previous("p").build()).isEqualTo(new Box<>(null, Nullish.of("p")));
    assertThatNullPointerException().isThrownBy(Box.builder()::build).withMessage("value");
  }

  public static void aliasGivesItsGeneric() {
    Box<@Nullable String> box = new NullableBox("v", Nullish.ofNull()).asBox();

    assertThat(box).isEqualTo(new Box<>("v", Nullish.ofNull()));
  }
}
