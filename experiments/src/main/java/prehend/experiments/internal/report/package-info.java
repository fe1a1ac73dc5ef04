/**
 * What people read: the page of a run ({@code RunReport}), of an experiment with its tables and
 * figures ({@code ExperimentReport}), and of a learned model ({@code ModelReport}). A page is one
 * HTML file, with charts as SVG and plots over time drawn by uPlot.
 */
@NullMarked
package prehend.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
