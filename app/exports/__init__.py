"""CSV, Excel, iCalendar and JSON writers."""
