number: GUESS-MOVED
follows: GUESS
issued: 2026-03-13
stage: update
effective: 2026-03-17
