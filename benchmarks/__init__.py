"""Speed and memory, each figure beside its yardstick. Run `python -m benchmarks`."""
