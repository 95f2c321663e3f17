package org.rhythmscape.pipeline.plan;

/** What a column of a sheet is for. */
public enum ColumnRole {
  FILE("the recording"),
  GROUP("its group"),
  SUBJECT("whose recording it is"),
  VISIT_TIME("when the visit was, for the follow-up"),
  START("the time of day at which it starts"),
  PROTOCOL("its own protocol or clock range"),
  SLEEP("when its night begins"),
  WAKE("when its night ends"),
  PROFILE("the import profile that reads it"),
  SOURCE("whether it is simulated"),
  IDENTIFYING("who the patient is; no analysis sees it"),
  QUESTION("what the design asks about"),
  DATA("a fact to describe or adjust for");

  private final String meaning;

  ColumnRole(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** Tells whether only one column can have it. */
  public boolean isSingle() {
    return this != IDENTIFYING && this != QUESTION && this != DATA;
  }

  /** Tells whether analyses get the column as a variable. */
  public boolean isAnalysed() {
    return this == VISIT_TIME || this == QUESTION || this == DATA;
  }
}
