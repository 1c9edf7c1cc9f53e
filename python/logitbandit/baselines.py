"""Policies to compare with."""

from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR

__all__ = ["MNLUCB", "AdaOFUECOLog", "Greedy", "OFULogR", "Uniform"]
