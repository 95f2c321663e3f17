package org.rhythmscape.study.result;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.study.chapter.ChapterContent;

/**
 * What one analysis gave.
 *
 * @param value its typed result; absent if it gives only a table, or is a plugin's that has gone
 * @param services the ids of those that it used
 */
public record AnalysisResult(
    String id,
    int version,
    boolean isPlugin,
    Optional<Record> value,
    List<String> services,
    ChapterContent chapter) {}
