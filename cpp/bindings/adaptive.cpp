#include "bindings/common.hpp"
#include "bindings/parts.hpp"
#include "bindings/sparse_caster.hpp"
#include "logitbandit/data/arm_encoder.hpp"
#include "logitbandit/data/epochs.hpp"
#include "logitbandit/data/row_table.hpp"
#include "logitbandit/learners/posterior/adaptive_ucb.hpp"
#include "logitbandit/posterior/residual_table.hpp"
#include "logitbandit/posterior/tail.hpp"

namespace logitbandit::bindings {

void bind_adaptive(py::module_& module) {
  using Self = AdaptiveUcb;
  py::class_<SizeLimits>(module, "SizeLimits", py::module_local())
      .def(py::init<Index, Index, Index, Index>());
  py::class_<PosteriorSettings>(module, "PosteriorSettings", py::module_local())
      .def(py::init<Features, std::optional<double>, double, SizeLimits>());
  py::class_<WalkSettings>(module, "WalkSettings", py::module_local())
      .def(py::init<>())
      .def(py::init<Features, Vector, bool>());
  py::class_<Epochs>(module, "Epochs", py::module_local())
      .def(py::init<const Rows&>())
      .def("table", &Epochs::table)
      .def("ends", &Epochs::ends)
      .def("steps", &Epochs::steps)
      .def("after", &Epochs::after, WithoutGil());
  module.def("number_keys", &number_keys, WithoutGil());
  module.def("with_residuals", &with_residuals, WithoutGil());
  module.def("with_amount_residuals", &with_amount_residuals, WithoutGil());
  module.def("joined_residuals", &joined_residuals);
  module.def("depends_on_period", &depends_on_period);
  py::class_<Basis>(module, "Basis", py::module_local())
      .def_static("line", &Basis::line)
      .def_static("curve", &Basis::curve)
      .def_static("walk", &Basis::walk)
      .def("locate_all", &Basis::locate_all);
  py::class_<TermBlock>(module, "TermBlock", py::module_local())
      .def(py::init<Feature, Basis, std::optional<std::size_t>, Feature, Vector>());
  py::class_<ValueBlock>(module, "ValueBlock", py::module_local())
      .def_static("number", &ValueBlock::number)
      .def_static("category", &ValueBlock::category)
      .def_static("page_slot", &ValueBlock::page_slot);
  py::class_<ProductBlock>(module, "ProductBlock", py::module_local())
      .def(py::init<Feature, std::size_t, std::size_t>());
  py::class_<ArmEncoder>(module, "ArmEncoder", py::module_local())
      .def(py::init<Index, std::size_t, std::vector<ValueBlock>, std::vector<ProductBlock>,
                    std::vector<TermBlock>, double, double, double>())
      .def("design", &ArmEncoder::design);
  py::class_<Offer>(module, "Offer", py::module_local())
      .def(py::init<ArmEncoder, const Rows&, Index>());
  py::class_<Tail>(module, "Tail", py::module_local())
      .def(py::init<const VectorView&, const VectorView&>())
      .def_property_readonly("fence", &Tail::fence)
      .def_property_readonly("outliers", &Tail::outliers)
      .def_property_readonly("is_heavy", &Tail::is_heavy);
  py::class_<AmountSummary>(module, "AmountSummary", py::module_local())
      .def_readonly("unit", &AmountSummary::unit)
      .def_readonly("dispersion", &AmountSummary::dispersion)
      .def_readonly("freedom", &AmountSummary::freedom)
      .def_readonly("cap", &AmountSummary::cap)
      .def_readonly("ratio_cap", &AmountSummary::ratio_cap)
      .def_readonly("outliers", &AmountSummary::outliers)
      .def_readonly("heavy_tail", &AmountSummary::heavy_tail)
      .def_readonly("amounts", &AmountSummary::amounts)
      .def_readonly("draws", &AmountSummary::draws);
  py::class_<Self> learner(module, "AdaptiveUcb", py::module_local());
  bind_learner_methods(learner)
      .def(py::init<const Settings&, const PosteriorSettings&, const Features&, double>())
      .def_static(
          "grown",
          [](const Settings& settings, const PosteriorSettings& of_posterior, const Features& items,
             double z, const Self& old, const Features& positions, const WalkSettings& walks) {
            return Self(settings, of_posterior, items, z, old, positions, walks);
          },
          WithoutGil())
      .def("drop_history", &Self::drop_history)
      .def("remembers_all", &Self::remembers_all)
      .def("distinct_rows", &Self::distinct_rows)
      .def(
          "player",
          [](Self& self, const std::shared_ptr<Host>& host) {
            return player_of(self, host, [buffer = SparseBuffer(0)](const Rows& rows) mutable {
              return (buffer = SparseBuffer::from_dense(rows)).view();
            });
          },
          KeepsLearner())
      .def("prior_scales", &Self::prior_scales)
      .def("covariance_times", &Self::covariance_times)
      .def("draw", &Self::draw, WithoutGil())
      .def("action_probabilities", &Self::action_probabilities, WithoutGil())
      // It keeps the GIL, which a busy server would take far longer to hand back than this runs.
      .def("decide", &Self::decide)
      .def("update_from_values", &Self::update_from_values, WithoutGil())
      .def("revise", &Self::revise, WithoutGil())
      .def("replace_rows", &Self::replace_rows, WithoutGil())
      .def("add_amounts", &Self::add_amounts)
      .def("amount_summary", &Self::amount_summary)
      .def("amount_estimate", &Self::amount_estimate)
      .def("mean_amounts", &Self::mean_amounts, WithoutGil())
      .def("revenue_intervals", &Self::revenue_intervals, WithoutGil())
      .def("learn_amounts", &Self::learn_amounts, WithoutGil())
      .def("replace_amount_rows", &Self::replace_amount_rows, WithoutGil())
      .def("crossed_probabilities", &Self::crossed_probabilities, WithoutGil())
      .def("crossed_rewards", &Self::crossed_rewards, WithoutGil());
}

}  // namespace logitbandit::bindings
