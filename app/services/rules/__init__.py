"""Local knowledge: the rules of sites and teams, and the site list in which many are set at once."""
