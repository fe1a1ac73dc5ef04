/**
 * Recordings: named channels sampled over time, as a teacher or a run leaves them and as learners
 * read them. {@link prehend.core.recording.RecordingFiles} reads the CSV files of many loggers.
 */
@NullMarked
package prehend.core.recording;

import org.jspecify.annotations.NullMarked;
