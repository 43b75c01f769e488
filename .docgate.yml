# yaml-language-server: $schema=dist/config.schema.json
extends: [recommended]
strict: true
exclude: [profiles/]
coverage:
  code: [src/]
  minimum: 100
