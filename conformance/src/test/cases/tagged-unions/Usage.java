package taggedunions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

public final class Usage {
  private Usage() {}

  public static void membersBringTheirTags() {
    List<Shape> shapes = List.of(new Circle(1), new Square(2), new Shape.Group(List.of()));

    assertThat(shapes).extracting(Shape::kind).containsExactly("circle", "square", "group");
  }
}
