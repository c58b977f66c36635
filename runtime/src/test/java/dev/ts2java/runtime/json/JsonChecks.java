package dev.ts2java.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.lang.reflect.Type;
import java.util.List;
import tools.jackson.core.JacksonException;

/** Assertions that hold on both Jacksons. In their JSON and messages, ' stands for ". */
public final class JsonChecks {
  public static final List<Jackson> BOTH = Jackson.withModule();

  private JsonChecks() {}

  public static String quoted(String text) {
    return text.replace('\'', '"');
  }

  public static void roundTrips(Type type, String json) throws Exception {
    comesBackAs(type, json, json);
  }

  public static void comesBackAs(Type type, String json, String back) throws Exception {
    for (Jackson jackson : BOTH) {
      assertThat(jackson.write(jackson.read(quoted(json), type))).isEqualTo(quoted(back));
    }
  }

  public static void reads(Type type, String json, Object value) throws Exception {
    for (Jackson jackson : BOTH) {
      assertThat(jackson.read(quoted(json), type)).isEqualTo(value);
    }
  }

  public static void writes(Object value, String json) throws Exception {
    for (Jackson jackson : BOTH) {
      assertThat(jackson.write(value)).isEqualTo(quoted(json));
    }
  }

  public static void same(Type type, String json, Object value) throws Exception {
    reads(type, json, value);
    writes(value, json);
  }

  public static void refuses(Type type, String json, String message) {
    for (Jackson jackson : BOTH) {
      Throwable failure = catchThrowable(() -> jackson.read(quoted(json), type));
      assertThat(failure)
          .isInstanceOfAny(
              com.fasterxml.jackson.databind.exc.MismatchedInputException.class,
              tools.jackson.databind.exc.MismatchedInputException.class);
      assertThat(messageOf(failure)).isEqualTo(quoted(message));
    }
  }

  public static void cannotWrite(Object value, String message) {
    for (Jackson jackson : BOTH) {
      assertThat(messageOf(catchThrowable(() -> jackson.write(value)))).isEqualTo(quoted(message));
    }
  }

  /** Returns a Jackson exception's message without the location that Jackson appends. */
  public static String messageOf(Throwable failure) {
    assertThat(failure).isInstanceOfAny(JsonProcessingException.class, JacksonException.class);
    return failure instanceof JacksonException three
        ? three.getOriginalMessage()
        : ((JsonProcessingException) failure).getOriginalMessage();
  }
}
