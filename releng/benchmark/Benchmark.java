import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole runs of Thalweg, with their peak memory, beside a peer's. docs/benchmarks.md explains
 * the cases. Run it with {@code java releng/benchmark/Benchmark.java} from the project's root.
 */
public final class Benchmark {
  private static final String USAGE =
      """
      usage: java releng/benchmark/Benchmark.java [--repeats N] [OPTION...]
        --a IMAGE   case A, on Strebelle's channels
        --b IMAGE   case B, on Jha's 3D image
        --c IMAGE   case C, on the 3D fluvsim image
        --d MAPS    case D, the fan, on case A's image under these azimuths and affinity classes
        --e IMAGE   case E, on a 200x200x40 image of sinuous channels
        --f IMAGE   case F, conditioned grids of up to 10^7 cells, on case B's image
        --peer-a COMMAND, and likewise for b to e
                    a shell command that runs another program on that case
        --peer-a-realizations N, and likewise
                    how many realizations that command draws (default: 1)
        --also NAME=N=COMMAND
                    another program's run of N realizations, to list too; may be repeated
        --only REGEX
                    runs only the cases in whose names this is found\
      """;

  /**
   * One command. In it, IMAGE and MAPS stand for the case's files, and OUT for a scratch folder.
   *
   * @param image the option that names its image, or "-" if it needs none
   * @param compared whether the peer's run does the same work
   */
  private record Case(
      String image, String name, int realizations, boolean compared, String command) {
    static Case snesim(String image, String name, int realizations, String flags) {
      return new Case(
          image,
          name,
          realizations,
          true,
          "snesim --training-image IMAGE --seed 1 --out OUT/result.gslib --realizations "
              + realizations
              + " "
              + flags);
    }

    /** The same, with its image's index on disk already. */
    Case again() {
      return new Case(image, name + KEPT, realizations, compared, command);
    }

    /** A method with its defaults, on one thread. */
    static Case plain(String image, String algorithm, int realizations, String grid) {
      return new Case(
          image,
          image.toUpperCase(Locale.ROOT) + ", " + algorithm + ", " + realizations,
          realizations,
          image.equals("e"),
          "%s --training-image IMAGE --grid %s --seed 1 --realizations %s --threads 1 --out OUT/other.gslib"
              .formatted(algorithm, grid, realizations));
    }

    static Case fanWithWells(String algorithm, String flags) {
      return new Case(
          "d",
          "D with 100 wells, " + algorithm,
          100,
          false,
          algorithm
              + flags
              + " --grid 250x250 --azimuth MAPS --affinity MAPS --affinity-classes"
              + " 1:1,2,1;2:1;3:1,0.5,1 --hard-data OUT/wells.csv --seed 1 --realizations 100"
              + " --threads 1 --out OUT/other.gslib");
    }

    static Case patches(String image, String name, int realizations, String flags) {
      return new Case(
          image,
          name + ", patch-optimization",
          realizations,
          image.equals("e"),
          "patch-optimization --training-image IMAGE --seed 1 --out OUT/other.gslib --realizations %s %s"
              .formatted(realizations, flags));
    }

    static Case large(String name, String grid) {
      return snesim("f", "F, " + name, 1, DRILLED + grid);
    }

    static Case likeThePeer(int realizations, int threads) {
      return snesim(
          "a",
          "A, the peer's settings, %s on %s"
              .formatted(realizations, threads == 1 ? "one thread" : "two threads"),
          realizations,
          "--grid 250x250 --template-nodes 40 --grids 4 --inference original --post-processing 0"
              + " --threads "
              + threads);
    }

    static Case gaussian(int realizations) {
      return new Case(
          "-",
          "G, sgsim, " + realizations,
          realizations,
          false,
          "sgsim --grid 200x200x25 --variogram spherical(30,30,5) --seed 1 --threads 1 --out"
              + " OUT/gaussian.gslib --realizations "
              + realizations);
    }

    static Case million(String algorithm, String flags) {
      return new Case(
          "-",
          algorithm + ", 10^6 cells",
          1,
          false,
          algorithm
              + " --grid 100x100x100 --variogram 0.1nugget+0.9spherical(40,20,8;30) --seed 1 --out"
              + " OUT/million.gslib"
              + flags);
    }
  }

  private record Measure(double seconds, long peakKilobytes) {}

