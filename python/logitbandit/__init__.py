"""Logistic and multinomial-logistic contextual bandits."""

from logitbandit import _compat, _threads, baselines, environments
from logitbandit._confidence import ConfidenceSet, Support
from logitbandit._likelihood import MLEFit, fit_mle, gradient, hessian, loss
from logitbandit._native import cpu_build
from logitbandit._policies import (
    AdaptiveUCB,
    Guarded,
    ImprovedMNLUCBPlus,
    LaplaceThompson,
    LaplaceUCB,
    MNLUCBPlus,
    OFULogPlus,
    OptimisticMNL,
    Policy,
    load,
)
from logitbandit._simulation import Simulation, simulate
from logitbandit._warnings import ConvergenceWarning, ModelMismatchWarning

__version__ = "0.3.0"

__all__ = [
    "AdaptiveUCB",
    "ConfidenceSet",
    "ConvergenceWarning",
    "Guarded",
    "ImprovedMNLUCBPlus",
    "LaplaceThompson",
    "LaplaceUCB",
    "MLEFit",
    "MNLUCBPlus",
    "ModelMismatchWarning",
    "OFULogPlus",
    "OptimisticMNL",
    "Policy",
    "Simulation",
    "Support",
    "baselines",
    "cpu_build",
    "environments",
    "fit_mle",
    "gradient",
    "hessian",
    "load",
    "loss",
    "simulate",
]

_compat.register_old_modules()
_threads.register()
