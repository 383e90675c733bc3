package org.thalweg.core.drawing;

/**
 * The name and the colour that the user gave a facies.
 *
 * @param colour 0xRRGGBB
 */
public record FaciesStyle(String name, int colour) {}
