package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 2 and Jackson 3, set up as the manual says, and held to the same result. */
public final class Jacksons {
  private final ObjectMapper two = new ObjectMapper().findAndRegisterModules();
  private final JsonMapper three = JsonMapper.builder().findAndAddModules().build();

  /** Compares trees, in which the order of keys does not count but 1 differs from 1.0. */
  public void assertWritesBack(Class<?> type, String json, String expected) throws IOException {
    JsonNode tree = two.readTree(expected);
    assertThat(two.readTree(two.writeValueAsString(two.readValue(json, type))))
        .as("%s through Jackson 2", type.getName())
        .isEqualTo(tree);
    assertThat(two.readTree(three.writeValueAsString(three.readValue(json, type))))
        .as("%s through Jackson 3", type.getName())
        .isEqualTo(tree);
  }

  /** The message with which both refuse a value. */
  String refusal(Class<?> type, String json) {
    String message =
        assertThatExceptionOfType(MismatchedInputException.class)
            .as("%s from %s", type.getName(), json)
            .isThrownBy(() -> two.readValue(json, type))
            .actual()
            .getOriginalMessage();
    assertThatExceptionOfType(tools.jackson.databind.exc.MismatchedInputException.class)
        .as("%s from %s", type.getName(), json)
        .isThrownBy(() -> three.readValue(json, type))
        .satisfies(refusal -> assertThat(refusal.getOriginalMessage()).isEqualTo(message));
    return message;
  }
}
