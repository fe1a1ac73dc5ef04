/** What people read of an experiment: its tables, its figures and the page that joins them. */
@NullMarked
package prehend.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
