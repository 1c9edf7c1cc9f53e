"""Types of the extension module. Both builds have this interface."""

from collections.abc import Mapping, Sequence
from enum import Enum
from typing import Self

from logitbandit._types import Floats, Indices

class Order(Enum):
    value_only = 0
    gradient = 1
    hessian = 2

class Radius(Enum):
    r2cs = 0
    ofuglb = 1
    mixture = 2
    given = 3

class Variant(Enum):
    theory = 0
    experiment = 1

class ArmRule(Enum):
    experiment = 0
    ellipsoid = 1

class Status(Enum):
    ball = 0
    constrained = 1
    empty = 2

class Evaluation:
    value: float
    gradient: Floats
    hessian: Floats

class Counters:
    passes: int
    solves: int
    unconverged: int
    misfits: int

class Mle:
    theta: Floats
    upper: float
    uncertainty: float
    iterations: int
    converged: bool

class Bounds:
    lower: float
    upper: float

class MleBracket:
    theta: Floats
    lower: float
    upper: float
    distance: float

class SupportProblem:
    upper: float
    witness: Floats
    converged: bool

class ConfidenceSet:
    mle: Mle
    gap: float
    norm_bound: float
    def excess_loss(self, theta: Floats, /) -> float: ...
    def contains(self, theta: Floats, /) -> bool: ...
    def evaluate(self, theta: Floats, order: Order, /) -> Evaluation: ...
    def support(self, direction: Floats, /) -> SupportProblem: ...

def evaluate(theta: Floats, rows: Floats, labels: Floats, order: Order, /) -> Evaluation: ...
def fit(
    rows: Floats, labels: Floats, outcomes: int, norm_bound: float, gap: float, /
) -> ConfidenceSet: ...
def trace_mle(unsolved: ConfidenceSet, /) -> list[MleBracket]: ...
def trace_support(unsolved: ConfidenceSet, direction: Floats, cutoff: float, /) -> list[Bounds]: ...
def default_kappa(outcomes: int, logit_bound: float, /) -> float: ...
def default_max_slope(outcomes: int, /) -> float: ...
def default_max_curvature(outcomes: int, /) -> float: ...

class Settings:
    def __init__(
        self,
        dim: int,
        rewards: Sequence[float],
        norm_bound: float,
        arm_norm_bound: float,
        delta: float,
        radius: Radius,
        exploration: float,
        /,
    ) -> None: ...

class Learner:
    def clone(self) -> Self: ...
    def observations(self) -> int: ...
    def counters(self) -> Counters: ...
    def incidents(self) -> int: ...
    def check_arms(self, arms: Floats, k: int, /) -> None: ...
    def rank(self, arms: Floats, k: int, /) -> list[list[int]]: ...
    def request_shares(self, arms: Floats, starts: Indices, /) -> Floats: ...
    def scores(self, arms: Floats, /) -> Floats: ...
    def probabilities(self, arms: Floats, /) -> Floats: ...
    def intervals(self, arms: Floats, /) -> Floats: ...
    def effect_intervals(self, directions: Floats, /) -> Floats: ...
    def update(self, rows: Floats, labels: Floats, weights: Floats, /) -> None: ...
    def update_one(self, row: Floats, label: float, /) -> None: ...
    def estimate(self) -> Floats: ...
    def prepare(self) -> None: ...
    def save(self) -> dict[str, Floats]: ...
    def restore(self, state: Mapping[str, Floats], /) -> None: ...

class SetLearner(Learner):
    def give_gap(self, gap: float, /) -> None: ...
    def confidence_set(self) -> ConfidenceSet: ...
    def unsolved_set(self) -> ConfidenceSet: ...

class OfuLogPlus(SetLearner):
    def __init__(self, settings: Settings, /) -> None: ...

class OptimisticMnl(SetLearner):
    def __init__(self, settings: Settings, /) -> None: ...

class MnlUcbPlus(SetLearner):
    def __init__(self, settings: Settings, kappa: float, max_slope: float, /) -> None: ...

class ImprovedMnlUcbPlus(SetLearner):
    def __init__(self, settings: Settings, kappa: float, max_curvature: float, /) -> None: ...
    def status(self) -> Status: ...

class LaplaceUcb(Learner):
    def __init__(
        self, settings: Settings, forgetting: float, interval_z: float, z: float, /
    ) -> None: ...

class LaplaceThompson(Learner):
    def __init__(self, settings: Settings, forgetting: float, interval_z: float, /) -> None: ...
    def draw(self, normals: Floats, /) -> None: ...
    def win_shares(self, arms: Floats, normals: Floats, /) -> Floats: ...

class OfuLogR(SetLearner):
    def __init__(self, settings: Settings, variant: Variant, /) -> None: ...

class AdaOfuEcoLog(Learner):
    def __init__(self, settings: Settings, rule: ArmRule, ridge: float, /) -> None: ...
    def interval_radius(self) -> float: ...

class MnlUcb(SetLearner):
    def __init__(
        self, settings: Settings, horizon: float, kappa: float, max_slope: float, /
    ) -> None: ...

class Greedy(SetLearner):
    def __init__(self, settings: Settings, ridge: float, /) -> None: ...

class Uniform(SetLearner):
    def __init__(self, settings: Settings, /) -> None: ...
