"""Is each column what its role says: the item, the reward, the weight and the propensity?"""

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_array

from logitbandit._roles import ELIGIBLE, PROPENSITY, WEIGHT
from logitbandit._types import Floats
from logitbandit.logs._diagnostics.evidence import Call, Evidence, Reading, Sign, telling_z
from logitbandit.logs._diagnostics.uniformity import PROPENSITY_ROUNDING, unevenness
from logitbandit.logs._impressions import as_counts, is_qualified_propensity
from logitbandit.logs._messages import counted, quoted
from logitbandit.logs._table import is_list, list_values, words

_NO_ITEM = {"null", "(null)", "nan", "na", "n/a", "#n/a", "<na>", "\\n", "undefined", "(not set)"}
# Nothing in a column of 0 and 1 says which of them is good.
_LOSS = re.compile(
    r"(.*_)?(costs?|kosten|coste|costo|custo|coût|loss|regret|penalty|errors?|failures?|failed"
    r"|churn(ed)?|bounced?|unsubscribed?)"
)
_GLANCED_ITEMS = 200
_TELLING = 10  # rows, or distinct values
_SURE = 0.99  # a rate
_HEAVIER = 2  # times the other rows' mean weight
_ROWS_AN_ITEM = 100  # with fewer, a policy's traces are too faint to be missed
_LEAST_SHIFT = 0.05  # of the mean outcome, by weighting
_LEAST_EXCESS = 1.1  # of an item's mean weight


def unnamed_items(reading: Reading) -> Iterator[Sign]:
    """What an export writes for a missing cell. `none` may well be a control, unless it is odd."""
    if (item := reading.spec.item) is None:
        return
    codes, labels = reading.log.table[item].labels
    for code, label in enumerate(labels):
        is_pythons = label == "None" and not any(own[:1].isupper() for own in {*labels} - {label})
        if label.lower() in _NO_ITEM or is_pythons:
            rows = counted(reading.log.table.count(codes == code), "row")
            yield Sign(item, f"{quoted(item)} is {quoted(label)} in {rows}")


def listed_items(reading: Reading) -> Iterator[Sign]:
    """Parts that change places are a slate's, unlike those of a name such as summer|red."""
    if (item := reading.spec.item) is None:
        return
    cells = reading.log.table[item].distinct[:_GLANCED_ITEMS]
    for mark in "|;," if cells.dtype == object else "":
        lists, places = [list_values(cell, mark) for cell in cells], defaultdict(set)
        for parts in lists:
            for place, part in enumerate(parts):
                places[part].add(place)
        several = [cell for cell, parts in zip(cells, lists, strict=True) if len(parts) > 1]
        moving = sum(len(own) > 1 for own in places.values())
        if 2 * len(several) > len(cells) and (is_list(several[0]) or 3 * moving >= len(places)):
            yield Sign(item, f"{quoted(item)} holds lists of several, as {quoted(str(several[0]))}")
            return


def item_as_outcome(reading: Reading) -> Iterator[Sign]:
    log, item = reading.log, reading.spec.item
    if item is None:
        return
    codes, labels = log.table[item].labels
    shown = np.bincount(codes, log.draws)
    rates = np.bincount(codes, log.events(reading.spec.outcomes.nothing)) / np.maximum(shown, 1)
    always, never = (rates >= _SURE) & (shown >= _TELLING), rates <= 1 - _SURE
    if always.any() and shown[never].sum() >= _TELLING and ((rates >= _SURE) | never).all():
        label = quoted(labels[always.argmax()])
        yield Sign(item, f"the item {quoted(item)} decides the outcome, as where it is {label}")


def cost_as_reward(reading: Reading) -> Iterator[Sign]:
    outcomes = reading.spec.outcomes
    is_as_written = outcomes.labels == ("0", "1") and outcomes.rewards == (0, 1)
    if is_as_written and _LOSS.fullmatch(words(outcomes.column)):
        name = outcomes.column
        remedy = "if less is better, give what is saved instead" * outcomes.are_amounts
        yield Sign(name, f"the reward {quoted(name)} is named like a loss", remedy)


def weight_from_outcome(reading: Reading) -> Iterator[Sign]:
    """Events that weigh more. A sample that kept few non-events makes them weigh less."""
    log, table, outcomes = reading.log, reading.source, reading.spec.outcomes
    if (name := log.roles[WEIGHT]) is None or log.clicks is not None:
        return
    if outcomes.column not in table:
        return
    weights = as_counts(table[name])
    rows = np.ones(len(table)) if table.repeats is None else table.repeats
    happened = outcomes.read(table) != outcomes.nothing
    counts = np.bincount(happened, rows, 2)
    if counts.min() < _TELLING:
        return
    means, squares = (np.bincount(happened, rows * weights**k, 2) / counts for k in (1, 2))
    error = np.sqrt(((squares - means**2) / counts).sum().clip(0))
    are_counts = not log.sampled and 2 * counts[1] + _TELLING > counts.sum()  # a row an outcome
    if not means[0] < means[1] / _HEAVIER or (are_counts and means[0]):
        return
    if not means[0]:
        yield Sign(name, f"the weight {quoted(name)} is 0 wherever nothing happened")
    elif means[1] - means[0] > telling_z(1) * error:
        times = f"{means[1] / means[0]:.3g} times"
        yield Sign(name, f"the weight {quoted(name)} is {times} as large where something happened")


