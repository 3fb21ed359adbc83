site_name: Release 1
site_url: https://archive.example/one/
theme: {name: material, font: false}
plugins:
  - notice-archive:
      notices_dir: notices
      languages: [en, nl]
      overrides_dir: own
      policy_statement: {en: Our policy., nl: Ons beleid.}
      disclaimer: Test data.
      contacts:
        - {name: {en: Desk, nl: Balie}, phone: "+00 1", email: desk@archive.example, url: "https://archive.example/desk"}
      markets:
        north: {name: {en: North, nl: Noord}, currency: NOK, policy: quarters, calendars: [XECB], closed: [03-13]}
      policies:
        quarters:
          ratio_decimals: 6
          option_lot_step: 1
          future_lot_step: 0.01
          strike_step: 0.25
          future_price_step: 0.001
          dividend_future_price_step: 0.01
          equalisation: false
      messages:
        en: {stage.final: Final Circular}
