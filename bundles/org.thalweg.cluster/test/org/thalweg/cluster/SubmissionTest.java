package org.thalweg.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.job.JobFile;
import org.thalweg.job.Numbering;
import org.thalweg.run.RunMode;

/** Against a stand-in for Slurm's commands. tests/slurm tries the real ones. */
class SubmissionTest extends ClusterFixture {
  private final List<String> sent = new ArrayList<>();
  private String queue = "";

  private String answer(List<String> words, String input) {
    return switch (words.get(0)) {
      case "scontrol" -> "MaxArraySize            = 5\nSchedulerParameters = max_array_tasks=3\n";
      case "squeue" -> words.contains("--clusters=cluster") ? "CLUSTER: cluster\n" + queue : "";
      default -> {
        sent.add(String.join(" ", words) + "\n" + input);
        yield "sbatch: a warning\n" + (100 + sent.size()) + ";cluster\n";
      }
    };
  }

  private Submission submission(int realizations) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("job.yaml"),
            "format: 1\nsteps:\n- {algorithm: dice, realizations: "
                + realizations
                + ", out: a.thalweg}\n- {algorithm: dice, hard-data: a.thalweg, out: b.thalweg}");
    Problems problems = new Problems();
    return new Submission(
        file,
        JobFile.read(file, problems),
        catalogue(),
        problems,
        new Slurm(this::answer),
        Monitor.SILENT);
  }

  private void submit(int realizations) throws IOException {
    submission(realizations)
        .submit(
            new Submission.Options(
                Path.of("/it's $(here)/thalweg"),
                100,
                Optional.of("2g"),
                List.of("--partition=a b")));
  }

  private void assertSent(int job, String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(sent.get(job).contains(part), part + " in " + sent.get(job)));
  }

  @Test
  void eachStepIsAnArrayWithinTheLimitAndAMergeThatWaits() throws IOException {
    submit(10);
    assertEquals(4, sent.size());
    assertSent(
        0,
        "--array=0-2",
        "--mem=2048M",
        "--partition=a b",
        "set -- 1-3 4-6 7-10\n",
        "exec '/it'\\''s $(here)/thalweg' run step-1.yaml");
    assertSent(1, "--clusters=cluster --dependency=afterok:101 ", "--resume");
    assertSent(2, "--array=0-0", "--dependency=afterok:102", "step-2.yaml");
  }

  @Test
  void slurmFindsNoPatternInTheNameOfTheLogsFolder() throws IOException {
    folder = Files.createDirectory(folder.resolve("100%j"));
    submit(10);
    assertSent(0, "100%%j/job.yaml.slurm/step-1-%A_%a.log");
  }

  @Test
  void submittingAgainSendsOnlyWhatIsMissingUnlessTheJobHasChanged() throws IOException {
    submit(10);
    run(folder.resolve("job.yaml.slurm/step-1.yaml"), RunMode.only(Numbering.parse("1-4,6-9")));
    queue = "101 RUNNING\n102 PENDING\n7 RUNNING\n";
    assertEquals(
        List.of(
            "dice: 8 of 10 realizations drawn, not yet merged",
            "dice: 0 of 1 realizations drawn, not yet merged",
            "in the queue: 1 pending, 1 running"),
        submission(10).status());
    assertTrue(
        assertThrows(InputException.class, () -> submit(10))
            .getMessage()
            .contains("scancel --clusters=cluster 101 102 103 104"));
    queue = "";
    submit(10);
    assertSent(4, "--array=0-1", "set -- 5 10\n");
    submit(12);
    assertSent(8, "set -- 1-4 5-8 9-12\n");
  }
}
