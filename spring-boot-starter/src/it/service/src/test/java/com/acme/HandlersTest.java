package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.spring.RefusedBodies;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

class HandlersTest {
  @Test
  void comesBeforeBootsOwnProblems() throws Exception {
    try (Running other =
        new Running(
            List.of(
                "spring.mvc.problemdetails.enabled=true",
                "spring.webflux.problemdetails.enabled=true"))) {
      assertThat(Running.issuesOf(other.post("/patch", "{'name':1}")))
          .isEqualTo("$.name: expected a string");
    }
  }

  @RestControllerAdvice
  static class OwnHandler {
    @ExceptionHandler
    ProblemDetail any(Exception failure) {
      ProblemDetail problem = RefusedBodies.problemOf(failure).orElseThrow();
      problem.setStatus(422);
      return problem;
    }
  }

  @Test
  void givesWayToTheApplicationsHandler() throws Exception {
    try (Running other = new Running(List.of(), OwnHandler.class)) {
      HttpResponse<String> response = other.post("/patch", "{'name':1}");

      assertThat(response.statusCode()).isEqualTo(422);
      assertThat(Running.issuesOf(response)).isEqualTo("$.name: expected a string");
    }
  }
}
