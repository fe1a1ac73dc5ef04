// A chain of joints that turn about z, as Panda.java writes it.
#pragma once

#include <Eigen/Geometry>

#include "peer.h"

inline Eigen::Vector3d readVector() {
  double x = readNumber(), y = readNumber(), z = readNumber();
  return {x, y, z};
}

inline Eigen::Isometry3d readPose() {
  Eigen::Translation3d position(readVector());
  double w = readNumber();
  Eigen::Vector3d v = readVector();
  return position * Eigen::Quaterniond(w, v.x(), v.y(), v.z());
}

struct Hinge {
  Eigen::Isometry3d parentFromChild;
  double lower, upper;
};

inline std::vector<Hinge> readChain() {
  std::vector<Hinge> chain(readCount());
  for (Hinge& hinge : chain) {
    hinge = {readPose(), readNumber(), readNumber()};
  }
  return chain;
}
