"""The Qt window of Santos. It holds no mathematics."""
