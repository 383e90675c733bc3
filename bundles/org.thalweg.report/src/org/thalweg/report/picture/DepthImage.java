package org.thalweg.report.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Pixels with their distance from the eye. Hollows are darkened, which sets bodies of one colour
 * apart.
 */
final class DepthImage {
  /** How far around a pixel its surroundings are looked at, in points. */
  private static final double[] RADII = {1.5, 5};

  /** A hollow of so many points gets the full shade. */
  private static final double DEEP = 30;

  /** The steps of single cells are no hollows. */
  private static final double SHALLOW = 2;

  private static final double SHADE = 0.11;

  private final int width;
  private final int height;
  private final BufferedImage image;
  private final int[] pixels;
  private final float[] depths;

  DepthImage(int width, int height) {
    this.width = width;
    this.height = height;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    depths = new float[pixels.length];
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  /** The light is from 0 to 1, and the depth in points. Threads may set different pixels. */
  void set(int x, int y, int colour, double light, double depth) {
    pixels[y * width + x] = dimmed(colour, light);
    depths[y * width + x] = (float) depth;
  }

  /** Whether something at a depth, in points, lies before what a pixel shows. */
  boolean isBehind(int x, int y, double depth) {
    return x < 0 || y < 0 || x >= width || y >= height || depth <= depths[y * width + x];
  }

  private static int dimmed(int colour, double light) {
    int level = (int) (256 * light);
    return 0xff000000
        | ((colour & 0xff00ff) * level >>> 8) & 0xff00ff
        | ((colour & 0xff00) * level >>> 8) & 0xff00;
  }

  /** To be called once. Pixels that were never set stay clear. */
  BufferedImage shaded(double density) {
    int[] steps =
        DoubleStream.of(RADII)
            .mapToInt(radius -> (int) Math.max(1, Math.round(radius * density)))
            .toArray();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int pixel = y * width + x;
        if (pixels[pixel] != 0) {
          double shade = 0;
          for (int step : steps) {
            shade += x >= step && x + step < width ? hollow(pixel, step) : 0;
            shade += y >= step && y + step < height ? hollow(pixel, step * width) : 0;
          }
          pixels[pixel] = dimmed(pixels[pixel], 1 - SHADE * shade);
        }
      }
    }
    return image;
  }

  /** From 0 to 1. Opposite neighbours cancel on any flat face, however it is tilted. */
  private double hollow(int pixel, int offset) {
    double depth = 2 * depths[pixel] - depths[pixel - offset] - depths[pixel + offset] - SHALLOW;
    return depth <= 0 ? 0 : Math.min(1, Math.sqrt(depth / DEEP));
  }
}
