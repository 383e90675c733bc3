package org.thalweg.job.legacy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;

/** SGeMS's snesim_std, filtersim_cate, filtersim_cont, sisim and sgsim. */
final class SgemsJob {
  private static final Map<String, String> ALGORITHMS =
      new TreeMap<>(
          Map.of(
              "snesim_std",
              "snesim",
              "filtersim_cate",
              "filtersim",
              "filtersim_cont",
              "filtersim",
              "sisim",
              "sisim",
              "sgsim",
              "sgsim"));

  private final SgemsForm form;
  private final String theirs;
  private final Conversion job;
  private final String grid;
  private Vector3 cell = Vector3.ONE;

  SgemsJob(SgemsForm form) {
    this.form = form;
    theirs = form.text("algorithm@name");
    if (!ALGORITHMS.containsKey(theirs)) {
      throw form.error(
          "the algorithm '%s' cannot be converted, only %s"
              .formatted(theirs, String.join(", ", ALGORITHMS.keySet())));
    }
    job = new Conversion(ALGORITHMS.getOrDefault(theirs, ""));
    grid = form.text("GridSelector_Sim") + form.text("Grid_Name");
  }

  Conversion convert() {
    form.geometryOf(grid)
        .ifPresentOrElse(
            found -> {
              cell = found.cellSize();
              job.set("grid", found.size().toString());
              job.set("origin", found.origin().toString());
              job.set("cell-size", cell.toString());
            },
            () ->
                job.note(
                    "the grid '%s' is not described here; save it from SGeMS under that name beside this file, or give grid, origin and cell-size"
                        .formatted(grid)));
    job.set("realizations", form.text("Nb_Realizations"));
    job.set("seed", form.text("Seed").replace("-", ""));
    String name = form.text("Property_Name_Sim") + form.text("Property_Name");
    job.set("out", (name.isEmpty() ? "result" : name.replaceAll("[/\\\\]", "-")) + ".gslib");
    input(
        "hard-data",
        form.text("Hard_Data@grid") + form.text("Hard_Data_Grid"),
        form.text("Hard_Data@property") + form.text("Hard_Data_Property"));
    switch (theirs) {
      case "sgsim" -> sgsim();
      case "sisim" -> sisim();
      case "snesim_std" -> snesim();
      default -> filtersim();
    }
    job.noEquivalent(
        Stream.concat(
                form.leftOver().stream(),
                Stream.of("Hard_Data", "Hard_Data_Grid", "PropertySelector_Training", "nonParamCdf")
                    .map(element -> element + "@region")
                    .filter(path -> !form.text(path).isEmpty()))
            .toList());
    return job;
  }

  /** Properties of an object, between semicolons. With none, the key is not set. */
  private void input(String key, String object, String properties) {
    if (!properties.isEmpty()) {
      if (form.fileOf(object).isEmpty()) {
        job.note(
            "%s is the object '%s'; save it from SGeMS under that name beside this file, or give %s"
                .formatted(key, object, key));
      }
      job.set(
          key,
          form.fileOf(object).orElse(object + ".sgems")
              + (properties.contains(";")
                  ? "#columns=" + properties.replace(';', ',')
                  : "#" + properties));
    }
  }

  private void image() {
    input(
        "training-image",
        form.text("PropertySelector_Training@grid"),
        form.text("PropertySelector_Training@property"));
    job.set("grids", form.text("Nb_Multigrids_ADVANCED"));
    form.passOver(
        "Nb_Facies",
        "TauModelObject",
        "Region_Indicator_Prop",
        "Active_Region_Code",
        "Previous_Simulation_Prop");
    if (form.flag("Use_Region")) {
      input("regions", grid, form.text("Region_Indicator_Prop"));
      job.set("active-regions", form.text("Active_Region_Code").replaceAll("[\\s;]+", ","));
      input(
          "previous",
          grid,
          form.flag("Use_Previous_Simulation") ? form.text("Previous_Simulation_Prop") : "");
    } else {
      region();
    }
  }

  private void region() {
    String region = form.text("GridSelector_Sim@region") + form.text("Grid_Name@region");
    if (!region.isEmpty()) {
      input("regions", grid, Input.REGION + region);
      job.set("active-regions", 1);
    }
  }

  private void soft(String flag, String properties) {
    String listed = form.text(properties);
    if (form.flag(flag)) {
      input("soft-data", grid, listed);
      job.set("tau", form.numbers("TauModelObject"));
    }
  }

  private void snesim() {
    image();
    soft("Use_ProbField", "ProbField_properties");
    job.set("proportions", form.numbers("Marginal_Cdf"));
    if (form.number("Max_Cond") > 0) {
      job.setAtMost("template-nodes", form.number("Max_Cond"), 250);
    }
    double[] ellipsoid = form.numbers("Search_Ellipsoid");
    if (ellipsoid.length == 6) {
      job.set(
          "template-radii",
          IntStream.range(0, 3)
              .mapToDouble(axis -> Math.max(0.01, ellipsoid[axis] / cell.along(axis)))
              .toArray());
      job.set("template-angles", Arrays.copyOfRange(ellipsoid, 3, 6));
    }
    job.set("min-replicates", Math.max(1, form.number("Cmin")));
    job.set("servo", Math.min(0.999, form.number("Constraint_Marginal_ADVANCED")));
    job.set(
        "post-processing",
        form.number("resimulation_criterion") < 0 ? 0 : form.number("resimulation_iteration_nb"));
    input(
        "vertical-proportions",
        form.text("VerticalPropObject"),
        form.text("VerticalPropObject").isEmpty() ? "" : form.text("VerticalProperties"));
    if (form.flag("Use_Rotation") && form.flag("Use_Local_Rotation")) {
      double[] angles = form.numbers("Rotation_categories");
      input(
          "rotation",
          grid,
          form.text("Rotation_property")
              + "#codes="
              + IntStream.range(0, angles.length)
                  .mapToObj(i -> i + ":" + Conversion.join(angles[i]))
                  .collect(Collectors.joining(",")));
    } else if (form.flag("Use_Rotation") && form.flag("Use_Global_Rotation")) {
      job.set("rotation", form.numbers("Global_Angle"));
    }
    if (form.flag("Use_Affinity") && form.flag("Use_Local_Affinity")) {
      input("affinity", grid, form.text("Affinity_property"));
      job.setAffinityClasses(0, form.numbers("Affinity_categories"));
    } else if (form.flag("Use_Affinity") && form.flag("Use_Global_Affinity")) {
      job.set("affinity", form.numbers("Global_Affinity"));
    }
    form.passOver(
        "resimulation_iteration_nb",
        "use_vertical_proportion",
        "VerticalProperties",
        "expand_isotropic",
        "Use_Local_Rotation",
        "Use_Global_Rotation",
        "Global_Angle",
        "Rotation_property",
        "Rotation_categories",
        "Use_Local_Affinity",
        "Use_Global_Affinity",
        "Global_Affinity",
        "Affinity_property",
        "Affinity_categories");
  }

