"""The random streams that a user's seed stands for."""

from enum import IntEnum

import numpy as np

from logitbandit._checks import as_seed

# "logi". As the first word of a spawn key, it is far beyond the children that anyone spawns.
_OURS = 0x6C6F6769


class Stream(IntEnum):
    """What draws. One seed may be given to all of them, so each has its own stream."""

    POLICY = 0
    CHOICE = 1  # `choose` and `decide`
    EVALUATION = 2
    GUARD = 3  # beside that of the policy which it wraps


def generator_for(stream: Stream, seed: object) -> np.random.Generator:
    """Independent of `default_rng(seed)` and its children, which a user's simulation may draw from.

    Choices made with the very numbers that draw the outcomes would follow those outcomes.
    """
    sequence = np.random.SeedSequence(as_seed(seed), spawn_key=(_OURS, int(stream)))
    return np.random.Generator(np.random.PCG64(sequence))
