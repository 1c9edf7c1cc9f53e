"""A policy as the header and arrays of a file.

The header:
    class         the name of one of this library's policies
    arguments     every constructor argument, by name
    inner         only of Guarded: the header of the policy that it guards
    random_state  that of NumPy's PCG64, whose integers have 128 bits; ignored if `seed` is null

A policy that keeps a history (the paper's, OptimisticMNL and most baselines) has these arrays:
    rows      (n, dim)  the arms. Equal rows with equal outcomes may be merged, except in
                        ImprovedMNLUCBPlus and ImprovedMNLUCB, which keep them in order
    outcomes  (n, 1)    0 to K
    counts    (n, 1)    each row's total weight; whole in version 1
    totals    (1, 2)    the sum of the weights given, each rounded up, which dates the entries of
                        `cache`; and their plain sum. From version 2, if `counts` gives other sums
    lightest  (1, 1)    the least weight given. From version 2, if that is below 1
    cache     (m, 1)    solver state, so that near-ties repeat exactly on the same CPU build. It
                        starts with a layout number; a reader that does not know it solves afresh
    levels    (u, 2)    ImprovedMNLUCBPlus only: each past set's number of stored rows, and its
                        bound on their loss
    gaps      (u, 1)    from version 3, how far each such bound is meant to be above the least
                        loss, which it may exceed by a converged MLE's error; 0 where it is exact

Guarded adds its inner policy's arrays, under the prefix "inner.", and three of shape (1, 1):
    balance       slack times the sum of the widths, less the sum of the shortfalls
    regret_bound, overruled

Four rivals add histories and ellipsoids (`centre`, `factor`) under a prefix, and more:
                 histories             ellipsoids               others
    EMK          plain. (unweighted)   forecaster.              forecast_loss
    RSGLinCB     pilot., main.         pilot., main., frozen.   pilot_is_fitted, has_switched
    SupLogistic  bucket0. and so on    the same                 has_slopes
    HOMER        phase.                phase.                   arms, active, phase
The last three also hold `chosen`, the arms that tied in a choice that awaits its outcome, and that
choice's `role`.

The Laplace policies, AdaOFUECOLog, OFULMLogB and GLBOMD keep only an ellipsoid:
    centre        (K dim, 1)      the estimate
    factor        (K dim, K dim)  the lower Cholesky factor of the precision
    observations  (1, 1)          the total weight learnt; whole in version 1
    tally         (1, 1)          the running term of AdaOFUECOLog's radius; 0 for the others

AdaptiveUCB's `groups` are stored as runs: {"numbers": [0, 1], "lengths": [1, 3]}. Each array but
`coupling` and `draws` is one column. A vector of parameters has the K outcomes of feature 0, then
of feature 1.
    starts, features, values  the rows, in compressed sparse row form
    value_starts              from version 3, and only if rows share their values: where each row's
                              begin in `values`, which is then shorter than `features`
    outcomes, weights         each row's; forgetting since the last refit is not yet applied
    mean, tilt                the estimate, and the linear term that thinning added to the loss
    anchor, skew              the estimate at the last refit, and the vector that the covariance
                              turns into an interval's shift
    feature_squares           what divides the prior variance of each feature's step from its
                              parent; with a norm bound, 1 outside the walks
    parents                   each feature's in a random walk, or -1; only if there are walks
    drift                     1, and only there if some walks are those of items through time
    start_variance            s0^2
    log_ratios                log(s^2 / s0^2) for the K outcomes of each group in turn, in the order
                              of the groups' numbers. Version 2 has one for all the outcomes
    items, shared             each feature's item or -1, and the features of the shared cell. They
                              fix the cells and their order: see posterior/layout.hpp
    squares                   each cell's covariance in turn; a block's is given the shared cell
    coupling                  (shared parameters, block parameters): minus the slope of the second
                              on the first
    draws                     (parameters, 32): 16 draws of the estimate's error, then the part of
                              each that the cells miss; no rows if they miss none. Version 2 lacks
                              it, so it is drawn from the rows when the file is opened
    precision_diagonal        the precision's diagonal at the last refit
    tallies                   the total weight; the history's weight at the last refit; the weight
                              and the forgetting since; gamma; 1 if rows have set s0; the number of
                              thinnings; the recent early refits
    information               the sums over rows of mu' and of the scaled reward's variance
In a pickle of a model that was loaded without its history, `without_history`, which is 1, takes
the place of the first six.
In a model of amounts, all but the last are there again under the prefix "amounts.", for the
posterior whose `outcomes` are the amounts. That also has `gamma`, the ten numbers of
posterior/amount_summary.hpp in their order.

A pickle holds these same bytes, with a subclass filed under the class that it derives from. Beside
them are a `radius` function, the user's attributes and a guard's inner policy.
Pickles from 0.1.0 held the bare fields.
"""

from typing import Any

from logitbandit._policies.host import CoreHost, library_class
from logitbandit._types import Arrays

INNER_PREFIX = "inner."
AMOUNTS_PREFIX = "amounts."
# Of an AdaptiveUCB.
ROW_ARRAYS = "starts", "features", "values", "value_starts", "outcomes", "weights"
WITHOUT_HISTORY = "without_history"


def export_policy(policy: CoreHost) -> tuple[dict[str, Any], Arrays]:
    """Refuses what a file could not give back, since it holds no code."""
    kind = type(policy)
    if not isinstance(policy, CoreHost) or library_class(kind) is not kind:
        raise TypeError(
            f"{kind.__name__} is not a policy of this library, so it cannot be saved; pickle it"
        )
    if callable(policy._arguments.get("radius")):
        raise ValueError(
            "a policy whose radius is a function cannot be saved, because the file holds no code; "
            "use a named radius, or pickle the policy"
        )
    with policy._lock:
        header, arrays = policy._export_core()
        if WITHOUT_HISTORY in arrays:
            raise ValueError(
                "the model was loaded with `history=False`, so its policy cannot be saved; load "
                "it again without that option"
            )
        if policy._wrapped is not None:
            header["inner"], of_inner = export_policy(policy._wrapped)
            arrays |= {INNER_PREFIX + name: array for name, array in of_inner.items()}
    return header, arrays