  private void filtersim() {
    image();
    boolean facies = theirs.equals("filtersim_cate");
    job.set("variable", facies ? "facies" : "continuous");
    if (facies) {
      soft("Use_SoftField", "SoftData_properties");
    }
    double[] scan = form.numbers("Scan_Template");
    job.set("template-size", Conversion.join(scan).replace(',', 'x'));
    if (scan.length > 0 && scan[0] > 1 && form.number("Patch_Template_ADVANCED") > 0) {
      job.set(
          "core", Math.min(1, Numbers.round(form.number("Patch_Template_ADVANCED") / scan[0], 2)));
    }
    job.set("servo", form.flag("Trans_Result") ? "" : "0");
    if (!form.flag("CrossPartition")) {
      job.set("partition", "k-means");
      job.set("bins", form.text("Nb_Clusters_ADVANCED"));
    }
    form.passOver("KMeanPartition", "Filter_Default", "Use_Normal_Dist");
  }

  private void neighbours() {
    region();
    form.passOver("Assign_Hard_Data");
    if (form.number("Max_Conditioning_Data") > 0) {
      job.setAtMost("neighbours", Math.max(2, form.number("Max_Conditioning_Data")), 64);
    }
  }

  private void sgsim() {
    neighbours();
    job.set("variogram", form.variogram("Variogram"));
    String kriging = form.text("Kriging_Type");
    job.set(
        "kriging",
        kriging.contains("OK") ? "ordinary" : kriging.contains("KT") ? "trend" : "simple");
    input("local-mean", grid, kriging.contains("LVM") ? form.text("Local_Mean_Property") : "");
    if (!form.flag("Use_Target_Histogram")) {
      job.set("transform", "none");
      job.set("mean", kriging.contains("LVM") ? "" : "0");
      form.passOver("nonParamCdf");
      return;
    }
    job.note("the histogram's tails end at its extreme values");
    if (form.flag("nonParamCdf@ref_on_file")) {
      String name = form.text("nonParamCdf@filename");
      job.set("histogram", name + form.listOption(name));
    } else {
      input("histogram", form.text("nonParamCdf@grid"), form.text("nonParamCdf@property"));
    }
  }

  private void sisim() {
    neighbours();
    double[] marginal = form.numbers("Marginal_Probabilities");
    double[] thresholds = form.numbers("Thresholds");
    if (form.flag("Categorical_Variable_Flag")) {
      job.set("proportions", marginal);
      form.passOver("lowerTailCdf", "upperTailCdf");
      input("soft-data", form.text("coded_grid"), form.text("coded_props"));
    } else {
      // SGeMS's are cumulative.
      job.set("thresholds", thresholds);
      tails(thresholds);
      job.set(
          "proportions",
          IntStream.rangeClosed(0, marginal.length)
              .mapToDouble(
                  i -> (i < marginal.length ? marginal[i] : 1) - (i > 0 ? marginal[i - 1] : 0))
              .toArray());
    }
    List<String> each =
        IntStream.rangeClosed(
                1, (int) Math.min(PropertySummary.MOST_CATEGORIES, form.number("Nb_Indicators")))
            .mapToObj(i -> form.variogram("Variogram_Full_Ik" + (i == 1 ? "" : "_" + i)))
            .toList();
    String median = form.variogram("Variogram_Median_Ik");
    job.set("variogram", form.flag("Median_Ik_Flag") ? median : String.join(", ", each));
    form.passOver("Full_Ik_Flag");
  }

  /** SGeMS draws from the thresholds and these alone, whatever the wells hold. */
  private void tails(double[] thresholds) {
    String lower = form.text("lowerTailCdf@function");
    String upper = form.text("upperTailCdf@function");
    if (thresholds.length == 0 || lower.isEmpty() || upper.isEmpty()) {
      return;
    }
    double first = thresholds[0];
    double last = thresholds[thresholds.length - 1];
    job.set(
        "bounds",
        lower.startsWith("No") ? first : Math.min(first, form.number("lowerTailCdf@extreme")),
        upper.startsWith("No") ? last : Math.max(last, form.number("upperTailCdf@extreme")));
    job.set(
        "tail-powers",
        Math.max(1, form.number("lowerTailCdf@omega")),
        Math.max(0.01, Math.min(1, form.number("upperTailCdf@omega"))));
    if (!lower.matches("Power|No.*") || !upper.matches("Power|No.*")) {
      job.note(
          "an exponential or hyperbolic tail becomes a power that ends at its extreme value; check"
              + " bounds");
    }
  }
}
