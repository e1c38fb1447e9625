"""The Simulate workspace: play a stock, change its fishing, rewind and compare."""
