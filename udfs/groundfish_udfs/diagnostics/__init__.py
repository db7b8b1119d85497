"""Checks of a fit, each written once over the interface in subject.py."""
