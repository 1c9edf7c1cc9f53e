"""Published algorithms, for comparison. docs/rivals.md says what is reconstructed in each.

`exploration` multiplies the squared radius, for choosing only. The formulas are in
cpp/logitbandit/learners/rivals.
"""
