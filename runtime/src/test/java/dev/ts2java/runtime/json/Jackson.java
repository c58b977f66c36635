package dev.ts2java.runtime.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Type;
import java.util.List;
import tools.jackson.core.TreeNode;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One face for the mappers of both Jacksons. */
public interface Jackson {
  Object read(String json, Type type) throws Exception;

  String write(Object value) throws Exception;

  Object convert(Object value, Type type);

  Object viaTree(String json, Type type) throws Exception;

  /** Returns whether the tree of a value equals the tree of a text. */
  boolean hasTree(Object value, String json) throws Exception;

  /** Returns whether this is the run on the oldest supported versions. */
  static boolean isOldest() {
    return System.getProperty("jacksons") != null;
  }

  static List<Jackson> withModule() {
    return List.of(
        of(new ObjectMapper().findAndRegisterModules()),
        of(JsonMapper.builder().findAndAddModules().build()));
  }

  static Jackson of(ObjectMapper mapper) {
    return new Jackson() {
      @Override
      public Object read(String json, Type type) throws Exception {
        return mapper.readValue(json, mapper.constructType(type));
      }

      @Override
      public String write(Object value) throws Exception {
        return mapper.writeValueAsString(value);
      }

      @Override
      public Object convert(Object value, Type type) {
        return mapper.convertValue(value, mapper.constructType(type));
      }

      @Override
      public Object viaTree(String json, Type type) throws Exception {
        return mapper.treeToValue(mapper.readTree(json), mapper.constructType(type));
      }

      @Override
      public boolean hasTree(Object value, String json) throws Exception {
        return mapper.readTree(json).equals(mapper.valueToTree(value));
      }
    };
  }

  static Jackson of(JsonMapper mapper) {
    return new Jackson() {
      @Override
      public Object read(String json, Type type) {
        return mapper.readValue(json, mapper.constructType(type));
      }

      @Override
      public String write(Object value) {
        return mapper.writeValueAsString(value);
      }

      @Override
      public Object convert(Object value, Type type) {
        return mapper.convertValue(value, mapper.constructType(type));
      }

      @Override
      public Object viaTree(String json, Type type) throws Exception {
        // The signature has changed since 3.0, where the tests run without being compiled again.
        Class<?> node = isOldest() ? TreeNode.class : JsonNode.class;
        return JsonMapper.class
            .getMethod("treeToValue", node, JavaType.class)
            .invoke(mapper, mapper.readTree(json), mapper.constructType(type));
      }

      @Override
      public boolean hasTree(Object value, String json) {
        return mapper.readTree(json).equals(mapper.valueToTree(value));
      }
    };
  }
}
