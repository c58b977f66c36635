package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a user meets with decorated classes: the guide, the options, and what is refused. */
@Tag("oracle")
class DecoratorUsesOracleTest {
  private static final Path HOME = Path.of("target", "oracle", "uses").toAbsolutePath();

  private static final String IMPORTS =
      """
      import { PartialType } from "@nestjs/mapped-types";
      import { Exclude, Transform, Type } from "class-transformer";
      import * as is from "class-validator";
      """;

  private static final String PET =
      IMPORTS
          + """
          export class Pet { @is.IsOptional() @is.IsInt() age?: number; }
          export class PetPatch extends PartialType(Pet) {}
          """;

  private static Translation translated(String name, String model, String... flags) {
    return Translation.of(HOME.resolve(name), name, Map.of("model.ts", model), List.of(flags));
  }

  private static List<String> firstLines(Translation translation) {
    return translation.diagnostics().stream().map(it -> it.lines().findFirst().orElse("")).toList();
  }

  /** What a Java expression gives beside a translation. */
  private static String valueOf(String name, Translation java, String expression) throws Exception {
    SortedMap<String, String> sources = new TreeMap<>(java.sources());
    sources.put(
        name + "/Usage.java",
        "package %s; public final class Usage { private Usage() {} public static Object run() { return %s; } }"
            .formatted(name, expression));
    return Compiled.of(name, sources)
        .load(name + ".Usage")
        .getMethod("run")
        .invoke(null)
        .toString();
  }

  private static String block(String language, int position) throws Exception {
    return Files.readString(Path.of("../docs/decorators.md"))
        .split("```" + language + "\n", -1)[position]
        .replaceFirst("(?s)\n```.*", "");
  }

  @Test
  void theGuidesExampleGivesItsJavaAndItsIssues() throws Exception {
    Translation java = translated("guide", block("ts", 1), "--schemas", "--verify");
    assertThat(java.diagnostics()).isEmpty();
    assertThat(java.sources().get("guide/Model.java")).contains(block("java", 1));
    assertThat(java.sources().get("guide/SignupDto.java")).contains(block("java", 2));

    Class<?> type = Compiled.of("guide", java.sources()).load("guide.SignupDto");
    assertThat(new Jacksons().refusal(type, block("json", 1))).isEqualTo(block("text", 1));
    new Jacksons()
        .assertWritesBack(
            type,
            "{\"email\": \"Ada@b.co\", \"password\": \"0123456789\", \"phone\": null}",
            "{\"email\": \"ada@b.co\", \"seats\": 1, \"phone\": null}");
    String built = "SignupDto.builder().email(\"a@b.co\").password(\"p\").build()";
    assertThat(
            valueOf(
                "guide", java, built + ".seats() + \" \" + Model.SIGNUP_DTO.check(" + built + ")"))
        .isEqualTo("1 [$.password: Use at least 10 characters]");
  }

  @Test
  void whereTheReleaseGaveJavaItsSignaturesStayWithOneWarning() {
    Translation plain = translated("pets", PET);
    assertThat(plain.sources().get("pets/PetPatch.java"))
        .contains("record PetPatch(Optional<Double> age)")
        .doesNotContain("@ParsedBy");
    assertThat(firstLines(plain))
        .singleElement()
        .asString()
        .contains("TJ3300", "the decorators of Pet, PetPatch");
    assertThat(translated("pets", PET, "--types-only").sources()).isEqualTo(plain.sources());

    Translation read = translated("pets", PET, "--schemas");
    assertThat(read.sources().get("pets/PetPatch.java"))
        .contains("record PetPatch(Nullish<Long> age)", "@ParsedBy");
    assertThat(read.diagnostics()).isEmpty();
  }

  @Test
  void besideCodeWhichTheReleaseRefusedTheyAreReadUnasked() {
    Translation java = translated("besides", PET + "export const LIMIT = 3;");
    assertThat(java.sources().get("besides/Pet.java")).contains("record Pet(Nullish<Long> age)");
    assertThat(java.diagnostics()).isEmpty();
  }

  @Test
  void methodsTakeTheRecordAndCodeCallsThem() throws Exception {
    Translation java =
        translated(
            "methods",
            IMPORTS
                + """
                export class Box {
                  @is.IsInt() side!: number;
                  get area() { return this.side * this.side; }
                  volume(height: number) { return this.area * height; }
                }
                export function describe(box: Box) { return `${box.area} and ${box.volume(2)}`; }
                """,
            "--verify");
    assertThat(firstLines(java)).singleElement().asString().contains("TJ3330", "area, volume");
    assertThat(valueOf("methods", java, "Model.describe(new Box(3))")).isEqualTo("9 and 18");
  }

  @Test
  void validationHasOnlyWhatTheLibraryWouldRefuseToo() {
    Translation java =
        translated(
            "jakarta",
            IMPORTS
                + """
                export class Tag { @is.IsAscii() @is.Length(2, 5) text!: string; }
                export class Post {
                  @is.Length(2, 5) title!: string;
                  @is.ValidateIf((it) => it.title === "x") @is.Min(1) stars?: number;
                  @is.ValidateNested() @Type(() => Tag) checked!: Tag;
                  @Type(() => Tag) unchecked!: Tag;
                }
                """,
            "--schemas",
            "--validation");
    assertThat(java.sources().get("jakarta/Tag.java"))
        .contains("record Tag(@Size(min = 2, max = 5) String text)");
    assertThat(java.sources().get("jakarta/Post.java"))
        .contains(
            """
            public record Post(
                @Size(min = 2) String title,
                Optional<Double> stars,
                @Valid Tag checked,
                Tag unchecked) {
            """);
  }

  @Test
  void whatCannotBeTranslatedIsAnErrorAtItsPlaceOrAWarningToKeepGoing() {
    String model =
        IMPORTS
            + """
            declare function Mystery(): any;
            @is.ValidatorConstraint() class Free { async validate() { return true; } }
            export class Account {
              @is.IsString() @is.IsPhoneNumber() phone!: string;
              @is.IsString({ groups: ["create"] }) name!: string;
              @Mystery() secret!: string;
              @is.Validate(Free) login!: string;
              @Transform(() => "***", { toPlainOnly: true }) card!: string;
              @Exclude() hash!: string;
            }
            export const hashOf = (account: Account) => account.hash;
            """;
    assertThat(firstLines(translated("unread", model)))
        .map(it -> it.replaceFirst(",? cannot be translated.*", ""))
        .containsExactly(
            "model.ts:7:19: error TJ3310: The decorator '@IsPhoneNumber'",
            "model.ts:8:4: error TJ3310: The option 'groups'",
            "model.ts:9:4: error TJ3310: The decorator 'Mystery()', which may be a rule",
            "model.ts:10:4: error TJ3310: An asynchronous rule",
            "model.ts:11:4: error TJ3310: A transform that only applies while writing",
            "model.ts:14:45: error TJ3310: This use of 'account.hash', which the record of a decorated class does not have");

    Translation kept =
        translated("unread", model.replaceFirst("export const hashOf.*", ""), "--keep-going");
    assertThat(firstLines(kept)).hasSize(6).last().asString().contains("TJ3007", "Mystery");
    assertThat(firstLines(kept).subList(0, 5)).allMatch(it -> it.contains("warning TJ3311"));
    assertThat(kept.sources().get("unread/Model.java"))
        .contains(".field(\"phone\", with.isString())");
  }
}
