package dev.ts2java.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NullishTest {
  private final List<Nullish<String>> states =
      List.of(Nullish.absent(), Nullish.ofNull(), Nullish.of("a"));

  @Test
  void eachStateAnswersToOneQuestion() {
    assertThat(states).map(Nullish::isAbsent).containsExactly(true, false, false);
    assertThat(states).map(Nullish::isNull).containsExactly(false, true, false);
    assertThat(states).map(Nullish::hasValue).containsExactly(false, false, true);
  }

  @Test
  void factoriesChooseTheState() {
    assertThat(
            List.of(
                Nullish.ofOptional(Optional.empty()),
                Nullish.ofNullable(null),
                Nullish.ofNullable("a")))
        .isEqualTo(states);
    assertThat(Nullish.ofOptional(Optional.of("a"))).isEqualTo(Nullish.of("a"));
    assertThatThrownBy(() -> Nullish.of(null))
        .hasMessage("Nullish.of(null): use ofNullable or ofNull");
  }

  @Test
  void bothKindsOfNothingGiveTheFallback() {
    assertThat(states).map(state -> state.orElse("b")).containsExactly("b", "b", "a");
    assertThat(states).map(Nullish::orNull).containsExactly(null, null, "a");
    assertThat(states)
        .map(Nullish::toOptional)
        .containsExactly(Optional.empty(), Optional.empty(), Optional.of("a"));
    assertThat(states.get(2).orElseThrow()).isEqualTo("a");
    assertThatThrownBy(states.get(0)::orElseThrow).hasMessage("The value is absent");
    assertThatThrownBy(states.get(1)::orElseThrow).hasMessage("The value is null");
  }

  @Test
  void mapKeepsTheKindOfNothing() {
    assertThat(states)
        .map(state -> state.map(String::length))
        .containsExactly(Nullish.absent(), Nullish.ofNull(), Nullish.of(1));
  }

  @Test
  void aPatchLeavesClearsOrSets() {
    assertThat(states).map(state -> state.applyTo("old")).containsExactly("old", null, "a");
    List<String> sent = new ArrayList<>();
    states.forEach(state -> state.ifSent(sent::add));
    assertThat(sent).containsExactly(null, "a");
  }

  @Test
  void bothKindsOfNothingFallBack() {
    assertThat(states).map(state -> state.orElse(null)).containsExactly(null, null, "a");
    assertThat(states).map(state -> state.orElseGet(() -> "b")).containsExactly("b", "b", "a");
    assertThat(Nullish.of("a").orElseThrow(IllegalStateException::new)).isEqualTo("a");
    for (Nullish<String> nothing : states.subList(0, 2)) {
      assertThatThrownBy(() -> nothing.orElseThrow(IllegalStateException::new))
          .isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void isAValue() {
    assertThat(states)
        .doesNotHaveDuplicates()
        .map(Nullish::toString)
        .containsExactly("Nullish.absent", "Nullish.null", "Nullish[a]");
    assertThat(Nullish.of("a")).hasSameHashCodeAs(Nullish.of("a")).isNotEqualTo(Nullish.of("b"));
  }
}
