package com.example.contacts;

import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.databind.exc.MismatchedInputException;

/** Answers a bad body with status 400 and the path of its fault, which Spring would leave out. */
@RestControllerAdvice
class BadRequests {
  @ExceptionHandler
  ProblemDetail unreadable(HttpMessageNotReadableException failure) {
    return refusal(
        failure.getCause() instanceof MismatchedInputException mismatch
            ? mismatch.getOriginalMessage()
            : "The body is not JSON.");
  }

  @ExceptionHandler
  ProblemDetail invalid(MethodArgumentNotValidException failure) {
    return refusal(
        failure.getFieldErrors().stream()
            .map(error -> "$." + error.getField() + ": " + error.getDefaultMessage())
            .sorted()
            .collect(Collectors.joining("; ")));
  }

  private static ProblemDetail refusal(String detail) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, detail);
  }
}
