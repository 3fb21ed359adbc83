site_name: Notice Archive
site_url: !ENV SITE_URL
docs_dir: site_src

theme:
  name: material
  font: false  # no request to another host
  icon:
    logo: material/scale-balance
  features:
    - navigation.tabs
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: black
      toggle: {icon: material/weather-night, name: Dark / Donker}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: black
      toggle: {icon: material/weather-sunny, name: Light / Licht}

extra:
  generator: false

markdown_extensions:
  - fenced_code
  - tables

plugins:
  - notice-archive:
      policy_statement:
        en: >-
          An exchange adjusts contracts under its own corporate actions policy, and its own notice is the one that
          counts. The figures here are this archive's calculation from the terms. Firms that hold positions for
          clients should pass the notice on to them.
        nl: >-
          Een beurs past contracten aan volgens haar eigen beleid voor corporate actions, en alleen haar eigen
          mededeling is bindend. De cijfers hier zijn door dit archief uit de voorwaarden berekend. Wie posities
          voor klanten aanhoudt, hoort de mededeling aan hen door te geven.
      contacts:
        - name: {en: Questions about this archive, nl: Vragen over dit archief}
          email: notices@archive.example
        - name: {en: Clearing, nl: Clearing}
          email: operations@clearing.example
      disclaimer:
        en: >-
          This is an independent archive, not a publication of any exchange. Check a figure against the exchange's
          Final Notice before you book it.
        nl: >-
          Dit is een onafhankelijk archief, geen uitgave van een beurs. Vergelijk een cijfer met de definitieve
          mededeling van de beurs voordat u het boekt.
