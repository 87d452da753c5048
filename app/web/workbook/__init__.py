"""The workbook to forward: the pages' plan and calendars, laid out for Excel. Start at book.py."""
