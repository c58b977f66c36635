package dev.ts2java.conformance.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A small model before and after one edit, as types or as zod schemas. Both versions come from the
 * same seed, and the edit is one choice that falls differently.
 *
 * @param prefix what the names of its types start with
 */
public record RandomEdit(String prefix, Version before, Version after) {
  private static final int TYPES = 3;
  private static final int VALUES = 40;
  private static final List<String> KEYS = List.of("a", "b", "c", "d");

  /** A model, and JSON that its writers may send. */
  public record Version(String source, List<RandomModel.Value> values) {}

  /** Makes JSON of a type. Below depth 0 it takes the way that ends soonest. */
  private interface Maker {
    String make(Random dice, int depth);
  }

  private record Node(String text, Maker maker) {}

  private static final List<Node> TYPE_LEAVES =
      List.of(
          leaf("string", "\"\"", "\"x\"", "\"other\""),
          leaf("number", "1", "-2.5", "7"),
          leaf("boolean", "true", "false"),
          leaf("\"x\"", "\"x\""),
          leaf("(\"x\" | \"y\")", "\"x\"", "\"y\""),
          leaf("(\"x\" | \"y\" | \"z\")", "\"x\"", "\"y\"", "\"z\""),
          leaf("(1 | 2)", "1", "2"),
          leaf("`id${number}`", "\"id1\"", "\"id-2.5\""),
          leaf("Date", "\"2021-03-04T05:06:07.000Z\""),
          leaf("bigint", "3", "12345678901234567890"),
          leaf("unknown", "null", "1", "\"x\"", "[1]", "{\"a\":1}"));

  private static final List<Node> SCHEMA_LEAVES =
      List.of(
          leaf("z.string()", "\"\"", "\"x\"", "\"some words\""),
          leaf("z.string().min(2)", "\"xy\"", "\"some words\""),
          leaf("z.string().min(1).max(4)", "\"x\"", "\"wxyz\""),
          leaf("z.string().trim().min(1)", "\" x \"", "\"some words\""),
          leaf("z.string().regex(/^[a-z]{2,3}$/)", "\"xy\"", "\"xyz\""),
          leaf("z.email()", "\"x@example.org\""),
          leaf("z.number()", "1", "-2.5", "700"),
          leaf("z.int()", "0", "-3", "700"),
          leaf("z.int().positive()", "1", "700"),
          leaf("z.number().min(0).max(10)", "0", "2.5", "10"),
          leaf("z.int().min(1).max(10).multipleOf(2)", "2", "10"),
          leaf("z.boolean()", "true", "false"),
          leaf("z.enum([\"x\", \"y\"])", "\"x\"", "\"y\""),
          leaf("z.enum([\"x\", \"y\", \"zz\"])", "\"x\"", "\"y\"", "\"zz\""));

  public static RandomEdit of(long seed, boolean schemas) {
    String prefix = "M" + seed + "T";
    Author first = new Author(seed, prefix, schemas, "");
    Version before = first.write();
    String edited = first.choices.get(new Random(seed * 31).nextInt(first.choices.size()));
    return new RandomEdit(prefix, before, new Author(seed, prefix, schemas, edited).write());
  }

  private static Node leaf(String text, String... values) {
    return new Node(text, (dice, depth) -> values[dice.nextInt(values.length)]);
  }

  /** Each choice depends only on its place, so that an edit leaves all other places alone. */
  private static final class Author {
    private final long seed;
    private final String prefix;
    private final boolean schemas;
    private final String edited;
    private final List<String> choices = new ArrayList<>();
    private final List<Node> declared = new ArrayList<>();
    private boolean boxIsOptional;

    Author(long seed, String prefix, boolean schemas, String edited) {
      this.seed = seed;
      this.prefix = prefix;
      this.schemas = schemas;
      this.edited = edited;
    }

    Version write() {
      StringBuilder source = new StringBuilder();
      if (!schemas) {
        boxIsOptional = choose("box", 2) == 0;
        source.append(
            "export interface %sBox<T> { a%s: T }\n".formatted(prefix, boxIsOptional ? "?" : ""));
      }
      List<RandomModel.Value> values = new ArrayList<>();
      Random dice = new Random(seed);
      for (int i = 0; i < TYPES; i++) {
        String name = prefix + i;
        Node body = choose(name, 3) == 0 ? objects(name, 2) : object(name + "o", 2, "");
        declared.add(body);
        source.append(
            schemas
                ? "export const %1$s = %2$s;\nexport type %1$s = z.infer<typeof %1$s>;\n"
                    .formatted(name, body.text)
                : "export type %s = %s;\n".formatted(name, body.text));
        for (int j = 0; j < VALUES; j++) {
          values.add(new RandomModel.Value(name, body.maker.make(dice, 4)));
        }
      }
      return new Version(source.toString(), values);
    }

