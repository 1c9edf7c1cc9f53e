#pragma once

#include <map>

#include "logitbandit/data/arm_encoder.hpp"
#include "logitbandit/posterior/posterior.hpp"

namespace logitbandit {

// The logits of every item in some context, and their variances, without writing out the arms. The
// logits are linear in the context's factors. With one outcome and blocks, the variances that count
// in a choice are quadratic in them. The coefficients are vectors over the items, each worked out
// when a context first needs it.
class CrossedMoments {
 public:
  // The encoder must outlive it.
  CrossedMoments(std::shared_ptr<const Posterior> posterior, const ArmEncoder& encoder,
                 const Rows& items)
      : posterior_(std::move(posterior)), encoder_(&encoder), items_(items) {}

  static bool can_give_variances(const Posterior& posterior) {
    const Layout& layout = posterior.covariance().layout();
    return layout.outcomes() == 1 && layout.has_blocks() && posterior.has_scale();
  }

  [[nodiscard]] bool is_of(const Posterior& posterior) const {
    return posterior_.get() == &posterior;
  }

  // A row for each item, a column for each outcome.
  Matrix logits(const FactoredContext& context) {
    make_room();
    const Matrix common = posterior_->logits(context.common.view());
    Matrix sum(items_.rows(), common.cols());
    for (Index k = 0; k < sum.cols(); ++k) sum.col(k).setConstant(common(0, k));
    for (const auto& [key, amount] : context.factors) {
      kernels.add_multiple(sum.data(), amount, part(key).logits.data(), sum.size());
    }
    return sum;
  }

  // Nothing if what is common to the arms counts in the choice, or there are too many factors.
  std::optional<Eigen::ArrayXd> variances(const FactoredContext& context) {
    make_room();
    const SparseRow common = context.common.view()[0];
    if (std::any_of(common.features, common.features + common.size,
                    [&](Feature j) { return layout().item_place(j).has_value(); })) {
      return std::nullopt;
    }
    std::vector<std::pair<Part*, double>> parts;
    parts.reserve(context.factors.size());
    for (const auto& [key, amount] : context.factors) {
      if (Part& own = part(key); !own.entries.empty()) parts.emplace_back(&own, amount);
    }
    const Index pairs = std::ssize(parts) * (std::ssize(parts) + 1) / 2;
    if (pairs * items_.rows() > posterior_->limits().crossed_moments) return std::nullopt;
    Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(items_.rows());
    for (auto a = parts.begin(); a != parts.end(); ++a) {
      for (auto b = a; b != parts.end(); ++b) {
        kernels.add_multiple(sum.data(), (a == b ? 1 : 2) * a->second * b->second,
                             covariances(*a->first, *b->first).data(), sum.size());
      }
    }
    sum = sum.max(0);
    return sum;
  }

 private:
  // What one factor multiplies. Item i has the entries from starts[i] to starts[i + 1].
  struct Part {
    Matrix logits;
    std::vector<std::pair<ItemPlace, double>> entries;  // only those in the items' cells
    std::vector<Index> starts;
    std::map<const Part*, Vector> covariances;  // with itself and with later factors
  };
  static constexpr Index kOverhead = 32;  // of an entry of a map, in numbers

  [[nodiscard]] const Layout& layout() const { return posterior_->covariance().layout(); }

  void make_room() {
    if (numbers_ <= posterior_->limits().crossed_moments) return;
    parts_.clear();
    numbers_ = 0;
  }

  Part& part(FactorKey key) {
    if (const auto found = parts_.find(key); found != parts_.end()) return found->second;
    const SparseBuffer buffer = encoder_->part(key, items_);
    const SparseRows rows = buffer.view();
    Part made{posterior_->logits(rows), {}, {}, {}};
    if (can_give_variances(*posterior_)) {
      made.starts.assign(rows.size() + 1, 0);
      made.entries.reserve(rows.size());
      for (Index i = 0; i < rows.size(); ++i) {
        const SparseRow x = rows[i];
        for (Index a = 0; a < x.size; ++a) {
          if (const auto place = layout().item_place(x.features[a])) {
            made.entries.emplace_back(*place, x.values[a]);
          }
        }
        made.starts[i + 1] = std::ssize(made.entries);
      }
    }
    numbers_ +=
        kOverhead + made.logits.size() + std::ssize(made.starts) +
        static_cast<Index>(made.entries.capacity() * sizeof(made.entries[0]) / sizeof(double));
    return parts_.emplace(key, std::move(made)).first->second;
  }

  const Vector& covariances(Part& one, const Part& other) {
    if (const auto found = one.covariances.find(&other); found != one.covariances.end()) {
      return found->second;
    }
    const double* squares = posterior_->covariance().kept().square_of(1).data();
    Vector sums(items_.rows());
    for (Index i = 0; i < sums.size(); ++i) {
      double sum = 0;
      for (Index a = one.starts[i]; a < one.starts[i + 1]; ++a) {
        for (Index b = other.starts[i]; b < other.starts[i + 1]; ++b) {
          const auto& [here, left] = one.entries[a];
          const auto& [there, right] = other.entries[b];
          if (here.cell == there.cell) sum += left * right * squares[here.column + there.row];
        }
      }
      sums[i] = sum;
    }
    numbers_ += kOverhead + sums.size();
    return one.covariances.emplace(&other, std::move(sums)).first->second;
  }

  std::shared_ptr<const Posterior> posterior_;  // while it is shared, learning leaves it as it is
  const ArmEncoder* encoder_;
  RowMatrix items_;
  std::map<FactorKey, Part> parts_;
  Index numbers_ = 0;
};

}  // namespace logitbandit
