"""A notice in text, Markdown or PDF -> a draft notice file. What cannot be read becomes a marked gap."""
