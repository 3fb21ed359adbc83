number: EX/2026/006/A
stage: correction
follows: EX/2026/005/A
issued: 2026-10-19
cum_price: 51.20
published:
  source: Example Clearing
  url: https://clearing.example/circulars/2026-41
  ratio: 1.93353474
notes:
  en: Two digits of the closing price had been swapped.
  nl: Twee cijfers van de slotkoers waren verwisseld.
