"""The window around the tabs: its side bar, home page, menus, toolbar and preferences."""
