"""A package, so that one Chromium serves all its tests and then ends."""
