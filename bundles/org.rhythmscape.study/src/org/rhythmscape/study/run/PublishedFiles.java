package org.rhythmscape.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rhythmscape.cohort.loading.RowFiles;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.result.Outcome;

/** Names a row's files as its sheet does, so that no other path of the machine is published. */
record PublishedFiles(Path sheet, PublishedRow row, boolean usesCodes) {
  /** A smaller file is digested again in no time, and a stamp differs from copy to copy. */
  private static final long LEAST_STAMPED = 4 << 20;

  Outcome.Files of(RowFiles files) {
    if (files.read().isEmpty()) {
      return Outcome.Files.NONE;
    }
    Path first = files.read().get(0).path();
    List<Outcome.Input> inputs = new ArrayList<>();
    for (RowFiles.Read file : files.read()) {
      String name =
          usesCodes
              ? row.name() + (inputs.isEmpty() ? "" : "." + (inputs.size() + 1))
              : row.name().replaceFirst("[^/\\\\]*$", "") + file.path().getFileName();
      String path =
          usesCodes
              ? ""
              : FileAccess.relative(sheet.toAbsolutePath().resolveSibling(""), file.path());
      inputs.add(
          new Outcome.Input(
              name,
              path,
              beside(first, file.path()),
              file.size(),
              file.digest(),
              file.size() < LEAST_STAMPED ? "" : file.stamp()));
    }
    Map<String, String> glances = new TreeMap<>();
    files.glances().forEach((file, glance) -> glances.put(beside(first, file), glance));
    glances.remove("");
    return new Outcome.Files(inputs, glances);
  }

  private String beside(Path first, Path file) {
    String stem = Outcome.Files.stemOf(first);
    String name = String.valueOf(file.getFileName());
    if (name.matches(Pattern.quote(stem) + "(\\.\\w{1,6})?")) {
      return "*" + name.substring(stem.length());
    }
    return usesCodes ? "" : name;
  }
}
