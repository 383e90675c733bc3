package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;

class LogPositionTest extends FormatFixture {
  private PointSet log(String rows, String options) throws IOException {
    return (PointSet) read(SampleFiles.text(rows.replace(';', '\n')), options);
  }

  private static void assertValues(String expected, Property column) {
    assertArrayEquals(
        Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        IntStream.range(0, column.size()).mapToDouble(column::value).toArray(),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          well,x,y,z,from,to,f;A,2,2,99,0,2,1;A,2,2,96,2,6,0;A,2,2,92,6,10,1 | 99 96 92 | own elevation at the middle
          well,x,y,z,from,to,f;A,2,2,100,0,2,1;A,2,2,98,2,6,0;A,2,2,94,6,10,1 | 99 96 92 | from its interval's top
          well,x,y,z,from,to,f;A,2,2,98,0,2,1;A,2,2,94,2,6,0;A,2,2,90,6,10,1 | 99 96 92 | from its interval's base
          x,y,From,To,Elevation,f;1,1,0,1,99.5,0;3,3,0,1,89.5,0;1,1,1,2,98.5,0 | 99.5 89.5 98.5 | own elevation
          x,y,KB,MD,TVD,TVDSS,f;1,2,30,1700,1530,1500,1;1,2,30,1703,1532,1502,0 | -1500 -1502 | minus 'TVDSS'
          x,y,KB,MD,TVD,f;1,2,30,1700,1530,1;1,2,30,1703,1532,0 | -1500 -1502 | 'KB' less 'TVD'
          x,y,KB,TVD,MD,f;1,2,30,1530,1700,1;1,2,30,1532,1703,0 | -1500 -1502 | 'KB' less 'TVD'
          x,y,kb,Top (TVDSS),Base (TVDSS),f;2,2,30,1500,1502,1 | -1501 | below sea level
          x,y,kb,Top TVDSS,Base TVDSS,f;2,2,30,-1500,-1502,1 | -1501 | read as an elevation
          x,y,MD,SSTVD,f;2,2,1700,-1500,1;2,2,1703,-1502,0 | -1500 -1502 | read as an elevation
          X_UTME,Y_UTMN,Z_TVDSS,f;1,1,1500,0 | -1500 | minus 'Z_TVDSS'
          x,y,kb,top_md,base_md,top_tvd,base_tvd,f;1,1,30,200,220,130,140,1 | -105 | 'top_tvd'
          x,y,KB,Ground level,MD,f;1,1,30,25,100,1 | -70 | 'KB' less 'MD'
          x,y,KB,Ground level,Depth (m bgl),f;1,1,30,25,100,1 | -75 | 'Ground level' less
          x (m),y (m),kb (m),from (ft),to (ft),f;1,2,100,0,10,1;1,2,100,10,30,0 | 98.476 93.904 | from ft to m
          x,y,kb,from,to,f;m,m,m,ft,ft,;1,2,100,0,10,1;1,2,100,10,30,0 | 98.476 93.904 | from ft to m
          x_m,y_m,kb_ft,tvd_ft,f;1,2,100,1100,1 | -304.8 | from ft to m
          x (ft),y (ft),kb (ft),"Depth, m",f;1,2,100,3.048,1 | 90 | from m to ft
          x (m),y (m),z (ft),f;1,2,100,1 | 30.48 | from ft to m
          x,y,z,altitude,top,base,f;1,1,-900,100,0,400,0;1,1,-900,100,400,1000,1 | -100 -600 | 'z' is not used
          x,y,collar,from,to,f;1,1,100,0,-10,0;1,1,100,-10,-30,1 | 95 80 | 'collar' plus
          x,y,ground,top,base,f;1,1,-38,-38,-44,0 | -41 | read as an elevation
          x,y,surface,end,top,bottom,f;1,1,1.2,-9.9,0,0.2,0 | 1.1 | 'top' and 'bottom'
          x,y,surface,Top (m NAP),Base (m NAP),f;1,1,1.2,-1,-3,0 | -2 | read as an elevation
          x,y,collar,top,thickness,f;1,1,100,0,4,0;1,1,100,4,2,1 | 98 95 | 'thickness'
          x,y,z,azimuth,dip,from,to,f;1,1,100,90,-90,0,10,0;1,1,100,90,-90,10,30,1 | 95 80 | vertical
          """)
  void placesALogAndSaysHow(String rows, String z, String note) throws IOException {
    assertValues(z, log(rows, "").coordinates().get(2));
    assertTrue(notes.toString().contains(note), notes.toString());
  }

  /** Each option that the message offers must then give the elevations that follow its first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,elevation,from,to,f;1,1,100,0,2,0;2,2,90,0,4,1 | datum=elevation | 99 88
          x,y,elevation,from,to,f;1,1,100,0,2,0;2,2,90,0,4,1 | depth=none | 100 90
          x,y,tvdss,f;1,1,-1500,0 | positive=up | -1500
          x,y,tvdss,f;1,1,-15,0 | positive=down | 15
          x,y,z,md,f;1,1,1500,1600,0;1,1,1501,1602,1 | positive=down | -1500 -1501
          x,y,kb,ground,depth,f;1,1,30,25,100,0 | datum=kb | -70
          x,y,kb,ground,depth,f;1,1,30,25,100,0 | datum=ground | -75
          x,y,kb,top,base,f;1,1,30,-100,-110,0 | datum=none | -105
          x,y,kb,top,base,f;1,1,30,-100,-110,0 | datum=kb | -75
          x (m),y (m),kb,depth (ft),f;1,1,100,10,0 | elevation-unit=m | 96.952
          x (m),y (m),kb,depth (ft),f;1,1,100,10,0 | elevation-unit=ft | 27.432
          x (m),y (m),kb (ft),depth,f;1,1,100,10,0 | depth-unit=m | 20.48
          well,x,y,kb,md,f;A,1,1,30,100,0;A,2,1,30,102,1 | hole=vertical | -70 -72
          x,y,kb,depth,dip,azimuth,f;1,1,0,10,30,0,0 | hole=dip | -5
          x,y,kb,depth,inclination,azimuth,f;1,1,0,10,60,0,0 | hole=inclination | -5
          x,y,kb,depth,dip,azimuth,f;1,1,0,10,30,0,0;1,1,0,20,12,0,0 | hole=vertical | -10 -20
          x,y,kb,depth,dip,f;1,1,0,10,-30,0 | hole=vertical | -10
          """)
  void whatIsAmbiguousIsRefusedWithACureThatWorks(String rows, String cure, String z)
      throws IOException {
    refuses(rows.replace(';', '\n'), "#" + cure);
    assertValues(z, log(rows, cure).coordinates().get(2));
  }

  @Test
  void anInclinedHoleLeavesItsCollar() throws IOException {
    PointSet log =
        log("x,y,z,azimuth,dip,from,to,f;1,1,100,90,-45,0,10,0;1,1,100,90,-45,10,30,1", "");
    assertValues("4.536 15.142", log.x());
    assertValues("1 1", log.y());
    assertValues("96.464 85.858", log.coordinates().get(2));
    assertValues("7.071 14.142", new Input("", log).intervals().orElseThrow());
  }

  /** A quarter of a circle of radius 100, which minimum curvature follows exactly. */
  @Test
  void aSurveyIsFollowedAlongItsArc() throws IOException {
    PointSet log =
        log("x,y,kb,md,incl,azim,f;0,0,0,0,0,0,1;0,0,0,52.35988,30,0,1;0,0,0,157.07963,90,0,1", "");
    assertValues("0 13.397 100", log.y());
    assertValues("0 -50 -100", log.coordinates().get(2));
  }

  @Test
  void intervalsAlongASlantedHoleGetTheirVerticalLength() throws IOException {
    PointSet log = log("well,x,y,z,from,to,f;A,0,0,99.5,0,2,0;A,1.7,0,98.5,2,4,1", "");
    assertValues("1 1", new Input("", log).intervals().orElseThrow());
  }

  @Test
  void unknownDepthsAreWarnedOfAndCanBeNamed() throws IOException {
    String rows = "x,y,z,fra,til,f;1,1,100,0,2,0;1,1,100,2,6,1";
    log(rows, "");
    assertTrue(warnings.toString().contains("#depth=TOP:BASE"), warnings.toString());
    assertValues("99 96", log(rows, "depth=fra:til").coordinates().get(2));
    refuses("x,y,kb,top,base,f\n1,1,9,0,2,0\n1,1,9,6,2,1", "greater in sample 2");
  }

  @Test
  void aDepthCanStillBeChosenAsTheValue() throws IOException {
    assertValues("1500", log("x,y,tvdss,f;1,1,1500,0", "columns=tvdss").properties().get(0));
  }
}
