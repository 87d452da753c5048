"""The mathematics: from a history of visits to frequencies and dates. No database, clock or framework."""
