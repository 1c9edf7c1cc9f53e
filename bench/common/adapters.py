"""Other libraries' policies behind `select` and `update`."""

import random
from functools import lru_cache

import numpy as np
import vowpalwabbit
from bayesianbandits import (
    Arm,
    BayesianGLM,
    FunctionArmFeaturizer,
    LipschitzContextualAgent,
    ThompsonSampling,
    UpperConfidenceBound,
)

from logitbandit._types import Floats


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

    def select(self, arms: Floats) -> int:
        self._lines = _as_text(arms.tobytes(), len(arms))
        probabilities = self._model.predict(self._lines)
        (self._choice,) = self._rng.choices(range(len(arms)), probabilities)
        self._probability = probabilities[self._choice] / sum(probabilities)
        return self._choice

    def update(self, arm: Floats, outcome: int) -> None:
        cost, lines = -1 if outcome else self._cost_of_none, list(self._lines)
        lines[self._choice] = f"0:{cost}:{self._probability} {lines[self._choice]}"
        self._model.learn(lines)


@lru_cache(maxsize=32)  # fixed arms are written once
def _as_text(content: bytes, n_arms: int) -> list[str]:
    arms, lines = np.frombuffer(content).reshape(n_arms, -1), ["|arm"] * n_arms
    rows, columns = arms.nonzero()
    values = arms[rows, columns].tolist()
    for row, column, value in zip(rows.tolist(), columns.tolist(), values, strict=True):
        lines[row] += f" f{column}:{value:.7g}"
    return lines


class BayesianBandits:
    """One `BayesianGLM` shared by all arms, with the prior N(0, S^2/d I) that ours get too."""

    def __init__(self, dim: int, norm_bound: float, seed: int, rule: str) -> None:
        self._learner = BayesianGLM(alpha=dim / norm_bound**2, link="logit")
        self._rule = {"ucb": UpperConfidenceBound, "thompson": ThompsonSampling}[rule]()
        self._seed = seed
        self._agent: LipschitzContextualAgent[int] | None = None

    def select(self, arms: Floats) -> int:
        if self._agent is None:
            self._agent = LipschitzContextualAgent(
                arms=[Arm(index, learner=None) for index in range(len(arms))],
                policy=self._rule,
                # The context is the round's whole set of arms, and a token picks one of them.
                arm_featurizer=FunctionArmFeaturizer(_features_of_tokens),
                learner=self._learner,
                random_seed=self._seed,
            )
        self._context = arms[None]
        return self._agent.pull(self._context)[0]

    def update(self, arm: Floats, outcome: int) -> None:
        self._agent.update(self._context, np.array([float(outcome)]))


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
        solved = arms @ self._inverse
        scores = solved @ self._moment + self._alpha * np.sqrt((solved * arms).sum(axis=1))
        best = np.flatnonzero(scores >= scores.max() - 1e-12)
        return int(best[0] if len(best) == 1 else self._rng.choice(best))

    def update(self, arm: Floats, outcome: int) -> None:
        solved = self._inverse @ arm
        self._inverse -= np.outer(solved, solved) / (1 + arm @ solved)
        self._moment += outcome * arm
