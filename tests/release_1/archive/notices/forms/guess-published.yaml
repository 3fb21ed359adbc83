number: GUESS-PUBLISHED
follows: GUESS-MOVED
issued: 2026-03-16
stage: final
published: {ratio: 0.9}
