package org.thalweg.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.job.Setting;

class FlagsTest {
  @Test
  void takesBothSpellingsRepeatsAndNegativeNumbers() {
    Flags flags =
        Flags.of(
            List.of(
                "job.yaml",
                "--origin",
                "-5,-5",
                "--out=a=b.png",
                "--out",
                "c.gslib",
                "--seed",
                "--grid"));
    assertEquals(List.of("job.yaml"), flags.operands());
    assertEquals(
        Map.of(
            "origin",
            Setting.ofFlag(List.of("-5,-5")),
            "out",
            Setting.ofFlag(List.of("a=b.png", "c.gslib")),
            "seed",
            Setting.ofFlag(List.of("")),
            "grid",
            Setting.ofFlag(List.of(""))),
        flags.settings());
  }
}
