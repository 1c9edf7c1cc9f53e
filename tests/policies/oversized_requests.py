"""Script: with little memory to spare, ask for sizes past the limits. Each must be a ValueError."""

import resource
from pathlib import Path

import numpy as np
import pytest

import logitbandit as lb
from policies.zoo import RECIPES

SPARE_BYTES = 100 * 2**20  # less than one matrix of the largest size allowed


def main():
    mapped = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (mapped + SPARE_BYTES, resource.RLIM_INFINITY))
    for recipe in RECIPES:
        limit = 2**21 if recipe.kind is lb.AdaptiveUCB else 4096
        for dim in limit // recipe.outcomes + 1, 250 * limit, 10**30:
            with pytest.raises(ValueError, match="dim"):
                recipe.build(dim=dim)
        if recipe.takes("rewards"):
            for outcomes in 257, 10**6:
                with pytest.raises(ValueError, match="256"):
                    recipe.build(dim=1, rewards=np.ones(outcomes))

    wide = np.zeros((1, 10**6))
    for request in (
        lambda: lb.fit_mle(wide, [0], 1.0),
        lambda: lb.fit_mle(wide[:, :100], [0], 1.0, outcomes=100),
        lambda: lb.fit_mle(wide[:, :1], [0], 1.0, outcomes=10**6),
        lambda: lb.ConfidenceSet.from_data(wide, [0], 1.0, gap=1.0),
        lambda: lb.hessian(wide[0], wide, [0]),
        lambda: lb.hessian(wide.T, wide[:, :1], [0]),
    ):
        with pytest.raises(ValueError, match=r"4,?096|256"):
            request()
    print("refused")


if __name__ == "__main__":
    main()
