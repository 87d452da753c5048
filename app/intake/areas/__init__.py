"""Which known site a row means, by its district and its commune, sub-county or ward. Start at filing.py."""
