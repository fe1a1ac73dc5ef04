package prehend.control.grasp;

import java.util.List;
import prehend.control.aico.MotionPlanner;
import prehend.control.aico.Plan;
import prehend.control.task.TaskSet;

/**
 * {@link MotionPlanner#plan}, or a benchmark that listens to the problems which the skills pose.
 */
interface Optimiser {
  Plan plan(TaskSet tasks, double duration, double period, List<double[]> seed);
}
