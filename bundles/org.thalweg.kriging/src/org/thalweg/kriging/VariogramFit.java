package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.util.FastMath;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Vector3;

/**
 * Fits a variogram by least squares with Cressie's weights, which favour lags that are short and
 * have many pairs. The sill is the values' variance, and the minor axis is vertical.
 */
public final class VariogramFit {
  private static final int MOST_ITERATIONS = 60;
  private static final int DIGITS = 3;

  /** Keeps the weights finite where a model is near zero, as a share of the sill. */
  private static final double WEIGHT_FLOOR = 0.1;

  /**
   * Sparse wells cannot tell a nugget from a short range, so a nugget costs as much as a few pairs.
   */
  private static final double NUGGET_DOUBT = 3;

  /**
   * Every search starts with some nugget. At none the cost is flat in its unknown, and the
   * optimizer, which scales its steps by the slopes, stalls.
   */
  private static final double FIRST_NUGGET = 0.3;

  /** Places in a vector of unknowns. The logarithms of three ranges per structure follow. */
  private static final int NUGGET = 0;

  private static final int SPLIT = 1;
  private static final int AZIMUTH = 2;
  private static final int RANGES = 3;

  /** A family of models. */
  private record Form(Shape shape, int structures, boolean directional) {}

  private record Candidate(Form form, double[] unknowns, double penalty) {}

  private final ExperimentalVariogram data;
  private final DoubleSummaryStatistics across;
  private final DoubleSummaryStatistics up;

  private VariogramFit(ExperimentalVariogram data) {
    this.data = data;
    DoubleSummaryStatistics level =
        data.lags().stream()
            .mapToDouble(lag -> FastMath.hypot(lag.offset().x(), lag.offset().y()))
            .filter(length -> length > 0)
            .summaryStatistics();
    DoubleSummaryStatistics vertical =
        data.lags().stream()
            .mapToDouble(lag -> lag.offset().z())
            .filter(length -> length > 0)
            .summaryStatistics();
    across = level.getCount() > 0 ? level : vertical;
    up = vertical.getCount() > 0 ? vertical : level;
  }

  /**
   * The best of the models of one or two structures of these shapes. Anisotropy and a second
   * structure must earn their place by Schwarz's criterion. There must be lags and some variance.
   */
  public static Variogram of(ExperimentalVariogram data, List<Shape> shapes) {
    VariogramFit fit = new VariogramFit(data);
    List<Candidate> candidates = new ArrayList<>();
    for (Shape shape : shapes) {
      double[] plain = {
        FIRST_NUGGET,
        0.8,
        0,
        FastMath.log(fit.across.getMax() / 3),
        FastMath.log(fit.across.getMax() / 3),
        FastMath.log(fit.up.getMax() / 3)
      };
      List<Candidate> single =
          new ArrayList<>(List.of(fit.refine(new Form(shape, 1, false), plain)));
      for (int turn = 0; turn < 4 && data.informs(0) && data.informs(1); turn++) {
        double[] start = single.get(0).unknowns().clone();
        start[NUGGET] = FIRST_NUGGET;
        start[AZIMUTH] = turn * Math.PI / 4;
        start[RANGES + 1] = start[RANGES] - 0.5;
        single.add(fit.refine(new Form(shape, 1, true), start));
      }
      Candidate best = best(single);
      double[] nested = Arrays.copyOf(best.unknowns(), RANGES + 6);
      nested[NUGGET] = FIRST_NUGGET;
      for (int axis = 0; axis < 3; axis++) {
        nested[RANGES + 3 + axis] = nested[RANGES + axis] + 0.7;
        nested[RANGES + axis] -= 0.7;
      }
      candidates.add(best);
      candidates.add(fit.refine(new Form(shape, 2, best.form().directional()), nested));
    }
    Candidate best = best(candidates);
    return fit.tidy(fit.model(best.form(), best.unknowns()));
  }

  private static Candidate best(List<Candidate> candidates) {
    return Collections.min(candidates, Comparator.comparingDouble(Candidate::penalty));
  }

