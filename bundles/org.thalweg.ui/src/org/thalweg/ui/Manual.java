package org.thalweg.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.thalweg.io.files.AtomicFile;

/** The manual that this bundle carries, as pages for the system's browser. */
public final class Manual {
  private static final String FIRST = "workbench";
  private static final String STYLE =
      "body{font:16px/1.5 sans-serif;max-width:58em;margin:2em auto;padding:0"
          + " 1em;color:#222}td,th{border-bottom:1px solid #ddd;padding:.3em"
          + " .6em;text-align:left}table{border-collapse:collapse}"
          + "pre{background:#f4f4f4;padding:.8em;overflow:auto}img{max-width:100%}";

  private Manual() {}

  /** At the page that lists an operation's keys; with none such, at the workbench's. */
  public static void open(String operation) {
    Background.run(
        "Opening the manual",
        monitor -> write(operation),
        page -> {
          if (Program.launch(page.toUri().toString())) {
            Editors.tell("The manual is at " + page);
          } else {
            MessageDialog.openInformation(
                Editors.shell(),
                "Manual",
                "No browser could be started. Open this page in one: " + page);
          }
        });
  }

  private static Path write(String operation) {
    Bundle bundle = FrameworkUtil.getBundle(Manual.class);
    Path folder = Platform.getStateLocation(bundle).toFile().toPath().resolve("manual");
    List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    Parser parser = Parser.builder().extensions(extensions).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(extensions).build();
    Pattern keys = Pattern.compile("<!-- keys of (\\S+ )*" + Pattern.quote(operation) + " ");
    String wanted = FIRST;
    for (URL entry : Collections.list(bundle.findEntries("manual", "*.*", false))) {
      String name = entry.getPath().replaceFirst(".*/", "");
      byte[] bytes = read(entry);
      if (name.endsWith(".md")) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        String stem = name.replace(".md", "");
        Node page = parser.parse(text.replaceAll("(\\]\\([a-z-]+)\\.md", "$1.html"));
        wanted = keys.matcher(text).find() ? stem : wanted;
        AtomicFile.writeText(
            folder.resolve(stem + ".html"),
            "<!DOCTYPE html><meta charset=\"utf-8\"><title>Thalweg</title><style>"
                + STYLE
                + "</style>"
                + renderer.render(page));
      } else {
        AtomicFile.write(folder.resolve(name), out -> out.write(bytes));
      }
    }
    return folder.resolve(wanted + ".html");
  }

  private static byte[] read(URL entry) {
    try (InputStream in = entry.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
