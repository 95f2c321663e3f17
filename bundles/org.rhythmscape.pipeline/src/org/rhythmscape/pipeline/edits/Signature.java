package org.rhythmscape.pipeline.edits;

/** Who made an edit, and on which day. Either may be empty. */
public record Signature(String author, String date) {
  @Override
  public String toString() {
    return (author + " " + date).strip();
  }
}
