"""What the Simulate workspace shows and keeps, without Qt."""
