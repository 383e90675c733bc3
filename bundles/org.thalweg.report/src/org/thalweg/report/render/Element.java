package org.thalweg.report.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.thalweg.report.picture.Png;

/** A node of an HTML page. It takes only elements and plain text, which it escapes. */
final class Element {
  private static final Set<String> VOID = Set.of("br", "img", "meta");
  private static final Set<String> ENDING_A_LINE =
      Set.of("figure", "h2", "head", "header", "meta", "p", "section", "style", "title", "tr");

  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Consumer<StringBuilder>> children = new ArrayList<>();

  private Element(String tag) {
    this.tag = tag;
  }

  /** The tag, like the names of attributes, is a constant of the caller's. */
  static Element of(String tag, Element... children) {
    return new Element(tag).add(List.of(children));
  }

  static Element of(String tag, String text) {
    return new Element(tag).add(text);
  }

  /** The one element whose text is not escaped, since browsers would not unescape it. */
  static Element styleSheet() {
    try (InputStream in = Objects.requireNonNull(Element.class.getResourceAsStream("report.css"))) {
      String rules = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Element style = new Element("style");
      style.children.add(html -> html.append('\n').append(rules));
      return style;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  /** To one decimal. */
  Element set(String attribute, double value) {
    return set(attribute, String.format(Locale.ROOT, "%.1f", value));
  }

  /** Sets the attribute to an address that holds the picture. */
  Element set(String attribute, BufferedImage picture) {
    return set(
        attribute, "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(picture)));
  }

  Element add(String text) {
    children.add(html -> html.append(escape(text)));
    return this;
  }

  Element add(Element child) {
    children.add(child::write);
    return this;
  }

  Element add(List<Element> all) {
    all.forEach(this::add);
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void write(StringBuilder html) {
    html.append('<').append(tag);
    attributes.forEach(
        (name, value) ->
            html.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
    html.append('>');
    if (!VOID.contains(tag)) {
      children.forEach(child -> child.accept(html));
      html.append("</").append(tag).append('>');
    }
    if (ENDING_A_LINE.contains(tag)) {
      html.append('\n');
    }
  }

  /** With this element as the root. */
  String page() {
    StringBuilder html = new StringBuilder("<!DOCTYPE html>\n");
    write(html);
    return html.append('\n').toString();
  }
}
