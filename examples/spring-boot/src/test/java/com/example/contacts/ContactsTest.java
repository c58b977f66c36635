package com.example.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.json.JsonMapper;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class ContactsTest {
  private static final String ADA =
      """
      {"name":"Ada","email":"ada@example.com","birthday":"1815-12-10",\
      "phones":[{"kind":"home","number":"1"}]}\
      """;

  private final HttpClient client = HttpClient.newHttpClient();
  @LocalServerPort int port;

  @BeforeEach
  void store() throws Exception {
    assertThat(send("PUT", ADA).body()).isEqualTo(ADA);
  }

  @Test
  void leavesWhatIsAbsent() throws Exception {
    send("PATCH", "{\"name\":\"Countess\"}");

    assertThat(send("GET", "").body()).isEqualTo(ADA.replace("Ada", "Countess"));
  }

  @Test
  void clearsWhatIsNull() throws Exception {
    send("PATCH", "{\"email\":null}");

    assertThat(send("GET", "").body()).isEqualTo(ADA.replace("\"ada@example.com\"", "null"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"name":null}                            | $.name: expected a string, found null
          {"phones":[{"kind":"fax","number":"1"}]} | $.phones[0].kind: expected "home" or "work"
          {"birthday":"1815-02-30"}                | $.birthday: expected an ISO 8601 date
          {"email":"nobody"}                       | $.email: must be a well-formed email address
          {"name":                                 | $: expected a JSON document
          """)
  void namesThePathOfAFault(String body, String detail) throws Exception {
    HttpResponse<String> response = send("PATCH", body);

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(new JsonMapper().readTree(response.body()).get("detail").asString())
        .isEqualTo(detail);
    assertThat(send("GET", "").body()).isEqualTo(ADA);
  }

  private HttpResponse<String> send(String method, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/contacts/ada"))
            .header("Content-Type", "application/json")
            .header("Accept-Language", "en")
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    return client.send(request, HttpResponse.BodyHandlers.ofString());
  }
}
