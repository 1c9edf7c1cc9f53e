#pragma once

#include "bindings/bind_solver.hpp"
#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/paper/improved_mnl_ucb_plus.hpp"
#include "logitbandit/learners/paper/mnl_ucb_plus.hpp"
#include "logitbandit/learners/paper/ofu_log_plus.hpp"
#include "logitbandit/learners/paper/optimistic_mnl.hpp"
#include "logitbandit/learners/posterior/laplace.hpp"
#include "logitbandit/learners/rivals/ecolog.hpp"
#include "logitbandit/learners/rivals/mnl_ucb.hpp"
#include "logitbandit/learners/rivals/naive.hpp"
#include "logitbandit/learners/rivals/ofu_log_r.hpp"

namespace logitbandit::bindings {

inline void bind_options(py::module_& module) {
  py::enum_<Radius>(module, "Radius", py::module_local())
      .value("r2cs", Radius::kR2cs)
      .value("ofuglb", Radius::kOfuglb)
      .value("mixture", Radius::kMixture)
      .value("given", Radius::kGiven);
  py::enum_<OfuLogR::Variant>(module, "Variant", py::module_local())
      .value("theory", OfuLogR::Variant::kTheory)
      .value("experiment", OfuLogR::Variant::kExperiment);
  py::enum_<AdaOfuEcoLog::ArmRule>(module, "ArmRule", py::module_local())
      .value("experiment", AdaOfuEcoLog::ArmRule::kExperiment)
      .value("ellipsoid", AdaOfuEcoLog::ArmRule::kEllipsoid);
  py::enum_<Intersection::Status>(module, "Status", py::module_local())
      .value("ball", Intersection::Status::kBall)
      .value("constrained", Intersection::Status::kConstrained)
      .value("empty", Intersection::Status::kEmpty);
  py::class_<Settings>(module, "Settings", py::module_local())
      .def(py::init<Index, Vector, double, double, double, Radius, double>());
  module.def("default_kappa", &default_kappa);
  module.def("default_max_slope", &default_max_slope);
  module.def("default_max_curvature", &default_max_curvature);
}

template <class Self, class Base, class... Options>
auto bind_learner(py::module_& module, const char* name) {
  return py::class_<Self, Base>(module, name, py::module_local())
      .def(py::init<const Settings&, Options...>());
}

inline void bind_learners(py::module_& module) {
  py::class_<Learner> learner(module, "Learner", py::module_local());
  bind_learner_methods(learner).def("request_shares", &Learner::request_shares, WithoutGil());
  py::class_<SetLearner, Learner>(module, "SetLearner", py::module_local())
      .def("give_gap", &SetLearner::give_gap)
      .def("unsolved_set", &SetLearner::unsolved_set)
      .def("confidence_set", &SetLearner::confidence_set, WithoutGil());

  bind_learner<OfuLogPlus, SetLearner>(module, "OfuLogPlus");
  bind_learner<OptimisticMnl, SetLearner>(module, "OptimisticMnl");
  bind_learner<MnlUcbPlus, SetLearner, double, double>(module, "MnlUcbPlus");
  bind_learner<ImprovedMnlUcbPlus, SetLearner, double, double>(module, "ImprovedMnlUcbPlus")
      .def("status", &ImprovedMnlUcbPlus::status, WithoutGil());
  bind_learner<LaplaceUcb, Learner, double, double, double>(module, "LaplaceUcb");
  bind_learner<LaplaceThompson, Learner, double, double>(module, "LaplaceThompson")
      .def("draw", &LaplaceThompson::draw)
      .def("win_shares", &LaplaceThompson::win_shares, WithoutGil());

  bind_learner<OfuLogR, SetLearner, OfuLogR::Variant>(module, "OfuLogR");
  bind_learner<AdaOfuEcoLog, Learner, AdaOfuEcoLog::ArmRule, double>(module, "AdaOfuEcoLog")
      .def("interval_radius", &AdaOfuEcoLog::interval_radius);
  bind_learner<MnlUcb, SetLearner, double, double, double>(module, "MnlUcb");
  bind_learner<Greedy, SetLearner, double>(module, "Greedy");
  bind_learner<Uniform, SetLearner>(module, "Uniform");
}

}  // namespace logitbandit::bindings
