package dev.ts2java.spring.internal.describe;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Keeps the comments of generated types, which no class file holds, as resources. It has one for
 * each type, with the type's own comment under the empty key, and each accessor's under its name.
 */
@SupportedAnnotationTypes("dev.ts2java.runtime.json.JsonModel")
public final class CommentProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)).forEach(this::keep);
    }
    return false;
  }

  private void keep(TypeElement type) {
    Properties comments = new Properties();
    add("", type, comments);
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getParameters().isEmpty()) {
        add(method.getSimpleName().toString(), method, comments);
      }
    }
    String name = Comments.resourceOf(processingEnv.getElementUtils().getBinaryName(type));
    try (OutputStream file =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", name, type)
            .openOutputStream()) {
      StringWriter text = new StringWriter();
      comments.store(text, null);
      // Sorted and without the date, so that the build is reproducible.
      String lines = text.toString().lines().skip(1).sorted().collect(Collectors.joining("\n"));
      file.write(lines.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, "Cannot write " + name + ": " + failure, type);
    }
  }

  private void add(String key, Element element, Properties comments) {
    String comment = processingEnv.getElementUtils().getDocComment(element);
    if (comment != null) {
      comments.setProperty(key, comment);
    }
  }
}
