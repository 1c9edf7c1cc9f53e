"""A model that meets the log a hundredth at a time, against one that is fitted to all of it."""

import time

from logitbandit import logs
from made_up import big_log, excess_log_loss, held_out

PARTS = 100


def study(rows: int, items: int) -> None:
    log, (later, rates) = big_log(rows, items)[0], held_out(items)
    print("                       parameters  excess loss  CPU s")
    losses = []
    for name, size in ("one fit", rows), (f"a fit and {PARTS - 1} updates", rows // PARTS):
        start = time.process_time()
        model = logs.fit(log[:size], reward="click")
        for first in range(size, rows, size):
            model.update(log[first : first + size])
        seconds = time.process_time() - start
        losses.append(excess_log_loss(rates, model.predict(later).to_numpy()))
        print(f"{name:22} {model.policy.dim:10,} {losses[-1]:12.3f} {seconds:6.1f}", flush=True)
    print(f"ratio of excess log loss: {losses[1] / losses[0]:.3f}")
