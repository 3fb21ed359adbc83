"""The kinds of event: the terms that each takes, its checks, its arithmetic and its starting text."""