  private Candidate refine(Form form, double[] start) {
    double[] unknowns;
    try {
      unknowns =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-4)
              .withRankingThreshold(1e-12)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .target(new double[data.lags().size() + 1])
                      .model(point -> residuals(form, point), point -> jacobian(form, point))
                      .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS)
                      .maxEvaluations(Integer.MAX_VALUE)
                      .maxIterations(Integer.MAX_VALUE)
                      .build())
              .getPoint()
              .toArray();
    } catch (MathIllegalStateException noProgress) {
      unknowns = start;
    }
    int lags = data.lags().size();
    double cost =
        DoubleStream.of(residuals(form, unknowns)).map(residual -> residual * residual).sum();
    int free =
        form.structures() * (form.directional() ? 3 : 2)
            + (form.directional() ? 1 : 0)
            + (data.informs(2) ? form.structures() : 0);
    return new Candidate(
        form,
        unknowns,
        lags * FastMath.log(cost + Double.MIN_NORMAL) + free * FastMath.log(lags + 2));
  }

  private double[] residuals(Form form, double[] unknowns) {
    Variogram model = model(form, unknowns);
    int lags = data.lags().size();
    double[] residuals = new double[lags + 1];
    for (int i = 0; i < lags; i++) {
      ExperimentalVariogram.Lag lag = data.lags().get(i);
      double gamma = 1 - model.covariance(lag.offset().x(), lag.offset().y(), lag.offset().z());
      double ratio = (lag.gamma() / data.variance() + WEIGHT_FLOOR) / (gamma + WEIGHT_FLOOR);
      // Near 1 this is the ratio less 1, but unlike that it does not favour high models when pairs
      // are few.
      residuals[i] =
          Math.signum(ratio - 1)
              * Math.sqrt(2 * lag.pairs() * Math.max(0, ratio - 1 - FastMath.log(ratio)));
    }
    residuals[lags] = NUGGET_DOUBT * model.nugget();
    return residuals;
  }

  private double[][] jacobian(Form form, double[] unknowns) {
    double step = 1e-6;
    double[] here = residuals(form, unknowns);
    double[][] jacobian = new double[here.length][unknowns.length];
    for (int unknown = 0; unknown < unknowns.length; unknown++) {
      double[] moved = unknowns.clone();
      moved[unknown] += step;
      double[] there = residuals(form, moved);
      for (int lag = 0; lag < here.length; lag++) {
        jacobian[lag][unknown] = (there[lag] - here[lag]) / step;
      }
    }
    return jacobian;
  }

  /** A model of unit sill. Shares are squared sines, so that every vector gives a valid one. */
  private Variogram model(Form form, double[] unknowns) {
    double nugget = FastMath.pow(FastMath.sin(unknowns[NUGGET]), 2);
    double split = form.structures() == 1 ? 1 : FastMath.pow(FastMath.sin(unknowns[SPLIT]), 2);
    List<Structure> structures = new ArrayList<>();
    for (int i = 0; i < form.structures(); i++) {
      int first = RANGES + 3 * i;
      double major = range(unknowns[first], across);
      double medium = form.directional() ? range(unknowns[first + 1], across) : major;
      structures.add(
          new Structure(
              form.shape(),
              (1 - nugget) * (i == 0 ? split : 1 - split),
              new Anisotropy(
                  new Vector3(
                      major,
                      medium,
                      data.informs(2) ? range(unknowns[first + 2], up) : Math.min(major, medium)),
                  new Vector3(form.directional() ? Math.toDegrees(unknowns[AZIMUTH]) : 0, 0, 0))));
    }
    return new Variogram(nugget, structures);
  }

  /** The lags say nothing of ranges far outside their own. */
  private static double range(double logarithm, DoubleSummaryStatistics lags) {
    return Math.max(lags.getMin(), Math.min(10 * lags.getMax(), FastMath.exp(logarithm)));
  }

  /** In the values' units, rounded for reading, with the longer range first and no trifles. */
  private Variogram tidy(Variogram model) {
    DoubleUnaryOperator sill =
        share -> share < 0.002 ? 0 : Numbers.round(share * data.variance(), DIGITS);
    List<Structure> structures = new ArrayList<>();
    for (Structure structure : model.structures()) {
      Vector3 ranges = structure.anisotropy().ranges();
      double azimuth = structure.anisotropy().angles().x() + (ranges.y() > ranges.x() ? 90 : 0);
      if (sill.applyAsDouble(structure.sill()) > 0) {
        structures.add(
            new Structure(
                structure.shape(),
                sill.applyAsDouble(structure.sill()),
                new Anisotropy(
                    new Vector3(
                        Numbers.round(Math.max(ranges.x(), ranges.y()), DIGITS),
                        Numbers.round(Math.min(ranges.x(), ranges.y()), DIGITS),
                        Numbers.round(ranges.z(), DIGITS)),
                    new Vector3(Math.floorMod(Math.round(azimuth), 180), 0, 0))));
      }
    }
    return new Variogram(sill.applyAsDouble(model.nugget()), structures);
  }
}
