"""From bytes or a DataFrame to a table of named columns. It knows nothing of rewards or items."""
