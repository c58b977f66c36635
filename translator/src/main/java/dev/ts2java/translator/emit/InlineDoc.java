package dev.ts2java.translator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renders the inline parts of JSDoc as HTML that cannot end a comment or start a tag. */
final class InlineDoc {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?<!`)`++(?<code>[^`]++)`+"
              + "|\\{@(?:link|linkcode|linkplain|code) +(?<target>[^\\s|{}]+)[\\s|]*(?<label>[^{}]*)}"
              + "|\\[(?<text>[^\\[\\]]+)]\\((?<url>https?://[^\\s()]+)\\)"
              + "|\\*\\*(?<bold>[^*`\\[{]+)\\*\\*");

  private final Scope scope;

  InlineDoc(Scope scope) {
    this.scope = scope;
  }

  String render(String text) {
    if (text.indexOf('`') < 0
        && !text.contains("{@")
        && !text.contains("](")
        && !text.contains("**")) {
      return escape(text);
    }
    StringBuilder html = new StringBuilder();
    Matcher markup = MARKUP.matcher(text);
    int position = 0;
    while (markup.find()) {
      html.append(escape(text.substring(position, markup.start()))).append(render(markup));
      position = markup.end();
    }
    return html.append(escape(text.substring(position))).toString();
  }

  /** A link to a TypeScript name that has no class is shown as code. */
  private String render(Matcher markup) {
    String target = markup.group("target");
    if (target != null) {
      String label = markup.group("label").strip();
      if (target.startsWith("http")) {
        return anchor(target, label.isEmpty() ? target : label);
      }
      String linked = markup.group().startsWith("{@link") ? scope.link(target) : null;
      String reference = linked == null ? code(target) : "{@link " + linked + "}";
      return label.isEmpty() ? reference : render(label) + " (" + reference + ")";
    } else if (markup.group("url") != null) {
      return anchor(markup.group("url"), markup.group("text"));
    }
    return markup.group("code") != null
        ? code(markup.group("code"))
        : "<b>" + escape(markup.group("bold")) + "</b>";
  }

  private String anchor(String url, String label) {
    return "<a href=\"" + escape(url).replace("\"", "&quot;") + "\">" + render(label) + "</a>";
  }

  private static String code(String text) {
    boolean safe =
        !text.contains("*/")
            && !text.contains("\\u")
            && text.codePoints().allMatch(c -> "{}@".indexOf(c) < 0 && Literals.isVisible(c));
    return safe ? "{@code " + text + "}" : "<code>" + escape(text) + "</code>";
  }

  static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    int before = ' ';
    int[] points =
        text.codePoints().filter(c -> Literals.isVisible(c) || Character.isWhitespace(c)).toArray();
    for (int i = 0; i < points.length; i++) {
      int c = points[i];
      boolean hazard =
          (c == '@' && (Character.isWhitespace(before) || before == '{' || before == '*'))
              || (c == '/' && before == '*')
              || (c == '\\' && i + 1 < points.length && points[i + 1] == 'u');
      if (c == '<' || c == '>' || c == '&') {
        escaped.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
      } else if (hazard) {
        escaped.append("&#").append(c).append(';');
      } else {
        escaped.appendCodePoint(Literals.isVisible(c) ? c : ' ');
      }
      before = c;
    }
    return escaped.toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '@' || c == '*'
          || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** The pieces between which a line may break. An opening tag stays with what follows it. */
  static List<String> words(String html) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= html.length(); i++) {
      if (i == html.length()
          || (html.charAt(i) == ' '
              && !html.startsWith("{@code", i - 6)
              && !html.startsWith("{@link", i - 6)
              && !html.startsWith("<a", i - 2))) {
        if (i > start) {
          words.add(html.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
