#include "bindings/common.hpp"
#include "bindings/parts.hpp"
#include "bindings/sparse_caster.hpp"
#include "logitbandit/data/arm_encoder.hpp"
#include "logitbandit/learners/posterior/adaptive_ucb.hpp"

namespace logitbandit::bindings {

void bind_adaptive(py::module_& module) {
  using Self = AdaptiveUcb;
  using Taken = std::vector<std::vector<Index>>;
  py::class_<SizeLimits>(module, "SizeLimits", py::module_local())
      .def(py::init<Index, Index, Index, Index>());
  py::class_<PosteriorSettings>(module, "PosteriorSettings", py::module_local())
      .def(py::init<Features, std::optional<double>, double, SizeLimits>());
  py::class_<ValueBlock>(module, "ValueBlock", py::module_local())
      .def(py::init<Feature, Feature, Feature, bool, double, double>());
  py::class_<ProductBlock>(module, "ProductBlock", py::module_local())
      .def(py::init<Feature, std::size_t, std::size_t>());
  py::class_<ArmEncoder>(module, "ArmEncoder", py::module_local())
      .def(py::init<Index, std::vector<ValueBlock>, std::vector<ProductBlock>, double, double,
                    double>());
  py::class_<Self> learner(module, "AdaptiveUcb", py::module_local());
  bind_learner_methods(learner)
      .def(py::init<const Settings&, const PosteriorSettings&, const Features&, double>())
      .def("remembers_all", &Self::remembers_all)
      .def("prior_scales", &Self::prior_scales)
      .def("draw", &Self::draw, WithoutGil())
      .def("action_probabilities", &Self::action_probabilities, WithoutGil())
      // It keeps the GIL, which a busy server would take far longer to hand back than this runs.
      .def("decide",
           [](const Self& self, const ArmEncoder& encoder, const Rows& items,
              const std::vector<double>& context, double batch_size, double epsilon,
              double uniform) {
             return self.decide(encoder.arms(items, context).view(), batch_size, epsilon, uniform);
           })
      .def("revise", &Self::revise, WithoutGil())
      .def("replace_rows", &Self::replace_rows, WithoutGil())
      .def("grow_from", &Self::grow_from, WithoutGil())
      .def(
          "crossed_probabilities",
          [](const Self& self, const SparseRows& templates, const SparseRows& terms,
             const SparseRows& common, double batch_size, const Taken& taken) {
            return self.crossed_probabilities({templates, terms, common}, batch_size, taken);
          },
          WithoutGil())
      .def(
          "crossed_rewards",
          [](const Self& self, const SparseRows& templates, const SparseRows& terms,
             const SparseRows& common) { return self.crossed_rewards({templates, terms, common}); },
          WithoutGil());
}

}  // namespace logitbandit::bindings
