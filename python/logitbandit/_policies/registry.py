"""The policies that a model file or an experiment file can name."""

from logitbandit._policies.adaptive import AdaptiveUCB
from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import ImprovedMNLUCBPlus, MNLUCBPlus
from logitbandit._policies.laplace import LaplaceThompson, LaplaceUCB
from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.optimistic import OFULogPlus, OptimisticMNL
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR

POLICIES: dict[str, type[Policy]] = {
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
    )
}
