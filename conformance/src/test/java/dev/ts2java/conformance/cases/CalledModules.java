package dev.ts2java.conformance.cases;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Translated modules, with the {@code Callers.java} beside them. Its public methods are tests. */
record CalledModules(Translation translation, Class<?> callers) {
  /** The name is that of the folder under {@code src/test}, and of the package. */
  static CalledModules in(String name, String flag) throws IOException {
    Map<String, String> inputs = Folders.read(Path.of("src", "test", name));
    String java = inputs.remove("Callers.java");
    Translation translation = Translation.of(name, inputs, List.of(flag));
    Map<String, String> sources = new TreeMap<>(translation.sources());
    sources.put(name + "/Callers.java", java);
    return new CalledModules(translation, Compiled.of(name, sources).load(name + ".Callers"));
  }

  Stream<String> scenarios() {
    return Stream.of(callers.getDeclaredMethods())
        .filter(it -> Modifier.isPublic(it.getModifiers()))
        .map(Method::getName)
        .sorted();
  }

  /** Throws what the scenario throws. */
  void run(String scenario) throws Throwable {
    try {
      callers.getMethod(scenario).invoke(null);
    } catch (InvocationTargetException failure) {
      throw failure.getCause();
    }
  }
}
