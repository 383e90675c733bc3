package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.compare.Candidate;
import org.thalweg.compare.Comparison;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.project.store.Candidates;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.run.Simulation;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;

/** The controls in which the candidates of a comparison are spelt out. */
final class CandidateFields {
  private static final int LIST_HEIGHT = 130;

  private final Session session;
  private final CheckboxTableViewer images;
  private final CheckboxTableViewer algorithms;
  private final Text others;
  private final List<Field> shared = new ArrayList<>();
  private final Text folds;
  private final Text realizations;
  private List<Reference> offered = List.of();

  CandidateFields(Composite parent, Session session) {
    this.session = session;
    Composite lists = Widgets.wide(Widgets.panel(parent, 3), 1);
    ((GridLayout) lists.getLayout()).makeColumnsEqualWidth = true;
    Stream.of("Training images", "Algorithms", "Settings, as in grids: 3 | 5")
        .forEach(title -> Widgets.label(lists, title));
    images = checklist(lists, element -> ((Reference) element).label());
    algorithms = checklist(lists, element -> ((Simulation) element).label());
    others = tall(new Text(lists, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
    others.setToolTipText("A key of the job file on each line, with | between the values to try");
    List<Simulation> usable =
        session.services().catalogue().simulations().stream()
            .filter(
                algorithm ->
                    algorithm.parameters().stream()
                        .anyMatch(own -> own.key().equals(CommonParameters.TRAINING_IMAGE.key())))
            .sorted(
                Comparator.comparing(
                    algorithm -> !algorithm.id().equals(Comparison.USUAL_ALGORITHM)))
            .toList();
    algorithms.setInput(usable);
    algorithms.setCheckedElements(usable.stream().limit(1).toArray());
    Composite place = Widgets.wide(Widgets.panel(parent, 2), 1);
    Project project = session.project();
    Recipe last =
        Suggestion.lastSimulation(project)
            .orElseGet(
                () ->
                    new Recipe("", Map.of())
                        .with(
                            CommonParameters.HARD_DATA.key(),
                            Candidates.of(CommonParameters.HARD_DATA, project).stream()
                                .findFirst()
                                .map(item -> Reference.to(item, project).get(0).setting())
                                .orElse("")));
    Stream.of(
            CommonParameters.HARD_DATA,
            CommonParameters.GRID,
            CommonParameters.ORIGIN,
            CommonParameters.CELL_SIZE)
        .forEach(
            parameter ->
                shared.add(
                    new Field(
                        place, parameter, last.text(parameter.key()), Optional::empty, () -> {})));
    Composite row = Widgets.wide(Widgets.panel(parent, 4), 1);
    folds = text(row, Comparison.FOLDS);
    realizations = text(row, Comparison.REALIZATIONS);
  }

  private static <T extends Control> T tall(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(1, LIST_HEIGHT).applyTo(control);
    return control;
  }

  private static CheckboxTableViewer checklist(Composite parent, Function<Object, String> label) {
    CheckboxTableViewer list = CheckboxTableViewer.newCheckList(parent, SWT.BORDER);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(label));
    tall(list.getTable());
    return list;
  }

  private static Text text(Composite parent, Parameter<Integer> parameter) {
    Widgets.label(parent, parameter.label()).setToolTipText(parameter.help());
    Text text = Widgets.wide(new Text(parent, SWT.BORDER), 1);
    text.setMessage(parameter.defaultDescription());
    return text;
  }

  /** Keeps what is ticked and chosen. At first, that is the likeliest image. */
  void offerDatasets() {
    Project project = session.project();
    shared.forEach(field -> field.offerDatasets(project));
    List<Reference> grids =
        Candidates.of(CommonParameters.TRAINING_IMAGE, project).stream()
            .flatMap(
                item ->
                    Reference.to(item, project).stream()
                        .filter(part -> !part.setting().contains(RunParameters.NUMBER))
                        .limit(item.isEnsemble() ? 1 : Long.MAX_VALUE))
            .toList();
    if (!grids.equals(offered)) {
      List<String> ticked =
          offered.isEmpty()
              ? List.of(grids.get(0).setting())
              : tickedImages().stream().map(Reference::setting).toList();
      offered = grids;
      images.setInput(grids);
      images.setCheckedElements(
          grids.stream().filter(grid -> ticked.contains(grid.setting())).toArray());
    }
  }

  private List<Reference> tickedImages() {
    return Stream.of(images.getCheckedElements()).map(Reference.class::cast).toList();
  }

  /** Throws {@link InputException} for what is wrong with the fields. */
  List<Candidate> candidates() {
    List<Simulation> chosen =
        Stream.of(algorithms.getCheckedElements()).map(Simulation.class::cast).toList();
    List<Reference> grids = tickedImages();
    if (chosen.isEmpty() || grids.isEmpty()) {
      throw new InputException("tick at least one training image and one algorithm");
    }
    Map<String, List<String>> alternatives = new LinkedHashMap<>();
    alternatives.put(
        CommonParameters.TRAINING_IMAGE.key(), grids.stream().map(Reference::setting).toList());

    // As in a form, the grid lies where the image does unless the settings say otherwise.
    GridGeometry place =
        session.project().input(grids.get(0).setting(), Monitor.SILENT).grid().geometry();
    alternatives.put(CommonParameters.ORIGIN.key(), List.of(place.origin().toString()));
    alternatives.put(CommonParameters.CELL_SIZE.key(), List.of(place.cellSize().toString()));
    shared.stream()
        .filter(field -> !field.text().isEmpty())
        .forEach(field -> alternatives.put(field.parameter.key(), List.of(field.text())));
    if (alternatives.getOrDefault(CommonParameters.GRID.key(), List.of()).stream()
        .anyMatch(GridEntry::isNamed)) {
      alternatives
          .keySet()
          .removeAll(List.of(CommonParameters.ORIGIN.key(), CommonParameters.CELL_SIZE.key()));
    }
    List<Reference> all = Reference.allIn(session.project());
    for (String line : others.getText().lines().filter(text -> !text.isBlank()).toList()) {
      String[] parts = line.split(":", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new InputException(
            "'"
                + line.strip()
                + "' gives no value; write a key, a colon, and values with | between them");
      }
      alternatives.put(
          parts[0].strip(),
          Stream.of(parts[1].split("\\|"))
              .map(String::strip)
              .map(value -> translate(all, value, Reference::label, Reference::setting))
              .toList());
    }
    return Candidate.allOf(
        chosen,
        alternatives,
        setting -> translate(all, setting, Reference::setting, Reference::label));
  }

  private static String translate(
      List<Reference> all,
      String text,
      Function<Reference, String> from,
      Function<Reference, String> to) {
    return all.stream()
        .filter(reference -> from.apply(reference).equals(text))
        .map(to)
        .findFirst()
        .orElse(text);
  }

  Arguments settings() {
    return with(
        with(Arguments.NONE, Comparison.FOLDS, folds), Comparison.REALIZATIONS, realizations);
  }

  private static Arguments with(Arguments arguments, Parameter<Integer> parameter, Text field) {
    try {
      return field.getText().isBlank()
          ? arguments
          : arguments.with(parameter, parameter.type().parse(field.getText().strip()));
    } catch (InputException e) {
      throw e.about(parameter.key());
    }
  }
}
