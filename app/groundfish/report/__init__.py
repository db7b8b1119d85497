"""The HTML report. It reads only the marts."""
