package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.flow.internal.solver.SteadyFlow;
import org.thalweg.stats.Pieces;
import org.thalweg.structure.Rock;

/**
 * The effective permeabilities of pieces of a training image, which show what to expect of
 * realizations.
 */
record ImagePieces(GridSize size, Map<Measure, double[]> values) {
  /**
   * The pieces get the grid's mean cell size, and the realizations' permeability of each facies.
   */
  static ImagePieces of(Input image, GridGeometry grid, Arguments arguments, Monitor monitor) {
    boolean facies = arguments.find(Rock.FACIES_PERMEABILITY).isPresent();
    Arguments own =
        Arguments.NONE.with(
            facies ? Rock.FACIES : Rock.PERMEABILITY,
            Ensemble.of(
                image.source(), Arguments.NONE, image.grid().with(List.of(image.property()))));
    if (facies) {
      own = own.with(Rock.FACIES_PERMEABILITY, arguments.get(Rock.FACIES_PERMEABILITY));
    }
    List<Pieces> found = new ArrayList<>();
    Rock.forEach(
        own,
        monitor,
        rock ->
            found.add(Pieces.like(grid.size(), rock.frame().size(), rock.permeability().get(0))));
    Pieces pieces = found.get(0);
    Connections connections =
        new Connections(
            Frame.of(new GridGeometry(pieces.size(), Vector3.ZERO, grid.cellSize())), monitor);
    Permeameter permeameter = new Permeameter(connections, false);
    double ratio = arguments.find(Rock.VERTICAL_RATIO).orElse(1.0);
    int[] axes = FlowKeys.axes(arguments);
    List<double[]> rows = new ArrayList<>();
    monitor.stage("flow: pieces of the image");
    pieces.stream()
        .forEach(
            piece -> {
              Medium medium =
                  Medium.of(connections, List.of(piece, piece, piece.map(value -> ratio * value)));
              rows.add(
                  IntStream.of(axes)
                      .mapToDouble(
                          axis -> permeameter.along(axis, medium, SteadyFlow.RATE_ONLY, monitor))
                      .toArray());
            });
    Map<Measure, double[]> values = new EnumMap<>(Measure.class);
    IntStream.range(0, axes.length)
        .forEach(
            n ->
                values.put(
                    Measure.along(axes[n]), rows.stream().mapToDouble(row -> row[n]).toArray()));
    return new ImagePieces(pieces.size(), values);
  }
}