  private static final String ALSO = "also";
  private static final String KEPT = ", index kept";
  private static final String SOLID = " --template-nodes 40 --grids 3 --threads 1";
  private static final String DRILLED = "--hard-data OUT/wells.csv --grid ";
  private static final String THREE_FACIES = " --proportions 0.5,0.3,0.2";
  private static final Case JHA = Case.snesim("b", "B", 1, "--grid 50x100x20" + SOLID);
  private static final Case FLUVSIM = Case.snesim("c", "C", 1, "--grid 100x100x10" + SOLID);
  private static final List<Case> CASES =
      List.of(
          Case.million("sgsim", ""),
          Case.million("sisim", THREE_FACIES),
          Case.million("indicator-threads", THREE_FACIES),
          Case.gaussian(1),
          Case.gaussian(20),
          Case.likeThePeer(1, 1),
          Case.likeThePeer(1, 1).again(),
          Case.likeThePeer(100, 1),
          Case.likeThePeer(1000, 1),
          Case.likeThePeer(1000, 2),
          Case.snesim("a", "A, defaults", 100, "--grid 250x250 --threads 1"),
          Case.snesim("a", "A, defaults, two threads", 100, "--grid 250x250 --threads 2"),
          new Case(
              "a",
              "A, a report on those",
              100,
              false,
              "report OUT/result.gslib --training-image IMAGE --out OUT/report.html"),
          new Case(
              "a",
              "A, compare of two settings",
              1,
              false,
              "compare --training-image IMAGE --algorithm snesim --grids 3 --grids 5 --seed 1 --out"
                  + " OUT/which.html"),
          Case.plain("a", "gibbs", 20, "250x250"),
          Case.plain("a", "filtersim", 20, "250x250"),
          Case.plain("a", "modified-filtersim", 20, "250x250"),
          Case.plain("a", "simpat", 20, "250x250"),
          Case.plain("a", "direct-sampling", 20, "250x250"),
          Case.plain("a", "patch-optimization", 20, "250x250"),
          JHA,
          JHA.again(),
          Case.snesim("b", "B, 11 realizations", 11, "--grid 50x100x20" + SOLID),
          FLUVSIM,
          FLUVSIM.again(),
          Case.patches("c", "C at 120x120x16, two threads", 1, "--grid 120x120x16 --threads 2"),
          Case.snesim(
              "d",
              "D, defaults",
              100,
              "--grid 250x250 --azimuth MAPS --affinity MAPS --affinity-classes"
                  + " 1:1,2,1;2:1;3:1,0.5,1 --threads 1"),
          Case.fanWithWells("snesim", " --training-image IMAGE"),
          Case.fanWithWells("channels", ""),
          Case.snesim("e", "E, snesim", 8, "--grid 120x120x16 --threads 1"),
          Case.patches("e", "E", 8, "--grid 120x120x16 --threads 1"),
          new Case(
              "e",
              "E, flow along one axis of one of those",
              1,
              false,
              "flow --facies OUT/other.gslib#facies_1 --facies-permeability 0.001,1 --axes x"
                  + " --threads 1 --out OUT/flow.json"),
          Case.plain("e", "gibbs", 3, "120x120x16"),
          Case.plain("e", "direct-sampling", 3, "120x120x16"),
          Case.plain("e", "modified-filtersim", 3, "120x120x16"),
          Case.snesim("f", "F, the model to drill", 1, "--grid 100x100x20"),
          Case.large("10^6 cells", "100x200x50"),
          Case.large("3 10^6 cells", "200x200x75"),
          Case.large("10^7 cells", "250x400x100"),
          Case.patches("f", "F, 10^6 cells", 1, DRILLED + "100x200x50"),
          Case.patches("f", "F, 10^7 cells", 1, DRILLED + "250x400x100"));

  private final Map<String, String> options;
  private final Path scratch;

  /** Where indexes are kept; empty for a run that builds its own, as a peer does. */
  private String indexes = "";

