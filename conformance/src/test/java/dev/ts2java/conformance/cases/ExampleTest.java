package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model that the README translates. */
class ExampleTest {
  private static final String ORDERS =
      """
      {"next_cursor": null, "items": [{
        "id": "o1", "status": "paid", "customer": {"id": "c1", "name": "Al"},
        "lines": [{"sku": "tea", "quantity": 2, "unit_price": {"amount": 450, "currency": "EUR"}}],
        "total": {"amount": 900, "currency": "EUR"},
        "payment": {"method": "bank_transfer", "reference": "r1", "received_at": null},
        "metadata": {}}]}
      """;

  @Test
  void shopVerifiesWithoutAWordAndReadsItsJson(@TempDir Path out) throws IOException {
    List<Path> shop = List.of(Path.of("..", "examples", "shop"));
    Result result =
        Ts2Java.translate(Options.builder(shop, out, "com.example.shop").verify(true).build());
    assertThat(result.diagnostics()).isEmpty();

    Compiled compiled =
        Compiled.of("shop", new Translation(Folders.read(out), List.of()).sources());
    Jacksons jacksons = new Jacksons();
    jacksons.assertWritesBack(compiled.load("com.example.shop.OrderPage"), ORDERS, ORDERS);
    Class<?> patch = compiled.load("com.example.shop.CustomerPatch");
    jacksons.assertWritesBack(patch, "{\"phone\": null}", "{\"phone\": null}");
    assertThat(jacksons.refusal(patch, "{\"name\": null}"))
        .isEqualTo("$.name: expected a string, found null");
  }
}
