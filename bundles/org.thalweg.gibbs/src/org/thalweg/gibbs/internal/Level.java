package org.thalweg.gibbs.internal;

import java.util.List;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/**
 * One of the multiple grids, with what each region's image says at its spacing.
 *
 * @param transitions empty if no wells pull
 */
record Level(
    Offset spacing,
    List<FaciesImage> images,
    List<Estimator> estimators,
    List<Texture> textures,
    List<Transitions> transitions) {}
