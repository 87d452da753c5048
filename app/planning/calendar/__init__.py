"""From frequencies to dates."""
