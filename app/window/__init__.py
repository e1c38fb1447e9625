"""The main window: menus, tabs, autosave, help, and the life of the program."""
