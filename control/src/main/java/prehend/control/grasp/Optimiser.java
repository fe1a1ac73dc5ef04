package prehend.control.grasp;

import java.util.List;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.task.TaskSet;

/**
 * {@link MotionPlanner#plan}, or a benchmark that listens to the problems which the skills pose.
 */
interface Optimiser {
  MotionPlan plan(TaskSet tasks, double duration, double period, List<double[]> seed);
}
