"""Plotly figures, as plain dictionaries: building its objects would cost more than the rest of a page."""
