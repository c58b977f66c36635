package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.messageOf;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.ValuesTest.Color;
import dev.ts2java.runtime.json.internal.MissingModule;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

public class MappersTest {
  @JsonModel
  public record Item(String itemName, @Nullable Double unitPrice, Color color) {}

  @JsonModel
  public record Empty() {}

  public record Order(List<Item> items, Item spare, Map<Color, Integer> stock) {}

  public record Patch(Nullish<String> phone) {}

  private static final Item ITEM = new Item("a", null, Color.RED);
  private static final String JSON = "{'itemName':'a','unitPrice':null,'color':'red'}";

  @Test
  void generatedTypesWorkInsideTheUsersOwn() throws Exception {
    same(
        Order.class,
        "{'items':[" + JSON + "],'spare':null,'stock':{'dark-blue':1}}",
        new Order(List.of(ITEM), null, Map.of(Color.DARK_BLUE, 1)));
    reads(Order.class, "{}", new Order(null, null, null));
    refuses(
        Order.class,
        "{'items':[" + JSON + ",{'itemName':1}]}",
        "$.items[1].itemName: expected a string, found 1");
    refuses(Order.class, "{'spare':7}", "$.spare: expected an object, found 7");
    refuses(
        Order.class,
        "{'stock':{'RED':1}}",
        "$.stock.RED: expected a key that is 'red' or 'dark-blue', found 'RED'");
  }

  @Test
  void nullishWorksInTheUsersOwnRecord() throws Exception {
    same(Patch.class, "{}", new Patch(Nullish.absent()));
    same(Patch.class, "{'phone':null}", new Patch(Nullish.ofNull()));
    same(Patch.class, "{'phone':''}", new Patch(Nullish.of("")));
  }

  @Test
  void treesAndConversionsWork() throws Exception {
    for (Jackson jackson : BOTH) {
      assertThat(jackson.viaTree(quoted(JSON), Item.class)).isEqualTo(ITEM);
      assertThat(
              jackson.convert(
                  Map.of("itemName", "a", "unitPrice", 1.5f, "color", Color.RED), Item.class))
          .isEqualTo(new Item("a", 1.5, Color.RED));
      assertThat(jackson.convert(new Item("a", 1e21, Color.RED), Item.class))
          .isEqualTo(new Item("a", 1e21, Color.RED));
      assertThat(jackson.convert(new Item("a", 2.0, Color.RED), Map.class))
          .isEqualTo(Map.of("itemName", "a", "unitPrice", 2, "color", "red"));
      assertThat(jackson.convert(new byte[] {1}, ValuesTest.Any.class))
          .isEqualTo(new ValuesTest.Any("AQ=="));
    }
  }

  @Test
  void aTreeHasTheNodesThatParsingGives() throws Exception {
    assumeFalse(Jackson.isOldest(), "Jackson 2.15 makes a DecimalNode of a fraction");
    for (Jackson jackson : BOTH) {
      assertThat(
              jackson.hasTree(
                  new ValuesTest.Any(List.of(1.0, 0.5, 1e10, 1e21)), "[1,0.5,10000000000,1e+21]"))
          .isTrue();
    }
  }

  @Test
  void mapperSettingsChangeNothing() throws Exception {
    ObjectMapper two =
        new ObjectMapper()
            .findAndRegisterModules()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
            .enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
    JsonMapper three =
        JsonMapper.builder()
            .findAndAddModules()
            .propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)
            .changeDefaultPropertyInclusion(
                old -> old.withValueInclusion(JsonInclude.Include.NON_NULL))
            .enable(tools.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    for (Jackson jackson : List.of(Jackson.of(two), Jackson.of(three))) {
      assertThat(jackson.write(ITEM)).isEqualTo(quoted(JSON));
      assertThat(jackson.read(quoted(JSON.replace("}", ",'x':1}")), Item.class)).isEqualTo(ITEM);
      assertThat(messageOf(catchThrowable(() -> jackson.read("0", Color.class))))
          .isEqualTo(quoted("$: expected 'red' or 'dark-blue', found 0"));
    }
  }

  static Stream<Object[]> everyKind() {
    return Stream.of(
        new Object[] {Item.class, ITEM},
        new Object[] {Empty.class, new Empty()},
        new Object[] {Color.class, Color.RED},
        new Object[] {Color.class, Color.DARK_BLUE},
        new Object[] {ValuesTest.Mixed.class, ValuesTest.Mixed.THREE},
        new Object[] {ValuesTest.Any.class, new ValuesTest.Any("a")},
        new Object[] {TuplesTest.Command.class, new TuplesTest.Command("a", List.of())},
        new Object[] {UnionsTest.Event.class, new UnionsTest.Opened("a")},
        new Object[] {UnionsTest.Setting.class, UnionsTest.Level.LOW},
        new Object[] {UnionsTest.Animal.class, new UnionsTest.Animal.Impl("a")},
        new Object[] {ObjectsTest.Wide.class, ObjectsTest.Wide.builder().phone("a").build()},
        new Object[] {Order.class, new Order(List.of(ITEM), null, Map.of())});
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void aMapperWithoutTheModuleSaysSo(Class<?> type, Object value) throws Exception {
    String json = BOTH.get(0).write(value);
    for (Jackson bare : List.of(Jackson.of(new ObjectMapper()), Jackson.of(new JsonMapper()))) {
      assertThat(catchThrowable(() -> bare.read(json, type)))
          .hasMessageContaining(
              // The oldest Jacksons do not know the annotation that names the way out.
              type.isEnum() && Jackson.isOldest()
                  ? "Cannot deserialize value of type"
                  : type.isEnum()
                      ? "MissingModule$CallFindAndRegisterModulesOrFindAndAddModules"
                      : MissingModule.MESSAGE);
      assertThat(catchThrowable(() -> bare.write(value)))
          .hasMessageContaining(MissingModule.MESSAGE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "com.fasterxml.jackson.databind., tools.jackson.",
    "tools.jackson.databind., com.fasterxml.jackson.core."
  })
  void eitherJacksonIsEnough(String databind, String hidden) throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        jars.add(new File(entry).toURI().toURL());
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(hidden)) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(loader);
      Object builder =
          loader.loadClass(databind + "json.JsonMapper").getMethod("builder").invoke(null);
      builder.getClass().getMethod("findAndAddModules").invoke(builder);
      Object mapper = builder.getClass().getMethod("build").invoke(builder);
      Object item =
          mapper
              .getClass()
              .getMethod("readValue", String.class, Class.class)
              .invoke(mapper, quoted(JSON), loader.loadClass(Item.class.getName()));
      assertThat(
              mapper.getClass().getMethod("writeValueAsString", Object.class).invoke(mapper, item))
          .isEqualTo(quoted(JSON));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
