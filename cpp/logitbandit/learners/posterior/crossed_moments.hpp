#pragma once

#include <map>

#include "logitbandit/learners/posterior/crossed_candidates.hpp"
#include "logitbandit/posterior/posterior.hpp"

namespace logitbandit {

// A request's logits are linear in its terms. With one outcome and blocks, its variances are
// quadratic in them. The coefficients are vectors over the items.
class CrossedMoments {
 public:
  CrossedMoments(const Posterior& posterior, const CrossedCandidates& candidates)
      : posterior_(&posterior), candidates_(&candidates), logits_(candidates.terms.dim) {}

  // Returns whether `variances` can be used.
  bool prepare_variances() {
    const Index most_numbers = posterior_->limits().crossed_moments;
    if (!terms_decide_variances()) return false;
    for (Index request = 0; request < candidates_->requests(); ++request) {
      for_each_pair(request,
                    [&](Pair pair, double) { columns_.try_emplace(pair, columns_.size()); });
      if (std::ssize(columns_) * candidates_->items() > most_numbers) return false;
    }
    covariances_.resize(candidates_->items(), std::ssize(columns_));
    const Covariance& covariance = posterior_->covariance();
    const Vector one = Vector::Ones(1);
    std::vector<Direction> parts(candidates_->terms.dim);
    for (Index item = 0; item < candidates_->items(); ++item) {  // so that each block is read once
      for (const auto& [pair, column] : columns_) {
        const Feature term = pair.first;
        if (term == pair.second)
          covariance.layout().locate(candidates_->part(term, item), one, parts[term]);
      }
      for (const auto& [pair, column] : columns_) {
        covariances_(item, column) = covariance.in_choice(parts[pair.first], parts[pair.second]);
      }
    }
    return true;
  }

  // A row for each item, a column for each outcome.
  Matrix logits(Index request) {
    const SparseRow terms = candidates_->terms[request];
    const Matrix common = posterior_->logits(candidates_->common.middle(request, 1));
    Matrix sum(candidates_->items(), common.cols());
    for (Index k = 0; k < sum.cols(); ++k) sum.col(k).setConstant(common(0, k));
    for (Index a = 0; a < terms.size; ++a) {
      const Matrix& of_term = logits_of(terms.features[a]);
      kernels.add_multiple(sum.data(), terms.values[a], of_term.data(), sum.size());
    }
    return sum;
  }

  [[nodiscard]] Eigen::ArrayXd variances(Index request) const {
    Vector sum = Vector::Zero(candidates_->items());
    for_each_pair(request, [&](Pair pair, double factor) {
      const double* of_pair = covariances_.col(columns_.at(pair)).data();
      kernels.add_multiple(sum.data(), factor, of_pair, sum.size());
    });
    return sum.array().max(0);
  }

 private:
  using Pair = std::pair<Feature, Feature>;  // of terms, the smaller first

  template <class Visit>
  void for_each_pair(Index request, const Visit& visit) const {
    const SparseRow terms = candidates_->terms[request];
    for (Index a = 0; a < terms.size; ++a) {
      for (Index b = a; b < terms.size; ++b) {
        visit(Pair{terms.features[a], terms.features[b]},
              (a == b ? 1 : 2) * terms.values[a] * terms.values[b]);
      }
    }
  }

  // Nothing that is common to the arms may count in the choice.
  [[nodiscard]] bool terms_decide_variances() const {
    const Layout& layout = posterior_->covariance().layout();
    if (layout.outcomes() > 1 || !layout.has_blocks() || !posterior_->has_scale()) return false;
    const Vector one = Vector::Ones(1);
    Direction direction;
    for (Index request = 0; request < candidates_->requests(); ++request) {
      layout.locate(candidates_->common[request], one, direction);
      if (posterior_->covariance().in_choice(direction, direction) != 0) return false;
    }
    return true;
  }

  const Matrix& logits_of(Feature term) {
    if (logits_[term].size() == 0) {
      logits_[term] = posterior_->logits(
          candidates_->templates.middle(term * candidates_->items(), candidates_->items()));
    }
    return logits_[term];
  }

  const Posterior* posterior_;
  const CrossedCandidates* candidates_;
  std::vector<Matrix> logits_;
  std::map<Pair, Index> columns_;
  Matrix covariances_;
};

}  // namespace logitbandit
