"""What to pack: units by method for the clients that a calendar expects. Start at forecast.py."""
