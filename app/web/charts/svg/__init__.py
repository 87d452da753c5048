"""Figures drawn on the server. Start at drawing.py.

Places are percentages of the plot, from its top left, and sizes are pixels. So a chart stretches to any width while
its text and dots keep their size. Only the part of Plotly's format that the product uses is understood.
"""
