"""Speed, memory and accuracy, measured on made-up data. Each benchmark yields (what, figure)."""
