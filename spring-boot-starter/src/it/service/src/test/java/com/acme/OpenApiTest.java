package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks what TypeScript's types cannot hold, and saves the documents for compare.mjs. */
class OpenApiTest {
  private JsonNode schemas;

  @Test
  void version31() throws Exception {
    fetch("3_1");

    has("/User/properties/email", "{'type':['string','null'],'format':'email'}");
    has("/SignupInput/properties/age", "{'type':'integer','format':'int64','exclusiveMinimum':12}");
    has(
        "/SignupInput/properties/plan",
        "{'$ref':'#/components/schemas/Signup.Plan','default':'free'}");
    has(
        "/Route.From",
        "{'type':'array','minItems':2,'maxItems':2,'prefixItems':[{'type':'number'},{'type':'number'}]}");
    hasWhatBothVersionsHave();
  }

  @Test
  void version30() throws Exception {
    fetch("3_0");

    has("/User/properties/phone", "{'type':'string','nullable':true}");
    has(
        "/SignupInput/properties/age",
        "{'type':'integer','format':'int64','minimum':12,'exclusiveMinimum':true}");
    has(
        "/SignupInput/properties/plan",
        "{'allOf':[{'$ref':'#/components/schemas/Signup.Plan'}],'default':'free'}");
    has(
        "/Route.From",
        "{'type':'array','minItems':2,'maxItems':2,'items':{'anyOf':[{'type':'number'}]}}");
    hasWhatBothVersionsHave();
  }

  private void hasWhatBothVersionsHave() throws Exception {
    has(
        "/Role",
        "{'type':'string','description':'What a user may do.','enum':['read-only','admin']}");
    has(
        "/User/description",
        "'Someone who can sign in, with `Page<User>` & more.\\n\\n- one\\n- two'");
    has(
        "/User/properties/name",
        "{'type':'string','minLength':2,'description':'The name that others see.'}");
    has("/User/properties/nick/default", "'none'");
    has("/User/properties/tags/deprecated", "true");
    has("/Address/properties/zip_code/pattern", "'\\\\d'");
    has("/Person/properties/id/description", "'The number on the badge.'");
    has("/Shape/discriminator/propertyName", "'kind'");
    has("/Shape/discriminator/mapping/circle", "'#/components/schemas/Shape.Circle'");
    has(
        "/Signup/properties/email",
        "{'type':'string','format':'email','description':'Where the link goes.'}");
    has(
        "/Signup/properties/username",
        "{'type':'string','minLength':3,'maxLength':20,'pattern':'^[a-z]+$'}");
    has("/Signup.CompanyInput/properties/seats", "{'type':'number','minimum':1,'default':5}");
    has(
        "/Payment.Invoice/properties/days",
        "{'type':'array','minItems':1,'items':{'type':'number','maximum':90}}");
    has("/Signup/properties/year", "{'type':'number','minimum':1900}");
    has("/SignupInput/properties/year", "{'type':'string'}");
    has("/Payment.Invoice/additionalProperties", "false");
    has("/PaymentInput/discriminator/mapping/card", "'#/components/schemas/Payment.CardInput'");
    assertThat(schemas.fieldNames()).toIterable().noneMatch(name -> name.startsWith("Nullish"));
  }

  private void fetch(String version) throws Exception {
    try (Running service = new Running(List.of("springdoc.api-docs.version=openapi_" + version))) {
      String document = service.get("/v3/api-docs").body();
      String name =
          String.join(
              "-", System.getProperty("boot.version"), System.getProperty("stack"), version);
      Files.writeString(
          Files.createDirectories(Path.of("target/documents")).resolve(name + ".json"), document);
      JsonNode root = new ObjectMapper().readTree(document);
      assertThat(root.path("openapi").asText()).startsWith(version.replace('_', '.'));
      schemas = root.at("/components/schemas");
    }
  }

  private void has(String pointer, String json) throws Exception {
    assertThat((Object) schemas.at(pointer)).as(pointer).isEqualTo(Running.json(json));
  }
}
