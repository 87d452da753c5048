"""Outreach Planner: visit frequencies and calendars for mobile health teams."""
