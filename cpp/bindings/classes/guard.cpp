#include "logitbandit/learners/guard.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_guard(py::module_& module) {
  bind_learner<Guard, SetLearner, double>(module, "Guard")
      .def("balance", &Guard::balance)
      .def("regret_bound", &Guard::regret_bound)
      .def("overruled", &Guard::overruled)
      .def("check_one", &Guard::check_one)
      .def("enter_unseen", &Guard::enter_unseen)
      .def("guarding", &Guard::guarding, KeepsLearner(), py::keep_alive<0, 3>())
      .def("choose", &Guard::choose, WithoutGil())
      .def("guarded_probabilities", &Guard::guarded_probabilities, WithoutGil())
      .def("enter_choices", &Guard::enter_choices, WithoutGil());
}

}  // namespace logitbandit::bindings
