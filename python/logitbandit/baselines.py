"""Policies to compare with."""

from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR
from logitbandit._policies.rivals.bonuses import GLMUCB, ImprovedMNLUCB, LogUCB1
from logitbandit._policies.rivals.evill import EVILL
from logitbandit._policies.rivals.mirror_descent import GLBOMD, OFULMLogB
from logitbandit._policies.rivals.sets import EMK, OFUGLBe, OFULog, ZhangSugiyamaMNLUCBPlus
from logitbandit._policies.rivals.staged import HOMER, RSGLinCB, SupLogistic

__all__ = [
    "EMK",
    "EVILL",
    "GLBOMD",
    "GLMUCB",
    "HOMER",
    "MNLUCB",
    "AdaOFUECOLog",
    "Greedy",
    "ImprovedMNLUCB",
    "LogUCB1",
    "OFUGLBe",
    "OFULMLogB",
    "OFULog",
    "OFULogR",
    "RSGLinCB",
    "SupLogistic",
    "Uniform",
    "ZhangSugiyamaMNLUCBPlus",
]
