// KDL's pose and Jacobian, with fixed links merged and its quickest kind of joint.
#include <kdl/chainfksolverpos_recursive.hpp>
#include <kdl/chainjnttojacsolver.hpp>

#include "arm.h"

static KDL::Frame frameOf(const Eigen::Isometry3d& pose) {
  Eigen::Quaterniond q(pose.linear());
  Eigen::Vector3d p = pose.translation();
  return {KDL::Rotation::Quaternion(q.x(), q.y(), q.z(), q.w()), {p.x(), p.y(), p.z()}};
}

int main() {
  const std::vector<Hinge> hinges = readChain();
  const Eigen::Isometry3d lastFromHand = readPose();
  const std::vector<double> angles = readList();
  const size_t n = hinges.size();

  // A segment is a joint and what follows it, so the first offset is applied afterwards.
  KDL::Chain chain;
  for (size_t i = 0; i < n; i++) {
    KDL::Frame tip = frameOf(i + 1 < n ? hinges[i + 1].parentFromChild : lastFromHand);
    chain.addSegment(KDL::Segment(KDL::Joint(KDL::Joint::RotZ), tip));
  }
  const KDL::Frame base = frameOf(hinges[0].parentFromChild);
  KDL::ChainFkSolverPos_recursive poses(chain);
  KDL::ChainJntToJacSolver jacobians(chain);
  KDL::JntArray q(n);
  KDL::Frame pose;
  KDL::Jacobian jacobian(n);
  auto solve = [&](size_t first) {
    std::copy_n(&angles[first], n, q.data.data());
    poses.JntToCart(q, pose);
    pose = base * pose;
    jacobians.JntToJac(q, jacobian);
  };

  std::vector<double> answer;
  for (size_t first = 0; first < angles.size(); first += n) {
    solve(first);
    answer.insert(answer.end(), pose.p.data, pose.p.data + 3);
    answer.insert(answer.end(), pose.M.data, pose.M.data + 9);
    for (size_t entry = 0; entry < 6 * n; entry++) {
      answer.push_back(jacobian(entry / n, entry % n));
    }
  }
  double seconds = secondsOf([&] {
    for (size_t first = 0; first < angles.size(); first += n) {
      solve(first);
    }
  });
  report("seven segments that turn about z", seconds * n / angles.size(), answer);
}
