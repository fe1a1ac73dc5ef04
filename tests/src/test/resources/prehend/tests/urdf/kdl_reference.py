"""Reads a URDF's path from standard input and prints what KDL computes at random postures.

The URDF is parsed here, so that nothing is shared with the code under test.
"""
import json
import random
import sys
import xml.etree.ElementTree as ET

import PyKDL as kdl

robot = ET.parse(sys.stdin.read()).getroot()
links = {link.get("name"): link for link in robot.findall("link")}
joints = {joint.get("name"): joint for joint in robot.findall("joint")}
carrier = {joint.find("child").get("link"): joint for joint in joints.values()}


def numbers(owner, tag, attribute, default):
    element = owner.find(tag)
    text = default if element is None else element.get(attribute, default)
    return [float(word) for word in text.split()]


def origin(owner):
    return kdl.Frame(
        kdl.Rotation.RPY(*numbers(owner, "origin", "rpy", "0 0 0")),
        kdl.Vector(*numbers(owner, "origin", "xyz", "0 0 0")),
    )


def moves(joint):
    return joint.get("type") != "fixed"


def drive(joint):
    """The independent joint behind this one, with the multiplier and the offset."""
    mimic = joint.find("mimic")
    if mimic is None:
        return joint.get("name"), 1.0, 0.0
    name, multiplier, offset = drive(joints[mimic.get("joint")])
    factor = float(mimic.get("multiplier", 1))
    return name, factor * multiplier, factor * offset + float(mimic.get("offset", 0))


def segment(joint, inertia):
    frame = origin(joint)
    if not moves(joint):
        return kdl.Segment(kdl.Joint(), frame, inertia)
    axis = frame.M * kdl.Vector(*numbers(joint, "axis", "xyz", "1 0 0"))
    kind = kdl.Joint.TransAxis if joint.get("type") == "prismatic" else kdl.Joint.RotAxis
    return kdl.Segment(kdl.Joint(frame.p, axis, kind), frame, inertia)


def chain_to(link):
    """The chain from the root, in which only the last link has mass, and its moving joints."""
    path = []
    above = link
    while above in carrier:
        path.insert(0, carrier[above])
        above = carrier[above].find("parent").get("link")
    chain = kdl.Chain()
    inertial = links[link].find("inertial")
    for joint in path:
        inertia = kdl.RigidBodyInertia()
        if joint is path[-1] and inertial is not None:
            mass = numbers(inertial, "mass", "value", "0")[0]
            inertia = kdl.RigidBodyInertia(mass, origin(inertial).p)
        chain.addSegment(segment(joint, inertia))
    return chain, [joint for joint in path if moves(joint)]


def sample(posture):
    result = {"q": posture, "gravity": dict.fromkeys(posture, 0.0), "links": {}}
    for link in links:
        chain, moving = chain_to(link)
        drives = [drive(joint) for joint in moving]
        q = kdl.JntArray(len(moving))
        for i, (name, multiplier, offset) in enumerate(drives):
            q[i] = multiplier * posture[name] + offset
        frame, jacobian, torques = kdl.Frame(), kdl.Jacobian(len(moving)), kdl.JntArray(len(moving))
        kdl.ChainFkSolverPos_recursive(chain).JntToCart(q, frame)
        if moving:
            kdl.ChainJntToJacSolver(chain).JntToJac(q, jacobian)
            kdl.ChainDynParam(chain, kdl.Vector(0, 0, -9.81)).JntToGravity(q, torques)
        columns = {name: [0.0] * 6 for name in posture}
        for i, (name, multiplier, _) in enumerate(drives):
            result["gravity"][name] += multiplier * torques[i]
            for row in range(6):
                columns[name][row] += multiplier * jacobian[row, i]
        pose = [frame.p[i] for i in range(3)] + [frame.M[i // 3, i % 3] for i in range(9)]
        result["links"][link] = {"pose": pose, "jacobian": columns}
    return result


random.seed(1)
free = [name for name, joint in joints.items() if moves(joint) and joint.find("mimic") is None]
print(json.dumps([sample({name: random.uniform(-3, 3) for name in free}) for _ in range(10)]))
