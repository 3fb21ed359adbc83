"""The site while it is being written: each file is made when it is asked for."""