  private Benchmark(Map<String, String> options, Path scratch) {
    this.options = options;
    this.scratch = scratch;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, String> options = new LinkedHashMap<>();
    for (int i = 0; i + 1 < args.length; i += 2) {
      if (args[i].equals("--also") && args[i + 1].matches("(?s)[^=]+=[1-9]\\d{0,5}=.+")) {
        options.put(ALSO + i, args[i + 1]);
      } else if (args[i].matches("--([a-f]|peer-[a-e]|only)")
          || args[i].matches("--(repeats|peer-[a-e]-realizations)")
              && args[i + 1].matches("[1-9]\\d{0,5}")) {
        options.put(args[i].substring(2), args[i + 1]);
      }
    }
    if (2 * options.size() != args.length
        || options.containsKey("d") && !options.containsKey("a")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("thalweg-benchmark");
    int exitCode = 0;
    try {
      new Benchmark(options, scratch).run();
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      exitCode = 1;
    }
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    System.exit(exitCode);
  }

  private void run() throws IOException, InterruptedException {
    List<String> listing = List.of("./thalweg", "algorithms");
    measureOnce(listing); // Builds, if need be, outside the timings.
    System.out.println("| Case | Seconds | Per realization | Peak MB | Times the peer's speed |");
    System.out.println("| --- | --- | --- | --- | --- |");
    print("Start-up", measure(listing), 1, 0);
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (option.getKey().startsWith(ALSO)) {
        String[] parts = option.getValue().split("=", 3);
        print(parts[0], measureOnce(List.of("sh", "-c", parts[2])), Integer.parseInt(parts[1]), 0);
      }
    }
    Pattern chosen = Pattern.compile(options.getOrDefault("only", ""));
    for (String image : List.of("-", "a", "b", "c", "d", "e", "f")) {
      double peerSeconds = 0;
      boolean drilled = false;
      if (options.containsKey("peer-" + image)) {
        int realizations =
            Integer.parseInt(options.getOrDefault("peer-" + image + "-realizations", "1"));
        Measure peer = measureOnce(List.of("sh", "-c", options.get("peer-" + image)));
        peerSeconds = peer.seconds() / realizations;
        print(image.toUpperCase(Locale.ROOT) + ", the peer", peer, realizations, 0);
      }
      for (Case run : CASES) {
        if (run.image().equals(image)
            && chosen.matcher(run.name()).find()
            && (image.equals("-") || options.containsKey(image))) {
          if (run.command().contains("wells.csv") && !drilled) {
            drillWells(image.equals("d") ? 250 : 100);
            drilled = true;
          }
          List<String> command =
              Stream.of(("./thalweg " + run.command()).split(" "))
                  .map(
                      word ->
                          switch (word) {
                            case "IMAGE" -> options.get(image.equals("d") ? "a" : image);
                            case "MAPS" -> options.get(image);
                            default -> word.replace("OUT", scratch.toString());
                          })
                  .toList();
          indexes = run.name().endsWith(KEPT) ? scratch.resolve("indexes").toString() : "";
          if (!indexes.isEmpty()) {
            measureOnce(command);
          }
          print(run.name(), measure(command), run.realizations(), run.compared() ? peerSeconds : 0);
        }
      }
    }
  }

  /** Puts 100 vertical wells through the last result's first realization, which is square. */
  private void drillWells(int side) throws IOException {
    List<String> lines = Files.readAllLines(scratch.resolve("result.gslib"));
    List<String> rows = lines.subList(2 + Integer.parseInt(lines.get(1)), lines.size());
    Files.writeString(
        scratch.resolve("wells.csv"),
        new Random(1)
            .ints(0, side * side)
            .distinct()
            .limit(100)
            .flatMap(
                top ->
                    IntStream.iterate(top, cell -> cell < rows.size(), cell -> cell + side * side))
            .mapToObj(
                cell ->
                    "%s,%s,%s,%s"
                        .formatted(
                            cell % side,
                            cell / side % side,
                            cell / side / side,
                            rows.get(cell).charAt(0)))
            .collect(Collectors.joining("\n", "x,y,z,facies\n", "\n")));
  }

  private static void print(String name, Measure measure, int realizations, double peerSeconds) {
    double each = measure.seconds() / realizations;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.3f | %s | %s |%n",
        name,
        measure.seconds(),
        each,
        measure.peakKilobytes() == 0 ? "" : Math.round(measure.peakKilobytes() * 1024 / 1e6),
        peerSeconds == 0 ? "" : Math.round(peerSeconds / each));
  }

  /** The median time and the highest peak. */
  private Measure measure(List<String> command) throws IOException, InterruptedException {
    List<Measure> runs = new ArrayList<>();
    while (runs.size() < Integer.parseInt(options.getOrDefault("repeats", "3"))) {
      runs.add(measureOnce(command));
    }
    runs.sort(Comparator.comparingDouble(Measure::seconds));
    return new Measure(
        runs.get(runs.size() / 2).seconds(),
        runs.stream().mapToLong(Measure::peakKilobytes).max().orElseThrow());
  }

  private Measure measureOnce(List<String> command) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .merge("THALWEG_JAVA_OPTS", " -Dthalweg.indexes=" + indexes, String::concat);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(Long.toString(process.pid())));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          String.join(" ", command)
              + " failed:\n"
              + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }
    return new Measure(seconds, peak);
  }

  /** Linux's high-water mark of resident memory, with its children's; 0 elsewhere, or once gone. */
  private static long peakKilobytes(String process) {
    try {
      Path folder = Path.of("/proc", process);
      return Files.readAllLines(folder.resolve("status")).stream()
              .filter(line -> line.startsWith("VmHWM:"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          + Stream.of(Files.readString(folder.resolve("task/" + process + "/children")).split(" "))
              .filter(child -> !child.isBlank())
              .mapToLong(Benchmark::peakKilobytes)
              .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
