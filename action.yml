name: docgate
description: Tells a pull request which documentation it broke.
branding:
  icon: book-open
  color: blue

inputs:
  github-token:
    description: For the check run, the comment, the tracking issue and fetching the base.
    default: ${{ github.token }}
  mode:
    description: '"check", "audit", or "auto", which audits on schedule and workflow_dispatch and else checks.'
    default: auto
  config:
    description: The config file, in place of .docgate.yml.
  strict:
    description: Whether warnings fail a check too. The default is what the config says.
  config-from:
    description: Whose config judges a change, "head" or "base". The default is "head", and "base" on pull_request_target.
  allow-sources:
    description: The URLs that the git sources of "extends" may have or lie below, one to a line.
  source-token:
    description: For fetching private sources from this GitHub server. The default is github-token.
  verify:
    description: Whether to run the Verification commands of changed and impacted docs.
    default: 'false'
  comment:
    description: Whether to keep one comment on the pull request, when there is something to say.
    default: 'true'
  suggestions:
    description: Whether to post the fixes that are certain as a review of suggestions.
    default: 'false'
  min-score:
    description: The health score, from 0 to 10, under which an audit fails.
  issue:
    description: Whether an audit keeps a tracking issue.
    default: 'true'
  mention-owners:
    description: Whether the tracking issue notifies the code owners of what it lists.
    default: 'false'
  name:
    description: The name of the check run. Steps with different names keep separate comments and issues.
    default: docgate
  repository:
    description: The owner/name of the repository that was checked out, if it is not the workflow's own.
  working-directory:
    description: Where that repository was checked out.
    default: .

outputs:
  passed:
    description: '"true" or "false".'
  errors:
    description: How many errors count towards the gate.
  warnings:
    description: How many warnings count towards the gate.
  impacted-docs:
    description: A JSON list of the docs whose claimed code changed.
  coverage:
    description: The percentage of code files that docs claim. In a check it is empty unless coverage is configured.
  report-path:
    description: A file with the whole report as JSON.
  score:
    description: The health score of an audit.
  html-path:
    description: A file with the audit as one HTML page.

runs:
  using: node24
  main: dist/action.js
