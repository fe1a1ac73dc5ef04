/**
 * Manipulation graphs (Su et al. 2018). {@link prehend.learning.graph.SkillLearner} turns
 * demonstrations into skills, {@link prehend.learning.graph.GraphLearner} replays them to discover
 * contact modes, and a {@link prehend.learning.graph.ManipulationGraph} gives the executive that
 * checks each skill by touch and recovers from failures. See docs/graphs.md.
 */
@NullMarked
package prehend.learning.graph;

import org.jspecify.annotations.NullMarked;
