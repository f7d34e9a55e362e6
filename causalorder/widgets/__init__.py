"""Controls and panels. A widget holds a history and a cursor, and only renders it."""
