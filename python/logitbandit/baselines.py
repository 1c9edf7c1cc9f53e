"""Policies to compare with."""

from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR
from logitbandit._public import publish

__all__ = ["MNLUCB", "AdaOFUECOLog", "Greedy", "OFULogR", "Uniform"]

publish(__name__)
