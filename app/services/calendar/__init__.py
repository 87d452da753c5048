"""Stored calendars: drafts, publishing, changes by hand, and planned against done."""
