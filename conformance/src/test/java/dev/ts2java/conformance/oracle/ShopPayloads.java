package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** Seeded JSON for {@code entries/shop.ts}, which both its schemas and its plain types accept. */
final class ShopPayloads {
  private final Random random = new Random(1);

  String of(String type) {
    return switch (type) {
      case "Customer" -> customer();
      case "Order" -> order();
      default -> event();
    };
  }

  private String customer() {
    int n = random.nextInt(10_000);
    return """
        {"id":"%s","email":"user%d@example.org","website":"https://example.org/people/%d",\
        "displayName":"User %d","role":"member","birthday":"1990-05-17",\
        "createdAt":"2024-02-29T12:30:15.123Z","newsletter":%b,"address":{"name":"User %d",\
        "street":"%d High Street","city":"Springfield","postcode":"%d","country":"US"}}"""
        .formatted(id(), n, n, n, n % 2 == 0, n, n, 10_000 + n);
  }

  private String order() {
    String lines =
        IntStream.rangeClosed(0, random.nextInt(8))
            .mapToObj(
                line ->
                    """
                    {"sku":"SKU-%d","title":"An article of some kind","quantity":%d,"price":%d.99,\
                    "tags":["new","sale"]}"""
                        .formatted(random.nextInt(10_000), line + 1, random.nextInt(100)))
            .collect(joining(","));
    return """
        {"id":"%s","customer":%s,"lines":[%s],"note":null,"metadata":{"channel":"web"},"total":%d.5}"""
        .formatted(id(), customer(), lines, random.nextInt(1000));
  }

  private String event() {
    String body =
        switch (random.nextInt(3)) {
          case 0 -> "\"type\":\"registered\",\"customer\":" + customer();
          case 1 -> "\"type\":\"ordered\",\"order\":" + order();
          default -> "\"type\":\"cancelled\",\"orderId\":\"" + id() + "\"";
        };
    return "{\"id\":\"%s\",\"at\":\"2024-03-01T08:00:00Z\",%s}".formatted(id(), body);
  }

  private UUID id() {
    return UUID.nameUUIDFromBytes(new byte[] {(byte) random.nextInt(), (byte) random.nextInt()});
  }
}