    private int choose(String place, int count) {
      choices.add(place);
      Random dice = new Random(new Random(seed).nextLong() * place.hashCode());
      int choice = dice.nextInt(count);
      return place.equals(edited) ? (choice + 1 + dice.nextInt(count - 1)) % count : choice;
    }

    private Node type(String place, int depth) {
      Node plain = plain(place, depth);
      if (choose(place + "null", 4) > 0) {
        return plain;
      }
      return new Node(
          schemas ? plain.text + ".nullable()" : "(" + plain.text + " | null)",
          (dice, left) -> dice.nextInt(3) == 0 ? "null" : plain.maker.make(dice, left));
    }

    private Node plain(String place, int depth) {
      List<Node> leaves = schemas ? SCHEMA_LEAVES : TYPE_LEAVES;
      return switch (depth == 0 ? -1 : choose(place + "kind", 14)) {
        case 0 -> array(type(place + "i", depth - 1));
        case 1 -> object(place + "o", depth - 1, "");
        case 2 -> objects(place, depth - 1);
        case 3 -> either(plain(place, 0), plain(place + "or", depth - 1));
        case 4 ->
            wrapped(
                schemas ? "z.record(z.string(), %s)" : "{ [key: string]: %s }",
                "{\"b\":%s}",
                type(place + "i", depth - 1));
        case 5 ->
            wrapped(
                schemas ? "z.tuple([%s, z.number()])" : "[%s, number]",
                "[%s,1]",
                type(place + "i", depth - 1));
        case 6 -> schemas ? plain(place, 0) : box(type(place + "i", depth - 1));
        case 7, 8 -> reference(place);
        default -> leaves.get(choose(place + "leaf", leaves.size()));
      };
    }

    /** A type may contain itself, or a later one, in an array. */
    private Node reference(String place) {
      int target = choose(place + "target", TYPES);
      Node named =
          new Node(
              prefix + target, (dice, left) -> declared.get(target).maker.make(dice, left - 1));
      if (target < declared.size()) {
        return named;
      }
      return schemas || target > declared.size() ? plain(place, 0) : array(named);
    }

    private Node array(Node item) {
      return new Node(
          (schemas ? "z.array(%s)" : "Array<%s>").formatted(item.text),
          (dice, left) ->
              IntStream.range(0, left <= 0 ? 0 : dice.nextInt(3))
                  .mapToObj(i -> item.maker.make(dice, left - 1))
                  .collect(joining(",", "[", "]")));
    }

    private Node box(Node content) {
      Node box = wrapped(prefix + "Box<%s>", "{\"a\":%s}", content);
      return new Node(
          box.text,
          (dice, left) -> boxIsOptional && dice.nextBoolean() ? "{}" : box.maker.make(dice, left));
    }

    private static Node wrapped(String text, String json, Node content) {
      return new Node(
          text.formatted(content.text),
          (dice, left) -> json.formatted(content.maker.make(dice, left)));
    }

    private Node either(Node one, Node other) {
      return new Node(
          (schemas ? "z.union([%s, %s])" : "(%s | %s)").formatted(one.text, other.text),
          (dice, left) -> (dice.nextBoolean() ? one : other).maker.make(dice, left));
    }

    private Node objects(String place, int depth) {
      boolean tagged = choose(place + "tagged", 3) > 0;
      Node two =
          either(
              object(place + "o", depth, tagged ? "p" : ""),
              object(place + "q", depth, tagged ? "q" : ""));
      return choose(place + "third", 3) > 0
          ? two
          : either(two, object(place + "r", 0, tagged ? "r" : ""));
    }

    private Node object(String place, int depth, String tag) {
      List<Node> properties = new ArrayList<>();
      if (!tag.isEmpty()) {
        String literal = "\"" + tag + "\"";
        properties.add(
            leaf(
                "kind: " + (schemas ? "z.literal(" + literal + ")" : literal),
                "\"kind\":" + literal));
      }
      for (String key : KEYS) {
        int presence = choose(place + key + "?", 5);
        if (presence < 2 || (key.equals("a") && presence > 2)) {
          boolean optional = presence == 1;
          Node value = type(place + key, depth);
          properties.add(
              new Node(
                  schemas
                      ? key + ": " + value.text + (optional ? ".optional()" : "")
                      : key + (optional ? "?: " : ": ") + value.text,
                  (dice, left) ->
                      optional && dice.nextBoolean()
                          ? ""
                          : "\"" + key + "\":" + value.maker.make(dice, left)));
        }
      }
      if (properties.isEmpty()) {
        properties.add(leaf(schemas ? "e: z.number()" : "e: number", "\"e\":1"));
      }
      String text = properties.stream().map(Node::text).collect(joining(", ", "{ ", " }"));
      return new Node(
          !schemas
              ? text
              : (choose(place + "strict", 4) == 0 ? "z.strictObject(" : "z.object(") + text + ")",
          (dice, left) ->
              properties.stream()
                  .map(it -> it.maker.make(dice, left))
                  .filter(it -> !it.isEmpty())
                  .collect(joining(",", "{", "}")));
    }
  }
}
