"""How many choices to expect between two updates, which is how widely to spread them."""

import math
import statistics
from dataclasses import dataclass, replace

from logitbandit.logs._options import LARGEST_BATCH

_REMEMBERED_UPDATES = 9
_FITTED_WINDOWS = 10  # until an update shows otherwise, the fitted log is taken for this many
_LEAST_GUESS = 100
_LEAST_BATCH = 10  # feedback comes late, so even one-row updates have choices in between


@dataclass(frozen=True)
class Traffic:
    batch_size: int | None = None  # the user's word, which overrides the rest
    fitted_rows: int = 0
    update_rows: tuple[int, ...] = ()

    def expected(self, requests: int) -> int:
        """The batch size for a call that has this many requests."""
        if self.batch_size is not None:
            return self.batch_size
        if not self.update_rows:
            return max(requests, self.fitted_rows // _FITTED_WINDOWS, _LEAST_GUESS)
        return max(requests, statistics.median_high(self.update_rows), _LEAST_BATCH)

    def after_update(self, impressions: float) -> "Traffic":
        rows = min(math.ceil(impressions), LARGEST_BATCH)
        recent = (*self.update_rows, rows)[-_REMEMBERED_UPDATES:]
        return replace(self, update_rows=recent) if rows else self
