"""Matplotlib pictures of core values. Nothing here knows about widgets or uses pyplot."""
