"""The one table of checks, and the running of them. docs/checks.md has it for users."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, NamedTuple, TypeVar

from logitbandit.logs._diagnostics import context, leaks, residuals, roles, rows, uniformity, users
from logitbandit.logs._diagnostics.evidence import Call, Evidence, Reading, Sign
from logitbandit.logs._messages import report

FIT, UPDATE, EVALUATE = Call.FIT, Call.UPDATE, Call.EVALUATE


class Stage(Enum):
    """When a check runs, which says what it is given."""

    ROWS = 0  # a `Reading`
    COLUMNS = 1  # `Evidence`, whose table still has its cells
    NEW = 2  # with the model that is about to learn the rows
    LEARNT = 3  # with one that has, or in an evaluation with none


@dataclass(frozen=True)
class Check:
    name: str
    stage: Stage
    calls: tuple[Call, ...]  # those that warn of it; `check` lists all
    test: Callable[[Any], Iterable[Sign]]
    harm: str  # completes "so"
    remedy: str


_ALWAYS = FIT, UPDATE, EVALUATE
_TWICE = "some impressions would count twice"
_ONLY_AFTER = "if it is known only after the choice, put it in `exclude`"
_FEED = "check the feed before you trust the model; if the world has changed, all is well"

CHECKS: tuple[Check, ...] = (
    # A row is one impression, and counts are for a period.
    Check("repeats", Stage.ROWS, _ALWAYS, rows.repeats, _TWICE, ""),
    Check(
        "copies",
        Stage.ROWS,
        _ALWAYS,
        rows.copies,
        f"if exports overlap, {_TWICE}",
        "drop the copies, or give each impression an id and put it in `event`",
    ),
    Check(
        "choice sets",
        Stage.ROWS,
        (FIT, EVALUATE),
        rows.choice_sets,
        "they seem alternatives of one choice, and an item's rate depends on its rivals",
        "give each choice one row, with what was chosen as its outcome in `rewards`",
    ),
    Check(
        "running totals",
        Stage.ROWS,
        _ALWAYS,
        rows.running_totals,
        "each impression would count again in every later row",
        "if they are, give the counts of each period, or only the last row",
    ),
    # A role's name is true.
    Check(
        "missing item",
        Stage.ROWS,
        _ALWAYS,
        roles.unnamed_items,
        "rows that were shown nothing may compete as an item",
        "drop those rows, or if it is a real item, rename it",
    ),
    Check(
        "slates",
        Stage.ROWS,
        (FIT, EVALUATE),
        roles.listed_items,
        "each list counts as an item of its own",
        "give each item shown a row, with its slot in `position`",
    ),
    Check(
        "item is outcome",
        Stage.ROWS,
        (FIT, EVALUATE),
        roles.item_as_outcome,
        "it may be the kind of event and not what was shown",
        "put the column of what was shown in `item`",
    ),
    Check(
        "cost as reward",
        Stage.ROWS,
        (FIT, EVALUATE),
        roles.cost_as_reward,
        "the model may seek what you would avoid",
        "if 0 is the good outcome, set `rewards` to 1 for 0 and 0 for 1",
    ),
    Check(
        "weight",
        Stage.ROWS,
        _ALWAYS,
        roles.weight_from_outcome,
        "unless only some events were kept, the rates are too high",
        "a weight counts impressions; if it is money, put it in `amount`",
    ),
    Check(
        "propensity",
        Stage.COLUMNS,
        (FIT, EVALUATE),
        roles.false_propensities,
        "weighting by it may bias an evaluation",
        "if it is the chance of the item shown, confirm it with `propensity`; else rename it",
    ),
    # The context comes before the choice.
    Check(
        "leak",
        Stage.COLUMNS,
        (),  # `fit` names them among the columns that it leaves out
        leaks.left_out,
        "as a feature it would give the outcome away",
        "`fit` leaves it out, unless it is in `features`",
    ),
    Check(
        "necessary value",
        Stage.COLUMNS,
        (FIT,),
        leaks.necessary_values,
        "it may be a step towards the outcome",
        _ONLY_AFTER,
    ),
    Check(
        "availability",
        Stage.COLUMNS,
        (FIT,),
        leaks.availability,
        "the rates count rows in which the item may not have been on offer",
        "if that is what it says, drop those rows; else put it in `exclude`",
    ),
    Check(
        "follows the item",
        Stage.COLUMNS,
        (FIT,),
        context.follows_the_item,
        "if the item brings that about, the model hides a part of the item's effect",
        f"{_ONLY_AFTER}; if it describes the item, in `items` too; and if items were chosen by "
        "it, give `propensity` or list it in `features`",
    ),
    # The choices were made as an evaluation or an interval assumes. Those say so where it matters.
    Check(
        "uniformity",
        Stage.COLUMNS,
        (),
        uniformity.uneven_choices,
        "without propensities no policy can be evaluated on it",
        "give the logging probabilities in `propensity`",
    ),
    Check(
        "adaptive collection",
        Stage.COLUMNS,
        (),
        uniformity.unequal_propensities,
        "if a bandit set them, the default intervals are too narrow",
        "set `intervals` to anytime",
    ),
    # New rows are like those learnt.
    Check(
        "only events",
        Stage.NEW,
        (UPDATE,),
        residuals.only_events,
        "clicks sent ahead of their non-clicks bias the model",
        "send whole time windows",
    ),
    Check(
        "new rows",
        Stage.NEW,
        (UPDATE,),
        residuals.contradictions,
        "outcomes may be lost, late, doubled or joined to the wrong rows",
        _FEED,
    ),
    Check(
        "new amounts",
        Stage.NEW,
        (UPDATE,),
        residuals.rescaled_amounts,
        "its unit may have changed",
        _FEED,
    ),
    # Rows are independent, and the model fits.
    Check(
        "users",
        Stage.LEARNT,
        _ALWAYS,
        users.dependent_rows,
        "the intervals would be too narrow",
        "put it in `user`",
    ),
    Check(
        "one large user",
        Stage.COLUMNS,
        (FIT, EVALUATE),
        users.one_large_user,
        "they count as one user's, which makes the intervals very wide",
        "if that stands for nobody in particular, empty those cells",
    ),
    Check(
        "fit",
        Stage.LEARNT,
        (FIT,),
        residuals.misfit,
        "its rates and choices are off there",
        "use the default policy with `curves`, or cut the column into bands in `categorical`",
    ),
    Check(
        "time",
        Stage.LEARNT,
        (FIT,),
        residuals.confounding_time,
        "an item shown in good periods looks better than it is",
        "use the default policy with `drift`, or make the period a feature in `categorical`",
    ),
)


class Finding(NamedTuple):
    check: str
    column: str
    finding: str
    remedy: str


_Given = TypeVar("_Given", bound=Reading | Evidence)
_listed: ContextVar[list[Finding] | None] = ContextVar("findings", default=None)


def checked(given: _Given, stage: Stage) -> _Given:
    """Warns of what the stage's checks find, and returns their evidence with any cures."""
    doubted = set()
    due = [own for own in CHECKS if own.stage is stage and given.call in (Call.CHECK, *own.calls)]
    for check in due:
        for sign in check.test(given) if len(given.log) else ():
            text, remedy = f"{sign.detail}, so {check.harm}", sign.remedy or check.remedy
            if (listed := _listed.get()) is not None:
                listed.append(Finding(check.name, sign.column, text, remedy))
            elif sign.column not in doubted or sign.cure:  # one warning for a column is enough
                report(f"{given.log.table.name}: {text}; {remedy}")
            doubted.add(sign.column)
            if sign.cure is not None:
                given = replace(given, log=sign.cure(given.log))
    return given


@contextmanager
def listing_findings() -> Iterator[list[Finding]]:
    """Keeps them, in place of warning of them."""
    findings: list[Finding] = []
    token = _listed.set(findings)
    try:
        yield findings
    finally:
        _listed.reset(token)
