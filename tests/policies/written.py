"""Policies as a user would write them."""

import numpy as np

import logitbandit as lb


class Ridge(lb.Policy):
    """LinUCB on the rewards."""

    def __init__(self, dim, norm_bound, alpha=1.0, **options):
        super().__init__(dim, norm_bound, **options)
        self.alpha, self.gram, self.sums = alpha, np.eye(dim), np.zeros(dim)

    def score(self, arms, rng):
        solved = np.linalg.solve(self.gram, arms.T).T
        return solved @ self.sums + self.alpha * np.sqrt((solved * arms).sum(axis=1))

    def learn(self, arms, outcomes, weights):
        self.gram += (arms.T * weights) @ arms
        self.sums += (weights * np.append(0, self.rewards)[outcomes]) @ arms


class Optimist(lb.Policy):
    """It has no constructor and no state, and asks the base class."""

    def score(self, arms, rng):
        return self.interval(arms)[:, 1]


class Perturbed(lb.Policy):
    def score(self, arms, rng):
        return arms @ (self.estimate + rng.standard_normal(self.dim))


class Worst:
    """It knows the truth, and is no `Policy`."""

    def __init__(self, theta):
        self.theta, self.learnt = np.ravel(theta), []

    def select(self, arms):
        return (arms @ self.theta).argmin()

    def update(self, arm, outcome):
        self.learnt.append((arm.tolist(), outcome))
