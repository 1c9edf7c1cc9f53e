"""Script: start a call that would take an hour, and check the policy after Ctrl-C."""

import sys
import threading

import numpy as np

import logitbandit as lb
from reference import sampling


def main(call):
    rng = np.random.default_rng(0)
    X, y, _ = sampling.history(rng, 20_000, 20)
    arms = sampling.on_sphere(rng, 200_000, 20)
    policy = lb.OFULogPlus(20, 5.0, radius="mixture", seed=0)
    policy.update(X, y)
    expected = policy.scores(arms[:3])

    # The timer's thread can speak during the solve only if the solve releases the GIL.
    threading.Timer(0.5, print, ["solving"], {"flush": True}).start()
    try:
        getattr(policy, call)(*([arms, len(arms)] if call == "rank" else [arms]))
    except KeyboardInterrupt:
        print("interrupted")

    np.testing.assert_allclose(policy.scores(arms[:3]), expected, atol=1e-6)
    assert policy.select(arms[:3]) == expected.argmax()
    policy.update(arms[0], 1)
    assert policy.n_observations == 20_001
    print("usable")


if __name__ == "__main__":
    main(sys.argv[1])
