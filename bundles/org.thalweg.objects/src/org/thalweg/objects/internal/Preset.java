package org.thalweg.objects.internal;

/** A catalogue of training image modules, after Caers and Zhang (2002). Sizes are in cells. */
enum Preset {
  CHANNELS("channels"),
  STRAIGHT_CHANNELS("channels amplitude=2 azimuth=87..93"),
  SINUOUS_CHANNELS("channels width=6 wavelength=56 amplitude=13 share=0.24"),
  LEVEES_AND_SPLAYS("channels share=0.18 levee-width=3 splays=0.8"),
  ELLIPSES("ellipsoids"),
  LOBES("lobes"),
  CROSS_BEDS("crescents"),
  FRACTURES(
      "fractures code=1 azimuth=70~4 length=90~40 share=0.05; fractures code=1 azimuth=160~4"
          + " length=35~15"),
  CHANNELS_OVER_LOBES("lobes share=0.2; channels share=0.18 width=6");

  final String bodies;

  Preset(String bodies) {
    this.bodies = bodies;
  }
}
