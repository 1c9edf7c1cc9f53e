#include "logitbandit/learners/paper/optimistic_mnl.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_optimistic_mnl(py::module_& module) {
  bind_learner<OptimisticMnl, SetLearner>(module, "OptimisticMnl");
}

}  // namespace logitbandit::bindings
