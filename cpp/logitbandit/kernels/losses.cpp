#include "logitbandit/kernels.hpp"
#include "logitbandit/kernels/logistic_loss.hpp"
#include "logitbandit/kernels/secant_loss.hpp"
#include "logitbandit/kernels/softmax_loss.hpp"

namespace logitbandit {
namespace {

std::shared_ptr<const Loss> make_loss(Index outcomes) {
  if (outcomes == 1) return std::make_shared<LogisticLoss>();
  return std::make_shared<SoftmaxLoss>(outcomes);
}

std::shared_ptr<const Loss> make_secant_loss(double norm_bound) {
  return std::make_shared<SecantLoss>(norm_bound);
}

double softmax(const Matrix& logits, const double* labels, const double* weights,
               Matrix& probabilities) {
  const Index outcomes = logits.cols();
  probabilities.resize(logits.rows(), outcomes);
  double value = 0;
  const SoftmaxLoss loss(outcomes);
  std::vector<lanes::Column> columns(outcomes);
  lanes::Column own_weights;
  lanes::Column own_labels;
  for (Index first = 0; first < logits.rows(); first += kBlockRows) {
    const Index rows = std::min(kBlockRows, logits.rows() - first);
    const auto load = [&](lanes::Column& column, const double* from) {
      std::fill(std::copy_n(from + first, rows, column.data()), column.data() + kStride, 0);
    };
    load(own_weights, weights);
    load(own_labels, labels);
    for (Index k = 0; k < outcomes; ++k) load(columns[k], &logits(0, k));
    const BlockView block{nullptr, own_weights.data(), own_labels.data(), rows, 0, false};
    value += loss.logits_to_probabilities(block, columns.data());
    for (Index k = 0; k < outcomes; ++k) {
      std::copy_n(columns[k].data(), rows, &probabilities(first, k));
    }
  }
  return value;
}

// The largest logit is taken out, so nothing overflows.
[[gnu::flatten]] Vector row_losses(const BlockView& block, const Vector& theta) {
  using lanes::at;
  using lanes::Lanes;
  std::vector<lanes::Column> logits(theta.size() / block.dim);
  for (Index k = 0; k < std::ssize(logits); ++k) {
    lanes::multiply(block, &theta[k * block.dim], logits[k].data());
  }
  lanes::Column losses;
  for (Index row = 0; row < block.rows; row += lanes::kWidth) {
    Lanes top = Lanes::Zero();
    Lanes chosen = Lanes::Zero();
    for (Index k = 0; k < std::ssize(logits); ++k) {
      top = top.max(at(logits[k].data(), row));
      chosen += SoftmaxLoss::observed(block, row, k) * at(logits[k].data(), row);
    }
    Lanes total = lanes::bounded_exp(-top);
    for (const lanes::Column& column : logits) {
      total += lanes::bounded_exp(at(column.data(), row) - top);
    }
    at(losses.data(), row) = at(block.weights, row) * (total.log() + (top - chosen));
  }
  return losses.head(block.rows);
}

}  // namespace

void install_losses(Kernels& table) {
  table.make_loss = make_loss;
  table.make_secant_loss = make_secant_loss;
  table.softmax = softmax;
  table.row_losses = row_losses;
}

}  // namespace logitbandit
