"""Other libraries' policies behind `select` and `update`, and their forms for whole batches."""

import random
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import vowpalwabbit
from bayesianbandits import (
    Arm,
    BayesianGLM,
    FunctionArmFeaturizer,
    LaplaceApproximator,
    LipschitzContextualAgent,
    ThompsonSampling,
    UpperConfidenceBound,
)

from logitbandit._types import Floats, Indices

_UCB_PULLS = 5

Lines = tuple[str, ...]  # one for each arm


class Shown(NamedTuple):
    lines: Lines
    choice: int
    probability: float


class VowpalWabbit:
    """`--cb_explore_adf` with the given options, fed the non-zero features as text."""

    def __init__(self, seed: int, options: str = "") -> None:
        # A click costs -1. The logistic loss needs the labels -1 and 1.
        self._cost_of_none = 1 if "logistic" in options else 0
        if "regcb" in options:
            options += f" --cb_min_cost -1 --cb_max_cost {self._cost_of_none}"
        self._model = vowpalwabbit.Workspace(
            f"--cb_explore_adf --quiet --random_seed {seed} {options}"
        )
        self._rng = random.Random(seed)
        self._served: dict[bytes, Shown] = {}  # by arm, in the batch that is under way

    def select(self, arms: Floats) -> int:
        (self._shown,) = self.show(_as_text(arms.tobytes(), len(arms)), 1)
        return self._shown.choice

    def update(self, arm: Floats, outcome: int) -> None:
        self.learn(self._shown, outcome)

    def select_many(self, arms: Floats, count: int) -> Indices:
        shown = self.show(_as_text(arms.tobytes(), len(arms)), count)
        self._served |= {arms[each.choice].tobytes(): each for each in set(shown)}
        return np.array([each.choice for each in shown])

    def update_many(self, arms: Floats, outcomes: Indices) -> None:
        for arm, outcome in zip(arms, outcomes, strict=True):
            self.learn(self._served[arm.tobytes()], outcome)

    def show(self, lines: Lines, count: int) -> list[Shown]:
        probabilities = self._model.predict(list(lines))
        total = sum(probabilities)
        choices = self._rng.choices(range(len(lines)), probabilities, k=count)
        return [Shown(lines, choice, probabilities[choice] / total) for choice in choices]

    def learn(self, shown: Shown, outcome: int) -> None:
        cost, lines = -1 if outcome else self._cost_of_none, list(shown.lines)
        lines[shown.choice] = f"0:{cost}:{shown.probability} {lines[shown.choice]}"
        self._model.learn(lines)


@lru_cache(maxsize=32)  # fixed arms are written once
def _as_text(content: bytes, n_arms: int) -> Lines:
    arms, lines = np.frombuffer(content).reshape(n_arms, -1), ["|arm"] * n_arms
    rows, columns = arms.nonzero()
    values = arms[rows, columns].tolist()
    for row, column, value in zip(rows.tolist(), columns.tolist(), values, strict=True):
        lines[row] += f" f{column}:{value:.7g}"
    return tuple(lines)


class BayesianBandits:
    """One `BayesianGLM` shared by all arms, with the prior N(0, S^2/d I) that ours get too."""

    def __init__(self, dim: int, norm_bound: float, seed: int, rule: str) -> None:
        self._learner = BayesianGLM(alpha=dim / norm_bound**2, link="logit")
        self._rule = {"ucb": UpperConfidenceBound, "thompson": ThompsonSampling}[rule]()
        self._seed = seed
        self._agent: LipschitzContextualAgent[int] | None = None

    def select(self, arms: Floats) -> int:
        self._context = arms[None]
        return self._pull(self._context)[0]

    def update(self, arm: Floats, outcome: int) -> None:
        self._agent.update(self._context, np.array([float(outcome)]))

    def select_many(self, arms: Floats, count: int) -> Indices:
        if isinstance(self._rule, UpperConfidenceBound):
            # Its choices differ only by the noise of a sampled quantile, so a few stand for all.
            return np.resize(self._pull(np.tile(arms, (min(count, _UCB_PULLS), 1, 1))), count)
        self._start(len(arms))
        # One pull for many visitors would give them all the same draw.
        return self._learner.sample(arms, size=count).argmax(axis=1)

    def update_many(self, arms: Floats, outcomes: Indices) -> None:
        # Its default of a few steps leaves the fit to a batch unconverged.
        self._learner.approximator_ = LaplaceApproximator(n_iter=100)
        self._learner.partial_fit(arms, outcomes.astype(float))

    def _pull(self, contexts: Floats) -> list[int]:
        self._start(contexts.shape[1])
        return self._agent.pull(contexts)

    def _start(self, n_arms: int) -> None:
        if self._agent is None:
            self._agent = LipschitzContextualAgent(
                arms=[Arm(index, learner=None) for index in range(n_arms)],
                policy=self._rule,
                # The context is the round's whole set of arms, and a token picks one of them.
                arm_featurizer=FunctionArmFeaturizer(_features_of_tokens),
                learner=self._learner,
                random_seed=self._seed,
            )


def _features_of_tokens(contexts: Floats, tokens: list[int]) -> Floats:
    return contexts[:, tokens].transpose(0, 2, 1)


class LinUCB:
    """Ridge regression on the clicks, plus `alpha` times the arm's norm under the inverse Gram."""

    def __init__(self, dim: int, seed: int, alpha: float = 1.0, ridge: float = 1.0) -> None:
        self._inverse = np.eye(dim) / ridge
        self._moment = np.zeros(dim)
        self._alpha = alpha
        self._rng = np.random.default_rng(seed)

    def select(self, arms: Floats) -> int:
        best = self._best(arms)
        return int(best[0] if len(best) == 1 else self._rng.choice(best))

    def update(self, arm: Floats, outcome: int) -> None:
        solved = self._inverse @ arm
        self._inverse -= np.outer(solved, solved) / (1 + arm @ solved)
        self._moment += outcome * arm

    def select_many(self, arms: Floats, count: int) -> Indices:
        return self._rng.choice(self._best(arms), count)

    def update_many(self, arms: Floats, outcomes: Indices) -> None:
        self._inverse = np.linalg.inv(np.linalg.inv(self._inverse) + arms.T @ arms)
        self._moment += outcomes @ arms

    def _best(self, arms: Floats) -> Indices:
        solved = arms @ self._inverse
        scores = solved @ self._moment + self._alpha * np.sqrt((solved * arms).sum(axis=1))
        return np.flatnonzero(scores >= scores.max() - 1e-12)
