package dev.ts2java.conformance.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** JSON from few keys and words, so that tags, dictionaries, trees and mixed types all come up. */
final class RandomSamples {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<String> KEYS =
      List.of("next", "items", "a_b", "aB", "A-B", "class", "date", "", "größe", "*/", "\"\\");
  private static final List<String> WORDS = List.of("open", "Open", "shut", "a.b");

  private final Random random;

  private RandomSamples(long seed) {
    random = new Random(seed);
  }

  static ArrayNode of(long seed) {
    RandomSamples samples = new RandomSamples(seed);
    ArrayNode all = NODES.arrayNode();
    for (int left = 2 + samples.random.nextInt(6); left > 0; left--) {
      all.add(seed % 4 == 0 ? samples.value(3) : samples.object(3));
    }
    return all;
  }

  private JsonNode value(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 10)) {
      case 0 -> NODES.nullNode();
      case 1 -> NODES.booleanNode(random.nextBoolean());
      case 2 -> NODES.numberNode(random.nextInt());
      case 3 -> NODES.numberNode(random.nextInt(100) + 0.25);
      case 4 -> NODES.textNode(pick(WORDS));
      case 5, 6 ->
          NODES
              .arrayNode()
              .addAll(Stream.generate(() -> value(depth - 1)).limit(random.nextInt(3)).toList());
      case 7 -> NODES.objectNode().set(String.valueOf(random.nextInt(9)), value(depth - 1));
      default -> object(depth);
    };
  }

  private ObjectNode object(int depth) {
    ObjectNode object = NODES.objectNode();
    if (random.nextInt(10) > 0) {
      String word = pick(WORDS);
      object.put("type", word).put("only " + word, true);
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      object.set(pick(KEYS.subList(0, random.nextBoolean() ? 2 : KEYS.size())), value(depth - 1));
    }
    return object;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
