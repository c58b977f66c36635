package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringBootVersion;

class RequestsTest {
  private static Running service;

  @BeforeAll
  static void start() {
    assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
    service = new Running(List.of());
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /user   | {'name':'Ada','role':'read-only','email':null,'phone':null}
          /patch  | {}
          /shape  | {'kind':'group','shapes':[{'kind':'square','sides':[1]}]}
          /route  | {'from':[1,2.5],'stops':[['a',null]]}
          /own    | {'user':{'name':'Ada','role':'admin','email':null}}
          """)
  void readsAndWritesBodies(String path, String body) throws Exception {
    assertThat(service.post(path, body).body()).isEqualTo(body.replace('\'', '"'));
  }

  @Test
  void bindsEnumsByValue() throws Exception {
    assertThat(service.get("/roles/read-only?query=admin,read-only", "header", "read-only").body())
        .isEqualTo("[\"read-only\",\"admin\",\"read-only\",\"read-only\"]");
    assertThat(service.get("/roles/root?query=admin", "header", "admin").statusCode())
        .isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /patch  | {'name':null}                | $.name: expected a string, found null
          /patch  | {'role':'secret'}            | $.role: expected "read-only" or "admin"
          /patch  | {'name':secret}              | $: expected a JSON document
          /own    | {'user':{'name':['secret']}} | $.user.name: expected a string, found an array
          /users  | [{'name':'Ada','role':'admin','email':null},{'name':1}] | $[1].name: expected a string
          /owns   | {'next':null,'items':[{'user':{'name':'secret'}}]} | $.items[0]: the value is not valid
          /shape  | {'kind':'secret'}            | $.kind: expected "circle", "rect", "square" or "group"
          /login  | {'email':'secret','pin':'secret'} | $.email: Invalid email; $.pin: Invalid type: Expected number
          /pay    | {'method':'invoice','days':[91]}  | $.days[0]: Too big: expected number to be <=90
          /user   | {'name':'Ada','role':'admin','email':'secret','address':{'zip_code':'secret'}} | $.address.zip_code: must match "(?s:.*)(?:\\d)(?s:.*)"; $.email: must be a well-formed email address
          /users  | [{'name':'Ada','role':'admin','email':'secret'}] | $[0].email: must be a well-formed email address
          """)
  void answersARefusedBodyWithItsIssues(String path, String body, String issues) throws Exception {
    HttpResponse<String> response = service.post(path, body);

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(Running.issuesOf(response)).isEqualTo(issues);
    assertThat(response.body()).doesNotContain("secret");
  }

  @Test
  void leavesOtherBodiesToSpring() throws Exception {
    for (String body : List.of("{'count':'x'}", "{")) {
      HttpResponse<String> response = service.post("/unrelated", body);

      assertThat(response.statusCode()).isEqualTo(400);
      assertThat(response.body()).contains("\"error\":\"Bad Request\"").doesNotContain("issues");
    }
  }
}
