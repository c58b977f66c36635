package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.ts2java.runtime.Nullish;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class ObjectsTest {
  @JsonModel
  public record Label(String name) {}

  @JsonModel
  public record Issue(@JsonProperty("created_at") double createdAt, List<Label> labels) {}

  @JsonModel
  public record OddNames(@JsonProperty("") String empty, @JsonProperty("a.b") String dotted) {}

  @Test
  void propertiesKeepTheirNamesAndDeclaredOrder() throws Exception {
    same(
        Issue.class,
        "{'created_at':1,'labels':[{'name':'a'}]}",
        new Issue(1, List.of(new Label("a"))));
    comesBackAs(
        Issue.class, "{'labels':[],'x':{'y':[1]},'created_at':1}", "{'created_at':1,'labels':[]}");
    same(OddNames.class, "{'':'e','a.b':'d'}", new OddNames("e", "d"));
  }

  @Test
  void failuresCarryThePath() {
    refuses(
        Issue.class,
        "{'created_at':1,'labels':[{'name':'a'},{'name':null}]}",
        "$.labels[1].name: expected a string, found null");
    refuses(Issue.class, "{'labels':[]}", "$.created_at: expected a number, found nothing");
    refuses(OddNames.class, "{'':'e','a.b':[]}", "$['a.b']: expected a string, found an array");
    refuses(Label.class, "[]", "$: expected an object, found an array");
    cannotWrite(
        new Issue(1, List.of(new Label(null))), "$.labels[0].name: expected a string, found null");
  }

  @Test
  void theLastOfDuplicateKeysWins() throws Exception {
    reads(Label.class, "{'name':'a','name':'b'}", new Label("b"));
    reads(
        Issue.class,
        "{'labels':[{'name':[1],'x':{}},[2],{}],'created_at':{'a':1},'labels':[],'created_at':2}",
        new Issue(2, List.of()));
    refuses(Label.class, "{'name':'a','name':1}", "$.name: expected a string, found 1");
  }

  @JsonModel(forbidden = "id")
  public record Bus(double seats, String line) {
    @JsonProperty(value = "kind", index = 0)
    public @JsonLiteral("bus") String kind() {
      return "bus";
    }

    @JsonProperty(value = "version", index = 2)
    public @JsonLiteral(numbers = 2) double version() {
      return 2;
    }

    @JsonProperty(value = "ok", index = 4)
    public @JsonLiteral(booleans = true) boolean ok() {
      return true;
    }

    @JsonProperty(value = "error", index = 5)
    public @Nullable Void error() {
      return null;
    }
  }

  @Test
  void constantsAreWrittenInPlaceAndChecked() throws Exception {
    String json = "{'kind':'bus','seats':4,'version':2,'line':'a','ok':true,'error':null}";
    same(Bus.class, json, new Bus(4, "a"));
    refuses(Bus.class, json.replace("bus", "car"), "$.kind: expected 'bus', found 'car'");
    refuses(Bus.class, json.replace("2", "'2'"), "$.version: expected 2, found '2'");
    refuses(Bus.class, json.replace("true", "false"), "$.ok: expected true, found false");
    refuses(Bus.class, json.replace("null", "1"), "$.error: expected null, found 1");
    refuses(Bus.class, json.replace(",'error':null", ""), "$.error: expected null, found nothing");
    refuses(
        Bus.class, json.replace("}", ",'id':null}"), "$.id: expected no such property, found null");
  }

  @JsonModel
  public record Headers(
      String host,
      @JsonOthers Map<@JsonPattern("x-.*") String, String> custom,
      @JsonOthers Map<@JsonPattern(JsonPattern.NUMBER) String, Boolean> numbered) {}

  @Test
  void othersGoToTheFirstMapThatTakesTheirName() throws Exception {
    same(
        Headers.class,
        "{'host':'h','x-a':'b','1.5':true}",
        new Headers("h", Map.of("x-a", "b"), Map.of("1.5", true)));
    comesBackAs(Headers.class, "{'01':1,'y':2,'host':'h'}", "{'host':'h'}");
    refuses(Headers.class, "{'host':'h','x-a':1}", "$['x-a']: expected a string, found 1");
    cannotWrite(
        new Headers("h", Map.of("y", "b"), Map.of()),
        "$: expected a key that is a string that matches /x-.*/, found 'y'");
  }

  @JsonModel
  public record Open(String id, @JsonOthers Map<String, String> others) {}

  @Test
  void othersCannotShadowADeclaredProperty() {
    cannotWrite(
        new Open("a", Map.of("id", "b")),
        "$.id: a declared property cannot also be among the other properties");
  }

  @JsonModel
  public static final class Wide {
    private final double size;
    private final Optional<String> nickName;
    private final Optional<Optional<String>> twice;
    private final Nullish<String> phone;

    private Wide(Builder builder) {
      size = builder.size;
      nickName = Optional.ofNullable(builder.nickName);
      twice = Optional.ofNullable(builder.twice);
      phone = builder.phone;
    }

    public static Builder builder() {
      return new Builder();
    }

    public double size() {
      return size;
    }

    @JsonProperty("nick_name")
    public Optional<String> nickName() {
      return nickName;
    }

    public Optional<Optional<String>> twice() {
      return twice;
    }

    public Nullish<String> phone() {
      return phone;
    }

    public static final class Builder {
      private double size;
      private String nickName;
      private Optional<String> twice;
      private Nullish<String> phone;

      public Builder size(double size) {
        this.size = size;
        return this;
      }

      public Builder nickName(@Nullable String nickName) {
        this.nickName = nickName;
        return this;
      }

      public Builder twice(Optional<String> twice) {
        this.twice = twice;
        return this;
      }

      public Builder phone(@Nullable String phone) {
        return phone(Nullish.ofNullable(phone));
      }

      public Builder phone(Nullish<String> phone) {
        this.phone = phone;
        return this;
      }

      public Wide build() {
        return new Wide(this);
      }
    }
  }

  @Test
  void aWideClassIsBuiltThroughItsBuilder() throws Exception {
    roundTrips(Wide.class, "{'size':1}");
    roundTrips(Wide.class, "{'size':1,'nick_name':'n','twice':'t','phone':null}");
    refuses(
        Wide.class, "{'size':1,'nick_name':null}", "$.nick_name: expected a string, found null");
  }

  @JsonModel
  public record Positive(double value) {
    public Positive {
      if (value <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  @Test
  void aConstructorsExceptionIsReportedWithThePath() {
    refuses(
        new TypeReference<List<Positive>>() {}.getType(),
        "[{'value':1},{'value':0}]",
        "$[1]: new ObjectsTest.Positive() failed: java.lang.IllegalArgumentException: not positive");
  }

  @JsonModel(implementation = Vehicle.Impl.class)
  public interface Vehicle<T> {
    T cargo();

    @JsonModel
    record Impl<T>(@JsonProperty("the_cargo") T cargo) implements Vehicle<T> {}
  }

  @JsonModel
  public record Truck<U>(@JsonProperty("the_cargo") List<U> cargo, double axles)
      implements Vehicle<List<U>> {}

  @JsonModel
  public record Fleet(Vehicle<List<String>> first) {}

  @Test
  void anInterfaceIsReadAsItsImplementation() throws Exception {
    reads(
        Fleet.class,
        "{'first':{'the_cargo':['a'],'axles':2}}",
        new Fleet(new Vehicle.Impl<>(List.of("a"))));
    refuses(
        Fleet.class,
        "{'first':{'the_cargo':[1]}}",
        "$.first.the_cargo[0]: expected a string, found 1");
  }

  @Test
  void aSubtypeKeepsItsPropertiesAndTakesItsArgumentsFromTheInterface() throws Exception {
    writes(new Fleet(new Truck<>(List.of("a"), 2)), "{'first':{'the_cargo':['a'],'axles':2}}");
    cannotWrite(
        new Fleet(new Truck<>(Arrays.asList("a", null), 2)),
        "$.first.the_cargo[1]: expected a string, found null");
  }

  @Test
  void aUsersImplementationIsWrittenThroughTheInterface() throws Exception {
    Vehicle<List<String>> own = () -> List.of("a");
    writes(new Fleet(own), "{'first':{'the_cargo':['a']}}");
    writes(own, "{'the_cargo':['a']}");
  }

  public record Bike(String cargo) implements Vehicle<String> {}

  @Test
  void aUsersImplementationIsReadByTheMapper() throws Exception {
    reads(Bike.class, "{'cargo':'a'}", new Bike("a"));
  }
}
