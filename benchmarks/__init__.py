"""Speed and memory. Each module is a command that prints one table of docs/benchmarks.md."""
