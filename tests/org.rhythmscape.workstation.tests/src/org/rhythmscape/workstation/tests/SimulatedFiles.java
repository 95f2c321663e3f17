package org.rhythmscape.workstation.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small simulated recordings. */
final class SimulatedFiles {
  private static final int RATE = 250;

  private SimulatedFiles() {}

  /**
   * Writes a list around a mean in ms, with premature beats at the indices 100 and 200 if asked.
   */
  static Path list(Path file, int count, int mean, boolean premature) throws IOException {
    Random random = new Random(file.getFileName().toString().hashCode());
    Map<Integer, Integer> odd =
        premature ? Map.of(100, -300, 101, 300, 200, -380, 201, 380) : Map.of();
    return Files.write(
        file,
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    String.valueOf(
                        Math.round(
                            mean
                                + odd.getOrDefault(i, 0)
                                + 15 * Math.sin(1.3 * i)
                                + 5 * random.nextGaussian())))
            .toList());
  }

  /** Writes a sheet of six slow and six fast hearts. */
  static Path cohort(Path folder) throws IOException {
    StringBuilder sheet = new StringBuilder("file,group,source\n");
    for (int r = 0; r < 12; r++) {
      list(folder.resolve("r" + r + ".txt"), 1500, (r < 6 ? 1000 : 700) + 12 * r, r == 0);
      sheet.append("r" + r + ".txt," + (r < 6 ? "slow" : "fast") + ",simulated\n");
    }
    return Files.writeString(folder.resolve("cohort.csv"), sheet);
  }

  /** Writes a study into a new folder, named as that is, whose group B has the larger changes. */
  static Path twoKinds(Path folder, int seed) throws IOException {
    Files.createDirectories(folder);
    Random random = new Random(seed);
    StringBuilder sheet = new StringBuilder("file,group,source\n");
    for (int r = 0; r < 20; r++) {
      double mean = 850 + 100 * random.nextDouble();
      double sd = 8 + r;
      Files.write(
          folder.resolve("r" + r + ".txt"),
          Stream.generate(() -> String.valueOf(Math.round(mean + sd * random.nextGaussian())))
              .limit(400)
              .toList());
      sheet.append("r" + r + ".txt," + (r < 10 ? "A" : "B") + ",simulated\n");
    }
    Files.writeString(folder.resolve("cohort.csv"), sheet);
    return Files.writeString(
        folder.resolve(folder.getFileName() + ".yaml"),
        "format: 2\n"
            + "cohort: cohort.csv\n"
            + "protocol: whole\n"
            + "measures: meanRR, RMSSD\n"
            + "sizes: 21..23\n"
            + "settings:\n"
            + "  models.predict: true\n"
            + "  models.shuffles: 19\n");
  }

  /**
   * Writes two minutes of ECG at 60 a minute, in which every tenth beat is wide and points down.
   */
  static Path ecg(Path folder) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(2 * 120 * RATE).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(1);
    for (int i = 0; i < 120 * RATE; i++) {
      double time = i % RATE / (double) RATE - 0.5;
      boolean wide = i / RATE % 10 == 5;
      samples.putShort(
          (short)
              ((wide ? -1500 : 1000) * Math.exp(-Math.pow(time / (wide ? 0.04 : 0.012), 2))
                  + 5 * random.nextGaussian()));
    }
    Files.write(folder.resolve("simulated.dat"), samples.array());
    return Files.writeString(
        folder.resolve("simulated.hea"), "simulated 1 250 30000\nsimulated.dat 16 1000/mV\n");
  }
}
