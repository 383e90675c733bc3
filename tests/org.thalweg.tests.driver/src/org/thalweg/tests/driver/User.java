package org.thalweg.tests.driver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Works the real widgets by what they say, and knows nothing of the code behind them. */
final class User {
  private static final long PATIENCE_MILLIS = Long.getLong("patience", 60_000);

  private final Display display = PlatformUI.getWorkbench().getDisplay();

  <T> T ask(Supplier<T> question) {
    return display.syncCall(question::get);
  }

  /** Asks again until there is an answer. */
  <T> T await(String what, Supplier<Optional<T>> question) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (System.currentTimeMillis() < end) {
      Optional<T> answer = ask(question);
      if (answer.isPresent()) {
        return answer.get();
      }
      LockSupport.parkNanos(50_000_000);
    }
    throw new AssertionError("never saw " + what + ", but only:\n" + ask(this::words));
  }

  void awaitThat(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(condition.getAsBoolean()).filter(holds -> holds));
  }

  void see(String text) {
    awaitThat("'" + text + "'", () -> words().contains(text));
  }

  void missing(String text) {
    awaitThat("the end of '" + text + "'", () -> !words().contains(text));
  }

  /** What is in sight in the newest window, which is the dialog if there is one. */
  <T> Stream<T> visible(Class<T> type) {
    List<Shell> shells =
        Stream.of(display.getShells())
            .filter(Shell::isVisible)
            .filter(shell -> (shell.getStyle() & SWT.TITLE) != 0)
            .toList();
    return shells.stream()
        .filter(shell -> shells.stream().noneMatch(other -> other.getParent() == shell))
        .flatMap(User::within)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Control> within(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(User::within)
            : Stream.empty());
  }

  private Stream<TreeItem> rows() {
    return visible(Tree.class)
        .flatMap(tree -> Stream.of(tree.getItems()))
        .flatMap(group -> Stream.of(group.getItems()));
  }

  private static String path(TreeItem row) {
    return row.getParentItem().getText() + "/" + row.getText();
  }

  String words() {
    return Stream.of(
            visible(Shell.class).map(Shell::getText),
            visible(Label.class).map(Label::getText),
            visible(Text.class).map(Text::getText),
            visible(Combo.class).map(Combo::getText),
            visible(Button.class).map(Button::getText),
            visible(Canvas.class)
                .map(Canvas::getData)
                .filter(String.class::isInstance)
                .map(String::valueOf),
            rows().map(User::path))
        .flatMap(texts -> texts)
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining("\n"));
  }

  /** Does not wait for the listeners, since they may open a dialog. */
  private void fire(Widget widget, int type) {
    display.asyncExec(() -> widget.notifyListeners(type, new Event()));
    display.syncExec(() -> {});
  }

  private static String plain(String label) {
    return label.replace("&", "").replaceFirst("\t.*", "");
  }

  /** Those of its submenus too. */
  private static Stream<MenuItem> entriesOf(Menu menu) {
    return Stream.of(menu.getItems())
        .flatMap(
            item -> {
              if (item.getMenu() == null) {
                return Stream.of(item);
              }
              item.getMenu().notifyListeners(SWT.Show, new Event());
              return entriesOf(item.getMenu());
            });
  }

  /** Opens a menu of the bar, reads it, and closes it. */
  <T> T inMenu(String title, Function<Stream<MenuItem>, T> read) {
    Menu bar = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getMenuBar();
    Optional<Menu> menu =
        Stream.of(bar.getItems())
            .filter(item -> plain(item.getText()).equals(title))
            .map(MenuItem::getMenu)
            .findFirst();
    menu.ifPresent(open -> open.notifyListeners(SWT.Show, new Event()));
    T found = read.apply(menu.stream().flatMap(User::entriesOf));
    menu.ifPresent(open -> open.notifyListeners(SWT.Hide, new Event()));
    return found;
  }

  List<String> entries(String title) {
    return inMenu(title, items -> items.map(item -> plain(item.getText())).toList());
  }

  void menu(String title, String entry) {
    await(
        title + " > " + entry,
        () ->
            inMenu(
                title,
                items -> {
                  Optional<MenuItem> found =
                      items
                          .filter(
                              item -> plain(item.getText()).startsWith(entry) && item.isEnabled())
                          .findFirst();
                  found.ifPresent(
                      item ->
                          display.asyncExec(
                              () -> item.notifyListeners(SWT.Selection, new Event())));
                  return found;
                }));
    display.syncExec(() -> {});
  }

  void click(String label) {
    fire(
        await(
            "the button " + label,
            () ->
                visible(Button.class)
                    .filter(button -> plain(button.getText()).equals(label) && button.isEnabled())
                    .findFirst()),
        SWT.Selection);
  }

  void link(String words) {
    fire(
        await(
            "the link " + words,
            () -> visible(Link.class).filter(link -> link.getText().contains(words)).findFirst()),
        SWT.Selection);
  }

  /** In the last picture in sight, at shares of its width and height. */
  void clickPicture(double across, double down) {
    Canvas canvas =
        await(
            "a picture",
            () ->
                visible(Canvas.class)
                    .filter(own -> own.getChildren().length == 0)
                    .reduce((a, b) -> b));
    display.syncExec(
        () -> {
          Event click = new Event();
          click.x = (int) (across * canvas.getSize().x);
          click.y = (int) (down * canvas.getSize().y);
          canvas.notifyListeners(SWT.MouseDown, click);
        });
  }

  /** Saves the screen for a person to look at, if the variable THALWEG_SHOTS names a folder. */
  void shoot(String name) {
    String folder = System.getenv("THALWEG_SHOTS");
    if (folder == null) {
      return;
    }
    LockSupport.parkNanos(2_000_000_000L);
    display.syncExec(
        () -> {
          Image shot = new Image(display, display.getBounds().width, display.getBounds().height);
          GC gc = new GC(display);
          gc.copyArea(shot, 0, 0);
          gc.dispose();
          ImageLoader saver = new ImageLoader();
          saver.data = new ImageData[] {shot.getImageData()};
          saver.save(folder + "/" + name + ".png", SWT.IMAGE_PNG);
          shot.dispose();
        });
  }

  void tool(String tip) {
    fire(
        await(
            "the tool " + tip,
            () ->
                visible(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> tip.equals(item.getToolTipText()))
                    .findFirst()),
        SWT.Selection);
  }

  /** By the label before it, or by its tip. */
  <T extends Control> T field(Class<T> type, String label) {
    return await(
        "the field " + label,
        () ->
            visible(Control.class)
                .dropWhile(
                    control ->
                        !label.equals(control.getToolTipText())
                            && !(control instanceof Label text && text.getText().equals(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
  }

  void type(String label, String text) {
    Text field = field(Text.class, label);
    display.syncExec(() -> field.setText(text));
  }

  void typeAndEnter(String label, String text) {
    type(label, text);
    fire(field(Text.class, label), SWT.DefaultSelection);
  }

  void choose(String label, String option) {
    Combo list = field(Combo.class, label);
    awaitThat(option + " in " + label, () -> list.indexOf(option) >= 0);
    display.syncExec(() -> list.select(list.indexOf(option)));
    fire(list, SWT.Selection);
  }

  /** A row of the explorer, by the start of "Group/Name". */
  Tree select(String start) {
    TreeItem row =
        await(
            "the row " + start,
            () -> rows().filter(item -> path(item).startsWith(start)).findFirst());
    Tree tree = ask(row::getParent);
    display.syncExec(
        () -> {
          tree.notifyListeners(SWT.Activate, new Event());
          IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
          page.activate(page.findView("org.thalweg.ui.explorer"));
          tree.setSelection(row);
        });
    fire(tree, SWT.Selection);
    return tree;
  }

  void open(String start) {
    fire(select(start), SWT.DefaultSelection);
  }

  /** Waits until so many pictures on the screen have a good part in one colour. */
  void seePictures(int count, int rgb) {
    awaitThat(
        count + " pictures with #" + Integer.toHexString(rgb),
        () ->
            visible(Canvas.class)
                    .filter(
                        canvas -> canvas.getChildren().length == 0 && pixels(canvas, rgb) > 2000)
                    .count()
                >= count);
  }

  private int pixels(Canvas canvas, int rgb) {
    Point size = canvas.getSize();
    Image shot = new Image(display, Math.max(1, size.x), Math.max(1, size.y));
    GC gc = new GC(canvas);
    gc.copyArea(shot, 0, 0);
    gc.dispose();
    ImageData data = shot.getImageData();
    shot.dispose();
    RGB wanted = new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    int[] all = new int[data.width * data.height];
    data.getPixels(0, 0, all.length, all, 0);
    return (int)
        IntStream.of(all).filter(pixel -> data.palette.getRGB(pixel).equals(wanted)).count();
  }

  String clipboard() {
    return await(
        "text on the clipboard",
        () -> {
          Clipboard clipboard = new Clipboard(display);
          Object text = clipboard.getContents(TextTransfer.getInstance());
          clipboard.dispose();
          return Optional.ofNullable(text).map(String::valueOf);
        });
  }
}