def propensities_of(evidence: Evidence) -> tuple[str, Floats] | None:
    """Those of the sample, NaN where blank. None unless one column holds probabilities."""
    log, found = evidence.log, evidence.log.propensity_columns
    if len(found) != 1 or found[0] not in log.table or found[0] in log.table.ignored:
        return None
    column = log.table[found[0]]
    try:
        values, unreadable = column.parsed
    except ValueError:  # evaluation says why
        return None
    if unreadable.any() or ((values < 1e-100) | (values > 1)).any() or np.isnan(values).all():
        return None
    return found[0], values[column.codes[evidence.sample.rows]]


def false_propensities(evidence: Evidence) -> Iterator[Sign]:
    """Over all rows, 1 / propensity averages the number of items, and at most 1 for each item."""
    if (found := propensities_of(evidence)) is None or evidence.schema.item is None:
        return
    (name, chances), log, count = found, evidence.log, evidence.item_count
    known = np.flatnonzero(~np.isnan(chances))
    sample, inverses = evidence.sample.select(known), 1 / chances[known]
    if sample.shown.sum() < _ROWS_AN_ITEM * count or count < 2:
        return
    shares = sample.sizes / sample.sizes.sum()
    reaches = evidence.clumping * shares * sample.unit / sample.sizes.sum()  # a term's variance
    mean = shares @ inverses
    if (
        log.roles[PROPENSITY] is None
        and log.roles[ELIGIBLE] is None
        and _is_score(evidence, chances)
    ):
        lead = (mean - count) / np.sqrt(reaches @ np.square(inverses - mean))
        is_off = abs(lead) > telling_z(2) and abs(mean / count - 1) > PROPENSITY_ROUNDING / 2
        rate = sample.events.sum() / sample.sizes.sum()
        leans = (inverses / mean - 1) * (sample.hits / sample.shown - rate)
        spread = reaches @ np.square(inverses / mean - 1) * rate * (1 - rate)
        least = max(telling_z(2) * np.sqrt(spread), _LEAST_SHIFT * rate)
        shifts = is_qualified_propensity(name) and abs(shares @ leans) > least
        detail = f"the items were shown evenly whatever the visitor, yet {quoted(name)} varies"
        if is_off:
            detail += f", and its inverse averages {mean:.3g} for {count} items"
        if is_off or shifts:
            yield Sign(name, detail + " with the outcome" * (not is_off))
            return
    if evidence.call is Call.CHECK:  # evaluation says so if it matters to the policy
        means = np.bincount(sample.items, shares * inverses, count)
        errors = np.sqrt(np.bincount(sample.items, reaches * inverses**2, count))
        excess = np.where(means - 1 > telling_z(count) * errors, means, 0)
        if excess.max() > _LEAST_EXCESS:
            item = quoted(evidence.rows.shown.names[excess.argmax()])
            detail = f"{item} has {excess.max():.2g} times the rows that {quoted(name)} allows it"
            yield Sign(name, detail, "correct the column, or give the rows that are missing")


def _is_score(evidence: Evidence, chances: Floats) -> bool:
    """Whether they take many values, and no trace of a policy that would give them is seen."""
    sample, count = evidence.sample, evidence.item_count
    distinct = np.unique(chances[~np.isnan(chances)])
    one_in = np.abs(np.rint(1 / distinct) * distinct - 1) <= PROPENSITY_ROUNDING
    if len(distinct) < _TELLING or one_in.all():
        return False
    rows = sample.items, evidence.contexts, sample.sizes, sample.shown / evidence.clumping
    throughout = np.zeros_like(sample.items), csr_array(np.ones((1, count)))
    if unevenness(evidence.strata, evidence.rows.shown.names, *rows, *throughout):
        return False
    # A policy's chances differ between its items, if only at some times.
    known = np.nan_to_num(chances, nan=float(np.nanmean(chances)))
    periods = np.arange(len(known)) * 4 // len(known)
    cells = sample.items * 4 + periods
    sizes = np.bincount(cells)
    leads = np.bincount(cells, known - known.mean()) / np.sqrt(np.maximum(sizes, 1) * known.var())
    return bool(np.abs(leads).max() < telling_z(2 * len(leads)) * np.sqrt(evidence.clumping))
