number: OTHER-NOTED
follows: OTHER
issued: 2026-03-13
stage: correction
notes: A note.
