"""Short hashes of the logs that a model has learnt, to notice one that comes again."""

import hashlib
from collections.abc import Sequence

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Encoder
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._table import mixed, row_hashes

TELLING_ROWS = 50  # fewer rows than this may be equal by chance
_ROWS_IN_ANY_ORDER = 2**16  # fewer may have equal counts by chance
_REMEMBERED_LOGS = 1000
_MARK = "2:"  # tells these hashes from those of format version 1


def remembering(digests: Sequence[str], values: Floats, log: Impressions) -> list[str]:
    """New levels are appended, so a log keeps its values, and its hash, as the encoder grows."""
    latest = [_hash(values, log)] if log.total >= TELLING_ROWS else []
    return [*digests, *latest][-_REMEMBERED_LOGS:]


def holds(digests: Sequence[str], encoder: Encoder, values: Floats, log: Impressions) -> bool:
    if log.total < TELLING_ROWS:
        return False
    if _hash(values, log) in digests:
        return True
    if all(digest.startswith(_MARK) for digest in digests):
        return False
    return _version_1_hash(encoder, values, log.outcomes) in digests


def _hash(values: Floats, log: Impressions) -> str:
    if log.table.merger is not None or len(log) >= _ROWS_IN_ANY_ORDER:
        return _MARK + _hash_of_counts(values, log)
    digest = hashlib.blake2b(np.ascontiguousarray(values.T, "<f8").data, digest_size=8)
    digest.update(np.ascontiguousarray(log.outcomes, "<u2").data)
    for counts in log.table.weights, log.clicks:
        if counts is not None:
            digest.update(np.ascontiguousarray(counts, "<f8").data)
    return _MARK + digest.hexdigest()


def _hash_of_counts(values: Floats, log: Impressions) -> str:
    """A sum over the draws, which merging equal rows does not change."""
    keys, draws = row_hashes(values), log.draws
    rates = log.positives / log.table.row_weights
    sums = (
        np.rint(own).astype(np.uint64) @ mixed(keys + kind.astype(np.uint64))
        for own, kind in ((draws, np.zeros(1)), (draws * rates, 1 + log.outcomes))
    )
    return f"{sum(map(int, sums)) % 2**64:016x}"


def _version_1_hash(encoder: Encoder, values: Floats, outcomes: Indices) -> str:
    """That version read every value that `fit` had not met as "other"."""
    others = [
        len(feature.levels) - feature.added if isinstance(feature, Categorical) else np.inf
        for feature in encoder.features
    ]
    digest = hashlib.sha256(np.ascontiguousarray(np.minimum(values, others), "<f8").data)
    digest.update(np.ascontiguousarray(outcomes, "<i8").data)
    return digest.hexdigest()[:16]
