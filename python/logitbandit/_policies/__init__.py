from logitbandit._policies.adaptive import AdaptiveUCB
from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import ImprovedMNLUCBPlus, MNLUCBPlus
from logitbandit._policies.guarded import Guarded
from logitbandit._policies.laplace import LaplaceThompson, LaplaceUCB
from logitbandit._policies.loading import load
from logitbandit._policies.optimistic import OFULogPlus, OptimisticMNL

__all__ = [
    "AdaptiveUCB",
    "Guarded",
    "ImprovedMNLUCBPlus",
    "LaplaceThompson",
    "LaplaceUCB",
    "MNLUCBPlus",
    "OFULogPlus",
    "OptimisticMNL",
    "Policy",
    "load",
]
