number: CHAIN-CANCELLED
follows: CHAIN-SPLIT
issued: 2026-03-13
stage: cancellation
