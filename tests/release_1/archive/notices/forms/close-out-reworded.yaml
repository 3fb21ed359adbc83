number: CLOSE-OUT-REWORDED
follows: CLOSE-OUT
issued: 2026-03-13
stage: correction
company: Pinned Holding NV
