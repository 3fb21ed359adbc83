"""The files that programs read: `api/v1/`, feeds and calendars."""
