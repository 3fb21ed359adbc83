"""Files -> validated notices -> chains -> results, with every problem at its file and line."""
