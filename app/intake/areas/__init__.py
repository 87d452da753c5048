"""The commune, sub-county or ward of each site, which tells sites of one name apart from one sheet to another."""
