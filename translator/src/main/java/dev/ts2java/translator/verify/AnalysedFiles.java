package dev.ts2java.translator.verify;

import static java.util.stream.Collectors.toSet;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.net.URI;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import javax.tools.JavaFileObject;

/**
 * Has javac, and so the Checker, analyse only some of its files, and take the rest as declarations.
 * javac does that itself for {@code -implicit:none}, but not once a processor listens. A javac
 * whose queue is not found analyses them all.
 */
final class AnalysedFiles implements TaskListener {
  private final JavacTask task;
  private final Set<URI> files;
  private final Set<JavaFileObject> selected = new HashSet<>();

  AnalysedFiles(JavacTask task, Collection<? extends JavaFileObject> files) {
    this.task = task;
    this.files = files.stream().map(JavaFileObject::toUri).collect(toSet());
  }

  @Override
  public void started(TaskEvent event) {
    // javac knows each file by a wrapper of its own.
    if (event.getKind() == TaskEvent.Kind.ENTER && files.contains(event.getSourceFile().toUri())) {
      selected.add(event.getCompilationUnit().getSourceFile());
    }
    apply(event);
  }

  /** To analyse a class may have read further files, which javac has put in its queue. */
  @Override
  public void finished(TaskEvent event) {
    apply(event);
  }

  private void apply(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE && event.getKind() != TaskEvent.Kind.GENERATE) {
      return;
    }
    try {
      Class<?> context = Class.forName("com.sun.tools.javac.util.Context");
      Class<?> todo = Class.forName("com.sun.tools.javac.comp.Todo");
      Object queue =
          todo.getMethod("instance", context)
              .invoke(null, task.getClass().getMethod("getContext").invoke(task));
      todo.getMethod("retainFiles", Collection.class).invoke(queue, selected);
    } catch (ReflectiveOperationException otherJavac) {
      // It takes longer, and finds the same.
    }
  }
}
