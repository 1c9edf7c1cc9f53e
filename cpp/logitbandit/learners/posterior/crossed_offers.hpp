#pragma once

#include <map>

#include "logitbandit/posterior/posterior.hpp"

namespace logitbandit {

// Every item for each of many requests, without writing out the arms:
//   arm(request, item) = common[request] + sum over t of terms[request][t] templates[t][item]
struct CrossedOffers {
  SparseRows templates;  // term by term, a row for each item
  SparseRows terms;
  SparseRows common;

  [[nodiscard]] Index requests() const { return terms.size(); }
  [[nodiscard]] Index items() const { return templates.size() / terms.dim; }
  [[nodiscard]] SparseRow part(Index term, Index item) const {
    return templates[(term * items()) + item];
  }

  void check(Index dim, const std::vector<std::vector<Index>>& taken) const {
    check_rows("templates", templates, dim, kInfinity);
    check_rows("terms", terms, terms.dim, kInfinity);
    check_rows("common", common, dim, kInfinity);
    if (terms.dim == 0 || items() == 0 || items() * terms.dim != templates.size() ||
        common.size() != requests() || (!taken.empty() && std::ssize(taken) != requests())) {
      refuse("templates, terms, common and taken do not fit together");
    }
    const auto is_item = [&](Index item) { return item >= 0 && item < items(); };
    for (const std::vector<Index>& own : taken) {
      if (std::ssize(own) >= items() || !std::ranges::all_of(own, is_item)) {
        refuse("taken must list some of the items, and not all");
      }
    }
  }

  // A row may name a feature twice, or out of order.
  [[nodiscard]] SparseBuffer arms(Index request) const {
    const SparseRow factors = terms[request];
    SparseBuffer arms(common.dim);
    for (Index item = 0; item < items(); ++item) {
      arms.put(common[request]);
      for (Index t = 0; t < factors.size; ++t) {
        arms.put(part(factors.features[t], item), factors.values[t]);
      }
      arms.close_row();
    }
    return arms;
  }
};

// A request's logits are linear in its terms. With one outcome and blocks, its variances are
// quadratic in them. The coefficients are vectors over the items, each found when first needed.
class CrossedMoments {
 public:
  CrossedMoments(const Posterior& posterior, const CrossedOffers& offers)
      : posterior_(&posterior),
        offers_(&offers),
        located_(offers.terms.dim),
        logits_(offers.terms.dim) {}

  // Whether `variances` applies: nothing common to the arms may count in the choice.
  [[nodiscard]] bool gives_variances() const {
    const Layout& layout = posterior_->covariance().layout();
    if (layout.outcomes() > 1 || !layout.has_blocks() || !posterior_->has_scale()) return false;
    const Vector one = Vector::Ones(1);
    Direction direction;
    for (Index request = 0; request < offers_->requests(); ++request) {
      layout.locate(offers_->common[request], one, direction);
      if (posterior_->covariance().in_choice(direction, direction) != 0) return false;
    }
    return true;
  }

  // A row for each item, a column for each outcome.
  Matrix logits(Index request) {
    const SparseRow terms = offers_->terms[request];
    Matrix sum =
        posterior_->logits(offers_->common.middle(request, 1)).replicate(offers_->items(), 1);
    for (Index a = 0; a < terms.size; ++a) sum += terms.values[a] * logits_of(terms.features[a]);
    return sum;
  }

  Eigen::ArrayXd variances(Index request) {
    const SparseRow terms = offers_->terms[request];
    Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(offers_->items());
    for (Index a = 0; a < terms.size; ++a) {
      for (Index b = 0; b <= a; ++b) {
        const double factor = (a == b ? 1 : 2) * terms.values[a] * terms.values[b];
        sum += factor * covariances_of(terms.features[a], terms.features[b]);
      }
    }
    return sum.max(0);
  }

 private:
  const Matrix& logits_of(Feature term) {
    if (logits_[term].size() == 0) {
      logits_[term] =
          posterior_->logits(offers_->templates.middle(term * offers_->items(), offers_->items()));
    }
    return logits_[term];
  }

  const Eigen::ArrayXd& covariances_of(Feature first, Feature second) {
    constexpr Index kMostNumbers = 1LL << 24;  // 128 MB
    if (std::ssize(covariances_) * offers_->items() > kMostNumbers) covariances_.clear();
    Eigen::ArrayXd& known = covariances_[{first, second}];
    if (known.size() > 0) return known;
    known.resize(offers_->items());
    for (Index item = 0; item < known.size(); ++item) {
      known[item] = posterior_->covariance().in_choice(located(first)[item], located(second)[item]);
    }
    return known;
  }

  const std::vector<Direction>& located(Feature term) {
    std::vector<Direction>& parts = located_[term];
    if (!parts.empty()) return parts;
    const Vector one = Vector::Ones(1);
    parts.resize(offers_->items());
    for (Index item = 0; item < offers_->items(); ++item) {
      posterior_->covariance().layout().locate(offers_->part(term, item), one, parts[item]);
    }
    return parts;
  }

  const Posterior* posterior_;
  const CrossedOffers* offers_;
  std::vector<std::vector<Direction>> located_;
  std::vector<Matrix> logits_;
  std::map<std::pair<Feature, Feature>, Eigen::ArrayXd> covariances_;
};

}  // namespace logitbandit
