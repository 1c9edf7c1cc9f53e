#pragma once

#include <functional>
#include <memory>
#include <utility>

#include "logitbandit/data/checks.hpp"
#include "logitbandit/interrupt.hpp"
#include "logitbandit/search/ranking.hpp"

// Many rounds in one call. A player makes the draws that its policy's `select` would, in the same
// order, so a run is the same whichever of them plays it.
namespace logitbandit {

// What a policy has beside its learner.
class Host {
 public:
  explicit Host(double epsilon) : epsilon_(epsilon) {}
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  [[nodiscard]] double epsilon() const { return epsilon_; }

  virtual double uniform() = 0;
  virtual Index below(Index count) = 0;
  virtual Vector normals(Index count) = 0;
  virtual void warn() = 0;  // of the learner's new incidents; it may throw

  Index pick(const std::vector<Index>& best, Index arms) {
    if (epsilon_ > 0 && uniform() < epsilon_) return below(arms);
    return best[below(std::ssize(best))];
  }

 private:
  double epsilon_;
};

// It must not outlive its learner.
struct Player {
  std::function<Index(const Rows& arms)> select;
  std::function<void(const Rows& row, const VectorView& label)> learn;
  std::function<void()> report;  // apart from `learn`, so that a warning finds a round complete

  // `arms` has the rows of one round after another, and `outcomes` a row for each round, with what
  // each of its arms would bring.
  [[nodiscard]] Eigen::VectorX<Index> play(const Rows& arms, const Rows& outcomes) const {
    const Index size = outcomes.cols();
    if (arms.rows() != outcomes.size()) refuse("each arm needs one outcome");
    Eigen::VectorX<Index> chosen(outcomes.rows());
    for (Index round = 0; round < chosen.size(); ++round) {
      allow_interrupt();
      const Index arm = chosen[round] = select(arms.middleRows(round * size, size));
      learn(arms.row((round * size) + arm), outcomes.row(round).segment(arm, 1).transpose());
      report();
    }
    return chosen;
  }
};

template <class Learner>
std::function<void()> reporter(const Learner& learner, const std::shared_ptr<Host>& host) {
  return [&learner, host, seen = std::make_shared<Index>(learner.incidents())] {
    if (std::exchange(*seen, learner.incidents()) != learner.incidents()) host->warn();
  };
}

// Plays a learner's best arm. `as_taken(rows)` gives the rows in the form that it takes.
template <class Learner, class Convert>
Player player_of(Learner& learner, const std::shared_ptr<Host>& host, Convert as_taken) {
  auto report = reporter(learner, host);
  const auto select = [&learner, host, as_taken, report](const Rows& arms) mutable {
    const Ranking ranking = learner.rank(as_taken(arms), 1);
    report();
    return host->pick(ranking[0], arms.rows());
  };
  const auto learn = [&learner, as_taken](const Rows& row, const VectorView& label) mutable {
    learner.update(as_taken(row), label, Vector());
  };
  return {select, learn, std::move(report)};
}

template <class Learner>
Player dense_player(Learner& learner, const std::shared_ptr<Host>& host) {
  return player_of(learner, host, std::identity());
}

// For a learner whose every choice starts with a draw of this many normals.
template <class Learner>
Player sampling_player(Learner& learner, const std::shared_ptr<Host>& host, Index normals) {
  Player player = dense_player(learner, host);
  player.select = [&learner, host, normals, best = std::move(player.select)](const Rows& arms) {
    learner.check_arms(arms);  // a refused call must not use up a draw
    learner.draw(host->normals(normals));
    return best(arms);
  };
  return player;
}

}  // namespace logitbandit
