package dev.ts2java.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Option;
import java.lang.reflect.Method;
import org.gradle.api.tasks.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Ts2JavaExtensionTest {
  @ParameterizedTest
  @EnumSource
  void hasAPropertyForEachOption(Option option) throws NoSuchMethodException {
    Method getter = ProjectOptions.getterOf(option);

    assertThat(getter.getGenericReturnType().getTypeName().replaceAll("\\w+\\.", ""))
        .isEqualTo(
            switch (option.kind()) {
              case SWITCH -> "Property<Boolean>";
              case CHOICE, TEXT -> "Property<String>";
              case PATH -> "DirectoryProperty";
              case PATHS -> "ConfigurableFileCollection";
              case LIST -> "ListProperty<String>";
              case PAIRS -> "MapProperty<String, String>";
            });
    assertThat(getter.isAnnotationPresent(Input.class))
        .as("a change to it runs the task again")
        .isEqualTo(option.kind() != Option.Kind.PATH && option.kind() != Option.Kind.PATHS);
  }

  @Test
  void hasOnlyTheConfigFileBeside() {
    assertThat(Ts2JavaExtension.class.getDeclaredMethods()).hasSize(Option.values().length + 1);
  }
}
