"""The findings of a report as plain sentences."""

import math
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from logitbandit._roles import AMOUNT
from logitbandit.logs._messages import counted
from logitbandit.logs._report.appraisal import Appraisal
from logitbandit.logs._report.groups import Figure, Groups, Ranking, Ruler
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import words

BANDIT, HELD = 0, 1  # the groups of a log with a hold-out

_LONGEST = 120  # characters of a name
_NAMED = 3  # items in a list
_WORTH_SAYING = 0.01  # a missing share of the visitors


class Verdict(NamedTuple):
    headline: str
    sentence: str  # with the figure and its interval
    more: str = ""
    sign: int = 0  # of a clear result

    def __str__(self) -> str:
        return f"{self.headline}. {self.sentence}"


def visible(text: str) -> str:
    """With control characters spelt out, since they could hide or reverse what is around them."""
    return "".join(
        char
        if char.isprintable() or char in "\u200c\u200d" or char.isspace()
        else ascii(char)[1:-1]
        for char in text
    )


def named(text: str) -> str:
    text = visible(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…")
    if any(unicodedata.bidirectional(char) in ("R", "AL") for char in text):
        text = f"\u2068{text}\u2069"  # or it would reorder the figures beside it
    return f"“{text}”"


@dataclass(frozen=True)
class Units:
    measure: str  # completes "its"
    is_rate: bool
    typical: float

    @property
    def events(self) -> str:
        return "clicks" if self.measure == "click rate" else "events"

    @classmethod
    def of(cls, schema: Schema, typical: float) -> "Units":
        outcomes = schema.outcomes
        if outcomes.rewards == (0, 1) and not schema.has_money:
            is_click = words(outcomes.column) in ("click", "clicks", "clicked")
            event = outcomes.column if outcomes.is_click else outcomes.labels[1]
            return cls("click rate" if is_click else f"rate of {named(event)}", True, typical)
        is_plain = schema.has_amounts and not schema.roles.hold_worth and max(outcomes.rewards) == 1
        name = schema.roles[AMOUNT] or outcomes.column
        return cls(f"{named(name) if is_plain else 'reward'} per impression", False, typical)

    def number(self, value: float, sign: str = "") -> str:
        """All have the decimals that give the log's mean three digits, or a low rate two."""
        scale = 100 if self.is_rate else 1
        order = math.floor(math.log10(self.typical * scale or 1))
        decimals = max(2 - order - (self.is_rate and order < 0), 0)
        if value and not round(value * scale, decimals):  # a bound's side of 0 is the verdict
            decimals += 1
        return f"{value * scale:{sign}z,.{decimals}f}".replace("-", "\u2212")

    def level(self, value: float) -> str:
        return self.number(value) + "%" * self.is_rate

    def between(self, figure: Figure) -> str:
        return f"{self.level(figure.lower)} to {self.level(figure.upper)}"

    def change(self, gain: Figure) -> str:
        value, lower, upper = (self.number(own, "+") for own in gain)
        return f"{value}{' points' * self.is_rate} (95% interval {lower} to {upper})"

    def on_width(self, gain: Figure) -> str:
        if not (gain.lower < 0 < gain.upper and gain.upper - gain.lower > 2 * self.typical):
            return ""
        return (
            f"That interval is too wide to say much. It takes more {self.events}, or a log in "
            "which no choice was very rare."
        )


def on_holdout(groups: Groups, units: Units) -> Verdict:
    blocks, gain = groups.shared(BANDIT, HELD), groups.lead(BANDIT, HELD)
    if blocks is None or gain is None:
        return Verdict(
            "The hold-out cannot show what the bandit earned",
            "The hold-out and the bandit never ran at the same time, so they cannot be compared.",
        )
    ours, theirs = (units.level(groups.rate(own, blocks).value) for own in (BANDIT, HELD))
    figures = f"bandit's {units.measure} was {ours}, against {theirs} in the hold-out"
    if doubt := groups.design.doubt:
        return Verdict(
            "The hold-out cannot show what the bandit earned",
            f"The {figures}, but the hold-out was not drawn at random ({visible(doubt)}).",
            "If that column describes the choice and not the visitor, leave it out of the log.",
        )
    sign = groups.ruler.sign(gain)
    headline = ("has not clearly beaten", "earned more than", "earned less than")[sign]
    more = units.on_width(gain)
    if sign:
        total = groups.impressions_in(BANDIT, blocks)
        sums = sorted(abs(own) * total for own in gain)
        more = (
            f"Over its {total:,.0f} impressions that is about {sums[1]:,.0f} "
            f"{units.events if units.is_rate else 'in all'} {'gained' if sign > 0 else 'lost'} "
            f"({sums[0]:,.0f} to {sums[2]:,.0f})."
        )
    sentence = f"The {figures}: a difference of {units.change(gain)}."
    return Verdict(f"The bandit {headline} the hold-out", sentence, more, sign)


def on_model(found: Appraisal, baseline: str | None, ruler: Ruler, units: Units) -> Verdict:
    if found.doubt:
        return Verdict(
            "This log cannot show what the model would earn",
            f"The reason: {visible(found.doubt)}.",
        )
    gain, other, value = found.gain, "the log's choices", found.value.value
    if baseline is not None and found.over_baseline is not None:
        gain, other = found.over_baseline, named(baseline)
    sign, single = ruler.sign(gain), ruler.sign(found.over_single)
    headline = ("does not clearly beat", "would earn more than", "would earn less than")[sign]
    caveat = ", but not clearly more than the best single item" * (sign > 0 >= single)
    how = "By cross-validation, with" if found.folds else "With"
    subject = "A model fitted to this log" if found.is_stand_in else "The model"
    sentence = (
        f"{how} the model's first choice for each visitor, the {units.measure} would have been "
        f"{units.level(value)}, against {units.level(value - gain.value)} for {other}: a "
        f"difference of {units.change(gain)}."
    )
    pays = ("has not clearly paid", "pays", "does harm")[single]
    more = (
        f"Personalising {pays}: against the best single item ({visible(found.single)}) the "
        f"difference is {units.change(found.over_single)}."
    )
    return Verdict(
        f"{subject} {headline} {other}{caveat}", sentence, units.on_width(gain) or more, sign
    )


def on_items(groups: Groups, ranking: Ranking, baseline: int | None, units: Units) -> Verdict:
    if doubt := groups.design.doubt:
        return Verdict(
            "This log cannot show which item is best",
            f"The items were shown to different visitors ({visible(doubt)}), and the log does not "
            "give the true chances of that.",
            "If the log has several tests, report on one at a time. Otherwise log each choice's "
            "probability, and name that column in `propensity`.",
        )
    names, leader, rival = groups.design.names, ranking.leader, ranking.rival
    first, others = named(names[leader]), len(groups.shown) - 1
    if rival is None:
        rate = groups.rates[leader]
        return Verdict(
            "There is no item to compare with",
            f"No other item was on offer beside {first}, whose {units.measure} is "
            f"{units.level(rate.value)} (95% interval {units.between(rate)}).",
        )

    def against(one: int, other: int, lead: Figure, is_clear: bool, role: str = "") -> str:
        blocks = groups.shared(one, other)
        assert blocks is not None
        ours, theirs = (units.level(groups.rate(own, blocks).value) for own in (one, other))
        is_whole = all((groups.design.blocks_of(own) == blocks).all() for own in (one, other))
        return (
            f"{'Its' if is_clear else f'For {named(names[one])} the'} {units.measure} is "
            f"{ours}, against {theirs} for {role}{named(names[other])}"
            f"{'' if is_whole else ', while both were on offer'}: a difference of "
            f"{units.change(lead)}."
        )

    lead, role = ranking.leads[rival], "its closest rival, " * (others > 1)
    sentence = against(leader, rival, lead, ranking.is_best, role)
    more = " ".join(filter(None, [*_left_open(groups, ranking), units.on_width(lead)]))
    if not ranking.is_best:
        found = Verdict("No item is clearly the best", sentence, more)
    elif ranking.unmet:
        found = Verdict(f"{first} beats the items that were on offer beside it", sentence, more, 1)
    else:
        found = Verdict(f"{first} is the best item", sentence, "", 1)
    if baseline is None or baseline == leader:
        return found
    tried = (own for own in (leader, *ranking.leads) if own != baseline)
    gains = {own: gain for own in tried if (gain := groups.lead(own, baseline, others))}
    control = named(names[baseline])
    if not gains:
        return found._replace(more=f"None of the leading items was on offer beside {control}.")
    winners = [own for own, gain in gains.items() if groups.ruler.sign(gain) > 0]
    best = max(
        winners, key=lambda own: (own == leader, gains[own].lower), default=next(iter(gains))
    )
    who = f"{named(names[best])} beats" if winners else "No item clearly beats"
    more = f"Among all the items: {found}" if others > 1 else units.on_width(gains[best])
    sentence = against(best, baseline, gains[best], bool(winners))
    return Verdict(f"{who} {control}", sentence, more, int(bool(winners)))


def _left_open(groups: Groups, ranking: Ranking) -> Iterator[str]:
    def listed(items: list[int]) -> str:
        others = f" and {counted(len(items) - _NAMED, 'other')}" * (len(items) > _NAMED)
        return ", ".join(named(groups.design.names[own]) for own in items[:_NAMED]) + others

    if ranking.behind:
        yield f"Clearly behind it: {listed(ranking.behind)}."
    if ranking.unmet:
        yield f"Never on offer beside it, and so not compared: {listed(ranking.unmet)}."
    assert ranking.rival is not None
    missing = max(groups.unsupported[own] for own in (ranking.leader, ranking.rival))
    if missing > _WORTH_SAYING:
        yield (
            f"About {missing:.0%} of the visitors had no chance of one of the two, and the "
            "interval allows any result for them. To narrow it, serve with `epsilon` above 0; "
            "or if those visitors were a hold-out, name it in `holdout`."
        )
