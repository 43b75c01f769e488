import { describe, expect, it } from 'vitest';
import { itReads, lineOf, listingOf } from '../support/surface.js';

describe('GitHub Actions', () => {
  itReads('action.yml', [
    [
      'reads the inputs and outputs of an action',
      `
      name: Kiln
      inputs:
        cone: { description: How hot, default: '6' }
        temp: { deprecationMessage: Use cone instead. }
        shelf:
      outputs:
        peak: { description: The highest heat }`,
      ['input cone = 6', 'input temp deprecated:cone', 'input shelf', 'output peak'],
    ],
    [
      'reads a workflow that others call, and no other',
      {
        '.github/workflows/fire.yml': `
        on:
          workflow_call:
            inputs:
              vent: { type: boolean, default: false }
            secrets:
              token: { required: true }`,
        '.github/workflows/ci.yml': 'on:\n  workflow_dispatch:\n    inputs:\n      debug: {}\n',
      },
      ['input vent = false', 'input token'],
    ],
  ]);
});

describe('Helm', () => {
  itReads('values.yaml', [
    [
      'reads the values of a chart, and the Kubernetes that it needs',
      {
        'chart/Chart.yaml': 'name: kiln\nkubeVersion: ">=1.25.0-0"\n',
        'chart/values.yaml': 'replicas: 1\nimage:\n  tag: ""\nports: [80, 443]\n',
      },
      [
        'requirement kubernetes = >=1.25.0-0',
        'option replicas = 1',
        'option image',
        'option image.tag = ""',
        'option ports = [80, 443]',
      ],
    ],
    ['leaves values with no chart beside them', 'replicas: 1', []],
  ]);

  it('takes the comment above a key for its description', async () => {
    const { items } = await listingOf({
      'Chart.yaml': '',
      'values.yaml': '# -- How many pods\nreplicas: 1\n',
    });
    expect(items).toMatchObject([{ name: 'replicas', line: 2, description: 'How many pods' }]);
  });
});

describe('Terraform', () => {
  itReads('variables.tf', [
    [
      'reads variables, outputs and the version that it needs',
      `
      terraform {
        required_version = ">= 1.5"
      }
      variable "cone" {
        type    = number
        default = 6 # hot enough
      }
      variable "fuel" { default = "gas" }
      variable "tags" {
        default = {
          team = "pots"
        }
      }
      # variable "old" {}
      output "peak" {
        value = 1
      }`,
      ['requirement terraform = >= 1.5', 'input cone = 6', 'input fuel = gas', 'input tags', 'output peak'],
    ],
    [
      'skips comments that start with slashes',
      `
      /*
      variable "old" {
      }
      */
      variable "url" {
        default = "https://a.example/#top" // where
      }`,
      ['input url = https://a.example/#top'],
    ],
  ]);
});

