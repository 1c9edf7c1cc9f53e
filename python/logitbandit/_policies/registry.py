"""The policies that a model file or an experiment file can name."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from logitbandit._checks import one_of
from logitbandit._policies.adaptive import AdaptiveUCB
from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import ImprovedMNLUCBPlus, MNLUCBPlus
from logitbandit._policies.guarded import Guarded
from logitbandit._policies.laplace import LaplaceThompson, LaplaceUCB
from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.optimistic import OFULogPlus, OptimisticMNL
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR
from logitbandit._policies.rivals.bonuses import GLMUCB, ImprovedMNLUCB, LogUCB1
from logitbandit._policies.rivals.evill import EVILL
from logitbandit._policies.rivals.mirror_descent import GLBOMD, OFULMLogB
from logitbandit._policies.rivals.sets import EMK, OFUGLBe, OFULog, ZhangSugiyamaMNLUCBPlus
from logitbandit._policies.rivals.staged import HOMER, RSGLinCB, SupLogistic


def guarded(
    dim: int,
    norm_bound: float,
    *,
    inner: str | Mapping[str, Any] = "AdaptiveUCB",
    slack: float = 4.0,
    radius: str = "mixture",
    delta: float = 0.05,
    arm_norm_bound: float = 1.0,
    epsilon: float = 0.0,
    seed: int | None = None,
    horizon: int | None = None,
) -> Guarded:
    """`Guarded` from plain values: `inner` is a name, or a table of `policy` and its arguments."""
    own = dict(inner) if isinstance(inner, Mapping) else {"policy": inner}
    names = [name for name in POLICIES if name != Guarded.__name__]
    kind = POLICIES[one_of("the inner policy", own.pop("policy", None), names)]
    shared = {"arm_norm_bound": arm_norm_bound, "seed": seed, "horizon": horizon, "strict": False}
    takes = inspect.signature(kind).parameters
    taken = {name: each for name, each in shared.items() if name in takes and each is not None}
    policy = kind(**{"dim": dim, "norm_bound": norm_bound} | taken | own)
    return Guarded(
        policy,
        dim,
        norm_bound,
        slack=slack,
        radius=radius,
        delta=delta,
        arm_norm_bound=arm_norm_bound,
        epsilon=epsilon,
        seed=seed,
    )


POLICIES: dict[str, Callable[..., Policy]] = {
    policy.__name__: policy
    for policy in (
        AdaptiveUCB,
        ImprovedMNLUCBPlus,
        LaplaceThompson,
        LaplaceUCB,
        MNLUCBPlus,
        OFULogPlus,
        OptimisticMNL,
        MNLUCB,
        AdaOFUECOLog,
        Greedy,
        OFULogR,
        Uniform,
        EMK,
        EVILL,
        GLBOMD,
        GLMUCB,
        HOMER,
        ImprovedMNLUCB,
        LogUCB1,
        OFUGLBe,
        OFULMLogB,
        OFULog,
        RSGLinCB,
        SupLogistic,
        ZhangSugiyamaMNLUCBPlus,
    )
}
POLICIES[Guarded.__name__] = guarded
