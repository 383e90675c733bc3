package org.thalweg.gibbs.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Places;
import org.thalweg.mps.Template;

/** The classes of the events at each place of an image where all of them are known. */
final class EventCounts {
  /** A larger image is sampled evenly: covariances need no more precision. */
  private static final int MOST_PLACES = 300_000;

  final Events events;
  private final char[] classes;
  private final byte[] centres;
  private int places;

  /** Throws {@link InputException} if the holes of the image leave no such place. */
  EventCounts(Events events, FaciesImage image, Offset spacing, Monitor monitor) {
    this.events = events;
    Template template = events.template().times(spacing);
    Offset reach = template.reach();
    GridSize size = image.size();
    int[] steps =
        template.offsets().stream()
            .mapToInt(step -> size.index(step.x(), step.y(), step.z()))
            .toArray();
    int[] tries = Places.inside(size, reach, MOST_PLACES);
    classes = new char[tries.length * events.count()];
    centres = new byte[tries.length];
    IntStream.of(tries).forEach(cell -> add(image, cell, steps));
    monitor.checkCancelled();
    if (places == 0) {
      throw new InputException(
          "the events fit nowhere between the holes of the training image at a spacing of %s cells; use fewer grids or events, or fill the holes"
              .formatted(Math.max(spacing.x(), spacing.y())));
    }
  }

  private void add(FaciesImage image, int cell, int[] steps) {
    int signs = image.at(cell);
    for (int event = 0; event < events.count(); event++) {
      int number = 0;
      for (int point = events.firstPoint(event + 1) - 1;
          point >= events.firstPoint(event);
          point--) {
        byte value = image.at(cell + steps[point]);
        signs |= value;
        number = number * events.facies + value;
      }
      classes[places * events.count() + event] = (char) events.unknownOfClass(event, number);
    }
    if (signs >= 0) {
      centres[places++] = image.at(cell);
    }
  }

  int places() {
    return places;
  }

  /** How often each class goes with each facies of the centre, by facies and class. */
  double[][] withCentre() {
    double[][] counts = new double[events.facies][events.classes()];
    for (int place = 0; place < places; place++) {
      for (int event = 0; event < events.count(); event++) {
        counts[centres[place]][classes[place * events.count() + event]]++;
      }
    }
    return counts;
  }

  /** How often each two classes go together. */
  double[][] together() {
    int count = events.count();
    double[][] counts = new double[events.classes()][events.classes()];
    for (int first = 0; first < places * count; first += count) {
      for (int event = 0; event < count; event++) {
        double[] row = counts[classes[first + event]];
        for (int other = 0; other <= event; other++) {
          row[classes[first + other]]++;
        }
      }
    }
    for (int i = 0; i < counts.length; i++) {
      for (int j = 0; j < i; j++) {
        counts[j][i] = counts[i][j];
      }
    }
    return counts;
  }

  /** Extends counts by class with those by single point, which are their sums. */
  double[] byUnknown(double[] byClass) {
    double[] all = new double[events.order()];
    for (int event = 0; event < events.count(); event++) {
      for (int number = 0; number < events.classes(event); number++) {
        double count = byClass[events.unknownOfClass(event, number)];
        if (count != 0) {
          for (int unknown : events.unknownsIn(event, number)) {
            all[unknown] += count;
          }
        }
      }
    }
    return all;
  }

  /** How often each class occurs. */
  double[] ofClasses() {
    double[] counts = new double[events.classes()];
    for (int i = 0; i < places * events.count(); i++) {
      counts[classes[i]]++;
    }
    return counts;
  }

  /** The share of each facies among the centres. */
  double[] centreShares() {
    double[] counts = new double[events.facies];
    for (int place = 0; place < places; place++) {
      counts[centres[place]]++;
    }
    return DoubleStream.of(counts).map(count -> count / places).toArray();
  }
}
