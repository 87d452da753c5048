"""From bytes to visits, with a report of every problem. Nothing is misread or dropped silently."""
