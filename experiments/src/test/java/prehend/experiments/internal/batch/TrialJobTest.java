package prehend.experiments.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Watchdog;
import prehend.experiments.internal.work.Job;

class TrialJobTest {
  @TempDir Path folder;

  @Test
  void aJobWithItsFilesRunsWhereTheSceneAndItsMeshAreMissing() throws IOException {
    Path mesh =
        Files.writeString(
            folder.resolve("wedge.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3 4\n");
    Path scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            """
            robot: lwr
            objects: {wedge: {mesh: wedge.obj, scale: 0.1, xyz: [2, 0, 0]}}
            success: upright(wedge)
            program: skills
            skills: [{skill: wait, seconds: 0.1}]
            """);
    Experiment experiment =
        new Request(Optional.of(1), Optional.empty(), Map.of(), Optional.empty(), Optional.empty())
            .experiment(scene.toString());
    Job job = new TrialJob(Json.line(experiment), Watchdog.DEFAULT_PATIENCE, Map.of()).withFiles();
    Files.delete(mesh);
    Files.delete(scene);

    assertThat(TrialRecord.parse(job.open().apply(0)).orElseThrow().success()).isTrue();
  }
}
