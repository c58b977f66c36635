package dev.ts2java.spring.internal.web;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Refusal;
import dev.ts2java.runtime.json.internal.model.Models;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** Finds why a generated type refused a body, and words it as a problem. */
public final class BodyIssues {
  private static final int MOST_CAUSES = 20;
  private static final int MOST_NESTING = 5;

  private record BodyIssue(String path, String message) {}

  private BodyIssues() {}

  /** Returns null for a failure that concerns no generated type. */
  public static @Nullable ProblemDetail problemOf(Throwable failure) {
    List<BodyIssue> issues = new ArrayList<>();
    if (failure instanceof BindingResult result) {
      if (result.getFieldErrors().stream().noneMatch(FieldError::isBindingFailure)) {
        addInvalid(result, result.getTarget(), List.of(), issues);
      }
    } else if (failure instanceof MethodValidationResult result) {
      addInvalid(result, issues);
    } else {
      addUnreadable(failure, issues);
      return issues.isEmpty() ? null : problemOf(issues);
    }
    // A validator finds them in no fixed order.
    issues.sort(Comparator.comparing(BodyIssue::path).thenComparing(BodyIssue::message));
    return issues.isEmpty() ? null : problemOf(issues);
  }

  static ProblemDetail notJson() {
    return problemOf(List.of(new BodyIssue("$", "expected a JSON document")));
  }

  private static ProblemDetail problemOf(List<BodyIssue> issues) {
    BodyIssue first = issues.get(0);
    String more = issues.size() == 1 ? "" : " (and " + (issues.size() - 1) + " more)";
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(
            HttpStatus.BAD_REQUEST, first.path() + ": " + first.message() + more);
    // Maps, which no naming strategy changes.
    problem.setProperty("issues", issues.stream().map(BodyIssues::jsonOf).toList());
    return problem;
  }

  private static Map<String, String> jsonOf(BodyIssue issue) {
    Map<String, String> json = new LinkedHashMap<>();
    json.put("path", issue.path());
    json.put("message", issue.message());
    return json;
  }

  private static void addUnreadable(Throwable failure, List<BodyIssue> issues) {
    for (Throwable cause : causesOf(failure)) {
      if (cause instanceof Refusal refusal) {
        refusal
            .problems()
            .forEach(it -> issues.add(new BodyIssue(Mismatch.spell(it.path()), it.discreet())));
        return;
      }
    }
  }

  private static void addInvalid(MethodValidationResult result, List<BodyIssue> issues) {
    for (ParameterErrors errors :
        result.isForReturnValue() ? List.<ParameterErrors>of() : result.getBeanResults()) {
      Object key =
          errors.getContainerIndex() != null
              ? errors.getContainerIndex()
              : errors.getContainerKey();
      addInvalid(errors, errors.getArgument(), key == null ? List.of() : List.of(key), issues);
    }
  }

  private static void addInvalid(
      Errors errors, @Nullable Object body, List<Object> outer, List<BodyIssue> issues) {
    if (body == null || Models.nearest(body.getClass()) == null) {
      return;
    }
    for (ObjectError error : errors.getAllErrors()) {
      List<Object> path = new ArrayList<>(outer);
      if (error instanceof FieldError field) {
        path.addAll(JsonPaths.of(field.getField(), body));
      }
      String message = Objects.requireNonNullElse(error.getDefaultMessage(), "is not valid");
      issues.add(new BodyIssue(Mismatch.spell(path), message));
    }
  }

  /** Returns whether either Jackson could not parse the text. Its message quotes that text. */
  static boolean isMalformed(Throwable failure) {
    for (Throwable cause : causesOf(failure)) {
      for (Class<?> type = cause.getClass(); type != null; type = type.getSuperclass()) {
        if (type.getName().endsWith(".jackson.core.exc.StreamReadException")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether a request's handler is a method whose body holds a generated type. */
  static boolean takesModel(@Nullable Object handler) {
    if (handler instanceof HandlerMethod method) {
      for (MethodParameter parameter : method.getMethodParameters()) {
        if (parameter.hasParameterAnnotation(RequestBody.class)
            && holdsModel(ResolvableType.forMethodParameter(parameter), MOST_NESTING)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsModel(ResolvableType type, int depth) {
    return Models.isModel(type.toClass())
        || (depth > 0 && Stream.of(type.getGenerics()).anyMatch(it -> holdsModel(it, depth - 1)));
  }

  private static List<Throwable> causesOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .toList();
  }
}
