package org.rhythmscape.workstation.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.workstation.internal.CrashGuard;

/** Making a cohort, and keeping it. */
class CohortUiTest extends UiCase {
  @Test
  void theDemoOpensWithItsGroupsAndQuality() {
    screen.press("Open the demo");
    awaitCell("Recording", 6, "Group", "NG (derived)");
    awaitCell("Recording", 0, "Analysed", "20000");
    awaitCell("Recording", 0, "Quality", "good");
    screen.label("36 recordings");
  }

  private void editGroup(String text) throws IOException {
    Text editor = groupEditor();
    screen.send(editor, SWT.FocusOut, event -> editor.setText(text));
  }

  @Test
  void savingTakesWhatIsStillBeingTypedAndUndoSaysWhatItDid() throws IOException {
    Text editor = groupEditor();
    screen.send(editor, SWT.Modify, event -> editor.setText("SLOW"));
    screen.answer(folder.resolve("mine.yaml"));
    screen.menu("Save");
    screen.label("Saved ");
    assertThat(folder.resolve("mine.cohort.csv")).content(UTF_8).contains("SLOW");
    screen.label("differ only in case");
    screen.menu("Undo");
    screen.label("Undid a change of the cohort");
  }

  private Text groupEditor() throws IOException {
    open(SimulatedFiles.cohort(folder));
    awaitCell("Recording", 1, "Group", "slow");
    Table cohort = table("Recording");
    Rectangle cell = screen.read(() -> cohort.getItem(1).getBounds(2));
    screen.drag(cohort, cell.x + 5, cell.y + 5);
    return screen.find(Text.class, field -> field.getParent() == cohort);
  }

  @Test
  void changesAreAskedAboutAndTheSavedStudyReopens() throws IOException {
    editGroup("Żółć");
    screen.menu("Quit");
    screen.press("Cancel");
    screen.menu("New Study");
    screen.answer(folder.resolve("mine.yaml"));
    screen.press("Save");
    screen.label("The cohort is empty");
    open(folder.resolve("mine.yaml"));
    awaitCell("Recording", 1, "Group", "Żółć");
    assertThat(folder.resolve("cohort.csv")).content(UTF_8).doesNotContain("Żółć");
  }

  @Test
  void workThatACrashHasLeftIsRecovered() throws IOException {
    editGroup("unsaved");
    Path recovery = Screen.HOME.resolve("recovery");
    Path copy =
        screen.await(
            "a recovery copy",
            () ->
                Stream.of(recovery.toFile().listFiles())
                    .map(File::toPath)
                    .filter(own -> Files.exists(own.resolve("unsaved.yaml")))
                    .findFirst());
    // A crash leaves the files, and no lock on them.
    Path left = Files.createDirectory(recovery.resolve("left"));
    for (String name : copy.toFile().list((parent, each) -> !"lock".equals(each))) {
      Files.copy(copy.resolve(name), left.resolve(name));
    }
    screen.reset();
    CrashGuard guard = screen.service(CrashGuard.class);
    screen.read(
        () -> {
          guard.offerRecovery(() -> {});
          return guard;
        });
    screen.press("Recover");
    awaitCell("Recording", 1, "Group", "unsaved");
    screen.title("*New study – Rhythmscape");
  }

  @Test
  void aClinicalSheetIsJoinedByAKey() throws IOException {
    open(SimulatedFiles.cohort(folder));
    screen.answer(
        Files.writeString(folder.resolve("clinic.csv"), "Surname;ID;age\nX;R1;61,5\nY;R0;70\n"));
    screen.press("Join a sheet…");
    screen.label("2 of 12 recordings find their row");
    screen.press("OK");
    screen.title("*New study – Rhythmscape");
    awaitCell("Recording", 1, "Age", "61.5");
    screen.menu("Study");
    screen.find(Button.class, box -> box.getText().equals("age"));
  }

  @Test
  void aColumnsRoleAndTypeAreSeenSetAndSaved() throws IOException {
    Path sheet = SimulatedFiles.cohort(folder);
    List<String> lines = Files.readAllLines(sheet);
    Files.write(
        sheet,
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    lines.get(i)
                        + (i == 0 ? ",patient,site" : ",p" + (i + 1) / 2 + "," + (1 + i % 3)))
            .toList());
    open(sheet);
    screen.label("'patient' repeats");
    screen.press("Roles and types…");
    screen.find(
        Combo.class,
        type -> "type of site".equals(type.getData("key")) && "category".equals(type.getText()));
    screen.enter("role of patient", "subject");
    screen.label("Whose recording it is");
    screen.enter("type of site", "number");
    screen.press("OK");
    screen.answer(folder.resolve("mine.yaml"));
    screen.menu("Save");
    screen.label("Saved ");
    assertThat(folder.resolve("mine.yaml"))
        .content()
        .contains("format: 3", "patient: subject", "site: number");
  }

  @Test
  void anUnclearFileOpensThePreviewAndKeepsAProfile() throws IOException {
    screen.answer(Files.writeString(folder.resolve("samples.txt"), "96\n98\n94\n97\n"));
    screen.menu("Add Recordings…");
    screen.enter("input.rate", "128");
    screen.find(
        Text.class,
        text -> "input.rate".equals(text.getData("key")) && text.getText().equals("128"));
    screen.enter("input.unit", "samples");
    screen.label("can be read like this");
    screen.press("OK");
    screen.await(
        "the dialog's end",
        () ->
            Optional.of(Display.getCurrent().getShells())
                .filter(
                    shells ->
                        Stream.of(shells)
                            .noneMatch(shell -> shell.getText().startsWith("How to read"))));
    awaitCell("Recording", 0, "Profile", "like samples txt");
    assertThat(Screen.HOME.resolve("profiles/like samples txt.yaml"))
        .content()
        .contains("input.unit: samples");
  }

  @Test
  void addingAFolderListsWhatWasPassedOver() throws IOException {
    Files.writeString(folder.resolve("records_1.log"), "812\n790\n805\n799\n");
    Files.writeString(folder.resolve("report.pdf"), "%PDF-1.4\n");
    screen.answer(folder);
    screen.menu("Add a Folder…");
    screen.label("Added 1 recording, and passed over 1 file");
    Table passedOver = table("File");
    assertThat(screen.read(() -> passedOver.getItem(0).getText(1))).contains("PDF");
  }

  @Test
  void theWatchSeesAFileThatTheUiThreadTouches() {
    screen.read(() -> FileAccess.canonical(folder));
    assertThat(watch.stop()).anyMatch(access -> access.contains("FileAccess.canonical"));
    watch = new UiThreadWatch(folder);
  }

  @Test
  void helpOpensTheManualAtTheTabsPageAndListsThePlugins() {
    screen.menu("Reset Layout");
    screen.menu("Results");
    screen.menu("Manual");
    assertThat(screen.shownPages()).last().asString().endsWith("manual/findings.html");
    screen.menu("Plugins…");
    screen.press("Close");
  }
}
