#include "logitbandit/learners/posterior/laplace.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_laplace(py::module_& module) {
  bind_learner<LaplaceUcb, Learner, double, double, double>(module, "LaplaceUcb")
      .def("covariance_times", &LaplaceUcb::covariance_times);
  bind_learner<LaplaceThompson, Learner, double, double>(module, "LaplaceThompson")
      .def("covariance_times", &LaplaceThompson::covariance_times)
      .def("draw", &LaplaceThompson::draw)
      .def("sampling_player", &sampling_player<LaplaceThompson>, KeepsLearner())
      .def("win_probabilities", &LaplaceThompson::win_probabilities, WithoutGil());
}

}  // namespace logitbandit::bindings
