package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.json.internal.model.Models;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/** Reads what {@link CommentProcessor} has kept. */
final class Comments {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=\\w)");

  private final Map<Class<?>, Properties> loaded = new HashMap<>();
  private boolean hasWarned;

  static String resourceOf(CharSequence binaryName) {
    return "META-INF/ts2java/comments/" + binaryName + ".properties";
  }

  Comment ofType(Class<?> type) {
    return Comment.of(BLOCK_TAG.split(of(type).getProperty("", ""), -1)[0]);
  }

  /** Returns the comment of an accessor or a record's component, which may be a supertype's. */
  Comment ofProperty(Class<?> type, String accessor) {
    String own = BLOCK_TAG.split(of(type).getProperty(accessor, ""), -1)[0];
    for (String block : BLOCK_TAG.split(of(type).getProperty("", ""), -1)) {
      String[] words = block.split("\\s+", 3);
      if (words.length == 3 && words[0].equals("param") && words[1].equals(accessor)) {
        own = words[2];
      }
    }
    Comment comment = Comment.of(own);
    for (Class<?> parent : type.getInterfaces()) {
      if (comment.equals(Comment.NONE) && Models.isModel(parent)) {
        comment = ofProperty(parent, accessor);
      }
    }
    return comment;
  }

  private Properties of(Class<?> type) {
    return loaded.computeIfAbsent(type, this::load);
  }

  private Properties load(Class<?> type) {
    Properties comments = new Properties();
    String name = resourceOf(type.getName());
    try (InputStream file = type.getClassLoader().getResourceAsStream(name)) {
      if (file != null) {
        comments.load(new InputStreamReader(file, StandardCharsets.UTF_8));
      } else if (!hasWarned) {
        hasWarned = true;
        System.getLogger(Comments.class.getName())
            .log(
                System.Logger.Level.WARNING,
                "The OpenAPI document lacks the descriptions of "
                    + type.getName()
                    + " and the types beside it. Compile them with ts2java-spring-boot-starter"
                    + " as an annotation processor.");
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot read " + name, failure);
    }
    return comments;
  }
}
