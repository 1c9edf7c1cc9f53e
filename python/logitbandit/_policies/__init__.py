from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import ImprovedMNLUCBPlus, MNLUCBPlus
from logitbandit._policies.laplace import LaplaceThompson, LaplaceUCB
from logitbandit._policies.optimistic import OFULogPlus, OptimisticMNL
from logitbandit._policies.storage import export_policy, load, restore_policy

__all__ = [
    "ImprovedMNLUCBPlus",
    "LaplaceThompson",
    "LaplaceUCB",
    "MNLUCBPlus",
    "OFULogPlus",
    "OptimisticMNL",
    "Policy",
    "export_policy",
    "load",
    "restore_policy",
]
