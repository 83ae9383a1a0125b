"""Plain typed data: ship, members, spaces, their idealisation and the results."""
