"""What the rows of a log mean: counts, slots, events and times."""
