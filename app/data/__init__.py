"""The My data workspace: a table is read, fitted, and made into a species."""