describe('package manifests', () => {
  const packageJson = JSON.stringify({
    name: '@pottery/kiln',
    version: '1.2.0',
    bin: './cli.js',
    scripts: { test: 'vitest' },
    engines: { node: '>=20' },
    peerDependencies: { clay: '^2' },
    dependencies: { ash: '1' },
    devDependencies: { vitest: '3' },
  });

  itReads('package.json', [
    [
      'reads package.json',
      packageJson,
      [
        'package @pottery/kiln = 1.2.0',
        'program kiln',
        'script test',
        'requirement node = >=20',
        'requirement clay = ^2',
      ],
    ],
    [
      'reads a standard pyproject.toml',
      {
        'pyproject.toml':
          '[project]\nname = "kiln"\ndynamic = ["version"]\nrequires-python = ">=3.9"\n[project.scripts]\nfire = "kiln:main"\n',
      },
      ['package kiln', 'program fire', 'requirement python = >=3.9'],
    ],
    [
      'reads the tables of Poetry',
      {
        'pyproject.toml':
          '[tool.poetry]\nname = "kiln"\nversion = "1.0"\n[tool.poetry.dependencies]\npython = "^3.10"\n',
      },
      ['package kiln = 1.0', 'requirement python = ^3.10'],
    ],
    [
      'reads setup.cfg and setup.py',
      {
        'a/setup.cfg': '[options]\npython_requires = >=3.8\n',
        'b/setup.py': 'setup(name="b", python_requires=">=3.7")',
      },
      ['requirement python = >=3.8', 'requirement python = >=3.7'],
    ],
    [
      'reads Cargo.toml, and leaves an inherited version unknown',
      {
        'Cargo.toml':
          '[package]\nname = "kiln"\nversion.workspace = true\nrust-version = "1.74"\n[[bin]]\nname = "fire"\n',
      },
      ['package kiln', 'program fire', 'requirement rust = >=1.74'],
    ],
    [
      'reads go.mod',
      { 'go.mod': 'module example.com/kiln/v2\n\ngo 1.22\n\ntoolchain go1.23.1\n' },
      ['package example.com/kiln/v2', 'requirement go = >=1.22'],
    ],
    [
      'reads the runtime that other manifests need',
      {
        'kiln.gemspec': '# spec.required_ruby_version = ">= 2.0"\nspec.required_ruby_version = ">= 3.1"',
        'composer.json': '{ "config": { "platform": { "php": "8.3.0" } }, "require": { "php": "^8.1" } }',
        'pom.xml': '<properties><maven.compiler.source>1.8</maven.compiler.source></properties>',
        'mix.exs': '[app: :kiln, elixir: "~> 1.14"]',
        'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16...3.28)',
      },
      [
        'requirement ruby = >= 3.1',
        'requirement php = ^8.1',
        'requirement java = >=8',
        'requirement elixir = ~> 1.14',
        'requirement cmake = >=3.16',
      ],
    ],
  ]);

  it('keeps dependencies internal, and tells those for development apart', async () => {
    const pyproject =
      '[project]\ndependencies = ["httpx[http2]>=0.27"]\n[dependency-groups]\ntest = ["pytest", { include-group = "lint" }]\n';
    const { items } = await listingOf({ 'package.json': packageJson, 'pyproject.toml': pyproject }, true);
    expect(items.filter((item) => !item.public).map(lineOf)).toEqual([
      'dependency ash',
      'dependency dev.vitest',
      'dependency httpx',
      'dependency dev.pytest',
    ]);
  });
});

describe('schemas and examples of settings', () => {
  itReads('config.schema.json', [
    [
      'reads the keys of a JSON Schema, with those of its definitions',
      JSON.stringify({
        properties: {
          fuel: { enum: ['gas', 'wood'], default: 'gas' },
          temp: { deprecated: true, description: 'Use `cone`.' },
          pots: { items: { properties: { size: {} } } },
          cone: { enum: [6, 10, 'auto'] },
        },
        $defs: { Vent: { allOf: [{ properties: { rate: { default: 2 } } }] } },
      }),
      [
        'option fuel = gas <gas|wood>',
        'option temp deprecated:cone',
        'option pots',
        'option pots.size',
        'option cone <6|10|auto>',
        'option Vent.rate = 2',
      ],
    ],
    [
      'reads the routes of OpenAPI, also under docs',
      {
        'docs/openapi.yaml': `
      paths:
        /kilns/{id}:
          parameters: []
          get: { summary: Show }
          delete: { deprecated: true }`,
      },
      ['route GET /kilns/{}', 'route DELETE /kilns/{} deprecated'],
    ],
    [
      'reads the variables of .env.example, and takes no value for a default',
      { '.env.example': '# The port\nPORT=80\n# DEBUG=1\nexport API_KEY=\n' },
      ['variable PORT', 'variable DEBUG', 'variable API_KEY'],
    ],
  ]);
});

describe('task runners', () => {
  itReads('Makefile', [
    [
      'reads the targets of make, not its variables or special targets',
      'CC := gcc\nURL = http://a\n.PHONY: build\nbuild test: deps\n\techo a: b\n# old:\nclean::\n',
      ['script build', 'script test', 'script clean'],
    ],
    [
      'takes no directive, definition or continued line for a target',
      'define HELP\nUsage: make all\nendef\nifeq ($(A),a:b)\n$(error no: way)\nendif\nIMAGES = one \\\n  two:latest\nall:\n',
      ['script all'],
    ],
    [
      'reads the recipes and aliases of just, not its settings',
      {
        justfile:
          'set shell := ["sh"]\nport := "80"\nalias s := serve\n[group("dev")]\n@serve url="http://a":\n  echo a: b\n',
      },
      ['script serve', 'script s'],
    ],
  ]);
});
