package dev.ts2java.spring;

import dev.ts2java.spring.internal.web.BodyIssues;
import java.util.Optional;
import org.springframework.http.ProblemDetail;

/** Makes the starter's answer to a refused body, for an application that has its own handler. */
public final class RefusedBodies {
  private RefusedBodies() {}

  /**
   * Returns a problem with status 400 and the property {@code issues}, if a generated type or its
   * validation has refused a request's body. It holds none of the values that were sent.
   *
   * @param failure what Spring threw as it read or validated the body
   */
  public static Optional<ProblemDetail> problemOf(Throwable failure) {
    return Optional.ofNullable(BodyIssues.problemOf(failure));
  }
}
