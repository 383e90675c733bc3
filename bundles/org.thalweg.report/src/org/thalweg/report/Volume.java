package org.thalweg.report;

import java.util.List;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Statistic;

/** The volume of one facies over an ensemble. P10 is the low case. */
record Volume(int code, double p10, double p50, double p90, double mean) {
  static List<Volume> allOf(EnsembleStatistics found) {
    return found.codes().stream()
        .map(
            code ->
                found
                    .band(Statistic.VOLUME.of(code))
                    .map(
                        band ->
                            new Volume(
                                code, band.p10()[0], band.p50()[0], band.p90()[0], band.figure()))
                    .orElse(new Volume(code, 0, 0, 0, 0)))
        .toList();
  }
}
