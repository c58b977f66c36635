package dev.ts2java.runtime.schema;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.json.Jackson;
import dev.ts2java.runtime.json.JsonEnum;
import dev.ts2java.runtime.json.JsonForeign;
import dev.ts2java.runtime.json.JsonModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Jackson runs the schema that a type names, and nothing else does. */
public final class ParsedByTest {
  private static final Library z = Library.zod();

  @JsonModel
  public record Line(String sku, long count) {}

  @JsonModel
  @ParsedBy(in = ParsedByTest.class, field = "ORDER")
  public record Order(Optional<String> email, List<Line> lines, List<Order> parts) {}

  static final Schema<Line> LINE =
      z.object()
          .field("sku", z.string().trim().minLength(1))
          .field("count", z.number().coerce().integer().withDefault(1))
          .as(Line.class);

  static final Schema<Order> ORDER =
      z.object()
          .field("email", z.string().format("email").message("Enter an address").optional())
          .field("lines", z.array(LINE).maxLength(2))
          .field("parts", z.array(z.lazy(() -> ParsedByTest.ORDER)).withDefault(Library.json("[]")))
          .strict()
          .as(Order.class);

  @JsonModel
  @JsonEnum
  @ParsedBy(in = ParsedByTest.class, field = "ROLE")
  public enum Role {
    GUEST,
    OWNER;

    public String value() {
      return this == GUEST ? "guest" : "owner";
    }
  }

  static final Schema<Role> ROLE = z.oneOf("guest", "owner").fallback(Role.GUEST).as(Role.class);

  @JsonModel
  public record Shop(List<Order> orders, Map<Role, Double> staff) {}

  @JsonModel(lenient = true)
  public record Visit(Optional<Order> order) {}

  public record Bean(Order order) {}

  public record Money(int cents) {}

  @JsonModel
  @ParsedBy(in = ParsedByTest.class, field = "PRICE")
  public record Price(@JsonForeign Money net) {}

  static final Schema<Price> PRICE =
      z.object()
          .field("net", z.object().field("cents", z.number().min(0)))
          .refine(
              Price.class,
              price -> {
                if (price.net().cents() == 13) {
                  throw new JsError.RangeError("unlucky");
                }
                return true;
              })
          .as(Price.class);

  @JsonModel
  @ParsedBy(in = ParsedByTest.class, field = "GONE")
  public record Orphan() {}

  @Test
  void readsWhatTheSchemaGives() throws Exception {
    comesBackAs(
        Order.class,
        "{'parts':[{'lines':[]}],'lines':[{'count':'3','sku':' a ','x':1},{'sku':'b'}]}",
        "{'lines':[{'sku':'a','count':3},{'sku':'b','count':1}],'parts':[{'lines':[],'parts':[]}]}");
    reads(Role.class, "7", Role.GUEST);
    reads(Role.class, "null", Role.GUEST);
    reads(Role.class, "'owner'", Role.OWNER);
  }

  @Test
  void listsEveryIssueInTheSchemasOrder() {
    refuses(
        Order.class,
        "{'q':1,'lines':[{'sku':' '}],'email':'x'}",
        """
        $.email: Enter an address
        $.lines[0].sku: Too small: expected string to have >=1 characters
        $: Unrecognized key: 'q'""");
    refuses(Order.class, "null", "$: Invalid input: expected object, received null");
  }

  @Test
  void takesTheLastOfDuplicateKeys() throws Exception {
    comesBackAs(Order.class, "{'lines':1,'lines':[]}", "{'lines':[],'parts':[]}");
    refuses(
        Order.class,
        "{'lines':[],'lines':1}",
        "$.lines: Invalid input: expected array, received number");
  }

  @Test
  void runsInsideOtherTypesWithPathsFromTheRoot() throws Exception {
    String order = "{'email':'x','lines':[1,2,3]}";
    String issues = "@.email: Enter an address\n@.lines: Too big: expected array to have <=2 items";
    refuses(
        Shop.class, "{'staff':{},'orders':[" + order + "]}", issues.replace("@", "$.orders[0]"));
    refuses(Bean.class, "{'order':" + order + "}", issues.replace("@", "$.order"));
    comesBackAs(
        Shop.class, "{'orders':[],'staff':{'owner':1}}", "{'orders':[],'staff':{'owner':1}}");
    reads(Visit.class, "{'order':null}", new Visit(Optional.empty()));
  }

  @Test
  void hasTheIssuesAsItsCause() {
    for (Jackson jackson : BOTH) {
      Throwable failure =
          catchThrowable(() -> jackson.read(quoted("{'order':{'email':'x'}}"), Bean.class));
      assertThat(SchemaException.in(failure).orElseThrow().issues())
          .containsExactly(
              new Issue("invalid_format", List.of("email"), "Enter an address", "x"),
              new Issue(
                  "invalid_type",
                  List.of("lines"),
                  "Invalid input: expected array, received undefined",
                  Optional.empty()));
    }
    assertThat(SchemaException.in(new IllegalStateException())).isEmpty();
  }

  @Test
  void leavesTheUsersClassesToTheMapperAndKeepsWhatACallbackThrows() throws Exception {
    reads(Price.class, "{'net':{'cents':5}}", new Price(new Money(5)));
    for (Jackson jackson : BOTH) {
      assertThatThrownBy(() -> jackson.read(quoted("{'net':{'cents':13}}"), Price.class))
          .isInstanceOf(JsError.RangeError.class)
          .hasMessage("unlucky");
    }
  }

  @Test
  void runsNoRuleInWritingOrInTranslatedCode() throws Exception {
    Order order = new Order(Optional.of("x"), List.of(), List.of());
    String json = "{'email':'x','lines':[],'parts':[]}";
    writes(order, json);
    assertThat(Json.parse(quoted(json), Order.class)).isEqualTo(order);
    assertThat(Js.cast(Json.parse(quoted(json)), Order.class, "a.ts:1:1")).isEqualTo(order);
  }

  @Test
  void readsAsDeepAsThePlainCodecs() throws Exception {
    String deep = "{'lines':[],'parts':[".repeat(249) + "]}".repeat(249);
    comesBackAs(Order.class, deep, deep);
  }

  @Test
  void namesASchemaThatIsMissing() {
    assertThatThrownBy(() -> BOTH.get(0).read("{}", Orphan.class))
        .hasMessage(
            "The schema of %s, %s.GONE, does not exist",
            Orphan.class.getName(), ParsedByTest.class.getName());
  }
}
