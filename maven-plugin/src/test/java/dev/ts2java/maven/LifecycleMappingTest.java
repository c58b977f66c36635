package dev.ts2java.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** m2e marks a pom.xml as faulty where it has no action for one of its goals. */
class LifecycleMappingTest {
  private static final String PLUGIN = "/META-INF/maven/plugin.xml";
  private static final String MAPPING = "/META-INF/m2e/lifecycle-mapping-metadata.xml";

  @Test
  void hasAnActionForEachGoal() throws Exception {
    assertThat(texts(MAPPING, "//pluginExecution[action/*]//goal"))
        .containsExactlyInAnyOrderElementsOf(texts(PLUGIN, "//mojo/goal"));
  }

  @Test
  void runsTheGoalsThatAddSources() throws Exception {
    assertThat(texts(MAPPING, "//pluginExecution[.//runOnConfiguration = 'true']//goal"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            texts(PLUGIN, "//mojo[starts-with(phase, 'generate-')]/goal"));
  }

  private static List<String> texts(String resource, String query) throws Exception {
    try (InputStream xml = GenerateMojo.class.getResourceAsStream(resource)) {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(query, new InputSource(xml), XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    }
  }
}
