#pragma once

#include <algorithm>
#include <memory>

#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

// Features whose prior is a random walk, as along the knots of a curve or the epochs of a drift:
// each is its parent plus an independent step. A feature without a parent steps from 0.
class Walks {
 public:
  Walks() = default;

  // `parents` has -1 for none.
  explicit Walks(const Features& parents) {
    if (parents.size() == 0 || (parents.array() == -1).all()) return;
    if (parents.minCoeff() < -1 || parents.maxCoeff() >= parents.size()) {
      refuse("a parent is not a feature");
    }
    parents_ = parents;
    roots_.setConstant(parents.size(), -1);
    std::vector<Feature> path;
    for (Feature j = 0; j < parents.size(); ++j) {
      Feature top = j;
      for (; roots_[top] < 0 && parents[top] >= 0; top = parents[top]) {
        path.push_back(top);
        if (std::ssize(path) > parents.size()) refuse("the parents form a cycle");
      }
      if (!path.empty() && roots_[top] < 0) roots_[top] = top;
      for (; !path.empty(); path.pop_back()) {
        roots_[path.back()] = roots_[top];
        children_.push_back(path.back());
      }
    }
  }

  [[nodiscard]] bool empty() const { return children_.empty(); }
  [[nodiscard]] const Features& parents() const { return parents_; }  // none if it is empty

  // Whether a feature has a parent or a child.
  [[nodiscard]] bool holds(Feature j) const { return !empty() && roots_[j] >= 0; }

  // The feature at which its walk starts, or else itself.
  [[nodiscard]] Feature root(Feature j) const { return holds(j) ? roots_[j] : j; }

  [[nodiscard]] Feature parent(Feature j) const { return empty() ? -1 : parents_[j]; }

  // Whether they are the old ones, whose feature j is positions[j] here, and beside those only
  // walks of new features. The positions must increase.
  [[nodiscard]] bool only_add_to(const Walks& old, const Features& positions) const {
    const auto is_old = [&](Feature j) { return std::ranges::binary_search(positions, j); };
    for (Feature j = 0; j < positions.size(); ++j) {
      if (parent(positions[j]) != (old.parent(j) < 0 ? -1 : positions[old.parent(j)])) return false;
    }
    return std::ranges::none_of(children_,
                                [&](Feature j) { return is_old(parents_[j]) && !is_old(j); });
  }

  // The features that have a parent, each after that.
  [[nodiscard]] const std::vector<Feature>& children() const { return children_; }

 private:
  Features parents_;
  Features roots_;
  std::vector<Feature> children_;
};

// The prior's precision D^T L D, where D turns parameters into steps and L is diagonal.
// The methods that work in place take a matrix with a column for each parameter.
struct PriorPrecision {
  Vector of_steps;
  std::shared_ptr<const Walks> walks;
  Index outcomes;

  // Calls visit(a parameter, its parent), from the roots outwards.
  template <class Visit>
  void for_each_link(const Visit& visit) const {
    for (const Feature j : walks->children()) visit_outcomes(j, visit);
  }

  template <class Columns>
  void to_steps(Columns& all) const {
    for (auto left = walks->children().size(); left > 0; --left) {
      visit_outcomes(walks->children()[left - 1],
                     [&](Index child, Index parent) { all.col(child) -= all.col(parent); });
    }
  }

  template <class Columns>
  void from_steps(Columns& all) const {
    for_each_link([&](Index child, Index parent) { all.col(child) += all.col(parent); });
  }

  // By the transpose of D.
  template <class Columns>
  void pull_back(Columns& all) const {
    for_each_link([&](Index child, Index parent) { all.col(parent) -= all.col(child); });
  }

  template <class Columns>
  void multiply(Columns& all) const {
    to_steps(all);
    all = all * of_steps.asDiagonal();
    pull_back(all);
  }

  [[nodiscard]] Vector steps_of(Vector theta) const {
    auto row = theta.transpose();
    to_steps(row);
    return theta;
  }

  [[nodiscard]] Vector times(Vector theta) const {
    auto row = theta.transpose();
    multiply(row);
    return theta;
  }

  [[nodiscard]] Vector diagonal() const {
    Vector sums = of_steps;
    for_each_link([&](Index child, Index parent) { sums[parent] += of_steps[child]; });
    return sums;
  }

 private:
  template <class Visit>
  void visit_outcomes(Feature j, const Visit& visit) const {
    for (Index k = 0; k < outcomes; ++k) {
      visit((j * outcomes) + k, (walks->parents()[j] * outcomes) + k);
    }
  }
};

}  // namespace logitbandit
