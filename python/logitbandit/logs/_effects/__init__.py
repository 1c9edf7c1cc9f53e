"""What a model has learnt, as a table and as a plot."""
