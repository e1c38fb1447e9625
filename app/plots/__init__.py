"""Plots on screen. One routine, `drawing.draw`, serves the screen and every file format."""
