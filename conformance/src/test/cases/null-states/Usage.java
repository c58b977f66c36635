package nullstates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.ts2java.runtime.Nullish;
import java.util.Optional;

public final class Usage {
  private Usage() {}

  public static void builderLeavesOptionalPropertiesAbsent() {
    assertThat(User.builder().id("u1").email(null).build())
        .isEqualTo(new User("u1", null, Optional.empty(), Nullish.absent()));
  }

  public static void toBuilderChangesOnePropertyOfACopy() {
    User user = User.builder().id("u1").email("a@b.c").nickname("Al").phone("555").build();

    assertThat(user.toBuilder().phone(Nullish.ofNull()).build())
        .isEqualTo(new User("u1", "a@b.c", Optional.of("Al"), Nullish.ofNull()));
    assertThat(user.toBuilder().nickname(null).build().nickname()).isEmpty();
    assertThat(user.phone()).isEqualTo(Nullish.of("555"));
  }

  public static void constructorRefusesNullByName() {
    assertThatNullPointerException()
        .isThrownBy(() -> new User(null, null, Optional.empty(), Nullish.absent()))
        .withMessage("id");
    assertThatNullPointerException()
        .isThrownBy(() -> new User("u1", null, Optional.empty(), null))
        .withMessage("phone");
  }

  public static void builderRefusesAMissingValueByName() {
    assertThatNullPointerException().isThrownBy(User.builder()::build).withMessage("id");
    assertThatNullPointerException().isThrownBy(Primitives.builder()::build).withMessage("count");
  }
}
