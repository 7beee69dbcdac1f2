version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - gocyclo
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    gocyclo:
      min-complexity: 20
  exclusions:
    presets:
      - std-error-handling
    rules:
      # Only a promise needs a comment whatever its name says.
      - path: /internal/
        linters: [revive]
        text: "^exported:"
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
