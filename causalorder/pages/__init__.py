"""The host for web pages: views as HTML, a table of screens, and what runs in a page's Python.

The notebook host uses the same HTML, scripts and styles for everything but its controls.
"""
