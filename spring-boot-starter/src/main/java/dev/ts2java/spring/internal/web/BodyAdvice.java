package dev.ts2java.spring.internal.web;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;

/** What the handlers of refused bodies share on both web stacks. */
abstract class BodyAdvice implements Ordered {
  private final BeanFactory beans;

  BodyAdvice(BeanFactory beans) {
    this.beans = beans;
  }

  /**
   * The application's advice comes first. Boot's own, for {@code problemdetails.enabled}, has the
   * order 0, and would answer without the issues.
   */
  @Override
  public int getOrder() {
    return beans.containsBean("problemDetailsExceptionHandler") ? -1 : LOWEST_PRECEDENCE;
  }

  /**
   * Throws what is not ours, which hands it back to Spring.
   *
   * @param isAboutRequest false for a failure that only has such a cause, as when a controller
   *     cannot read another service's answer
   */
  static ProblemDetail answer(Exception failure, boolean isAboutRequest, @Nullable Object handler)
      throws Exception {
    ProblemDetail problem = isAboutRequest ? BodyIssues.problemOf(failure) : null;
    if (problem != null) {
      return problem;
    }
    if (isAboutRequest && BodyIssues.isMalformed(failure) && BodyIssues.takesModel(handler)) {
      return BodyIssues.notJson();
    }
    throw failure;
  }
}
