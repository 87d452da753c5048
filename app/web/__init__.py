"""The dashboard and the API. A route parses, calls a service and renders."""
