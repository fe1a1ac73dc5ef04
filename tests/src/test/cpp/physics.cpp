// MuJoCo on the scene of PhysicsRow, with each of its solvers, friction cones and Jacobian forms.
#include <mujoco/mujoco.h>

#include "peer.h"

int main(int, char** arguments) {
  char error[1000];
  mjModel* model = mj_loadXML(arguments[1], nullptr, error, sizeof error);
  if (!model) {
    std::fprintf(stderr, "%s\n", error);
    return 1;
  }
  const std::vector<double> posture = readList();
  const std::vector<double> controls = readList();
  const int stepsPerSecond = controls.size() / model->nu;
  const int comparedAfter = readCount();
  const int freeObjects = readCount();
  mjData* data = mj_makeData(model);
  mjData* settled = mj_makeData(model);
  auto advance = [&](int steps) {
    for (int step = 0; step < steps; step++) {
      mju_copy(data->ctrl, &controls[step % stepsPerSecond * model->nu], model->nu);
      mj_step(model, data);
    }
  };
  auto restart = [&] {
    mj_resetData(model, data);
    mju_copy(data->qpos, posture.data(), posture.size());
  };

  const char* solvers[] = {"PGS", "CG", "Newton"};
  const char* cones[] = {"pyramidal", "elliptic"};
  const char* jacobians[] = {"dense", "sparse"};
  mjOption& option = model->opt;
  option.tolerance = 1e-6;
  for (option.solver = 0; option.solver < 3; option.solver++) {
    for (option.cone = 0; option.cone < 2; option.cone++) {
      for (option.jacobian = 0; option.jacobian < 2; option.jacobian++) {
        restart();
        advance(comparedAfter);
        std::vector<double> positions;
        for (int object = 0; object < freeObjects; object++) {
          const double* position = data->qpos + posture.size() + 7 * object;
          positions.insert(positions.end(), position, position + 3);
        }
        // Its contacts creep, so every timed second starts from the same settled state.
        restart();
        advance(stepsPerSecond);
        mj_copyData(settled, model, data);
        auto second = [&] {
          mju_copy(data->qpos, settled->qpos, model->nq);
          mju_copy(data->qvel, settled->qvel, model->nv);
          mju_copy(data->qacc_warmstart, settled->qacc_warmstart, model->nv);
          advance(stepsPerSecond);
        };
        report(std::string(mj_versionString()) + ", " + solvers[option.solver] + ", " +
                   cones[option.cone] + ", " + jacobians[option.jacobian],
               secondsOf(second, 0.05), positions);
      }
    }
  }
}
