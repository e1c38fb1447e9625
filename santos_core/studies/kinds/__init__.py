"""The kinds of study: each declares its keys, and the cases that they make."""
