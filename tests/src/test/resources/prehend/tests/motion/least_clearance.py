"""Checks the paths of `prehend motion` for a robot made of spheres, sharing no code with it.

Reads the URDF's path, the SRDF's path and the command's JSON, a line each. Fails if a path has the
wrong ends or leaves the joint limits. Prints the least clearance [m] and the mean length [rad].
"""
import json
import sys
import xml.etree.ElementTree as ET

import numpy as np
import yaml
from scipy.spatial.transform import Rotation

STEP = 0.005  # rad between the postures that are checked


def numbers(element, attribute):
    text = "0 0 0" if element is None else element.get(attribute, "0 0 0")
    return np.array(text.split(), float)


def load(path):
    with open(path, encoding="utf-8") as file:
        return yaml.load(file, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def spheres(postures):
    """For each link with a shape: centres by posture and sphere, and radii."""
    children = {joint.find("child").get("link") for joint in urdf.findall("joint")}
    root = next(link.get("name") for link in urdf.findall("link") if link.get("name") not in children)
    frames = {root: (np.tile(np.eye(3), (len(postures), 1, 1)), np.zeros((len(postures), 3)))}
    for joint in urdf.findall("joint"):
        turn, place = frames[joint.find("parent").get("link")]
        place = place + turn @ numbers(joint.find("origin"), "xyz")
        turn = turn @ Rotation.from_euler("xyz", numbers(joint.find("origin"), "rpy")).as_matrix()
        if joint.get("type") == "revolute":
            angles = postures[:, names.index(joint.get("name"))]
            axis = numbers(joint.find("axis"), "xyz")
            turn = turn @ Rotation.from_rotvec(np.outer(angles, axis)).as_matrix()
        frames[joint.find("child").get("link")] = turn, place
    result = {}
    for link in urdf.findall("link[collision]"):
        turn, place = frames[link.get("name")]
        shapes = link.findall("collision")
        local = np.array([numbers(shape.find("origin"), "xyz") for shape in shapes])
        radii = np.array([float(shape.find("geometry/sphere").get("radius")) for shape in shapes])
        result[link.get("name")] = place[:, None] + local @ turn.transpose(0, 2, 1), radii
    return result


def distances(points, primitive, pose):
    local = (points - pose["position"]) @ Rotation.from_quat(pose["orientation"]).as_matrix()
    if primitive["type"] == "box":
        over = np.abs(local) - np.array(primitive["dimensions"]) / 2
    else:
        height, radius = primitive["dimensions"]
        radial = np.hypot(local[..., 0], local[..., 1])
        over = np.stack([radial - radius, np.abs(local[..., 2]) - height / 2], -1)
    return np.linalg.norm(np.maximum(over, 0), axis=-1)


def clearances(path, scene):
    lines = [np.linspace(a, b, int(np.linalg.norm(b - a) / STEP) + 2) for a, b in zip(path, path[1:])]
    links = spheres(np.concatenate(lines))
    centres = np.concatenate([link[0] for link in links.values()], 1)
    radii = np.concatenate([link[1] for link in links.values()])
    for thing in scene["world"]["collision_objects"]:
        for primitive, pose in zip(thing["primitives"], thing["primitive_poses"]):
            yield (distances(centres, primitive, pose) - radii).min()
    for a, (centres_a, radii_a) in links.items():
        for b, (centres_b, radii_b) in links.items():
            if a < b and {a, b} not in disabled:
                apart = np.linalg.norm(centres_a[:, :, None] - centres_b[:, None], axis=-1)
                yield (apart - radii_a[:, None] - radii_b).min()


def check_ends_and_limits(path, request):
    state = request["start_state"]["joint_state"]
    start = dict(zip(state["name"], state["position"]))
    goal = {c["joint_name"]: c["position"] for c in request["goal_constraints"][0]["joint_constraints"]}
    for name, values in zip(names, path.T):
        limit = urdf.find(f"joint[@name='{name}']/limit")
        assert (values[0], values[-1]) == (start[name], goal[name]), name
        assert float(limit.get("lower")) <= values.min() <= values.max() <= float(limit.get("upper")), name


urdf, srdf = (ET.parse(sys.stdin.readline().strip()).getroot() for _ in range(2))
disabled = [{pair.get("link1"), pair.get("link2")} for pair in srdf.findall("disable_collisions")]
report = json.load(sys.stdin)
names = report["jointNames"]
least, lengths = np.inf, []
for problem in report["problems"]:
    points = np.array(problem["path"])
    check_ends_and_limits(points, load(problem["request"]))
    least = min(least, *clearances(points, load(problem["scene"])))
    lengths.append(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
print(least, np.mean(lengths))
