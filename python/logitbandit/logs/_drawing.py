"""Draw each request's places from the policy's own probabilities, so that those are exact."""

import numpy as np
import pandas as pd

from logitbandit._types import Floats, Indices
from logitbandit.logs._messages import progress_bar
from logitbandit.logs._offers import Chunk, Offers


def draw_places(
    offers: Offers, top: int, batch_size: int, generator: np.random.Generator, progress: bool
) -> tuple[Indices, Floats]:
    """The candidate in each place of each request, -1 if none is left; and the first one's chance.

    The generator is the caller's: a model file is only read, and its own would repeat itself.
    """
    widest = int(offers.sizes.max())
    picks = np.full((len(offers.sizes), min(top, widest)), -1)
    propensities = np.empty(len(picks))
    kinds = offers.kinds.copy()
    total = int(np.minimum(offers.sizes, picks.shape[1]).sum())
    with progress_bar(total, "choosing", "choice", progress) as bar:
        for place in range(picks.shape[1]):
            waiting = np.flatnonzero(offers.sizes > place)
            if place:  # requests stay equal only while their picks are
                apart = kinds[waiting] * widest + picks[waiting, place - 1]
                kinds[waiting] = pd.factorize(apart)[0]
            for chunk in offers.chunks(waiting, kinds[waiting]):
                shares = offers.shares(chunk, picks[chunk.leaders, :place], batch_size, generator)
                cells = _drawn_cells(chunk, shares, generator)
                picks[chunk.requests, place] = cells - chunk.starts[chunk.pools]
                if not place:
                    propensities[chunk.requests] = shares[cells]
                bar.update(len(cells))
    return picks, propensities


def _drawn_cells(chunk: Chunk, shares: Floats, generator: np.random.Generator) -> Indices:
    """Inverts one running sum for all pools. A cell whose share is 0 is never drawn."""
    running = np.cumsum(shares)
    edges = np.append(0.0, running[chunk.starts[1:] - 1])
    low, high = edges[chunk.pools], edges[chunk.pools + 1]
    targets = low + generator.random(len(low)) * (high - low)
    inside: Floats = np.minimum(targets, np.nextafter(high, 0))  # whatever the rounding
    return np.searchsorted(running, inside, side="right")
