#include "bindings/common.hpp"
#include "bindings/parts.hpp"
#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/set_learner.hpp"

template <>
struct pybind11::detail::type_caster<logitbandit::Radius>
    : logitbandit::bindings::NamedEnum<logitbandit::Radius> {
  static constexpr std::array kNames{"r2cs", "ofuglb", "mixture", "given"};
};

namespace logitbandit::bindings {

void bind_options(py::module_& module) {
  py::class_<Settings>(module, "Settings", py::module_local())
      .def(py::init<Index, Vector, double, double, double, Radius, double>());
  module.def("default_kappa", &default_kappa);
  module.def("default_max_slope", &default_max_slope);
  module.def("default_max_curvature", &default_max_curvature);
}

void bind_base_learners(py::module_& module) {
  py::class_<Learner> learner(module, "Learner", py::module_local());
  bind_learner_methods(learner)
      .def("check_update", &Learner::check_update)
      .def("player", &dense_player<Learner>, KeepsLearner())
      .def("request_probabilities", &Learner::request_probabilities, WithoutGil());
  py::class_<SetLearner, Learner>(module, "SetLearner", py::module_local())
      .def("clone",
           [](const SetLearner& self) {  // most subclasses have no Python class
             return std::unique_ptr<SetLearner>(static_cast<SetLearner*>(self.clone().release()));
           })
      .def("give_gap", &SetLearner::give_gap)
      .def("unsolved_set", &SetLearner::unsolved_set)
      .def("confidence_set", &SetLearner::confidence_set, WithoutGil());
}

// A function that returns the base class compiles far faster than a class of its own.
void bind_makers(py::module_& module) {
  module.def("emk", &make_emk);
  module.def("glb_omd", &make_glb_omd);
  module.def("glm_ucb", &make_glm_ucb);
  module.def("greedy", &make_greedy);
  module.def("homer", &make_homer);
  module.def("improved_mnl_ucb", &make_improved_mnl_ucb);
  module.def("log_ucb1", &make_log_ucb1);
  module.def("mnl_ucb", &make_mnl_ucb);
  module.def("ofu_glb_e", &make_ofu_glb_e);
  module.def("ofu_log", &make_ofu_log);
  module.def("ofu_log_r", &make_ofu_log_r);
  module.def("oful_mlogb", &make_oful_mlogb);
  module.def("rs_glin_cb", &make_rs_glin_cb);
  module.def("sup_logistic", &make_sup_logistic);
  module.def("uniform", &make_uniform);
  module.def("zhang_sugiyama_mnl_ucb_plus", &make_zhang_sugiyama_mnl_ucb_plus);
}

}  // namespace logitbandit::bindings
