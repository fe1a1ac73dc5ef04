// OMPL's RRT-Connect with FCL on the problems of MotionRow, at several ranges.
#include <fcl/broadphase/broadphase_dynamic_AABB_tree.h>
#include <fcl/narrowphase/collision.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/config.h>
#include <ompl/datastructures/NearestNeighborsLinear.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include "arm.h"

namespace ob = ompl::base;
namespace og = ompl::geometric;
using Object = fcl::CollisionObjectd;
using Joints = ob::RealVectorStateSpace;

struct Ball {
  Eigen::Vector3d inBody;
  double radius;
  std::shared_ptr<Object> object;

  Ball(const Eigen::Vector3d& centre, double radius)
      : inBody(centre),
        radius(radius),
        object(std::make_shared<Object>(std::make_shared<fcl::Sphered>(radius))) {}

  void place(const Eigen::Isometry3d& worldFromBody) {
    object->setTranslation(worldFromBody * inBody);
    object->computeAABB();
  }

  bool mayTouch(const Ball& other) const { return object->getAABB().overlap(other.object->getAABB()); }
};

// A link's spheres are placed and tested only if the sphere around them all touches something.
struct Link {
  int body;
  std::vector<Ball> balls;
  Ball around;
  bool placed;
};

static Link readLink() {
  int body = readCount();
  std::vector<Ball> balls;
  Eigen::AlignedBox3d centres;
  for (int left = readCount(); left > 0; left--) {
    Eigen::Vector3d centre = readVector();
    balls.emplace_back(centre, readNumber());
    centres.extend(centre);
  }
  double radius = 0;
  for (const Ball& ball : balls) {
    radius = std::max(radius, (ball.inBody - centres.center()).norm() + ball.radius);
  }
  return {body, balls, Ball(centres.center(), radius), false};
}

struct Problem {
  std::vector<double> start, goal, ourPath;
  std::vector<std::pair<int, int>> selfPairs;
  std::vector<std::unique_ptr<Object>> obstacles;
  fcl::DynamicAABBTreeCollisionManagerd tree;

  Problem() : start(readList()), goal(readList()), ourPath(readList()) {
    for (int left = readCount(); left > 0; left--) {
      selfPairs.push_back({readCount(), readCount()});
    }
    for (int left = readCount(); left > 0; left--) {
      std::vector<double> size = readList();
      std::shared_ptr<fcl::CollisionGeometryd> shape;
      if (size.size() == 3) {
        shape = std::make_shared<fcl::Boxd>(size[0], size[1], size[2]);
      } else {
        shape = std::make_shared<fcl::Cylinderd>(size[1], size[0]);
      }
      obstacles.push_back(std::make_unique<Object>(shape, readPose()));
      tree.registerObject(obstacles.back().get());
    }
    tree.setup();
  }
};

static bool touch(const Object* a, const Object* b) {
  static const fcl::CollisionRequestd request;
  static fcl::CollisionResultd result;
  result.clear();
  return fcl::collide(a, b, request, result) > 0;
}

class Checker {
 public:
  const std::vector<Hinge> chain = readChain();

  Checker() : frames(chain.size() + 1, Eigen::Isometry3d::Identity()) {
    for (int left = readCount(); left > 0; left--) {
      links.push_back(readLink());
    }
  }

  bool isFree(const double* q, const Problem& problem) {
    for (size_t i = 0; i < chain.size(); i++) {
      frames[i + 1] = frames[i] * chain[i].parentFromChild;
      frames[i + 1].rotate(Eigen::AngleAxisd(q[i], Eigen::Vector3d::UnitZ()));
    }
    for (auto link = links.rbegin(); link != links.rend(); ++link) {
      link->around.place(frames[link->body]);
      link->placed = false;
      if (link->body > 0 && hitsObstacle(*link, problem)) {
        return false;
      }
    }
    return std::none_of(problem.selfPairs.begin(), problem.selfPairs.end(),
                        [&](auto pair) { return meet(links[pair.first], links[pair.second]); });
  }

 private:
  std::vector<Eigen::Isometry3d> frames;
  std::vector<Link> links;
  std::vector<Object*> near;

