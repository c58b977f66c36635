package com.acme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The service, on a free port of the loopback address. In its JSON, ' stands for ". */
final class Running implements AutoCloseable {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ConfigurableApplicationContext context;

  /** Takes properties, and the application's own components. */
  Running(List<String> properties, Class<?>... components) {
    context =
        new SpringApplicationBuilder(components)
            .sources(Service.class)
            .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
            .properties("spring.main.banner-mode=off", "logging.level.root=error")
            .properties(properties.toArray(String[]::new))
            .run();
  }

  static JsonNode json(String text) throws Exception {
    return new ObjectMapper().readTree(text.replace('\'', '"'));
  }

  static String issuesOf(HttpResponse<String> response) throws Exception {
    StringJoiner text = new StringJoiner("; ");
    for (JsonNode issue : new ObjectMapper().readTree(response.body()).path("issues")) {
      text.add(issue.get("path").asText() + ": " + issue.get("message").asText());
    }
    return text.toString();
  }

  HttpResponse<String> get(String path, String... header) throws Exception {
    HttpRequest.Builder request = to(path);
    return send(header.length == 0 ? request : request.headers(header));
  }

  HttpResponse<String> post(String path, String body) throws Exception {
    return send(
        to(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
  }

  private HttpRequest.Builder to(String path) {
    String port = context.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .header("Accept-Language", "en");
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    context.close();
  }
}
