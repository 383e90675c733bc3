package org.thalweg.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The system's file dialogs, which start where the user was last. */
public final class FileChooser {
  private static final String FOLDER = "lastFolder";

  private FileChooser() {}

  public static List<Path> open(String title) {
    FileDialog dialog = new FileDialog(Editors.shell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(title);
    dialog.setFilterPath(lastFolder());
    if (dialog.open() == null) {
      return List.of();
    }
    remember(dialog.getFilterPath());
    return Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  /** A name without one of the extensions gets the one that was chosen in the dialog. */
  public static Optional<Path> save(String title, String name, List<String> extensions) {
    FileDialog dialog = new FileDialog(Editors.shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterPath(lastFolder());
    dialog.setFilterExtensions(extensions.stream().map(e -> "*." + e).toArray(String[]::new));
    // With an extension in it, the name would overrule the type that is chosen.
    dialog.setFileName(fileName(name));
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    remember(dialog.getFilterPath());
    String lower = chosen.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (extensions.stream().anyMatch(extension -> lower.endsWith("." + extension))) {
      return Optional.of(Path.of(chosen));
    }
    Path completed = Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
    return Optional.of(completed)
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openQuestion(
                        Editors.shell(), title, file.getFileName() + " exists. Replace it?"));
  }

  public static Optional<Path> folder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(Editors.shell());
    dialog.setText(title);
    dialog.setFilterPath(lastFolder());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** An item's name, less what no file system allows. */
  public static String fileName(String name) {
    return name.replaceAll("[\\\\/:*?\"<>|#{}\\p{Cntrl}]", "-");
  }

  /** In the status line. */
  public static void tellWritten(Path file) {
    Editors.tell("Saved " + file);
  }

  public static String lastFolder() {
    return Objects.requireNonNullElse(settings().get(FOLDER), System.getProperty("user.dir"));
  }

  private static void remember(String folder) {
    settings().put(FOLDER, folder);
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(FileChooser.class))
        .getDialogSettings();
  }
}
