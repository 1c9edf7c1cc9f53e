#pragma once

#include <memory>

#include "logitbandit/learners/rivals/variant.hpp"
#include "logitbandit/learners/settings.hpp"

// The rivals that add no method to their base class. Each is private to its own source file.
namespace logitbandit {

class Learner;
class SetLearner;

std::unique_ptr<SetLearner> make_emk(const Settings& settings, double kappa);
std::unique_ptr<Learner> make_glb_omd(const Settings& settings, Variant variant);
std::unique_ptr<SetLearner> make_glm_ucb(const Settings& settings, double kappa);
std::unique_ptr<SetLearner> make_greedy(const Settings& settings, double ridge);
std::unique_ptr<SetLearner> make_homer(const Settings& settings, double kappa, bool strict);
std::unique_ptr<SetLearner> make_improved_mnl_ucb(const Settings& settings, double horizon,
                                                  double kappa, double max_curvature);
std::unique_ptr<SetLearner> make_log_ucb1(const Settings& settings, double horizon, double kappa);
std::unique_ptr<SetLearner> make_mnl_ucb(const Settings& settings, double horizon, double kappa,
                                         double max_slope);
std::unique_ptr<SetLearner> make_ofu_glb_e(const Settings& settings, double lambda);
std::unique_ptr<SetLearner> make_ofu_log(const Settings& settings);
std::unique_ptr<SetLearner> make_ofu_log_r(const Settings& settings, Variant variant);
std::unique_ptr<Learner> make_oful_mlogb(const Settings& settings, Variant variant);
std::unique_ptr<SetLearner> make_rs_glin_cb(const Settings& settings, Variant variant,
                                            double horizon, double kappa, bool strict);
std::unique_ptr<SetLearner> make_sup_logistic(const Settings& settings, double horizon,
                                              Index max_arms, bool strict);
std::unique_ptr<SetLearner> make_uniform(const Settings& settings);
std::unique_ptr<SetLearner> make_zhang_sugiyama_mnl_ucb_plus(const Settings& settings,
                                                             double horizon);

}  // namespace logitbandit
