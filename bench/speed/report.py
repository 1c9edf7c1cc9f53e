"""The rows of the printed table."""


def duration(seconds: float) -> str:
    return f"{seconds * 1e6:.3g} µs" if seconds < 9.995e-4 else f"{seconds * 1e3:,.1f} ms"


def row(measure: str, ours: str, against: str, ratio: str, target: str, met: bool = True) -> str:
    return f"| {measure} | {ours} | {against} | {ratio} | {target}{'' if met else ', **missed**'} |"


def speed_up(measure: str, ours: float, theirs: float, target: float | None) -> str:
    ratio = theirs / ours
    shown = f"{ratio:,.{2 if ratio < 10 else 1 if ratio < 100 else 0}f}x faster"
    goal = f"{target:,}x" if target else "none"
    return row(measure, duration(ours), duration(theirs), shown, goal, ratio >= (target or 0))


def growth(measure: str, large: float, small: float, most: float) -> str:
    ratio = large / small
    return row(
        measure, duration(large), duration(small), f"{ratio:.2f}", f"at most {most}", ratio <= most
    )