  const std::vector<Ball>& balls(Link& link) {
    if (!std::exchange(link.placed, true)) {
      for (Ball& ball : link.balls) {
        ball.place(frames[link.body]);
      }
    }
    return link.balls;
  }

  bool hitsObstacle(Link& link, const Problem& problem) {
    near.clear();
    problem.tree.collide(link.around.object.get(), &near, [](Object* obstacle, Object* ball, void* found) {
      if (touch(ball, obstacle)) {
        static_cast<std::vector<Object*>*>(found)->push_back(obstacle);
      }
      return false;
    });
    for (Object* obstacle : near) {
      for (const Ball& ball : balls(link)) {
        if (ball.object->getAABB().overlap(obstacle->getAABB()) && touch(ball.object.get(), obstacle)) {
          return true;
        }
      }
    }
    return false;
  }

  bool meet(Link& first, Link& second) {
    if (!first.around.mayTouch(second.around)) {
      return false;
    }
    for (const Ball& a : balls(first)) {
      if (a.mayTouch(second.around)) {
        for (const Ball& b : balls(second)) {
          if (a.mayTouch(b) && touch(a.object.get(), b.object.get())) {
            return true;
          }
        }
      }
    }
    return false;
  }
};

// Whether FCL finds a path free at a thousand postures on each of its lines.
static bool confirms(Checker& checker, const Problem& problem) {
  const size_t n = checker.chain.size();
  const std::vector<double>& path = problem.ourPath;
  std::vector<double> q(n);
  for (size_t from = 0; from + n < path.size(); from += n) {
    for (int step = 0; step <= 1000; step++) {
      for (size_t i = 0; i < n; i++) {
        q[i] = path[from + i] + step / 1e3 * (path[from + n + i] - path[from + i]);
      }
      if (!checker.isFree(q.data(), problem)) {
        return false;
      }
    }
  }
  return true;
}

// Appends the path's length and numbers to the answer, and returns the time of the search alone.
static double solve(Checker& checker, const Problem& problem, double range, double resolution,
                    std::vector<double>& answer) {
  auto space = std::make_shared<Joints>();
  for (const Hinge& hinge : checker.chain) {
    space->addDimension(hinge.lower, hinge.upper);
  }
  og::SimpleSetup setup(space);
  setup.setStateValidityChecker([&](const ob::State* state) {
    return checker.isFree(state->as<Joints::StateType>()->values, problem);
  });
  setup.getSpaceInformation()->setStateValidityCheckingResolution(resolution);
  ob::ScopedState<> start(space), goal(space);
  start = problem.start;
  goal = problem.goal;
  setup.setStartAndGoalStates(start, goal);
  auto planner = std::make_shared<og::RRTConnect>(setup.getSpaceInformation());
  planner->setRange(range);
  setup.setPlanner(planner);
  setup.setup();

  double before = cpuSeconds();
  ob::PlannerStatus status = planner->solve(ob::timedPlannerTerminationCondition(20));
  double seconds = cpuSeconds() - before;

  std::vector<double> path;
  if (status == ob::PlannerStatus::EXACT_SOLUTION) {
    for (const ob::State* state : setup.getSolutionPath().getStates()) {
      const double* q = state->as<Joints::StateType>()->values;
      path.insert(path.end(), q, q + checker.chain.size());
    }
  }
  answer.push_back(path.size());
  answer.insert(answer.end(), path.begin(), path.end());
  return seconds;
}

int main() {
  ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
  ompl::RNG::setSeed(1);
  Checker checker;
  const std::vector<Problem> problems(readCount());
  const int rounds = readCount();
  const double resolution = readNumber();
  double confirmed = std::count_if(problems.begin(), problems.end(),
                                   [&](const Problem& problem) { return confirms(checker, problem); });
  for (double range : readList()) {
    std::vector<double> answer = {confirmed};
    double seconds = 0;
    for (int round = 0; round < rounds; round++) {
      for (const Problem& problem : problems) {
        seconds += solve(checker, problem, range, resolution, answer) / rounds;
      }
    }
    char setting[80];
    std::snprintf(setting, sizeof setting, "%d.%d.%d, FCL %s, range %g rad", OMPL_MAJOR_VERSION,
                  OMPL_MINOR_VERSION, OMPL_PATCH_VERSION, FCL_VERSION, range);
    report(setting, seconds, answer);
  }
}
