#include "logitbandit/learners/paper/mnl_ucb_plus.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_mnl_ucb_plus(py::module_& module) {
  bind_learner<MnlUcbPlus, SetLearner, double, double>(module, "MnlUcbPlus");
}

}  // namespace logitbandit::bindings
