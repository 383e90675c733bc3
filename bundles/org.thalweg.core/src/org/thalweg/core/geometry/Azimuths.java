package org.thalweg.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;

/** The same directions, counted from another north. */
public final class Azimuths {
  private Azimuths() {}

  /** From 0 up to 360, and free of the noise that adding leaves in the last digits. */
  public static double add(double azimuth, double degrees) {
    return Math.rint(((azimuth + degrees) % 360 + 360) % 360 * 1e9) / 1e9;
  }

  public static List<Double> addToAll(List<Double> azimuths, double degrees) {
    return azimuths.stream().map(azimuth -> add(azimuth, degrees)).toList();
  }

  /** For an azimuth that a dip and a rake may follow. */
  public static List<Double> addToFirst(List<Double> angles, double degrees) {
    List<Double> turned = new ArrayList<>(angles);
    turned.set(0, add(angles.get(0), degrees));
    return turned;
  }

  /** The column that holds a map's azimuths: that of such a name, or else the first. */
  public static Property columnOf(Input map) {
    List<Property> columns = map.values();
    return columns.stream()
        .filter(column -> column.name().matches("(?i).*(azimuth|rotation|angle).*"))
        .findFirst()
        .orElse(columns.get(0));
  }

  public static Input addToMap(Input map, double degrees) {
    Property azimuths = columnOf(map);
    return new Input(
        map.source(),
        map.dataset()
            .with(
                map.dataset().properties().stream()
                    .map(
                        column ->
                            column == azimuths
                                ? column.map(azimuth -> add(azimuth, degrees))
                                : column)
                    .toList()));
  }
}
