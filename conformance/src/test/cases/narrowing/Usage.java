package narrowing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.runtime.Nullish;
import java.util.List;

public final class Usage {
  private Usage() {}

  public static void viewWidensEachNarrowedProperty() {
    ClosedIssue closed = ClosedIssue.builder().closedBy("al").labels(List.of("bug")).build();
    String closedBy = closed.closedBy();

    assertThat(closed.asIssue())
        .isEqualTo(
            Issue.builder()
                .state(Issue.State.CLOSED)
                .closedBy(closedBy)
                .labels(List.of("bug"))
                .build());
  }

  public static void viewKeepsNullApartFromAbsent() {
    PlannedIssue.Builder planned =
        PlannedIssue.builder().state(Issue.State.OPEN).milestone("v1").labels(List.of());

    assertThat(planned.build().asIssue().milestone()).contains("v1");
    assertThat(planned.build().asIssue().closedBy()).isEqualTo(Nullish.absent());
    assertThat(planned.closedBy(Nullish.ofNull()).build().asIssue().closedBy())
        .isEqualTo(Nullish.ofNull());
  }
}
