// Drives the emulator named in a robot file with roslib, and prints what it saw as JSON.
import { readFileSync } from "node:fs";
import { Action, Ros, Service, Topic } from "roslib";

setTimeout(() => process.exit(1), 60_000).unref();
const port = /port: (\d+)/.exec(readFileSync(process.argv[2], "utf8"))[1];
const ros = new Ros({ url: `ws://127.0.0.1:${port}` });
const topic = (name, messageType) => new Topic({ ros, name, messageType });

function next(name, type, wanted = () => true) {
  const subscription = topic(name, type);
  return new Promise((resolve) =>
    subscription.subscribe((message) => {
      if (wanted(message)) {
        subscription.unsubscribe();
        resolve(message);
      }
    }),
  );
}

const states = (wanted) => next("/joint_states", "sensor_msgs/msg/JointState", wanted);
const position = (state, joint) => state.position[state.name.indexOf(joint)];
const grip = (actionType, goal) =>
  new Promise((resolve) =>
    new Action({ ros, name: "/gripper_controller/gripper_cmd", actionType }).sendGoal(
      goal, resolve, undefined, resolve),
  );

const start = await states();
const data = [1, 2, 3, 4, 5, 6, 7].map((i) => position(start, `arm_${i}`));
data[0] += 0.05;
topic("/forward_position_controller/commands", "std_msgs/msg/Float64MultiArray").publish({ data });
const moved = await states((state) => Math.abs(position(state, "arm_1") - data[0]) < 1e-3);
const seen = {
  stamp: Object.keys(start.header.stamp),
  turned: position(moved, "arm_1") - position(start, "arm_1"),
  shuffled: (await states((state) => `${state.name}` !== `${start.name}`)).name.length,
  wrench: (await next("/force_torque_sensor_broadcaster/wrench", "geometry_msgs/WrenchStamped")).wrench,
  closed: await grip("control_msgs/action/GripperCommand", { command: { position: 0.02, max_effort: 40 } }),
  opened: await grip("control_msgs/action/ParallelGripperCommand", { command: { position: [0] } }),
  absent: await new Promise((resolve) =>
    new Service({ ros, name: "/absent", serviceType: "std_srvs/srv/Trigger" }).callService({}, resolve, resolve),
  ),
};
console.log(JSON.stringify(seen));
ros.close();
