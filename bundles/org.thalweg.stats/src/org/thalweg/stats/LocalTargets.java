package org.thalweg.stats;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.thalweg.core.facies.Facies;

/**
 * What a non-stationary run steered towards. Facies are in rising order of their codes.
 *
 * @param overall the proportions that the local ones add up to, if anything sets them
 * @param byLayer the wanted proportions, if they follow a vertical curve
 * @param areal the wanted proportions, if they vary over the map
 * @param modular whether other images than the training image had a part
 */
public record LocalTargets(
    Facies facies,
    Optional<List<Double>> overall,
    Optional<Proportions> byLayer,
    Optional<Proportions> areal,
    Optional<Proportions> soft,
    Optional<Proportions> softWells,
    Optional<Shapes> shapes,
    boolean modular) {
  /** A proportion of each facies, cell by cell. */
  public interface Proportions {
    /** Returns false if nothing is wanted of the cell. */
    boolean read(int cell, double[] byFacies);
  }

  /**
   * How the image's bodies are turned and stretched. Both functions take a cell, and give NaN for
   * an inactive one.
   *
   * @param azimuth the bodies' direction, clockwise from north
   * @param width the factor on their width
   */
  public record Shapes(
      double imageAzimuth, IntToDoubleFunction azimuth, IntToDoubleFunction width) {}

  /** Whether every part of a layer is meant to be like every other. */
  boolean evenInPlan() {
    return !reshape() && areal.isEmpty() && soft.isEmpty() && softWells.isEmpty();
  }

  /** Whether realizations are meant to have other shapes than the image. */
  boolean reshape() {
    return modular || shapes.isPresent();
  }
}
